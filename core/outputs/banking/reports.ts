import type { Report } from "../../platform/documents/report.ts";
import { column, totalled } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Run } from "../../processing/payments/run.ts";
import { snapshotOf } from "../../processing/payments/run.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { maskedAccount } from "../../values/identifiers.ts";
import { sumOf } from "../../values/money.ts";
import { compareNaturally } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { ReportDefinition } from "../reports/definition.ts";
import { dayHeading, runHeading } from "../reports/headings.ts";
import { chosenRun } from "../reports/span.ts";
import { listBankFiles } from "./bank-files.ts";
import { creditsOf, reversedDeposits } from "./credits.ts";
import { numberField } from "./layouts/fixed-width.ts";

function directDeposits(store: Store, run: Run): Report {
  const credits = creditsOf(store, run);
  const rows = credits.map(({ employee, name, institution, transit, account, amount }) => ({
    employee,
    name,
    institution,
    transit,
    account: maskedAccount(account),
    amount,
  }));
  const byInstitution = [...Map.groupBy(credits, ({ institution }) => institution)]
    .sort(([a], [b]) => compareNaturally(a, b))
    .map(([institution, own]) => ({ institution, deposits: own.length, amount: sumOf(own, ({ amount }) => amount) }));
  const [institution, amount] = [column("institution", t("Institution"), "text"), column("amount", t("Amount"))];
  const summary = totalled({
    title: t("By institution"),
    columns: [institution, column("deposits", t("Deposits"), "count"), amount],
    rows: byInstitution,
  });
  const columns = [
    column("employee", t("Employee"), "text"),
    column("name", t("Name"), "text"),
    institution,
    column("transit", t("Transit"), "text"),
    column("account", t("Account"), "text"),
    amount,
  ];
  const reversed = reversedDeposits(store, run, true);
  return {
    ...runHeading(t("Direct deposits"), run, snapshotOf(store, run)),
    landscape: false,
    tables: [totalled({ columns, rows }), { ...summary, total: { ...summary.total, deposits: credits.length } }],
    notes: [
      ...(run.status === "posted" ? [] : [t("Deposits are listed once the run is posted.")]),
      ...(reversed > 0 ? [t("Pays left out because they were reversed: {{count}}.", { count: reversed })] : []),
    ],
  };
}

function bankFileHistory(store: Store, today: CalendarDate): Report {
  const rows = listBankFiles(store).map(
    ({ fileNumber, createdOn, profile, run, payDate, parts, deposits, total, test, replaced }) => ({
      file: fileNumber ? numberField(fileNumber, 4) : "",
      status: replaced ? t("Replaced") : test ? t("Test") : t("Live"),
      createdOn,
      profile,
      run,
      payDate,
      payrolls: parts.length,
      deposits,
      total,
    }),
  );
  const columns = [
    column("file", t("File"), "text"),
    column("status", t("Status"), "text"),
    column("createdOn", t("Made on"), "date"),
    column("profile", t("Profile"), "text"),
    column("run", t("Run"), "text"),
    column("payDate", t("Pay date"), "date"),
    column("payrolls", t("Payrolls"), "count"),
    column("deposits", t("Deposits"), "count"),
    column("total", t("Total")),
  ];
  return { ...dayHeading(store, t("Bank files"), today), landscape: true, tables: [{ columns, rows }] };
}

export const bankingReports = (): ReportDefinition[] => [
  {
    name: "direct-deposits",
    title: t("Direct deposits"),
    description: t("What the run's bank file pays, with counts and totals."),
    family: "banking",
    period: "run",
    build: (store, choices) => directDeposits(store, chosenRun(store, choices)),
  },
  {
    name: "bank-files",
    title: t("Bank files"),
    description: t("Every direct deposit file that has been made."),
    family: "banking",
    period: "none",
    build: (store, { today }) => bankFileHistory(store, today),
  },
];
