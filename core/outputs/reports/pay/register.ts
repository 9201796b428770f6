import type { Role } from "../../../calculation/gross-to-net/lines.ts";
import { totalOf } from "../../../calculation/gross-to-net/lines.ts";
import { shownCell } from "../../../platform/documents/cells.ts";
import { grouped, headed } from "../../../platform/documents/grouping.ts";
import type { CellValue, Report, ReportRow } from "../../../platform/documents/report.ts";
import { column, onlyInData, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { addressLines } from "../../../values/address.ts";
import { formatAmount } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { Choices } from "../definition.ts";
import { addTo, adjustmentNotes, checkRowCount, namesIn, paidIn, withLines } from "../paid.ts";
import { employeeLevel, personColumns, selectionOf } from "../selection.ts";
import { spanOf } from "../span.ts";
import { deductionColumns, figuresOf } from "./figures.ts";
import { finalTotals, totalsAtEnd } from "./final-totals.ts";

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
  for (const [paid, lines] of withLines(store, paidIn(store, span.runs, selection), choices.progress)) {
    const cells = selection.cells(paid);
    addTo(rows, `${paid.employeeId} ${cells.group}`, () => cells, figuresOf(lines));
    closing.add(paid, lines);
  }
  const columns = [
    ...personColumns(),
    column("hours", t("Hours"), "hours"),
    column("gross", t("Gross")),
    ...deductionColumns(),
    column("net", t("Net")),
  ];
  return {
    ...span.heading(t("Payroll register")),
    landscape: true,
    tables: [
      grouped({ columns, rows: [...rows.values()] }, selection.levels),
      ...closing.tables(totalsAtEnd(store, span)),
    ],
    notes: adjustmentNotes(span.runs),
  };
}

/** Every line of every payment, but for the bases that only the calculation uses. */
export function detailedRegister(store: Store, choices: Choices): Report {
  const span = spanOf(store, choices);
  const selection = selectionOf(store, choices);
  const closing = finalTotals(store, span, choices);
  const { nameOf } = namesIn(store, span.runs);
  const after = totalsAtEnd(store, span);
  const roles = roleNames();
  const rows: ReportRow[] = [];
  const details = new Map<CellValue | undefined, string[]>();
  for (const [paid, lines] of withLines(store, paidIn(store, span.runs, selection), choices.progress)) {
    closing.add(paid, lines);
    const cells = selection.cells(paid);
    const { taxable, pensionable, insurable, insurableHours } = figuresOf(lines);
    const bases = {
      taxable: formatAmount(taxable),
      pensionable: formatAmount(pensionable),
      insurable: formatAmount(insurable),
      hours: shownCell("hours", insurableHours),
    };
    details.set(paid.id, [
      [...addressLines(paid.address), t("Works in {{province}}", { province: paid.province })].join(" · "),
      t("Taxable {{taxable}} · pensionable {{pensionable}} · insurable {{insurable}} and {{hours}} hours", bases),
    ]);
    const totals = after.get(paid.employeeId) ?? {};
    for (const line of lines) {
      const { role, code, department, workedOn, ticks, rate, amount } = line;
      const kind = roles[role];
      if (!kind) continue;
      const isLast = span.only && line === lines.findLast((other) => other.role === role && other.code === code);
      const toDate = isLast ? totalOf(totals, role, code) : null;
      rows.push({
        ...cells,
        payment: paid.id,
        run: paid.run.name,
        kind,
        description: nameOf(code),
        department,
        workedOn,
        hours: ticks || null,
        rate,
        amount,
        toDate,
      });
    }
    checkRowCount(rows);
  }
  const columns = [
    ...personColumns().map(onlyInData),
    textColumn("kind", t("Kind")),
    textColumn("description", t("Description")),
    textColumn("department", t("Department")),
    column("workedOn", t("Date"), "date"),
    column("hours", t("Hours"), "hours"),
    column("rate", t("Rate"), "rate"),
    column("amount", t("Amount")),
    span.only ? column("toDate", t("To date")) : textColumn("run", t("Run")),
  ];
  const byPayment = employeeLevel({
    keyOf: ({ payment }) => payment,
    detailsOf: ({ payment }) => details.get(payment) ?? [],
  });
  return {
    ...span.heading(t("Detailed register")),
    landscape: false,
    tables: [headed({ columns, rows }, [...selection.levels, byPayment]), ...closing.tables(after)],
    notes: adjustmentNotes(span.runs),
  };
}
