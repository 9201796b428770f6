import { type Cents, cents, formatAmount, LARGEST_AMOUNT } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

/** How many cents on each side of the answer are searched, since rounding makes the net rise unevenly with the pay. */
const WOBBLE = 12;

/** The amount to pay for a wanted net: one that gives it exactly if any does, and else just over. */
export function grossUp(wanted: Cents, netOf: (amount: Cents) => number): Cents {
  const values = { wanted: formatAmount(wanted), net: formatAmount(netOf(cents(0))) };
  if (netOf(cents(0)) > wanted)
    throw new Refusal(
      "invalid",
      t("The net is already {{net}} with nothing added, which is more than the {{wanted}} wanted.", values),
    );
  let [low, high] = [-1, Math.max(1, wanted)];
  while (netOf(cents(high)) < wanted) {
    if (high > LARGEST_AMOUNT / 4)
      throw new Refusal("invalid", t("No pay gives a net of {{wanted}}. Check the deductions.", values));
    [low, high] = [high, high * 2];
  }
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (netOf(cents(middle)) < wanted) low = middle;
    else high = middle;
  }
  for (let amount = Math.max(0, high - WOBBLE); amount <= high + WOBBLE; amount += 1)
    if (netOf(cents(amount)) === wanted) return cents(amount);
  return cents(high);
}
