import { plainCell } from "../cells.ts";
import type { Column, Report, ReportRow } from "../report.ts";

const plainRow = (columns: Column[], row: ReportRow) =>
  Object.fromEntries(
    columns.map(({ key, kind }) => [key, (row[key] ?? null) === null ? null : plainCell(kind, row[key])]),
  );

export function jsonOf({ title, company, subtitle, draft, tables, notes = [] }: Report): Buffer {
  const plainTables = tables.map(({ title = null, columns, rows, breaks = [], total }) => ({
    title,
    columns,
    rows: rows.map((row) => plainRow(columns, row)),
    subtotals: breaks.flatMap((each) =>
      each.kind === "subtotal" ? { afterRow: each.at, depth: each.depth, row: plainRow(columns, each.row) } : [],
    ),
    total: total ? plainRow(columns, total) : null,
  }));
  return Buffer.from(`${JSON.stringify({ title, company, subtitle, draft, tables: plainTables, notes })}\n`);
}
