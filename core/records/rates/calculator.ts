import type { z } from "zod";
import { calculateCase, caseSchema, givenDollars, netOfCase } from "../../calculation/statutory/case.ts";
import { grossUp } from "../../calculation/statutory/gross-up.ts";
import type { Store } from "../../platform/store/store.ts";
import * as field from "../../values/fields.ts";
import { type Cents, plainAmount } from "../../values/money.ts";
import { editionOn } from "./editions.ts";

/** A question for the pay calculator. With a wanted net, the figure that `solveFor` names is found and not given. */
export const calculatorSchema = caseSchema.extend({
  wantedNet: givenDollars.optional(),
  solveFor: field.oneOf(["gross", "bonus", "lumpSum"]).default("gross"),
});

/** What a pay would be, at the payroll's rates, with no employee. */
export function calculatePay(store: Store, { wantedNet, solveFor, ...asked }: z.output<typeof calculatorSchema>) {
  const edition = editionOn(store, asked.payDate);
  const withAmount = (amount: Cents) => ({ ...asked, [solveFor]: amount });
  const given =
    wantedNet === undefined
      ? asked
      : withAmount(grossUp(wantedNet, (amount) => netOfCase(edition, withAmount(amount))));
  return {
    ...calculateCase([edition], given, true),
    gross: plainAmount(given.gross),
    bonus: plainAmount(given.bonus),
    lumpSum: plainAmount(given.lumpSum),
    net: plainAmount(netOfCase(edition, given)),
    source: edition.source,
  };
}
