import type { GridRow } from "../../platform/files/grid.ts";
import { remembered } from "../../values/remember.ts";
import { fold } from "../../values/text.ts";
import { aliasKey } from "./employee-finder.ts";
import { isOfFigures } from "./layout.ts";
import type { Located } from "./locate.ts";
import type { Standing } from "./row-sums.ts";
import { rowSums } from "./row-sums.ts";
import type { Describing, Key, Label } from "./row-traits.ts";
import { describingColumns, EVERY, labelFinder } from "./row-traits.ts";
import type { SheetTerms } from "./sheet-terms.ts";
import type { Source } from "./source.ts";
import type { TotalLabel } from "./words.ts";
import { isRuleOrBlank } from "./words.ts";

/** A row that may be a total, with the evidence. */
export interface Suspect {
  row: GridRow;
  label: TotalLabel | undefined;
  /** Where its label is, or which cells it leaves blank. A file writes all of its totals of one level alike. */
  shape: string;
  /** The rows that add up to it, if any do. */
  parts: GridRow[];
  hasEmployee: boolean;
  /** Its employee has no other figures, except those with a label too. */
  isAlone: boolean;
  /** Its label stands where a day, a code or a figure belongs. */
  isOutOfPlace: boolean;
  /** The day or code that it lacks, where the rows beside it have one. */
  lackedKey: Key | undefined;
  lacksAny: boolean;
  /** Its label is long enough to be a note. */
  isWordy: boolean;
  /** It holds nothing but figures. */
  isBare: boolean;
}

const NO_EVIDENCE = {
  label: undefined,
  shape: "",
  parts: [] as GridRow[],
  isAlone: false,
  isOutOfPlace: false,
  lackedKey: undefined,
  lacksAny: false,
  isWordy: false,
  isBare: false,
};

