import type { Report, Table } from "../../platform/documents/report.ts";
import { column, totalled } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { readCompany } from "../../records/company/company.ts";
import type { Cents } from "../../values/money.ts";
import { atLeastZero, cents, lesser, sumOf } from "../../values/money.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { accountAt } from "../remittances/statements.ts";
import type { Box, FiledForm, SlipForm } from "./boxes.ts";
import { boxesOf, boxLabel } from "./boxes.ts";
import { sheetsOf } from "./filing/submission.ts";
import { yearHeading } from "./heading.ts";
import { rl1SummaryTables } from "./quebec/summary.ts";
import { registersToRemittances, registerTotals, totalOfCodes } from "./reconciliation.ts";
import type { Slip } from "./slip.ts";
import { boxTotal, isInForce } from "./slip.ts";
import { currentSlips, slipsInForce } from "./slips.ts";

/** The largest balance that the CRA neither charges nor refunds. */
const IGNORED_BALANCE = 200;

type Line = [line: string, description: string, amount: Cents];

const linesTable = (title: string, lines: Line[]): Table => ({
  title,
  columns: [
    column("line", t("Line"), "text"),
    column("description", t("Description"), "text"),
    column("amount", t("Amount")),
  ],
  rows: lines.map(([line, description, amount]) => ({ line, description, amount })),
});

/** A row for each slip, and a column for each box that any of them uses. */
export function slipsTable(form: SlipForm, slips: readonly Slip[], isShown: (box: Box) => boolean = () => true): Table {
  const used = boxesOf(form).filter((box) => isShown(box) && slips.some(({ content }) => content.boxes[box.box]));
  return totalled({
    columns: [
      column("employee", t("Employee"), "text"),
      column("name", t("Name"), "text"),
      ...(form === "T4" ? [column("province", t("Province"), "text")] : []),
      ...used.map(({ box }) => column(`box${box}`, t("Box {{box}}", { box: boxLabel(box) }))),
    ],
    rows: slips.map(({ content, province }) => ({
      employee: content.number,
      name: listedName(content),
      province,
      ...Object.fromEntries(used.map(({ box }) => [`box${box}`, content.boxes[box] ?? null])),
    })),
  });
}

const balanceLines = (balance: Cents): Line[] => {
  const counted = Math.abs(balance) > IGNORED_BALANCE ? balance : 0;
  return [
    ["", t("Difference"), balance],
    ["84", t("Overpayment"), atLeastZero(-counted)],
    ["86", t("Balance due"), atLeastZero(counted)],
  ];
};

const REPORTED = { T4: ["16", "16A", "27", "27A", "18", "19", "22"], T4A: ["022"] };

/**
 * The T4 or T4A summary. One account's remittances cover both forms, and the T4A's tax is taken to be remitted first.
 */
export function summaryReport(store: Store, year: number, form: FiledForm, listsSlips: boolean): Report {
  const inForce = currentSlips(store, year).filter(isInForce);
  const slips = inForce.filter((slip) => slip.form === form);
  const all = boxesOf(form);
  const remittances = registersToRemittances(store, year, registerTotals(store, year));
  const accounts =
    slips.length > 0
      ? Map.groupBy(slips, ({ payrollAccount }) => payrollAccount)
      : new Map([[readCompany(store).payrollAccount, slips]]);
  const rows = [...accounts].flatMap(([account, own]) => {
    const { remitted = 0, opening = 0 } =
      remittances.find((each) => each.agency === "cra" && each.account === account) ?? {};
    const forT4As = lesser(
      remitted + opening,
      boxTotal(
        inForce.filter(({ payrollAccount }) => payrollAccount === account),
        "022",
      ),
    );
    const paid = form === "T4A" ? forT4As : remitted + opening - forT4As;
    const reported = boxTotal(own, ...REPORTED[form]);
    const shown =
      form === "T4"
        ? ["14", "20", "52", ...REPORTED.T4]
        : all.flatMap(({ box, place }) => (place === "main" || boxTotal(own, box) ? box : []));
    const lines: Line[] = [
      ...shown.map((box): Line => [box, all.find((each) => each.box === box)?.name ?? "", boxTotal(own, box)]),
      ["80", t("Total deductions reported"), reported],
      ["82", t("Remittances"), cents(paid)],
      ...balanceLines(cents(reported - paid)),
    ];
    return [
      {
        account,
        line: "88",
        description: t("Number of slips"),
        count: sumOf(own, ({ content }) => sheetsOf(content, all).length),
        amount: null,
      },
      ...lines.map(([line, description, amount]) => ({
        account,
        line: form === "T4A" && line.length === 2 ? "" : line,
        description,
        count: null,
        amount,
      })),
    ].map((row) => (form === "T4A" && row.line === "88" ? { ...row, line: "" } : row));
  });
  const columns = [
    column("account", t("Account"), "text"),
    column("line", t("Line"), "text"),
    column("description", t("Description"), "text"),
    column("count", t("Slips"), "count"),
    column("amount", t("Amount")),
  ];
  return {
    ...yearHeading(store, t("{{form}} summary", { form }), year),
    landscape: listsSlips,
    tables: [
      { columns, rows },
      ...(listsSlips ? [{ ...slipsTable(form, slips, ({ place }) => place === "main"), title: t("Slips") }] : []),
    ],
    notes: [
      t(
        "For your records: the XML file carries its own summary. Remittances include those behind any opening balances.",
      ),
    ],
  };
}

