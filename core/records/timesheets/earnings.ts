import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import type { Rated } from "../../calculation/gross-to-net/rates.ts";
import type { Pricing } from "../../calculation/gross-to-net/terms.ts";
import type { Store } from "../../platform/store/store.ts";
import { Decimal } from "../../values/money.ts";
import { type Part, partCodes, timeBanks } from "./settings.ts";

// What each earning is to a time sheet.

/** What each part's earning multiplies its base's rate by. */
export const PART_FACTORS: Record<Part, string> = {
  overtime: "1.5",
  double: "2",
  holiday: "1.5",
  holidayDouble: "2",
  callIn: "1",
  banked: "1",
};

/**
 * Whether an earning's hours are straight time worked, which counts toward overtime. Paid leave is a multiple of 1, and
 * a multiple of 1.5 or more is overtime already.
 */
export function isTimeWorked(code: EarningCode | undefined): code is EarningCode {
  if (code?.type !== "hourly" || !code.insurableHours || code.paidFrom !== null) return false;
  const { rateRule } = code;
  return rateRule.kind !== "multiple" || (Number(rateRule.factor) > 1 && Number(rateRule.factor) < 1.5);
}

/** The earning of time that names none: the first in the company's order that the employee has, or else the first. */
export function usualWorkOf({ earnings }: Pricing, employee: Rated): EarningCode | undefined {
  const work = [...earnings.values()].filter((code) => isTimeWorked(code) && !code.retired);
  return work.find(({ code }) => employee.earnings.some((own) => own.code === code)) ?? work[0];
}

export type PartFinder = (base: string, part: Part) => EarningCode | undefined;

/** Finds the earning for a part of a base earning's time. Overtime that the company has set up itself is used as it is. */
export function readPartFinder(store: Store, { earnings }: Pricing): PartFinder {
  const { codes } = partCodes.read(store);
  const filler = timeBanks.read(store).banks.find(({ filledBy }) => filledBy !== null)?.filledBy;
  const inUse = (code: string | null | undefined): EarningCode | undefined => {
    const found = earnings.get(code ?? "");
    return found?.type === "hourly" && !found.retired ? found : undefined;
  };
  const isOwnOvertime = ({ code, rateRule, paidFrom, retired }: EarningCode, base: string, part: Part): boolean =>
    !retired &&
    paidFrom === null &&
    rateRule.kind === "multiple" &&
    rateRule.of === base &&
    new Decimal(rateRule.factor).eq(PART_FACTORS[part]) &&
    !codes.some((each) => each.code === code);
  return (base, part) => {
    if (part === "banked") return inUse(filler);
    const chosen = inUse(codes.find((each) => each.base === base && each.part === part)?.code);
    if (chosen || (part !== "overtime" && part !== "double")) return chosen;
    return [...earnings.values()].find((code) => isOwnOvertime(code, base, part));
  };
}
