import { type Cents, cents, greater, lesser, ratioOf, scale, sumOfProducts, times, ZERO } from "../../values/money.ts";
import { type Contributions, plansOf } from "./contributions.ts";
import type { Edition } from "./edition.ts";
import type { StatutoryInput } from "./input.ts";

/** A year's contributions, as estimated for the tax credit K2. */
export interface CreditableContributions {
  baseCpp: Cents; // CB
  ei: Cents; // EB
  qpip: Cents;
}

/**
 * Contributions on bonuses, and their earnings. They count once toward the year, and are not multiplied by the pay
 * periods.
 */
export interface OnBonuses {
  cpp: readonly Cents[];
  ei: Cents;
  qpip: Cents;
  /** The earnings and QPIP of the bonus being paid now, which the year to date does not yet hold. */
  now: { pensionable: Cents; insurable: Cents; qpip: Cents };
}

export const NO_BONUSES: OnBonuses = {
  cpp: [],
  ei: ZERO,
  qpip: ZERO,
  now: { pensionable: ZERO, insurable: ZERO, qpip: ZERO },
};

function baseCppCeiling(edition: Edition, input: StatutoryInput): Cents {
  const { plan, otherPlan } = plansOf(edition, input);
  const elsewhere = input.yearToDate.otherPlan;
  if (elsewhere === 0) return scale(plan.maxBase, input.cppMonths, 12);
  return sumOfProducts(
    [plan.maxBase, { numerator: input.cppMonths, denominator: 12 }],
    [-elsewhere, ratioOf(plan.baseRate, otherPlan.rate)],
    [elsewhere, otherPlan.baseShare],
  );
}

function baseCpp(edition: Edition, input: StatutoryInput, paid: Contributions, bonuses: OnBonuses): Cents {
  const { plan, otherPlan } = plansOf(edition, input);
  const { yearToDate } = input;
  const ceiling = baseCppCeiling(edition, input);
  const earnings = yearToDate.pensionable + input.regular.pensionable + bonuses.now.pensionable;
  if (paid.cppPaidUp || earnings >= scale(plan.ympe, input.cppMonths, 12)) return ceiling;
  let estimate: Cents = greater(
    times(input.periodsPerYear * paid.cpp.regular, plan.baseShare),
    times(yearToDate.cpp, plan.baseShare) + times(yearToDate.otherPlan, otherPlan.baseShare),
  );
  for (const contribution of bonuses.cpp) estimate = cents(estimate + times(contribution, plan.baseShare));
  return lesser(ceiling, estimate);
}

function employmentInsurance(edition: Edition, input: StatutoryInput, paid: Contributions, bonuses: OnBonuses): Cents {
  const plan = input.province === "QC" ? edition.eiQuebec : edition.ei;
  const { yearToDate } = input;
  if (yearToDate.insurable + input.regular.insurable + bonuses.now.insurable >= plan.maxInsurable) return plan.max;
  return lesser(plan.max, greater(input.periodsPerYear * paid.ei.regular, yearToDate.ei) + bonuses.ei);
}

function parentalInsurance(
  { qpip: plan }: Edition,
  input: StatutoryInput,
  paid: Contributions,
  bonuses: OnBonuses,
): Cents {
  if (input.province !== "QC") return ZERO;
  if (input.yearToDate.qpip + paid.qpip.regular + bonuses.now.qpip >= plan.max) return plan.max;
  return lesser(plan.max, times(input.periodsPerYear * input.regular.qpipInsurable, plan.rate) + bonuses.qpip);
}

/**
 * The year's contributions that earn a tax credit. They are estimated as the CRA's online calculator does, so that the
 * credit continues after a contribution reaches its maximum.
 */
export function creditableContributions(
  edition: Edition,
  input: StatutoryInput,
  paid: Contributions,
  bonuses: OnBonuses,
): CreditableContributions {
  return {
    baseCpp: baseCpp(edition, input, paid, bonuses),
    ei: employmentInsurance(edition, input, paid, bonuses),
    qpip: parentalInsurance(edition, input, paid, bonuses),
  };
}
