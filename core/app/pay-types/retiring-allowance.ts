import { dollars, plain } from "../../calculation/gross-to-net/methods/figure.ts";
import { payTypeOf } from "../../records/codes/pay-types.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { yearOf } from "../../values/dates.ts";
import { formatAmount } from "../../values/money.ts";
import { problemIf, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { codeFor, keyEarning, keyOverride } from "./granting.ts";
import type { Asked, Given } from "./request.ts";
import { needed, worked } from "./request.ts";

// Paragraph 60(j.1) of the Income Tax Act, in cents for each year or part of a year of service.
const BEFORE_1996 = 200_000;
const BEFORE_1989 = 150_000;

export const yearsBefore1996 = ({ startDate }: Pick<Employee, "startDate">): number =>
  startDate ? Math.max(0, 1996 - yearOf(startDate)) : 0;

/** Keys a retiring allowance in its two parts, and any transfer of it to an RRSP. */
export function giveRetiringAllowance(asked: Asked): Given {
  const { context, request } = asked;
  const total = dollars(needed(request.amount, "amount"));
  const { yearsBefore1996: years = 0, yearsBefore1989: early = 0, transfer = null } = request.retiring ?? {};
  refuseProblems([
    ...problemIf(
      early > years,
      "retiring.yearsBefore1989",
      t("These are among the years before 1996, so they cannot be more."),
    ),
    ...problemIf((transfer ?? 0) > total.cents, "retiring.transfer", t("This is more than the allowance.")),
  ]);
  const eligible = plain(years)
    .times(dollars(BEFORE_1996))
    .plus(plain(early).times(dollars(BEFORE_1989)))
    .atMost(total);
  const rest = total.minus(eligible.toTheCent());
  for (const [id, { cents: amount }] of [
    ["retiring-allowance-eligible", eligible],
    ["severance", rest],
  ] as const)
    if (amount > 0) keyEarning(asked, codeFor(context, payTypeOf(id)).code, { amount });
  const steps = [worked(t("Eligible part (code 66)"), eligible), worked(t("The rest (code 67)"), rest)];
  if (transfer === null) return { steps, notes: [] };
  const variant = { name: t("Transfer to an RRSP"), code: "RRSPTRANSFER", payee: request.payee };
  const notes = keyOverride(asked, codeFor(context, payTypeOf("rrsp"), variant).code, "deduction", transfer);
  if (transfer > eligible.cents)
    notes.push(
      t(
        "{{amount}} of the transfer is beyond the eligible part. Get their written statement that they have the RRSP room.",
        { amount: formatAmount(transfer - eligible.cents) },
      ),
    );
  return { steps: [...steps, worked(t("Taxed at the flat rate"), total.minus(dollars(transfer)))], notes };
}
