import type { Deposit } from "../../../calculation/gross-to-net/deposits.ts";
import { grouped } from "../../../platform/documents/grouping.ts";
import type { Report, ReportRow } from "../../../platform/documents/report.ts";
import { column, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { issuedCheques } from "../../../processing/payments/issued-cheques.ts";
import type { Run } from "../../../processing/payments/run.ts";
import { postedRun } from "../../../processing/payments/run.ts";
import { maskedAccount } from "../../../values/identifiers.ts";
import { paysEmployees } from "../../../values/run-types.ts";
import { compareNaturally, listedName } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import type { Choices } from "../definition.ts";
import type { Paid } from "../paid.ts";
import { checkRowCount, paidIn } from "../paid.ts";
import { personColumns, selectionOf } from "../selection.ts";
import { spanOf } from "../span.ts";

function chequeRows(store: Store, runs: Run[], chosen: Map<number, Paid>): ReportRow[] {
  return issuedCheques(
    store,
    runs.map(({ id }) => id),
  ).flatMap((cheque) => {
    const paid = chosen.get(cheque.paymentId);
    if (!paid) return [];
    const status = cheque.void ? t("Void") : cheque.reversed ? t("Reversed") : cheque.number ? "" : t("Not printed");
    return {
      number: cheque.number,
      run: cheque.run,
      date: cheque.date,
      employee: paid.number,
      name: listedName(paid),
      amount: cheque.void ? null : cheque.amount,
      status,
      group: t("Cheques"),
    };
  });
}

function depositRows(store: Store, payments: Paid[], byBranch: boolean): ReportRow[] {
  const rows = payments.flatMap((paid) =>
    store
      .all<Deposit>(
        "SELECT institution, transit, account, amount FROM deposits WHERE paymentId = ? AND account <> '' ORDER BY position",
        paid.id,
      )
      .map(({ institution, transit, account, amount }) => ({
        // A list by branch is for the bank, which needs the whole number.
        number: `${institution}-${transit}-${byBranch ? account : maskedAccount(account)}`,
        run: paid.run.name,
        date: paid.run.payDate,
        employee: paid.number,
        name: listedName(paid),
        amount,
        group: byBranch ? t("Branch {{branch}}", { branch: `${institution}-${transit}` }) : t("Direct deposits"),
      })),
  );
  return byBranch ? rows.sort((a, b) => compareNaturally(a.number, b.number)) : rows;
}

export function chequeRegister(store: Store, choices: Choices): Report {
  const span = spanOf(store, choices);
  const { deposits, pageEach } = choices.options;
  if (span.only) postedRun(store, span.only.name);
  const runs = span.runs.filter(paysEmployees);
  const payments = paidIn(store, runs, selectionOf(store, choices));
  const rows = [
    ...chequeRows(store, runs, new Map(payments.map((paid) => [paid.id, paid]))),
    ...(deposits === "none" ? [] : depositRows(store, payments, deposits === "by-branch")),
  ];
  checkRowCount(rows);
  const columns = [
    textColumn("number", deposits === "none" ? t("Cheque") : t("Cheque or account")),
    textColumn("run", t("Run")),
    column("date", t("Date"), "date"),
    ...personColumns(),
    column("amount", t("Amount")),
    textColumn("status", t("Status")),
  ];
  const levels =
    deposits === "none" ? [] : [{ labelOf: ({ group }: ReportRow) => String(group), newPage: pageEach === true }];
  return { ...span.heading(t("Cheque register")), landscape: false, tables: [grouped({ columns, rows }, levels)] };
}
