import type { Context } from "../../platform/commands/command.ts";
import { issuedCheques } from "../../processing/payments/issued-cheques.ts";
import * as field from "../../values/fields.ts";
import { sumOf } from "../../values/money.ts";
import type { BankItem } from "./items.ts";
import { listItems, staleBefore } from "./items.ts";

const VIEWS = ["outstanding", "stale", "returned", "cancelled", "archived"] as const;
export type ItemView = (typeof VIEWS)[number];
export const itemView = field.oneOf(VIEWS).default("outstanding");

/** The items of one list, and the figures above every list. */
export function reconciliationOverview({ store, today }: Context, { view }: { view: ItemView }) {
  const cutOff = staleBefore(today);
  const all = listItems(store);
  const byNumber = Map.groupBy(all, ({ number }) => number);
  const items = all.map((item) => ({
    ...item,
    stale: item.status === "outstanding" && item.amount > 0 && item.date < cutOff,
    // A pay run can print a number that is already on file here.
    duplicate: item.number !== "" && (byNumber.get(item.number)?.length ?? 0) > 1,
  }));
  const inView = (wanted: ItemView) =>
    items.filter(({ status, stale }) =>
      wanted === "stale"
        ? stale
        : wanted === "cancelled"
          ? status === "void" || status === "reversed"
          : status === wanted,
    );
  const figures = (own: BankItem[]) => ({ count: own.length, total: sumOf(own, ({ amount }) => Math.abs(amount)) });
  const open = inView("outstanding");
  return {
    items: inView(view),
    cheques: figures(open.filter(({ amount }) => amount > 0)),
    deposits: figures(open.filter(({ amount }) => amount < 0)),
    stale: figures(inView("stale")),
    /** Pays by cheque that have no number yet, and so are not listed. */
    unnumbered: issuedCheques(store).filter(({ number, reversed }) => number === null && !reversed).length,
  };
}
