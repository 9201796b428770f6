import type { BankAccount } from "../../../calculation/gross-to-net/terms.ts";
import type { Column, ReportRow } from "../../../platform/documents/report.ts";
import { onlyInData, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { maskedAccount } from "../../../values/identifiers.ts";
import type { Cents } from "../../../values/money.ts";
import { formatAmount } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { ReportOption } from "../definition.ts";
import { switchOption } from "../definition.ts";
import type { Paid } from "../paid.ts";

export const sentOutOption = (): ReportOption => switchOption("deposits", t("Show deposits and messages"));

export const sentOutColumns = (): Column[] =>
  [textColumn("deposits", t("Deposits")), textColumn("message", t("Message"))].map(onlyInData);

/** Where the net of some payments went, with accounts masked, and the messages on their stubs. */
export function sentOut(store: Store, payments: readonly Paid[]): { deposits: string; message: string } {
  const amounts = new Map<string, number>();
  const messages = new Set<string>();
  const add = (place: string, amount: number): unknown => amounts.set(place, (amounts.get(place) ?? 0) + amount);
  const sql = "SELECT institution, transit, account, amount FROM deposits WHERE paymentId = ? ORDER BY position";
  for (const { id, cheque } of payments) {
    for (const { institution, transit, account, amount } of store.all<BankAccount & { amount: Cents }>(sql, id))
      add(`${institution}-${transit} ${maskedAccount(account)}`, amount);
    if (cheque !== 0) add(t("Cheque"), cheque);
    messages.add(store.value<string>("SELECT message FROM payments WHERE id = ?", id));
  }
  return {
    deposits: [...amounts]
      .map(([name, amount]) => t("{{name}}: {{message}}", { name, message: formatAmount(amount) }))
      .join(" · "),
    message: [...messages].filter(Boolean).join(" · "),
  };
}

export const sentOutRemarks = ({ deposits, message }: ReportRow): string[] =>
  [[deposits, message && t("Message: {{message}}", { message })].filter(Boolean).join(" · ")].filter(Boolean);
