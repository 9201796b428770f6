import type { Level } from "../../platform/documents/grouping.ts";
import { grouped } from "../../platform/documents/grouping.ts";
import type { Report, ReportRow, Table } from "../../platform/documents/report.ts";
import { column, totalled } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { glLayout } from "../../records/company/gl-layout.ts";
import { isOwnCost } from "../../values/run-types.ts";
import { compareNaturally } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Choices, ReportDefinition } from "../reports/definition.ts";
import { spanOf } from "../reports/span.ts";
import { accountParts } from "./account-parts.ts";
import { accrualReportDefinition } from "./accrual.ts";
import type { JournalLine } from "./journal.ts";
import { debitAndCredit, entryName, journalColumns, journalEntries, merged } from "./journal.ts";
import { remittanceSummary } from "./remittance-summary.ts";

/** The subtotals that the journal report offers, outermost first. */
const SUBTOTALS = ["byDepartment", "byAccount", "bySubAccount"] as const;

function accountSummary(lines: JournalLine[]): Table {
  const rows = merged(lines, ({ account }) => [account])
    .sort((a, b) => compareNaturally(a.account, b.account))
    .map(({ account, description, amount }) => ({ account, description, ...debitAndCredit(amount) }));
  return totalled({ title: t("Account summary"), columns: journalColumns().slice(0, 4), rows });
}

function journalReport(store: Store, choices: Choices): Report {
  const { options } = choices;
  const span = spanOf(store, choices);
  const layout = glLayout.read(store);
  const entries = journalEntries(store, span.runs, {
    combined: options.combined === true,
    benefits: options.benefits === "home" ? "home" : "split",
    byCode: options.byCode === true,
  });
  const subtotals = SUBTOTALS.filter((key) => options[key]);

  const rows = entries.flatMap((entry) =>
    entry.lines
      .map(({ account, description, code, department, amount }) => {
        const parts = accountParts(layout, account);
        return {
          account,
          description,
          code,
          ...debitAndCredit(amount),
          department,
          date: entry.last.payDate,
          run: entryName(entry),
          byDepartment: department || t("No department"),
          byAccount: parts.account,
          bySubAccount: [parts.account, parts.subAccount].filter(Boolean).join("-"),
        };
      })
      .sort((a, b) => subtotals.reduce((order, key) => order || compareNaturally(a[key], b[key]), 0)),
  );
  const columns = journalColumns().toSpliced(2, 0, ...(options.byCode ? [column("code", t("Item"), "text")] : []));
  const levels: Level[] = [
    ...(entries.length > 1
      ? [
          {
            labelOf: (row: ReportRow) => t("Run {{name}}", { name: String(row.run) }),
            newPage: options.newPage === true,
          },
        ]
      : []),
    ...subtotals.map((key) => ({ labelOf: (row: ReportRow) => String(row[key]), unheaded: key !== "byDepartment" })),
  ];
  return {
    ...span.heading(t("Journal entry")),
    landscape: options.byCode === true,
    tables: [
      grouped({ columns, rows }, levels),
      ...(options.accountSummary ? [accountSummary(entries.flatMap(({ lines }) => lines))] : []),
      ...remittanceSummary(store, span.runs.filter(isOwnCost)),
    ],
    notes: span.runs.every(isOwnCost) ? [] : [t("Opening balances do not post, and are left out.")],
  };
}

export const journalReports = (): ReportDefinition[] => [
  {
    name: "journal",
    title: t("Journal entry"),
    description: t("Debits and credits by account, and what there is to remit."),
    family: "costs",
    period: "span",
    options: [
      { key: "byDepartment", label: t("Subtotal by department"), kind: "switch" },
      { key: "byAccount", label: t("Subtotal by account"), kind: "switch" },
      { key: "bySubAccount", label: t("Subtotal by sub-account"), kind: "switch" },
      {
        key: "benefits",
        label: t("Benefits"),
        kind: "choice",
        choices: [
          { value: "split", label: t("Split by department worked in") },
          { value: "home", label: t("In the employee's own department") },
        ],
      },
      { key: "byCode", label: t("A line for each earning and deduction"), kind: "switch" },
      { key: "combined", label: t("One entry for all the runs"), kind: "switch" },
      { key: "newPage", label: t("A new page for each entry"), kind: "switch" },
      { key: "accountSummary", label: t("Account summary"), kind: "switch" },
    ],
    build: journalReport,
  },
  accrualReportDefinition(),
];
