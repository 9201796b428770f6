import { z } from "zod";
import type { Context, OutputFile } from "../../../platform/commands/command.ts";
import { outputFile } from "../../../platform/commands/command.ts";
import { createSpool } from "../../../platform/documents/formats/spool.ts";
import type { Cell, Sheet } from "../../../platform/documents/formats/workbook.ts";
import { byNumber, readEmployees } from "../../../records/employees/records.ts";
import * as field from "../../../values/fields.ts";
import { listedName } from "../../../values/text.ts";
import { currentLanguage } from "../../../values/translate.ts";
import { KINDS } from "../layout.ts";
import { NAME_HEADERS } from "../locate.ts";
import { type TemplateColumn, templateColumns, timesheetColumns } from "./columns.ts";

export const templateSchema = z.strictObject({ kind: field.oneOf([...KINDS, "timesheet"]) });

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** The kinds with one row for each employee, whose templates therefore list them. */
const LISTING = ["hours", "rates", "deductions", "accumulators", "opening-balances"];
/** How many empty rows of other templates have their cells formatted as text. */
const EMPTY_ROWS = 200;
const NAME_WIDTH = 28;

const textCell = (value: string): Cell => ({ value, format: "@" });

/** A sheet to fill in and import, with this company's own columns. */
export function templateSheet({ store }: Context, { kind }: z.output<typeof templateSchema>) {
  const isListing = LISTING.includes(kind);
  // Someone who has left may still have been paid this year.
  const employees = isListing
    ? readEmployees(store)
        .filter(({ status }) => status !== "terminated" || kind === "opening-balances")
        .sort(byNumber)
    : [];
  const imported = kind === "timesheet" ? timesheetColumns() : templateColumns(store, kind, employees);
  const names: TemplateColumn = { header: NAME_HEADERS[currentLanguage()], isText: true };
  const columns = isListing ? imported.toSpliced(1, 0, names) : imported;
  const rows: Cell[][] = isListing
    ? employees.map((employee) => [textCell(employee.number), textCell(listedName(employee))])
    : Array.from({ length: EMPTY_ROWS }, () => columns.map(({ isText }) => (isText ? textCell("") : null)));
  const header = columns.map((column): Cell => ({ value: column.header, isBold: true }));
  const sheet: Sheet = {
    name: kind,
    rows: [header, ...rows],
    widths: columns.map((column) => (column === names ? NAME_WIDTH : Math.max(12, column.header.length + 2))),
    frozenColumns: isListing ? 2 : 0,
  };
  return { kind, sheet };
}

export async function templateFile({ kind, sheet }: ReturnType<typeof templateSheet>): Promise<OutputFile> {
  const { writeWorkbook } = await import("../../../platform/documents/formats/workbook.ts");
  const spool = createSpool();
  writeWorkbook([sheet], spool);
  return outputFile(`${kind}-template.xlsx`, XLSX, spool.rest());
}
