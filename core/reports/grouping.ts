import { t } from "../values/translate.ts";
import type { Break, ReportRow, Table } from "./report.ts";
import { sumsOf } from "./report.ts";

/** One level of subtotals. Rows come sorted, and a group ends where its label changes. */
export interface Level {
  labelOf(row: ReportRow): string;
  newPage?: boolean;
  /** Leaves out the heading above each group. */
  unheaded?: boolean;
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
      const label = level.labelOf(table.rows[first] ?? {});
      let next = first + 1;
      while (next < end && level.labelOf(table.rows[next] ?? {}) === label) next += 1;
      if (!level.unheaded) breaks.push({ kind: "heading", at: first, depth, label, newPage: level.newPage });
      divide(first, next, depth + 1);
      const total = t("Total for {{group}}", { group: label });
      breaks.push({ kind: "subtotal", at: next, depth, label: total, row: sum(table.rows.slice(first, next), total) });
      first = next;
    }
  }
  divide(0, table.rows.length, 0);
  return { ...table, breaks, total: sum(table.rows, t("Total")) };
}
