import { cutLine } from "../../platform/files/fixed-width.ts";
import type { GridRow } from "../../platform/files/grid.ts";
import type { Cents } from "../../values/money.ts";
import type { Problem } from "../../values/refusal.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { CellTerms, Value } from "./cells.ts";
import { cellReader } from "./cells.ts";
import { isSummed } from "./fields/field.ts";
import type { CodeKind } from "./layout.ts";
import { showsMoney } from "./quantities.ts";
import type { Sheet } from "./sheet.ts";
import type { Source } from "./source.ts";
import { spillFinder } from "./spills.ts";

/** A row's values by field, or those of one of its codes. A blank cell is undefined. */
export interface Row {
  line: number;
  /** The code that these columns are for, if the file's layout fixes it. */
  code: string;
  value(key: string): Value | undefined;
  text(key: string): string | undefined;
  amount(key: string): Cents | undefined;
  source(key: string): Source | undefined;
  /** A workbook holds this cell as a number. */
  isNumber(key: string): boolean;
  /** The cell has a currency sign. */
  isMoney(key: string): boolean;
  /** The row once for each earning, deduction or accumulator that it can hold. */
  each(kind: CodeKind): Row[];
  /** The name by which a problem is placed in this field's column: `@` and its index or, if the file lacks it, its key. */
  at(key: string): string;
}

export interface ReadRow {
  grid: GridRow;
  /** The row's values, in the order of the sheet's sources. */
  values: (Value | undefined)[];
  problems: Problem[];
}

export const dollarsForHours = (): string =>
  t("This is shown as dollars, where hours belong. Give hours such as 7.5 or 7:30, with no currency sign.");

export function refuseCell(row: Row, key: string, message: string): never {
  throw new Refusal("invalid", message, row.at(key));
}

/** Places the problems of some work, which name a command's fields, in the row's columns. */
export function placing<T>(row: Row, keyOf: (path: string) => string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal) || error.problems.length === 0) throw error;
    const placed = error.problems.map(({ field, message }) => ({
      field: field.startsWith("@") ? field : row.at(keyOf(field)),
      message,
    }));
    throw new Refusal(error.code, error.message, placed);
  }
}

function shapeProblems({ columns, grid, sources }: Sheet, { cells, raw }: GridRow): Problem[] {
  if (cells.length > columns.length && cells.slice(columns.length).some(Boolean)) {
    const message =
      grid.separator === "fixed"
        ? t("This line is longer than its columns. Check their widths.")
        : grid.separator
          ? t(
              "This row has more cells than there are columns. Put quotation marks around a value that holds “{{delimiter}}”.",
              { delimiter: grid.separator },
            )
          : t("This row has a value in a column with no header. Give that column one.");
    const last = columns.at(-1)?.header;
    return [{ field: "", message: last ? `${message} ${t("The last column is {{name}}.", { name: last })}` : message }];
  }
  if (raw === undefined) return [];
  // With its last digits cut off, a number with an implied point would be read ten or a hundred times too small.
  const pieces = cutLine(raw, grid.widths ?? []);
  return sources.flatMap(({ place = -1, decimals }, index) =>
    decimals > 0 && /^[\s+-]*\d+$/.test(pieces[place] ?? "") && pieces[place]?.length !== grid.widths?.[place]
      ? { field: `@${index}`, message: t("The line ends in the middle of this number.") }
      : [],
  );
}

export function rowReader(sheet: Sheet, terms: CellTerms): (row: GridRow) => ReadRow {
  const readers = sheet.sources.map((source) => ({
    place: source.place ?? -1,
    inherits: !isSummed(source.field),
    // An accumulator's balance is read as hours, but may be kept in dollars.
    isHours: source.field.type === "hours" && source.key !== "balance",
    read: cellReader(source, terms),
  }));
  const spillsIn = spillFinder(sheet, terms.layout);
  return (grid) => {
    const misshapen = shapeProblems(sheet, grid);
    const problems = misshapen.length > 0 ? misshapen : spillsIn(grid);
    if (problems.length > 0) return { grid, values: [], problems };
    const values = readers.map(({ place, inherits, isHours, read }, index) => {
      const { value, fault } = read(
        grid.cells[place] || (inherits && grid.inherited?.[place]) || "",
        grid.places?.[place],
      );
      if (fault) problems.push({ field: `@${index}`, message: fault });
      else if (isHours && value !== undefined && value !== "0" && showsMoney(grid, place))
        problems.push({ field: `@${index}`, message: dollarsForHours() });
      return value;
    });
    return { grid, values, problems };
  };
}

interface ColumnSet {
  code: string;
  indexes: Map<string, number>;
}

export function rowViewer(sources: readonly Source[]): (row: ReadRow) => Row {
  const numbered = sources.map((source, index) => ({ ...source, index }));
  const indexesOf = (some: typeof numbered): Map<string, number> => new Map(some.map(({ key, index }) => [key, index]));
  const whole = { code: "", indexes: indexesOf(numbered.toReversed()) };
  const setsOf = (kind: CodeKind): ColumnSet[] => {
    const own = numbered.filter(({ field }) => field.of === kind);
    const shared = own.filter(({ field, code, set }) => field.shared && !code && set === 0);
    return [...Map.groupBy(own, ({ code, set }) => code || set).values()].map((some) => ({
      code: some[0]?.code ?? "",
      indexes: indexesOf([...shared, ...some]),
    }));
  };
  const sets = { earning: setsOf("earning"), deduction: setsOf("deduction"), accumulator: setsOf("accumulator") };
  const view = (row: ReadRow, { code, indexes }: ColumnSet): Row => {
    const value = (key: string): Value | undefined => row.values[indexes.get(key) ?? -1];
    const source = (key: string): Source | undefined => sources[indexes.get(key) ?? -1];
    return {
      line: row.grid.line,
      code,
      value,
      text: value as Row["text"],
      amount: value as Row["amount"],
      source,
      isNumber: (key) => row.grid.places?.[source(key)?.place ?? -1] !== undefined,
      isMoney: (key) => showsMoney(row.grid, source(key)?.place ?? -1),
      each: (kind) => sets[kind].map((set) => view(row, set)),
      // Where a column is for one code, a fault in the code is a fault in that column.
      at: (key) => `@${indexes.get(key) ?? (code && Object.hasOwn(sets, key) ? [...indexes.values()].at(-1) : key)}`,
    };
  };
  return (row) => view(row, whole);
}

/** The code that a row's figures of this kind belong to. */
export function codeOf(row: Row, kind: CodeKind): string {
  return row.code || row.text(kind) || refuseCell(row, kind, t("Say which code these figures are for."));
}

export const hasAny = (row: Row, keys: readonly string[]): boolean => keys.some((key) => row.value(key) !== undefined);
