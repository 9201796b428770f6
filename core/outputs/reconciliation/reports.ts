import { grouped } from "../../platform/documents/grouping.ts";
import type { Column, Report, ReportRow, Table } from "../../platform/documents/report.ts";
import { column, totalled } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { formatDate } from "../../values/dates.ts";
import { compareNaturally } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Choices, ReportDefinition, ReportOption } from "../reports/definition.ts";
import { dayHeading } from "../reports/headings.ts";
import type { BankItem } from "./items.ts";
import { isOutstandingOn, itemStatusNames, listItems, staleBefore } from "./items.ts";
import { leftovers } from "./matching.ts";

const ORDERS = ["number", "date", "payee", "payroll", "amount", "returnedOn"] as const;

function orderOption(last: number): ReportOption {
  const labels = [t("Cheque number"), t("Date issued"), t("Payee"), t("Payroll"), t("Amount"), t("Date cleared")];
  return {
    key: "order",
    label: t("Order"),
    kind: "choice",
    choices: ORDERS.slice(0, last).map((value, index) => ({ value, label: labels[index] ?? "" })),
  };
}

export const itemColumns = (): Column[] => [
  column("number", t("Number"), "text"),
  column("date", t("Date"), "date"),
  column("payee", t("Payee"), "text"),
  column("payroll", t("Payroll"), "text"),
  column("run", t("Run"), "text"),
  column("amount", t("Amount")),
];

export const returnColumns = (): Column[] => [
  column("returnedOn", t("Returned"), "date"),
  column("returnedAmount", t("Bank's amount")),
];

/** A table of items, with subtotals where the order brings like items together. */
function itemTable(
  items: BankItem[],
  { options }: Choices,
  more: Column[],
  moreOf: (item: BankItem) => ReportRow,
): Table {
  const order = options.order as (typeof ORDERS)[number];
  const rows = items
    .toSorted((a, b) => (order === "amount" ? a.amount - b.amount : compareNaturally(a[order] ?? "", b[order] ?? "")))
    .map((item) => ({ ...item, payroll: item.payroll || t("Keyed by hand"), ...moreOf(item) }));
  const levels =
    order === "payroll" || order === "date" || order === "returnedOn"
      ? [{ labelOf: (row: ReportRow) => String(row[order]) }]
      : [];
  return grouped({ columns: [...itemColumns(), ...more], rows }, levels);
}

function outstanding(store: Store, choices: Choices, title: string, staleOnly: boolean): Report {
  const date = choices.date ?? choices.today;
  const cutOff = staleBefore(date);
  const isStale = (item: BankItem): boolean => item.amount > 0 && item.date < cutOff;
  const items = listItems(store).filter((item) => isOutstandingOn(item, date) && (!staleOnly || isStale(item)));
  const noteOf = (item: BankItem) => ({ note: item.amount < 0 ? t("Deposit") : isStale(item) ? t("Stale-dated") : "" });
  return {
    ...dayHeading(store, title, date),
    landscape: true,
    tables: [itemTable(items, choices, [column("note", t("Note"), "text")], noteOf)],
    notes: items.some(isStale)
      ? [
          t(
            "A cheque dated before {{date}} is over six months old, and a bank may refuse it. The money is still owed.",
            { date: formatDate(cutOff) },
          ),
        ]
      : [],
  };
}

function returned(store: Store, choices: Choices): Report {
  const date = choices.date ?? choices.to ?? choices.today;
  const items = listItems(store).filter(
    ({ status, returnedOn }) =>
      returnedOn &&
      returnedOn <= date &&
      returnedOn >= (choices.from ?? "") &&
      (choices.options.archived || status !== "archived"),
  );
  const more = [...returnColumns(), column("difference", t("Difference")), column("note", t("Note"), "text")];
  const moreOf = ({ amount, returnedAmount, cancelled }: BankItem) => ({
    difference: (returnedAmount ?? amount) - amount || null,
    note: cancelled && itemStatusNames()[cancelled],
  });
  return {
    ...dayHeading(store, t("Returned cheques"), date),
    landscape: true,
    tables: [itemTable(items, choices, more, moreOf)],
    paperWords: { [t("Returned cheques")]: t("Cleared cheques"), [t("Returned")]: t("Cleared") },
  };
}

function unmatched(store: Store, { today, options }: Choices): Report {
  const rows = leftovers(store).flatMap(({ setAside, ...line }) => (setAside && !options.setAside ? [] : line));
  const columns = [
    column("date", t("Date"), "text"),
    column("number", t("Number"), "text"),
    column("description", t("Description"), "text"),
    column("reason", t("Why it is left"), "text"),
    column("amount", t("Amount")),
  ];
  return {
    ...dayHeading(store, t("Unmatched statement lines"), today),
    landscape: true,
    tables: [totalled({ columns, rows })],
  };
}

export const reconciliationReports = (): ReportDefinition[] => [
  {
    name: "outstanding-cheques",
    title: t("Outstanding cheques"),
    description: t("Cheques and deposits that had not gone through the bank by a day."),
    family: "banking",
    period: "day",
    options: [orderOption(5)],
    build: (store, choices) => outstanding(store, choices, t("Outstanding cheques"), false),
  },
  {
    name: "stale-cheques",
    title: t("Stale-dated cheques"),
    description: t("Outstanding cheques that are over six months old."),
    family: "banking",
    period: "day",
    options: [orderOption(5)],
    build: (store, choices) => outstanding(store, choices, t("Stale-dated cheques"), true),
  },
  {
    name: "returned-cheques",
    title: t("Cleared cheques"),
    description: t("What has gone through the bank, with any difference in amount."),
    family: "banking",
    period: "dates",
    options: [orderOption(6), { key: "archived", label: t("Include archived cheques"), kind: "switch" }],
    build: returned,
  },
  {
    name: "unmatched-lines",
    title: t("Unmatched statement lines"),
    description: t("Lines of bank statements that no cheque or deposit accounts for."),
    family: "banking",
    period: "none",
    options: [{ key: "setAside", label: t("Include lines that were set aside"), kind: "switch" }],
    build: unmatched,
  },
];
