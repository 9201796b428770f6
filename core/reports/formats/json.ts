import { plainCell } from "../cells.ts";
import type { Column, Report, ReportRow } from "../report.ts";

const plainRow = (columns: Column[], row: ReportRow) =>
  Object.fromEntries(
    columns.map(({ key, kind }) => [key, (row[key] ?? null) === null ? null : plainCell(kind, row[key])]),
  );

export function jsonOf({ title, company, subtitle, draft, tables }: Report): Buffer {
  const plainTables = tables.map(({ title = null, columns, rows, total }) => ({
    title,
    columns,
    rows: rows.map((row) => plainRow(columns, row)),
    total: total ? plainRow(columns, total) : null,
  }));
  return Buffer.from(`${JSON.stringify({ title, company, subtitle, draft, tables: plainTables })}\n`);
}
