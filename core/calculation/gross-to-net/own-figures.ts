import type { Cents } from "../../values/money.ts";
import { atLeastZero } from "../../values/money.ts";
import { carBenefitForPay } from "./car.ts";
import type { DeductionCode } from "./codes.ts";
import { totalOf } from "./lines.ts";
import type { Figure } from "./methods/figure.ts";
import { dollars, percent } from "./methods/figure.ts";
import type { Facts } from "./methods/method.ts";
import { stageOf } from "./methods/table.ts";
import type { EmployeeDeduction, PayBasis } from "./terms.ts";
/** What is left of the loan or debt that a deduction repays, if it has a total. */
export function balanceLeft({ run, employee, history }: PayBasis, code: string): Cents | undefined {
  const own = employee.deductions.find((each) => each.code === code);
  const total = own?.lifetimeMaximum ?? run.deductions.find((each) => each.code === code)?.lifetimeMaximum;
  return own && total ? atLeastZero(total - history.takenEver(code)) : undefined;
}

/** The employee's part, where their record gives it in place of the method. */
export function ownDeduction(code: DeductionCode, own: EmployeeDeduction, facts: Facts): Figure | undefined {
  if (own.deduction !== null) return dollars(own.deduction);
  if (own.deductionPercent === null) return undefined;
  const base = stageOf(code) === "net" && code.order ? facts.gross.less(facts.statutory).toTheCent() : facts.earnings;
  return percent(own.deductionPercent).times(base);
}

/** The employer's part, where the employee's record gives it in place of the method. A match is worked out later. */
export function ownBenefit(
  basis: PayBasis,
  code: DeductionCode,
  own: EmployeeDeduction,
  facts: Facts,
): Figure | undefined {
  const { run, history } = basis;
  if (own.benefit !== null) return dollars(own.benefit);
  if (own.benefitPercent !== null) return percent(own.benefitPercent).times(facts.earnings);
  if (own.car) return carBenefitForPay(own.car, run, totalOf(history.totals, "employer", code.code));
  if (!own.interest) return undefined;
  return percent(own.interest.percent)
    .times(dollars(balanceLeft(basis, own.interest.on) ?? 0))
    .over(run.periodsPerYear);
}

/** The employer's match of what the employee pays. */
export function matchOf(
  { percent: share, upTo }: NonNullable<EmployeeDeduction["match"]>,
  paid: Cents,
  earnings: Figure,
): Figure {
  return percent(share).times(upTo === null ? dollars(paid) : dollars(paid).atMost(percent(upTo).times(earnings)));
}
