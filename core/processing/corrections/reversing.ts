import { amountOf } from "../../calculation/gross-to-net/lines.ts";
import type { Store } from "../../platform/store/store.ts";
import { Refusal } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Payment } from "../payments/payments.ts";
import { balancesOf, FOR_NEXT_PAY, OVERPAID } from "./balances.ts";
import { correctionsOf, originalOf } from "./records.ts";

/** Refuses to reverse a payment that a correction, a recovery or a later pay has built on. */
export function checkNothingBuiltOn(store: Store, payment: Payment): void {
  const { id, employeeId, lines } = payment;
  const original = originalOf(store, id);
  const later = [...(original ? correctionsOf(store, original.id) : []), ...correctionsOf(store, id)].findLast(
    (each) => each.id > id,
  );
  const name = listedName(payment);
  if (later)
    throw new Refusal(
      "conflict",
      t("The pay of {{name}} was corrected in run {{run}}. Correct it again, or reverse that run first.", {
        name,
        run: later.run,
      }),
      "employeeIds",
    );
  if (!original) return;
  const { overpaid, forNextPay } = balancesOf(store, employeeId);
  if (overpaid < amountOf(lines, "arrears", OVERPAID) || forNextPay < amountOf(lines, "deduction", FOR_NEXT_PAY))
    throw new Refusal(
      "conflict",
      t("This correction for {{name}} has been settled since, so it cannot be reversed. Correct the pay again.", {
        name,
      }),
      "employeeIds",
    );
}
