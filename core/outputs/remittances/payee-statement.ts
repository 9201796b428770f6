import type { Report } from "../../platform/documents/report.ts";
import { column, textColumn, totalled } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { RUN_LINES } from "../../processing/payments/posted-pay.ts";
import { lastPostedRun } from "../../processing/payments/run.ts";
import { readEmployees } from "../../records/employees/records.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { formatDate } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { formatAmount, sumOf } from "../../values/money.ts";
import { runsWith } from "../../values/run-types.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { ReportDefinition } from "../reports/definition.ts";
import { dayHeading } from "../reports/headings.ts";
import { personColumns } from "../reports/selection.ts";
import { heldCodes, heldRoles, type PayeePeriod, payeeNameOf, payeePeriodOf, readPayeePeriods } from "./payees.ts";

type Held = ReturnType<typeof heldCodes>[number];

/** The pays that a payment on this day's period covers: its own, and earlier ones that are not paid in full. */
function coveredBy(periods: readonly PayeePeriod[], held: Held, date: CalendarDate) {
  const own = payeePeriodOf(held.payee, date);
  const unpaid = periods.filter(
    ({ code, periodEnd, balance }) => code === held.code && periodEnd <= own.periodEnd && balance > 0,
  );
  return {
    ...own,
    periodStart: unpaid[0]?.periodStart ?? own.periodStart,
    alreadyPaid: sumOf(unpaid, ({ owed, balance }) => owed - balance),
  };
}

function rowsOf(store: Store, held: Held, { periodStart, periodEnd }: ReturnType<typeof coveredBy>) {
  const sql = `SELECT employeeId, sum(amount * (role = 'deduction')) AS deducted, sum(amount * (role = 'employer')) AS employer FROM ${RUN_LINES}
    WHERE status = 'posted' AND ${runsWith("isOwnCost")} AND payDate BETWEEN ? AND ? AND code = ? AND role IN (SELECT value FROM json_each(?)) GROUP BY 1`;
  const sums = new Map(
    store
      .all<{ employeeId: number; deducted: Cents; employer: Cents }>(
        sql,
        periodStart,
        periodEnd,
        held.code,
        JSON.stringify(heldRoles(held)),
      )
      .map((row) => [row.employeeId, row]),
  );
  return readEmployees(store, [...sums.keys()]).flatMap((employee) => {
    const { deducted = 0, employer = 0 } = sums.get(employee.id) ?? {};
    const reference = employee.deductions.find(({ code }) => code === held.code)?.reference ?? "";
    return deducted === 0 && employer === 0
      ? []
      : {
          employee: employee.number,
          name: listedName(employee),
          description: held.name,
          reference,
          deducted,
          employer,
          total: deducted + employer,
        };
  });
}

/** What goes with a payment to a court, a union, an insurer or a plan. */
export const payeeStatementReport = (): ReportDefinition => ({
  name: "payee-statement",
  title: t("Statement for a payee"),
  description: t(
    "Whose money a payment to a court, union, insurer or plan is. Choose its deduction before sending it.",
  ),
  family: "government",
  period: "day",
  byCode: "deduction",
  build(store, { date: asked, codes, today }) {
    const date = asked ?? lastPostedRun(store)?.payDate ?? today;
    const held = heldCodes(store).filter(({ code }) => !codes?.length || codes.includes(code));
    const columns = [
      ...personColumns(),
      textColumn("description", t("Description")),
      textColumn("reference", t("File number")),
      column("deducted", t("Employee's part")),
      column("employer", t("Employer's part")),
      column("total", t("Total")),
    ];
    const periods = readPayeePeriods(store);
    const heading = dayHeading(store, t("Statement for a payee"), date);
    const tables: Report["tables"] = [
      totalled({ columns, rows: held.flatMap((code) => rowsOf(store, code, coveredBy(periods, code, date))) }),
    ];
    const [only] = held;
    if (!only || held.some((code) => payeeNameOf(code) !== payeeNameOf(only)))
      return { ...heading, landscape: false, tables };
    const { periodStart, periodEnd, dueDate, alreadyPaid } = coveredBy(periods, only, date);
    const values = {
      payee: payeeNameOf(only),
      start: formatDate(periodStart),
      end: formatDate(periodEnd),
      due: formatDate(dueDate),
    };
    return {
      ...heading,
      title: t("Statement for {{payee}}", values),
      subtitle:
        periodStart === periodEnd
          ? t("Pay of {{end}} · due {{due}}", values)
          : t("Pays from {{start}} to {{end}} · due {{due}}", values),
      landscape: false,
      tables,
      notes: [
        alreadyPaid > 0 ? t("Of this, {{amount}} has been paid already.", { amount: formatAmount(alreadyPaid) }) : "",
        only.payee.address,
        only.payee.reference && t("Our account with you: {{reference}}", { reference: only.payee.reference }),
      ].filter(Boolean),
    };
  },
});
