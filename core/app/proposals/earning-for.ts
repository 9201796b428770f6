import { addTypedCode } from "../../administration/set-up/add-typed-code.ts";
import { kindOfPay } from "../../calculation/gross-to-net/kind-of-pay.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { ProposedPay } from "../../processing/proposals/proposal.ts";
import { listCodes } from "../../records/codes/codes.ts";
import type { EarningType } from "../../records/codes/pay-types.ts";
import { earningTypeOf, holidayWorkType, sickDayType } from "../../records/codes/statutory-types.ts";

const TYPES: Record<ProposedPay, () => EarningType> = {
  holiday: () => earningTypeOf("holiday"),
  "holiday-work": () => ({
    ...holidayWorkType(),
    code: "STATWORK",
    name: { en: "Holiday worked", fr: "Jour férié travaillé" },
  }),
  sick: () => ({ ...sickDayType(), code: "SICK", name: { en: "Sick pay", fr: "Congé de maladie payé" } }),
  "pay-in-lieu": () => earningTypeOf("pay-in-lieu"),
  severance: () => earningTypeOf("severance"),
};

/** The code of the earning that a kind of proposed pay is keyed as. If the payroll has none, one is added. */
export function earningFor(context: Context, kind: ProposedPay): string {
  const all = listCodes(context.store);
  const needsHours = kind === "holiday" || kind === "sick";
  const known = all
    .filter((code) => code.kind === "earning")
    .filter((code) => !code.retired && kindOfPay(code) === kind && (code.insurableHours || !needsHours));
  // The law's pay is owed whatever an accumulator holds, so an earning that draws on one is the last choice.
  const found = known.find(({ paidFrom }) => paidFrom === null) ?? known[0];
  if (found) return found.code;
  const type = TYPES[kind]();
  // Whoever may accept a proposal may cause its code, since the law and not they decides what is in it.
  return addTypedCode({ ...context, require: () => {} }, type, {}).code;
}
