import type { GridRow } from "../../platform/files/grid.ts";
import { fold } from "../../values/text.ts";
import { aliasKey } from "./employee-finder.ts";
import { isNumeric } from "./fields/field.ts";
import type { Located } from "./locate.ts";
import type { Standing } from "./row-sums.ts";
import { rowSums } from "./row-sums.ts";
import type { Source } from "./sheet.ts";
import type { SheetTerms } from "./sheet-terms.ts";
import type { TotalLabel } from "./words.ts";
import { isDayHeader, isDayOrTime, isRuleOrBlank, totalLabelOf } from "./words.ts";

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
  /** It has no day or code, where the rows beside it have one. */
  lacksKey: boolean;
  lacksAny: boolean;
  /** It holds nothing but figures. */
  isBare: boolean;
}

/** A column that describes a row, rather than giving a figure. A key says which day or code the row is for. */
interface Describing {
  place: number;
  isKey: boolean;
  /** The cell, or blank for one that says nothing of this row. */
  textOf(row: GridRow): string;
}

interface Label {
  place: number;
  kind: TotalLabel;
}

const NO_EVIDENCE = {
  label: undefined,
  shape: "",
  parts: [] as GridRow[],
  isAlone: false,
  isOutOfPlace: false,
  lacksKey: false,
  lacksAny: false,
  isBare: false,
};

const SAMPLE_ROWS = 50;
/** All of an employee's rows, or of the file's, are added up only this many times over. */
const MOST_SEARCHES = 60;
const EVERY = /^\(?(all|tous|toutes|tout|ensemble|summary|sommaire)\b/i;

function describingColumns(rows: readonly GridRow[], { columns }: Located, sources: readonly Source[]): Describing[] {
  return columns.flatMap(({ header }, place): Describing[] => {
    const source = sources.find((each) => each.place === place);
    if (source && (source.key === "number" || isNumeric(source.field))) return [];
    const sample = rows.slice(0, SAMPLE_ROWS).flatMap(({ cells }) => cells[place] || []);
    const isMostly = (test: (cell: string) => boolean): boolean => 2 * sample.filter(test).length > sample.length;
    const holdsDays = !source && isMostly(isDayOrTime);
    const isKey = source
      ? !["text", "name", "flag"].includes(source.field.type) || source.key === "total"
      : holdsDays || isDayHeader(header);
    // A column of figures that is left out has its own sums in a row of totals.
    if (!source && !isKey && isMostly((cell) => /^[-$ ]*\d+[.,]\d[\d $]*$/.test(cell))) return [];
    const textOf = ({ cells, inherited }: GridRow): string => {
      const text = cells[place] || inherited?.[place] || "";
      const isOdd = !source && (EVERY.test(text) || (holdsDays && /^(week|wk|sem|p[eé]riod)/i.test(text)));
      return isOdd || isRuleOrBlank(text) ? "" : text;
    };
    return [{ place, isKey, textOf }];
  });
}

/** Finds the cell that calls a row a total. An employee, a code or an alias of that name is no label. */
function labelFinder(sources: readonly Source[], { layout, catalogue, finder }: SheetTerms) {
  const aliases = new Set(layout.aliases.map(({ from }) => aliasKey(from)));
  const isValue = (text: string, place: number): boolean => {
    const { key, field } = sources.find((source) => source.place === place) ?? {};
    if (key && aliases.has(aliasKey(text))) return true;
    if (key === "number") return finder().exactly(text) !== undefined || /^[a-z]+\d+$/i.test(text);
    if (key === "total") return (catalogue.findCode("earning", text) ?? catalogue.guess(text)) !== undefined;
    return field?.of !== undefined && field.of === field.type && catalogue.findCode(field.of, text) !== undefined;
  };
  return ({ cells }: GridRow): Label | undefined => {
    let found: Label | undefined;
    for (const [place, text] of cells.entries()) {
      const kind = totalLabelOf(text);
      if (kind && (!found || (found.kind === "phrase" && kind === "plain")) && !isValue(text, place))
        found = { place, kind };
    }
    return found;
  };
}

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
  const employeeOf = (row: GridRow): string => {
    const text = row.cells[numberPlace] || row.inherited?.[numberPlace] || number.constant;
    return isRuleOrBlank(text) ||
      labels.get(row)?.place === numberPlace ||
      (EVERY.test(text) && !terms.finder().exactly(text))
      ? ""
      : aliasKey(text);
  };
  const groups = Map.groupBy(rows, employeeOf);
  const isOfFigures = kind === "hours" || kind === "opening-balances" || kind === "ei-history";
  /** The totals so far, and the labelled rows that are an employee's only figures. */
  const [found, summaries] = [new Set<GridRow>(), new Set<GridRow>()];
  const isDetail = (row: GridRow): boolean =>
    !found.has(row) && (labels.get(row)?.kind !== "plain" || summaries.has(row)) && employeeOf(row) !== "";
  const searches = new Map<string, number>();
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
    const count = (searches.get(employee) ?? 0) + 1;
    searches.set(employee, count);
    const others = employee ? (groups.get(employee) ?? []) : rows;
    const far =
      count <= MOST_SEARCHES || index >= rows.length - MOST_SEARCHES
        ? sums.among(rows[index] as GridRow, others, standingOf)
        : [];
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
    const isOutOfPlace = column?.isKey ?? label.place < located.columns.length;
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
    const lacksKey =
      isOfFigures &&
      lackedBy(row, employee).some(
        ({ isKey, place }) => isKey && sources.every((source) => source.place !== place || source.key !== "earning"),
      );
    return {
      label: label.kind,
      shape: `label ${label.place}`,
      parts,
      // In a file of records, each row stands alone, whatever its names and notes say.
      isAlone: isAlone || (employee !== "" && !isOfFigures && !isOutOfPlace),
      isOutOfPlace,
      lacksKey: lacksKey && (isSure || parts.length > 0),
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
      if (!isDetail(other) || employeeOf(other) !== employee || !agreeing(row, other)) return "end";
      return lacked.length === 0 || lacked.some(({ textOf }) => textOf(other)) ? "part" : "end";
    };
    const parts = partsOf(index, employee, standingOf, employee !== "");
    const blank = describing.filter(({ textOf }) => !textOf(row));
    return {
      shape: `${employee !== ""} ${lacked.length > 0} ${blank.map(({ place }) => place)}`,
      parts,
      lacksKey: lacked.some(({ isKey, textOf }) => isKey && parts.every(textOf)),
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
      : (isOfFigures || !employee) && unlabelled(row, index, employee);
    if (!evidence) continue;
    const suspect = { ...NO_EVIDENCE, row, hasEmployee: employee !== "", ...evidence };
    // A total of nothing but zeros agrees with anything.
    if (isLabel && !sums.hasFigure(row) && !suspect.isAlone && (!employee || suspect.isOutOfPlace))
      suspect.parts = [row];
    if (suspect.parts.length > 1 || (suspect.parts.length > 0 && (isLabel || suspect.lacksKey))) found.add(row);
    else if (suspect.isAlone) summaries.add(row);
    suspects.push(suspect);
  }
  return suspects;
}