const notOfficial = (year: number): string =>
  t("Pays dated in {{year}} · a worksheet for entering, not an official Revenu Québec form", { year });

export function rl1Worksheet(store: Store, year: number, slips: readonly Slip[]): Report {
  const table = slipsTable("RL-1", slips);
  const heading = { ...yearHeading(store, t("RL-1 worksheet"), year), subtitle: notOfficial(year), landscape: false };
  return {
    ...heading,
    tables: [table],
    drawPdf: async (progress) => (await import("./forms/rl-1.ts")).drawRl1Worksheets(heading, slips, progress),
  };
}

export function rl1Summary(store: Store, year: number): Report {
  const company = readCompany(store);
  const totals = registerTotals(store, year);
  const slips = slipsInForce(store, year, "RL-1");
  const accountOf = ({ payrollAccount }: { payrollAccount: string }): string =>
    accountAt("quebec", company, payrollAccount);
  const remittances = registersToRemittances(store, year, totals).filter(({ agency }) => agency === "quebec");
  const [first = "", ...others] = new Set(slips.map(accountOf));
  const tableOf = (account: string): Table => {
    const own = slips.filter((slip) => accountOf(slip) === account);
    const inQuebec = totals.filter((total) => total.province === "QC" && accountOf(total) === account);
    const employer = (code: string): Cents => totalOfCodes(inQuebec, "employer", code);
    const { remitted = 0, opening = 0 } = remittances.find((each) => each.account === account) ?? {};
    const owed: Line[] = [
      ["E", t("Quebec tax"), boxTotal(own, "E")],
      ["B.A", t("QPP"), boxTotal(own, "BA")],
      ["", t("Employer's QPP"), employer("qpp")],
      ["B.B", t("QPP2"), boxTotal(own, "BB")],
      ["", t("Employer's QPP2"), employer("qpp2")],
      ["H", t("QPIP premiums"), boxTotal(own, "H")],
      ["", t("Employer's QPIP"), employer("qpip")],
      ["", t("Health Services Fund"), employer("healthTax")],
      ["", t("Labour standards"), employer("labourStandards")],
    ];
    const [total, paid] = [sumOf(owed, ([, , amount]) => amount), remitted + opening - employer("wcb")];
    const number =
      (company.otherAccounts.find((each) => each.number === account) ?? company).quebecAccount || t("Not on file");
    const table = linesTable(t("Account: {{number}} · Slips: {{count}}", { number, count: own.length }), [
      ["A", t("Employment income"), boxTotal(own, "A")],
      [
        "",
        t("Payroll in all provinces"),
        sumOf(totals, ({ code, province, amount }) =>
          code === (province === "QC" ? "quebecTaxable" : "taxable") ? amount : 0,
        ),
      ],
      ...owed,
      ["", t("Total"), total],
      ["", t("Remitted, less workers' compensation"), cents(paid)],
      ["", t("Balance"), cents(total - paid)],
    ]);
    return { ...table, columns: table.columns.with(0, column("line", t("Box"), "text")) };
  };
  const form = rl1SummaryTables(store, year);
  const asAccrued = (account: string): Table => ({ ...tableOf(account), onlyInData: form.length > 0 });
  return {
    ...yearHeading(store, t("RL-1 summary worksheet"), year),
    subtitle: notOfficial(year),
    landscape: false,
    tables: [asAccrued(first), ...others.map(asAccrued), ...form],
    notes: [
      t(
        "The balance supposes that each month's duties were paid. Lines with no number were not confirmed against the form: go by their names.",
      ),
    ],
  };
}
