import type { CalendarDate } from "../../values/dates.ts";
import { sumOf } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { ChunkWriter, Progress } from "../commands/command.ts";
import type { PageLayout } from "./layout.ts";

/** `amount` cells hold cents and `hours` cells ticks. The kinds after `count` hold decimal strings: a `whole` is a year or the like, never grouped by thousands. */
export type ColumnKind = "text" | "date" | "amount" | "hours" | "count" | "rate" | "decimal" | "whole";
export type CellValue = string | number | null;

/** How a column looks on paper, on the screen and in a workbook. CSV and JSON stay plain. */
export interface CellFormat {
  currency: boolean;
  /** Whether thousands are set apart. Usually they are, except in whole numbers. */
  separators: "usual" | "always" | "never";
  blankZero: boolean;
  negatives: "minus" | "brackets" | "cr";
  hideRepeats: boolean;
}

export const USUAL_FORMAT: Readonly<CellFormat> = {
  currency: false,
  separators: "usual",
  blankZero: false,
  negatives: "minus",
  hideRepeats: false,
};

export interface Column {
  format?: CellFormat;
  key: string;
  title: string;
  kind: ColumnKind;
  /** The least width on paper, in points: room to write in. */
  room?: number;
  /** It is left off paper, where a heading says the same. */
  onlyInData?: boolean;
}

export type ReportRow = Record<string, CellValue>;

/** A heading or a subtotal that comes before the row numbered `at`. CSV leaves these out. */
export type Break = { at: number; depth: number; label: string } & (
  | { kind: "heading"; newPage?: boolean; details?: string[] }
  | { kind: "subtotal"; row: ReportRow; onlyInData?: boolean }
);

export interface Table {
  title?: string;
  columns: Column[];
  rows: ReportRow[];
  /** The headings and subtotals, in the order in which they are printed. */
  breaks?: Break[];
  total?: ReportRow;
  /** Bars for each row, drawn above the table: the key of its label, and those of the amounts. */
  chart?: { label: string; amounts: string[] };
  /** On paper it is in small type with no rules, and the rows under a heading stay on one page if they can. */
  isDense?: boolean;
  /** Lines that are printed under a row. */
  remarksOf?(row: ReportRow): string[];
  /** It is left off paper, where another table says the same. */
  onlyInData?: boolean;
}

/** What every format is made from. */
export interface Report {
  title: string;
  company: string;
  /** Says which run or dates the report goes by. */
  subtitle: string;
  /** Some words of the subtitle, and the plainer ones that paper has for them. */
  subtitleWords?: [inData: string, onPaper: string];
  /** Made from a run that is not posted, and so may still change. */
  draft: boolean;
  /** The date stamped on the PDF in place of today's, so that a reprint is the same file. */
  date: CalendarDate;
  fileStem: string;
  landscape: boolean;
  /** The first is the report's data. The others summarise it, and a CSV leaves them out. */
  tables: [Table, ...Table[]];
  /** Printed after the last table. */
  notes?: string[];
  /** Printed on every page. */
  footer?: string;
  layout?: PageLayout;
  /** Takes the place of the first table on paper, where another layout is shorter. */
  tableOnPaper?(): Table;
  /** Plainer words for titles on paper, under the titles that CSV and JSON keep because programs read them. */
  paperWords?: Record<string, string>;
  /** Draws the PDF, for a report that is a form on paper rather than a table. */
  drawPdf?(progress: Progress, writeChunk?: ChunkWriter): Promise<Buffer>;
}

export const column = (key: string, title: string, kind: ColumnKind = "amount"): Column => ({ key, title, kind });

export type Heading = Omit<Report, "tables" | "landscape">;

/** The amounts and hours of some rows, added up under `label`, which goes in the first column. */
export function sumsOf(columns: Column[], rows: ReportRow[], label: string): ReportRow {
  const sums = columns
    .filter(({ kind }) => kind === "amount" || kind === "hours")
    .map(({ key }) => [key, sumOf(rows, (row) => Number(row[key] ?? 0))]);
  return { [columns[0]?.key ?? ""]: label, ...Object.fromEntries(sums) };
}

export const totalled = (table: Omit<Table, "total">, label: string = t("Total")): Table => ({
  ...table,
  total: sumsOf(table.columns, table.rows, label),
});

export const textColumn = (key: string, title: string): Column => column(key, title, "text");

export const onlyInData = (shown: Column): Column => ({ ...shown, onlyInData: true });