/** The rows that are called totals, that name no employee, or that say less than the employee's other rows. */
export function suspectedTotals(
  rows: readonly GridRow[],
  located: Located,
  sources: readonly Source[],
  terms: SheetTerms,
): Suspect[] {
  const { kind, decimalMark } = terms.layout;
  const number = sources.find(({ key }) => key === "number") as Source;
  const numberPlace = number.place ?? -1;
  const describing = describingColumns(rows, located, sources);
  const sums = rowSums(rows, sources, decimalMark);
  const labelIn = labelFinder(sources, terms);
  const labels = new Map<GridRow, Label>();
  for (const row of rows) {
    const label = labelIn(row);
    if (label) labels.set(row, label);
  }
  const employeeNamed = remembered((text) =>
    isRuleOrBlank(text) || (EVERY.test(text) && !terms.finder().exactly(text)) ? "" : aliasKey(text),
  );
  const employeeOf = (row: GridRow): string =>
    labels.get(row)?.place === numberPlace
      ? ""
      : employeeNamed(row.cells[numberPlace] || row.inherited?.[numberPlace] || number.constant);
  const groups = Map.groupBy(rows, employeeOf);
  /** The totals so far, and the labelled rows that are an employee's only figures. */
  const [found, summaries] = [new Set<GridRow>(), new Set<GridRow>()];
  const isDetail = (row: GridRow): boolean =>
    !found.has(row) && (labels.get(row)?.kind !== "plain" || summaries.has(row)) && employeeOf(row) !== "";
  const detailed = new Map<string, boolean>();
  const filled = new Map<string, Describing[]>();

  /** The rows that add up to this one: those just above or below it, or all of the employee's, or of the file. */
  function partsOf(
    index: number,
    employee: string,
    standingOf: (row: GridRow) => Standing,
    isWhole: boolean,
  ): GridRow[] {
    const near = ([-1, 1] as const).map((step) => sums.beside(index, step, standingOf, isWhole));
    const best = near.find((parts) => parts.length > 1);
    if (best) return best;
    const far = sums.among(rows[index] as GridRow, employee ? (groups.get(employee) ?? []) : rows, standingOf);
    return [far, ...near].find((parts) => parts.length > 0) ?? [];
  }

  /** The columns that some row of this employee fills and this row does not. */
  function lackedBy(row: GridRow, employee: string): Describing[] {
    if (describing.every(({ textOf }) => textOf(row))) return [];
    const own = groups.get(employee) ?? [];
    if (!filled.has(employee))
      filled.set(
        employee,
        describing.filter(({ textOf }) => own.some(textOf)),
      );
    return filled.get(employee)?.filter(({ textOf }) => !textOf(row)) ?? [];
  }

  const agreeing = (row: GridRow, other: GridRow, except?: number): boolean =>
    describing.every(({ place, textOf }) => place === except || !textOf(row) || textOf(row) === textOf(other));

  function labelled(row: GridRow, index: number, employee: string, label: Label): Partial<Suspect> {
    const text = row.cells[label.place] ?? "";
    const column = describing.find(({ place }) => place === label.place);
    const isOutOfPlace = column ? column.key !== undefined : label.place < located.columns.length;
    const isPart = (other: GridRow): boolean =>
      isDetail(other) && (other.cells[label.place] !== text || summaries.has(other));
    const search = (whose: string, mustAgree: boolean): GridRow[] =>
      partsOf(
        index,
        whose,
        (other) => {
          if (!isPart(other)) return "past";
          return (!whose || employeeOf(other) === whose) && (!mustAgree || agreeing(row, other, label.place))
            ? "part"
            : "end";
        },
        false,
      );
    if (!detailed.has(employee))
      detailed.set(
        employee,
        groups.get(employee)?.some((other) => !labels.has(other) && sums.hasFigure(other)) ?? false,
      );
    const isAlone = employee !== "" && !detailed.get(employee);
    const isSure = label.kind === "plain" || isOutOfPlace || !employee;
    let parts = isAlone ? [] : search(employee, true);
    if (parts.length === 0 && isSure && !isAlone) parts = search(employee, false);
    // A grand total may have a count, or the last employee's number, in the number's column. Sum is also a surname.
    if (
      parts.length === 0 &&
      employee &&
      label.kind === "plain" &&
      fold(text).includes("tota") &&
      index === rows.length - 1
    ) {
      const everyone = sums.among(row, rows, (other) => (isPart(other) ? "part" : "past"));
      if (everyone.length > 1) parts = everyone;
    }
    const lackedDay = lackedBy(row, employee).find(({ key, isOdd }) => key && key !== "code" && !isOdd(row));
    return {
      label: label.kind,
      shape: `label ${label.place}`,
      parts,
      // In a file of records, each row stands alone, whatever its names and notes say.
      isAlone: isAlone || (employee !== "" && !isOfFigures(kind) && !isOutOfPlace),
      isOutOfPlace,
      lackedKey: isSure || parts.length > 0 ? lackedDay?.key : undefined,
      isWordy: text.split(" ").length > 2,
    };
  }

  function unlabelled(row: GridRow, index: number, employee: string): Partial<Suspect> | undefined {
    const lacked = employee ? lackedBy(row, employee) : [];
    const own = groups.get(employee) ?? [];
    // With nothing to tell an employee's rows apart, only the last can be their total.
    if (employee && lacked.length === 0 && (own.length < 2 || own.at(-1) !== row)) return undefined;
    if (!sums.hasFigure(row)) return undefined;
    const standingOf = (other: GridRow): Standing => {
      if (!employee) return !isDetail(other) ? "past" : agreeing(row, other) ? "part" : "end";
      if (!agreeing(row, other) || employeeOf(other) !== employee || !isDetail(other)) return "end";
      return lacked.length === 0 || lacked.some(({ textOf }) => textOf(other)) ? "part" : "end";
    };
    const parts = partsOf(index, employee, standingOf, employee !== "");
    const blank = describing.filter(({ textOf }) => !textOf(row));
    return {
      shape: `${employee !== ""} ${lacked.length > 0} ${blank.map(({ place }) => place)}`,
      parts,
      lackedKey: lacked.find(({ key, textOf, isOdd }) => key && !isOdd(row) && parts.every(textOf))?.key,
      lacksAny: lacked.length > 0,
      isBare: blank.length === describing.length,
    };
  }

  const suspects: Suspect[] = [];
  for (const [index, row] of rows.entries()) {
    const [employee, label] = [employeeOf(row), labels.get(row)];
    // In a file of records, a row with no number and “Total Rewards” further on is an employee who lacks a number.
    const isLabel = label && (employee || label.kind === "plain" || row.cells.findIndex(Boolean) === label.place);
    const evidence = isLabel
      ? labelled(row, index, employee, label)
      : (isOfFigures(kind) || !employee) && unlabelled(row, index, employee);
    if (!evidence) continue;
    const suspect = { ...NO_EVIDENCE, row, hasEmployee: employee !== "", ...evidence };
    // A total of nothing but zeros agrees with anything.
    if (isLabel && !sums.hasFigure(row) && !suspect.isAlone && (!employee || suspect.isOutOfPlace))
      suspect.parts = [row];
    if (suspect.parts.length > 1 || (suspect.parts.length > 0 && (isLabel || suspect.lackedKey))) found.add(row);
    else if (suspect.isAlone) summaries.add(row);
    suspects.push(suspect);
  }
  return suspects;
}
