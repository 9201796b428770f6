import { t } from "../../values/translate.ts";
import type { Break, CellValue, ReportRow, Table } from "./report.ts";
import { sumsOf } from "./report.ts";

/** One level of subtotals. Rows come sorted, and a group ends where its label changes. */
export interface Level {
  labelOf(row: ReportRow): string;
  /** Lines under the heading. */
  detailsOf?(row: ReportRow): string[];
  /** Tells groups apart where their labels may be alike. */
  keyOf?(row: ReportRow): CellValue | undefined;
  newPage?: boolean;
  /** Leaves out the heading above each group. */
  unheaded?: boolean;
  /** On paper, a group of one row has no total, which would only repeat it. */
  skipsLoneTotal?: boolean;
}

/** Heads and subtotals each group, outermost level first, and totals the whole. `sum` replaces plain addition. */
export function grouped(
  table: Omit<Table, "total" | "breaks">,
  levels: Level[],
  sum: (rows: ReportRow[], label: string) => ReportRow = (rows, label) => sumsOf(table.columns, rows, label),
): Table {
  const breaks: Break[] = [];
  function divide(start: number, end: number, depth: number): void {
    const level = levels[depth];
    if (!level) return;
    for (let first = start; first < end; ) {
      const row = table.rows[first] ?? {};
      const { labelOf, keyOf = labelOf, newPage } = level;
      const [label, key] = [labelOf(row), keyOf(row)];
      let next = first + 1;
      while (next < end && keyOf(table.rows[next] ?? {}) === key) next += 1;
      if (!level.unheaded)
        breaks.push({ kind: "heading", at: first, depth, label, newPage, details: level.detailsOf?.(row) });
      divide(first, next, depth + 1);
      const total = t("Total for {{group}}", { group: label });
      const onlyInData = level.skipsLoneTotal && next === first + 1;
      breaks.push({
        kind: "subtotal",
        at: next,
        depth,
        label: total,
        row: sum(table.rows.slice(first, next), total),
        onlyInData,
      });
      first = next;
    }
  }
  divide(0, table.rows.length, 0);
  return { ...table, breaks, total: sum(table.rows, t("Total")) };
}

/** Headings with no totals, for a list that has nothing to add up. */
export function headed(table: Omit<Table, "total" | "breaks">, levels: Level[]): Table {
  return { ...table, breaks: grouped(table, levels, () => ({})).breaks?.filter(({ kind }) => kind === "heading") };
}

/** A table's rows with its headings, subtotals and total, in the order of printing. */
export function* printedRows({
  rows,
  breaks = [],
  total,
  columns,
}: Table): Generator<Break | { kind: "row"; row: ReportRow }> {
  let next = 0;
  for (let at = 0; at <= rows.length; at += 1) {
    for (; breaks[next]?.at === at; next += 1) yield breaks[next] as Break;
    const row = rows[at];
    if (row) yield { kind: "row", row };
  }
  if (total)
    yield {
      kind: "subtotal",
      at: rows.length,
      depth: -1,
      label: String(total[columns[0]?.key ?? ""] ?? ""),
      row: total,
    };
}
