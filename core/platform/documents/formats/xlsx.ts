import writeExcelFile, { type Cell } from "write-excel-file/node";
import { hasSeparators, isFigure, isHiddenRepeat, plainCell, shownCell } from "../cells.ts";
import { printedRows } from "../grouping.ts";
import type { Column, Report, ReportRow, Table } from "../report.ts";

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

function cellsOf(columns: Column[], row: ReportRow, fontWeight?: "bold"): Cell[] {
  return columns.map((column) => {
    const { key, kind } = column;
    const text = plainCell(kind, row[key]);
    if (text === "" || isHiddenRepeat(column, row)) return null;
    if (!isFigure(kind) || !/^-?[\d.]+$/.test(text)) return { type: String, value: text, fontWeight };
    // A spreadsheet has only binary numbers; these are made from the exact text and never computed with.
    const format = NUMBER_FORMATS[kind] ?? `#,##0${text.replace(/^-?\d+/, "").replace(/\d/g, "0")}`;
    return { type: Number, value: Number(text), format: asDesigned(column, format), fontWeight };
  });
}

function sheetOf(table: Table, name: string) {
  const { columns, rows } = table;
  const header = columns.map(
    ({ title, kind }): Cell => ({
      type: String,
      value: title,
      fontWeight: "bold",
      align: isFigure(kind) ? "right" : "left",
    }),
  );
  const body = [...printedRows(table)].map((item): Cell[] =>
    item.kind === "heading"
      ? [{ type: String, value: item.label, fontWeight: "bold" }]
      : cellsOf(columns, item.row, item.kind === "row" ? undefined : "bold"),
  );
  const widthOf = ({ key, kind, title }: Column): number =>
    rows.reduce((widest, row) => Math.max(widest, shownCell(kind, row[key]).length), title.length);
  return {
    sheet: name,
    data: [header, ...body],
    columns: columns.map((each) => ({ width: Math.min(60, widthOf(each) + 4) })),
    stickyRowsCount: 1,
  };
}

export function xlsxOf(report: Report): Promise<Buffer> {
  const taken = new Set<string>();
  const sheets = report.tables.map((table, index) => {
    const title = (table.title ?? (index === 0 ? report.title : ""))
      .replace(/[\\/?*[\]:']/g, " ")
      .slice(0, LONGEST_SHEET_NAME)
      .trim();
    const name = title && !taken.has(title.toLowerCase()) ? title : `${title.slice(0, 26)} ${index + 1}`.trim();
    taken.add(name.toLowerCase());
    return sheetOf(table, name);
  });
  return writeExcelFile(sheets).toBuffer();
}
