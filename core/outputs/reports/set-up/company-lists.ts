import type { PostingPurpose } from "../../../calculation/gross-to-net/posting.ts";
import { postingPurposeNames } from "../../../calculation/gross-to-net/posting.ts";
import { cellFigure } from "../../../calculation/gross-to-net/rates.ts";
import type { Column, Report, Table } from "../../../platform/documents/report.ts";
import { column, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { listCodes } from "../../../records/codes/codes.ts";
import { readCompany } from "../../../records/company/company.ts";
import { customFields } from "../../../records/company/custom-fields.ts";
import { earningsTable } from "../../../records/company/earnings-table.ts";
import { listGlAccounts, readPostingAccounts } from "../../../records/company/gl-accounts.ts";
import { lineageOf, readJobs } from "../../../records/company/jobs.ts";
import { levies } from "../../../records/company/levies.ts";
import { addressLines } from "../../../values/address.ts";
import { frequencyNames } from "../../../values/pay-calendar.ts";
import { provinceNames } from "../../../values/province.ts";
import { t } from "../../../values/translate.ts";
import type { Choices } from "../definition.ts";
import { statusOf } from "./code-lists.ts";

type Listing = Pick<Report, "tables" | "landscape">;

const texts = (titles: Record<string, string>): Column[] =>
  Object.entries(titles).map(([key, title]) => textColumn(key, title));

export function jobList(store: Store): Listing {
  const jobs = readJobs(store);
  const rows = [...jobs.values()].map((job) => ({
    code: job.code,
    name: job.name,
    burden: lineageOf(jobs, job.code).find(({ burden }) => burden !== null)?.burden ?? null,
    status: statusOf(job),
  }));
  const columns = [
    ...texts({ code: t("Job"), name: t("Name") }),
    column("burden", t("Burden %"), "rate"),
    textColumn("status", t("Status")),
  ];
  return { landscape: false, tables: [{ columns, rows }] };
}

export function accountList(store: Store): Listing {
  const purposes = Object.entries(readPostingAccounts(store)) as [PostingPurpose, string][];
  const codes = listCodes(store);
  const rows = listGlAccounts(store).map((account) => ({
    number: account.number,
    name: account.name,
    usedFor: [
      ...purposes.flatMap(([purpose, number]) => (number === account.number ? postingPurposeNames()[purpose] : [])),
      ...codes.flatMap((code) =>
        code.expenseAccount === account.number ||
        ("liabilityAccount" in code && code.liabilityAccount === account.number)
          ? code.code
          : [],
      ),
    ].join(", "),
    status: statusOf(account),
  }));
  return {
    landscape: false,
    tables: [
      { columns: texts({ number: t("Account"), name: t("Name"), usedFor: t("Used for"), status: t("Status") }), rows },
    ],
  };
}

export function earningsTableList(store: Store, { date, today }: Choices): Listing {
  const table = earningsTable.read(store);
  const columns = [
    textColumn("row", t("Row")),
    ...table.columns.map(({ id, name }) => column(`column${id}`, name, "rate")),
  ];
  const rows = table.rows.map((row) => ({
    row: row.name,
    ...Object.fromEntries(
      table.columns.map(({ id }) => [
        `column${id}`,
        cellFigure(table.scales, { row: row.id, column: id }, date ?? today) ?? null,
      ]),
    ),
  }));
  return { landscape: columns.length > 7, tables: [{ columns, rows }] };
}

export function companyList(store: Store): Listing {
  const company = readCompany(store);
  const { classes, healthTaxes } = levies.read(store);
  const facts = [
    [t("Name"), company.name],
    [t("Address"), addressLines(company.address).join(", ")],
    [t("Province"), provinceNames()[company.province]],
    [t("Pay frequency"), frequencyNames()[company.frequency]],
    [t("First pay date"), company.firstPayDate],
    [t("Hours a week"), company.weeklyHours],
    [
      t("Custom fields"),
      customFields
        .read(store)
        .fields.map(({ name }) => name)
        .join(", "),
    ],
  ];
  const accounts = [{ ...company, number: company.payrollAccount }, ...company.otherAccounts].map(
    ({ number, name, eiMultiple, quebecAccount }) => ({ number, name, eiMultiple, quebecAccount }),
  );
  const summaries: Table[] = [
    {
      title: t("Payroll accounts"),
      columns: texts({
        number: t("Account"),
        name: t("Name"),
        eiMultiple: t("EI multiple"),
        quebecAccount: t("Revenu Québec account"),
      }),
      rows: accounts,
    },
    {
      title: t("Workers' compensation"),
      columns: [
        ...texts({ province: t("Province"), code: t("Class"), name: t("Name") }),
        column("rate", t("Rate"), "rate"),
      ],
      rows: classes.map(({ province, code, name, rate }) => ({ province, code, name, rate })),
    },
    {
      title: t("Employer health tax"),
      columns: [
        textColumn("province", t("Province")),
        column("payroll", t("Year's payroll")),
        column("exemption", t("Own exemption")),
        column("percent", t("Own rate"), "rate"),
      ],
      rows: healthTaxes.map(({ province, payroll, exemption, percent }) => ({ province, payroll, exemption, percent })),
    },
  ];
  return {
    landscape: false,
    tables: [
      {
        columns: texts({ label: t("Setting"), value: t("Value") }),
        rows: facts.map(([label = "", value = ""]) => ({ label, value })),
      },
      ...summaries.filter(({ rows }) => rows.length > 0),
    ],
  };
}
