import type { Progress } from "../commands/command.ts";
import type { Run, RunSnapshot } from "../runs/run.ts";
import { type CalendarDate, formatDate } from "../values/dates.ts";
import { runTitle } from "../values/run-types.ts";
import { t } from "../values/translate.ts";

/** `amount` cells hold cents and `hours` cells ticks. A `rate` is a decimal string. */
export type ColumnKind = "text" | "date" | "amount" | "hours" | "rate" | "count";
export type CellValue = string | number | null;

export interface Column {
  key: string;
  title: string;
  kind: ColumnKind;
}

export type ReportRow = Record<string, CellValue>;

/** A heading or a subtotal that stands before the row numbered `at`. CSV leaves these out. */
export type Break = { at: number; depth: number; label: string } & (
  | { kind: "heading"; newPage?: boolean }
  | { kind: "subtotal"; row: ReportRow }
);

export interface Table {
  title?: string;
  columns: Column[];
  rows: ReportRow[];
  /** In the order in which they are printed. */
  breaks?: Break[];
  total?: ReportRow;
}

/** What every format is made from. */
export interface Report {
  title: string;
  company: string;
  /** Says which run or dates the report goes by. */
  subtitle: string;
  /** Made from a run that is not posted, and so may still change. */
  draft: boolean;
  /** Stamped on the PDF in place of today's date, so that a reprint is the same file. */
  date: CalendarDate;
  fileStem: string;
  landscape: boolean;
  /** The first is the report's data. The others summarise it, and a CSV leaves them out. */
  tables: [Table, ...Table[]];
  /** Printed after the last table. */
  notes?: string[];
  /** For a report that is a form on paper rather than a table. */
  drawPdf?(progress: Progress): Promise<Buffer>;
}

export const column = (key: string, title: string, kind: ColumnKind = "amount"): Column => ({ key, title, kind });

export type Heading = Omit<Report, "tables" | "landscape">;

/** The amounts and hours of some rows, added up under `label`, which goes in the first column. */
export function sumsOf(columns: Column[], rows: ReportRow[], label: string): ReportRow {
  const sums = columns
    .filter(({ kind }) => kind === "amount" || kind === "hours")
    .map(({ key }) => [key, rows.reduce((sum, row) => sum + Number(row[key] ?? 0), 0)]);
  return { [columns[0]?.key ?? ""]: label, ...Object.fromEntries(sums) };
}

export const totalled = (table: Omit<Table, "total">, label: string = t("Total")): Table => ({
  ...table,
  total: sumsOf(table.columns, table.rows, label),
});

export function runHeading(title: string, run: Run, snapshot: RunSnapshot): Heading {
  const dates = {
    name: runTitle(run),
    start: formatDate(run.periodStart),
    end: formatDate(run.periodEnd),
    paid: formatDate(run.payDate),
  };
  return {
    title,
    company: snapshot.company.name,
    subtitle: t("Run {{name}} · {{start}} to {{end}} · paid {{paid}}", dates),
    draft: run.status !== "posted",
    date: run.payDate,
    fileStem: `${title} ${run.name}`,
  };
}
