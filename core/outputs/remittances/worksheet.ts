import { column, type Report, type Table, totalled } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { codeNamer } from "../../processing/payments/run.ts";
import { readCompany } from "../../records/company/company.ts";
import { type CalendarDate, formatDate } from "../../values/dates.ts";
import { formatAmount, toWholeDollars } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { type Agency, agencyNames } from "../../values/remitting.ts";
import { runsWith } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import { accountAt, COLLECTED, readStatements, type Statement } from "./statements.ts";

/** Those paid in the last pay period that was paid within the remitting period. */
function employeesInLastPeriod(store: Store, { agency, account, periodStart, periodEnd }: Statement): number {
  const paidWithin = `NOT ${runsWith("calculation", "advance")} AND payDate BETWEEN ? AND ?`;
  const sql = `SELECT DISTINCT employeeId, payrollAccount, province FROM standingPayments WHERE runId IN (SELECT id FROM runs WHERE ${paidWithin} AND periodEnd = (
    SELECT periodEnd FROM runs WHERE status = 'posted' AND series = '' AND ${paidWithin} ORDER BY ${runsWith("closesPeriod")} DESC, periodEnd DESC))`;
  const company = readCompany(store);
  const paid = store.all<{ employeeId: number; payrollAccount: string; province: string }>(
    sql,
    periodStart,
    periodEnd,
    periodStart,
    periodEnd,
  );
  return new Set(
    paid
      .filter(
        ({ payrollAccount, province }) =>
          accountAt(agency, company, payrollAccount) === account && (agency === "cra" || province === "QC"),
      )
      .map(({ employeeId }) => employeeId),
  ).size;
}

const titleOf = ({ agency, accountNumber }: Statement): string =>
  [agencyNames()[agency], accountNumber].filter(Boolean).join(" · ");

function formOf(store: Store, statement: Statement): Table {
  const { agency, accountNumber, periodStart, periodEnd, dueDate, gross, owed, paid, balance } = statement;
  const entries: [string, string][] = [
    [t("Account number"), accountNumber || t("Not on file")],
    [
      t("Remitting period, by pay date"),
      t("{{start}} to {{end}}", { start: formatDate(periodStart), end: formatDate(periodEnd) }),
    ],
    [t("Due date"), formatDate(dueDate)],
    [t("Gross payroll, to the dollar"), formatAmount(toWholeDollars(gross))],
    [t("Employees in the last pay period"), String(employeesInLastPeriod(store, statement))],
    [t("Amount to remit"), formatAmount(owed)],
    [t("Paid so far"), formatAmount(paid)],
    [t("Balance"), formatAmount(balance)],
  ];
  return {
    title:
      agency === "cra" ? t("For form PD7A, payable to the Receiver General") : t("For Revenu Québec's remittance slip"),
    columns: [column("entry", t("Entry"), "text"), column("value", t("Value"), "text")],
    rows: entries.map(([entry, value]) => ({ entry, value })),
  };
}

/** The figures for each form whose period holds the date. It is a worksheet, and no official form. */
export function remittanceWorksheet(
  store: Store,
  date: CalendarDate,
  only: { agency?: Agency; account?: string },
): Report {
  const statements = readStatements(store).filter(
    ({ agency, account, periodStart, periodEnd }) =>
      periodStart <= date &&
      date <= periodEnd &&
      agency === (only.agency ?? agency) &&
      account === (only.account ?? account),
  );
  if (statements.length === 0)
    throw new Refusal(
      "not-found",
      t("Nothing is posted in the remitting period that holds {{date}}.", { date: formatDate(date) }),
    );
  const nameOf = codeNamer({});
  const rows = statements.flatMap((statement) =>
    COLLECTED[statement.agency].flatMap((code) => {
      const [employee = 0, employer = 0] = [statement.withheld[code], statement.employer[code]];
      const description = code === "healthTax" ? t("Health Services Fund") : nameOf(code);
      return employee === 0 && employer === 0
        ? []
        : { account: titleOf(statement), description, employee, employer, total: employee + employer };
    }),
  );
  const columns = [
    column("account", t("Account"), "text"),
    column("description", t("Description"), "text"),
    column("employee", t("Employees")),
    column("employer", t("Employer")),
    column("total", t("Total")),
  ];
  const title = t("Remittance worksheet");
  return {
    title,
    company: readCompany(store).name,
    subtitle: t("Pays dated in the period that holds {{date}} · not an official form", { date: formatDate(date) }),
    draft: false,
    date,
    fileStem: `${title} ${date}`,
    landscape: false,
    tables: [totalled({ columns, rows }), ...statements.map((statement) => formOf(store, statement))],
  };
}
