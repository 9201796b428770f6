import type { ChunkWriter, Progress } from "../../commands/command.ts";
import { hasSeparators, isFigure, isHiddenRepeat, plainCell, shownCell } from "../cells.ts";
import { printedRows } from "../grouping.ts";
import type { Column, Report, ReportRow, Table } from "../report.ts";
import { createSpool } from "./spool.ts";
import { type Cell, type Sheet, writeWorkbook } from "./workbook.ts";

const NUMBER_FORMATS: Partial<Record<Column["kind"], string>> = {
  amount: "#,##0.00",
  hours: "0.00",
  rate: "0.00##",
  count: "0",
  whole: "0",
};
const LONGEST_SHEET_NAME = 31;

/** A number format with the column's own choices: its parts are for positives, negatives and zero. */
function asDesigned(column: Column, usual: string): string {
  if (!column.format) return usual;
  const { currency, negatives, blankZero } = column.format;
  const figure = `${currency ? '"$"' : ""}${hasSeparators(column) ? "#,##" : ""}${usual.replace("#,##", "")}`;
  const negative = { minus: `-${figure}`, brackets: `(${figure})`, cr: `${figure}" CR"` }[negatives];
  return `${figure};${negative};${blankZero ? '""' : figure}`;
}

function cellsOf(columns: Column[], row: ReportRow, isBold: boolean): Cell[] {
  return columns.map((column) => {
    const { key, kind } = column;
    const text = plainCell(kind, row[key]);
    if (text === "" || isHiddenRepeat(column, row)) return null;
    if (!isFigure(kind) || !/^-?[\d.]+$/.test(text)) return { value: text, isBold };
    // A spreadsheet has only binary numbers; these are made from the exact text and never computed with.
    const format = NUMBER_FORMATS[kind] ?? `#,##0${text.replace(/^-?\d+/, "").replace(/\d/g, "0")}`;
    return { value: Number(text), format: asDesigned(column, format), isBold };
  });
}

const PROGRESS_EVERY = 1000;

function* rowsOf(table: Table, progress?: Progress): Generator<Cell[]> {
  const { columns, rows } = table;
  yield columns.map(({ title, kind }) => ({ value: title, isBold: true, align: isFigure(kind) ? "right" : "left" }));
  let done = 0;
  for (const item of printedRows(table)) {
    if (item.kind === "row" && done++ % PROGRESS_EVERY === 0) progress?.(done, rows.length);
    yield item.kind === "heading"
      ? [{ value: item.label, isBold: true }]
      : cellsOf(columns, item.row, item.kind !== "row");
  }
}

function sheetOf(table: Table, name: string, progress?: Progress): Sheet {
  const widthOf = ({ key, kind, title }: Column): number =>
    table.rows.reduce((widest, row) => Math.max(widest, shownCell(kind, row[key]).length), title.length);
  return { name, widths: table.columns.map((each) => Math.min(60, widthOf(each) + 4)), rows: rowsOf(table, progress) };
}

export function xlsxOf(report: Report, progress?: Progress, writeChunk?: ChunkWriter): Buffer {
  const taken = new Set<string>();
  const sheets = report.tables.map((table, index) => {
    const title = (table.title ?? (index === 0 ? report.title : ""))
      .replace(/[\\/?*[\]:']/g, " ")
      .slice(0, LONGEST_SHEET_NAME)
      .trim();
    const name = title && !taken.has(title.toLowerCase()) ? title : `${title.slice(0, 26)} ${index + 1}`.trim();
    taken.add(name.toLowerCase());
    return sheetOf(table, name, progress);
  });
  const spool = createSpool(writeChunk);
  writeWorkbook(sheets, spool);
  return spool.rest();
}
