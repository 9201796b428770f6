import type { Report, ReportRow, Table } from "../../platform/documents/report.ts";
import { column, totalled } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { readCompany } from "../../records/company/company.ts";
import { addressLines } from "../../values/address.ts";
import { formatDate } from "../../values/dates.ts";
import { formatSin } from "../../values/identifiers.ts";
import type { Cents } from "../../values/money.ts";
import { formatAmount, sumOf } from "../../values/money.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Choices, ReportDefinition } from "../reports/definition.ts";
import {
  otherMoneyNames,
  periodTypeNames,
  reasonNames,
  recallNames,
  specialPaymentNames,
  vacationNames,
} from "./codes.ts";
import type { Roe } from "./records.ts";
import { describeRoe, selectRoes } from "./records.ts";
import { readRoeTerms } from "./set-up.ts";

const datesOf = ({ from, to }: { from: string | null; to: string | null }): string =>
  [from, to].filter(Boolean).join(" – ");

function blockRows({ blocks, contact, serial, totalEarnings }: Roe): ReportRow[] {
  const { vacation } = blocks;
  const money = (name: string, item: { amount: Cents; from: string | null; to: string | null }): string =>
    [name, datesOf(item), item.amount ? formatAmount(item.amount) : ""].filter(Boolean).join(" · ");
  const rows: [block: string, description: string, value: string | null][] = [
    ["1", t("Serial number"), serial],
    ["2", t("Serial number of the record amended"), blocks.amends],
    ["3", t("Employer's reference"), blocks.number],
    ["4", t("Employer"), contact.company],
    ["5", t("Payroll account"), blocks.payrollAccount],
    ["6", t("Pay period type"), `${blocks.periodType} ${periodTypeNames()[blocks.periodType]}`],
    ["8", t("SIN"), formatSin(blocks.sin)],
    ["9", t("Employee"), listedName(blocks)],
    ["9", t("Address"), addressLines(blocks.address).join(", ")],
    ["10", t("First day worked"), blocks.firstDay],
    ["11", t("Last day for which paid"), blocks.lastDay],
    ["12", t("End of the final pay period"), blocks.finalPeriodEnd],
    ["13", t("Occupation"), blocks.occupation],
    ["14", t("Recall"), blocks.recall === "Y" ? blocks.recallDate : recallNames()[blocks.recall]],
    ["15A", t("Insurable hours"), String(blocks.hours)],
    ["15B", t("Insurable earnings"), formatAmount(totalEarnings)],
    ["16", t("Reason"), `${blocks.reason} ${reasonNames()[blocks.reason]}`],
    ["16", t("Contact"), `${contact.name} ${contact.phone}`.trim()],
    ["17A", t("Vacation pay"), vacation.code && money(vacationNames()[vacation.code], vacation)],
    ...blocks.holidays.map(({ date, amount }): [string, string, string] => [
      "17B",
      t("Statutory holiday"),
      `${date} · ${formatAmount(amount)}`,
    ]),
    ...blocks.otherMonies.map((item): [string, string, string] => [
      "17C",
      t("Other monies"),
      money(`${item.code} ${otherMoneyNames()[item.code]}`, item),
    ]),
    ...(blocks.comment.match(/\S.{0,63}(?=\s|$)|\S{64}/g) ?? []).map((line): [string, string, string] => [
      "18",
      t("Comment"),
      line,
    ]),
    ...blocks.specialPayments.map((item): [string, string, string] => [
      "19",
      item.per === "D" ? t("Payment by the day") : t("Payment by the week"),
      money(specialPaymentNames()[item.code], item),
    ]),
  ];
  return rows.filter(([, , value]) => value).map(([block, description, value]) => ({ block, description, value }));
}

function periodsTable({ blocks, calculated, sources }: Roe): Table {
  return totalled({
    title: t("Block 15C · {{name}}", { name: listedName(blocks) }),
    columns: [
      column("period", t("Period"), "text"),
      column("periodEnd", t("Period end"), "date"),
      column("runs", t("From runs"), "text"),
      column("hours", t("Hours"), "hours"),
      column("amount", t("Insurable earnings")),
    ],
    rows: blocks.periods.map(({ periodEnd, amount }, index) => {
      const own = sources.filter(({ period }) => period === index + 1);
      const was = calculated.periods[index]?.amount ?? 0;
      const runs = [
        ...new Set(own.map(({ run }) => run)),
        ...(was === amount ? [] : [t("edited from {{amount}}", { amount: formatAmount(was) })]),
      ];
      return {
        period: String(index + 1),
        periodEnd,
        runs: runs.join(", "),
        hours: sumOf(own, ({ ticks }) => ticks),
        amount,
      };
    }),
  });
}

function worksheet(store: Store, { employeeId, options, today }: Choices): Report {
  const [condition, value] = options.record
    ? ["id = ?", Number(options.record) || 0]
    : employeeId
      ? ["employeeId = ? AND status <> 'waived'", employeeId]
      : ["status <> ?", "waived"];
  const [row] = selectRoes(store, `${condition} ORDER BY id DESC LIMIT 1`, value);
  const roe = row && describeRoe({ store, today }, readRoeTerms(store), row);
  const title = t("Record of employment");
  const state = !roe
    ? t("No record has been made")
    : roe.issuedOn
      ? t("Issued {{date}}", { date: formatDate(roe.issuedOn) })
      : t("Draft");
  const columns = [
    column("block", t("Block"), "text"),
    column("description", t("Description"), "text"),
    column("value", t("Value"), "text"),
  ];
  return {
    title,
    company: readCompany(store).name,
    subtitle: t("{{state}} · a worksheet, not an official record", { state }),
    draft: false,
    date: roe?.issuedOn ?? today,
    fileStem: `${title} ${roe?.blocks.number ?? ""}`,
    landscape: false,
    tables: [{ columns, rows: roe ? blockRows(roe) : [] }, ...(roe ? [periodsTable(roe)] : [])],
    notes: roe?.findings.map(({ message }) => message),
  };
}

export const roeWorksheetReport = (): ReportDefinition => ({
  name: "roe",
  title: t("Record of employment"),
  description: t("A worksheet of one record, block by block, with the runs behind each period."),
  family: "government",
  period: "none",
  options: [{ key: "record", label: t("Record number, if not the latest"), kind: "text" }],
  build: worksheet,
});
