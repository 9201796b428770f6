import type { Role } from "../../../calculation/gross-to-net/lines.ts";
import { grouped } from "../../../platform/documents/grouping.ts";
import type { Report, ReportRow } from "../../../platform/documents/report.ts";
import { column } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { t } from "../../../values/translate.ts";
import type { Choices } from "../definition.ts";
import type { Paid } from "../paid.ts";
import { addTo, adjustmentNotes, namesIn, paidIn, withLines } from "../paid.ts";
import { personColumns, selectionOf } from "../selection.ts";
import { spanOf } from "../span.ts";
import { deductionColumns, figuresOf } from "./figures.ts";
import { finalTotals, totalsAtEnd } from "./final-totals.ts";
import { otherDeductionsOf, withNamedDeductions } from "./named-deductions.ts";
import { sentOut, sentOutColumns, sentOutRemarks } from "./sent-out.ts";

export const roleNames = (): Partial<Record<Role, string>> => ({
  earning: t("Earning"),
  deduction: t("Deduction"),
  employer: t("Employer cost"),
  accrual: t("Accumulator"),
  arrears: t("Arrears"),
  net: t("Net pay"),
});

/** The payroll register, with a row for each employee. */
export function register(store: Store, choices: Choices): Report {
  const span = spanOf(store, choices);
  const selection = selectionOf(store, choices);
  const closing = finalTotals(store, span, choices);
  const rows = new Map<string, ReportRow>();
  const payments = new Map<ReportRow, Paid[]>();
  for (const [paid, lines] of withLines(store, paidIn(store, span.runs, selection), choices.progress)) {
    const cells = selection.cells(paid);
    const row = addTo(rows, `${paid.employeeId} ${cells.group}`, () => cells, {
      ...figuresOf(lines),
      ...otherDeductionsOf(lines),
    });
    if (choices.options.deposits) payments.set(row, [...(payments.get(row) ?? []), paid]);
    closing.add(paid, lines);
  }
  for (const [row, own] of payments) Object.assign(row, sentOut(store, own));
  const columns = [
    ...personColumns(),
    column("hours", t("Hours"), "hours"),
    column("gross", t("Gross")),
    ...deductionColumns(),
    column("net", t("Net")),
    ...(choices.options.deposits ? sentOutColumns() : []),
  ];
  const { nameOf } = namesIn(store, span.runs);
  const table = { columns, rows: [...rows.values()], remarksOf: sentOutRemarks };
  return {
    ...span.heading(t("Payroll register")),
    landscape: true,
    tables: [grouped(table, selection.levels), ...closing.tables(totalsAtEnd(store, span))],
    tableOnPaper: () => grouped({ ...table, ...withNamedDeductions(columns, table.rows, nameOf) }, selection.levels),
    paperWords: { [t("Accumulators")]: t("Balances") },
    notes: adjustmentNotes(span.runs),
  };
}
