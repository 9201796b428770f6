import type { Role } from "../../../calculation/gross-to-net/lines.ts";
import { totalOf } from "../../../calculation/gross-to-net/lines.ts";
import { shownCell } from "../../../platform/documents/cells.ts";
import type { Level } from "../../../platform/documents/grouping.ts";
import { headed } from "../../../platform/documents/grouping.ts";
import type { CellValue, Report, ReportRow, Table } from "../../../platform/documents/report.ts";
import { column, onlyInData, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import type { TotalsByEmployee } from "../../../processing/payments/totals.ts";
import { addressLines } from "../../../values/address.ts";
import { formatAmount } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { Choices } from "../definition.ts";
import type { Paid, PaidLine } from "../paid.ts";
import { adjustmentNotes, checkRowCount, namesIn, paidIn, withLines } from "../paid.ts";
import { employeeLevel, personColumns, selectionOf } from "../selection.ts";
import { spanOf } from "../span.ts";
import type { Naming } from "../stubs/sections.ts";
import { figuresOf } from "./figures.ts";
import { finalTotals, totalsAtEnd } from "./final-totals.ts";
import { roleNames } from "./register.ts";
import { sentOut, sentOutColumns, sentOutRemarks } from "./sent-out.ts";
import { sideBySideColumns, sideBySideRows } from "./side-by-side.ts";

/** What is printed under an employee's name. */
function detailsOf(_paid: Paid, lines: readonly PaidLine[]): string {
  const { taxable, pensionable, insurable, insurableHours } = figuresOf(lines);
  return t("Taxable {{taxable}} · pensionable {{pensionable}} · insurable {{insurable}} and {{hours}} hours", {
    taxable: formatAmount(taxable),
    pensionable: formatAmount(pensionable),
    insurable: formatAmount(insurable),
    hours: shownCell("hours", insurableHours),
  });
}

/** Each employee's total of every code, paid in these runs or not. Paper has them beside the lines. */
function toDateTable(people: Iterable<[number, ReportRow]>, after: TotalsByEmployee, { order, nameOf }: Naming): Table {
  const roles = Object.entries(roleNames()) as [Role, string][];
  const rows = [...people].flatMap(([id, cells]) => {
    const totals = after.get(id) ?? {};
    return roles.flatMap(([role, kind]) =>
      (role === "net" ? ["net"] : order).flatMap((code) => {
        const [toDate, hours] = [
          totalOf(totals, role, code),
          (role === "accrual" && totals.heldTicks?.get(code)) || null,
        ];
        return toDate === 0 && !hours ? [] : { ...cells, kind, description: nameOf(code), hours, toDate };
      }),
    );
  });
  checkRowCount(rows);
  const columns = [
    ...personColumns(),
    textColumn("kind", t("Kind")),
    textColumn("description", t("Description")),
    column("hours", t("Hours held"), "hours"),
    column("toDate", t("To date")),
  ];
  return { title: t("Year to date"), columns, rows, onlyInData: true };
}

/** Every line of every payment, but for the bases that only the calculation uses. */
export function detailedRegister(store: Store, choices: Choices): Report {
  const span = spanOf(store, choices);
  const selection = selectionOf(store, choices);
  const closing = finalTotals(store, span, choices);
  const { codes, nameOf } = namesIn(store, span.runs);
  const naming = { order: codes, nameOf };
  const after = totalsAtEnd(store, span);
  const roles = roleNames();
  const showsEveryCode = choices.options.everyCode === true;
  const rows: ReportRow[] = [];
  const payments: { paid: Paid; lines: PaidLine[]; cells: ReportRow }[] = [];
  for (const [paid, lines] of withLines(store, paidIn(store, span.runs, selection), choices.progress)) {
    closing.add(paid, lines);
    const sent = choices.options.deposits ? sentOut(store, [paid]) : {};
    const cells = { ...selection.cells(paid), payment: paid.id, run: paid.run.name };
    payments.push({ paid, lines, cells: { ...cells, ...sent } });
    const totals = after.get(paid.employeeId) ?? {};
    for (const line of lines) {
      const { role, code, department, workedOn, ticks, rate, amount } = line;
      const kind = roles[role];
      if (!kind) continue;
      const isLast = span.only && line === lines.findLast((other) => other.role === role && other.code === code);
      const toDate = isLast ? totalOf(totals, role, code) : null;
      const figures = { hours: ticks || null, rate, amount, toDate };
      rows.push({
        ...cells,
        kind,
        description: nameOf(code),
        department,
        workedOn,
        ...figures,
        ...(role === "net" && sent),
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
    ...(choices.options.deposits ? sentOutColumns() : []),
  ];
  const byPayment = employeeLevel({ keyOf: ({ payment }) => payment });

  function tableOnPaper(): Table {
    const lastPayments = new Map(payments.map(({ paid }) => [paid.employeeId, paid]));
    const headings = new Map<CellValue | undefined, { label: string; details: string[] }>();
    const printed = payments.flatMap(({ paid, lines, cells }) => {
      const place = [paid.department, t("Works in {{province}}", { province: paid.province })];
      headings.set(paid.id, {
        label: [`${cells.employee} ${cells.name}`, !span.only && paid.run.name].filter(Boolean).join(" · "),
        details: [
          [...addressLines(paid.address), ...place, detailsOf(paid, lines)].filter(Boolean).join(" · "),
          ...sentOutRemarks(cells),
        ],
      });
      // The totals are those at the end of a range, so they go with the last pay in it.
      const hasTotals = (span.only || showsEveryCode) && lastPayments.get(paid.employeeId) === paid;
      const totals = hasTotals ? (after.get(paid.employeeId) ?? {}) : undefined;
      return sideBySideRows(paid, lines, { naming, totals, showsEveryCode }).map((row) => ({ ...cells, ...row }));
    });
    const level: Level = {
      ...byPayment,
      labelOf: ({ payment }) => headings.get(payment)?.label ?? "",
      detailsOf: ({ payment }) => headings.get(payment)?.details ?? [],
    };
    const table = { columns: sideBySideColumns(Boolean(span.only) || showsEveryCode), rows: printed, isDense: true };
    return headed(table, [...selection.levels, level]);
  }

  const people = new Map(payments.map(({ paid, cells }) => [paid.employeeId, cells]));
  return {
    ...span.heading(t("Detailed register")),
    landscape: false,
    tables: [
      headed({ columns, rows }, [...selection.levels, byPayment]),
      ...closing.tables(after),
      ...(showsEveryCode ? [toDateTable(people, after, naming)] : []),
    ],
    tableOnPaper,
    paperWords: { [t("Accumulators")]: t("Balances") },
    notes: adjustmentNotes(span.runs),
  };
}
