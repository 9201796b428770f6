import writeExcelFile, { type Cell } from "write-excel-file/node";
import { isFigure, plainCell, shownCell } from "../cells.ts";
import type { Column, Report, ReportRow, Table } from "../report.ts";

const NUMBER_FORMATS: Partial<Record<Column["kind"], string>> = {
  amount: "#,##0.00",
  hours: "0.00",
  rate: "0.00##",
  count: "0",
};
const LONGEST_SHEET_NAME = 31;

function cellsOf(columns: Column[], row: ReportRow, fontWeight?: "bold"): Cell[] {
  return columns.map(({ key, kind }) => {
    const text = plainCell(kind, row[key]);
    if (text === "") return null;
    // A spreadsheet has only binary numbers; these are made from the exact text and never computed with.
    return isFigure(kind)
      ? { type: Number, value: Number(text), format: NUMBER_FORMATS[kind], fontWeight }
      : { type: String, value: text, fontWeight };
  });
}

function sheetOf({ columns, rows, total }: Table, name: string) {
  const header = columns.map(
    ({ title, kind }): Cell => ({
      type: String,
      value: title,
      fontWeight: "bold",
      align: isFigure(kind) ? "right" : "left",
    }),
  );
  const widthOf = ({ key, kind, title }: Column): number =>
    rows.reduce((widest, row) => Math.max(widest, shownCell(kind, row[key]).length), title.length);
  return {
    sheet: name.replace(/[\\/?*[\]:']/g, " ").slice(0, LONGEST_SHEET_NAME),
    data: [header, ...rows.map((row) => cellsOf(columns, row)), ...(total ? [cellsOf(columns, total, "bold")] : [])],
    columns: columns.map((each) => ({ width: Math.min(60, widthOf(each) + 4) })),
    stickyRowsCount: 1,
  };
}

export const xlsxOf = (report: Report): Promise<Buffer> =>
  writeExcelFile(
    report.tables.map((table, index) =>
      sheetOf(table, table.title ?? (index === 0 ? report.title : String(index + 1))),
    ),
  ).toBuffer();
