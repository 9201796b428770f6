import type { Cents } from "../../values/money.ts";
import { atLeastZero, cents, lesser, scale, times, ZERO } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { Edition } from "./edition.ts";
import { bracketFor } from "./edition.ts";
import type { RegularPay } from "./income-tax.ts";
import type { Averaging, StatutoryInput } from "./input.ts";
import type { QuebecRates } from "./quebec-tax.ts";
import { personalCredits, quebecRatesOf } from "./quebec-tax.ts";
import type { Trace } from "./trace.ts";

// TP-1015.F's cumulative averaging for pay that varies, by its method 2, which takes the tax on a bonus at once.

/** The year's pay so far, as if it went on at the same pace (S1 times it). */
const overTheYear = ({ periodsPerYear }: StatutoryInput, { period }: Averaging, amount: number): Cents =>
  scale(amount, periodsPerYear, period);

/** The year's tax on the regular pay so far and on the year's bonuses, with or without this pay's. */
function annualTax(rates: QuebecRates, { input, paid }: RegularPay, averaging: Averaging, withBonus: boolean) {
  const { regular, bonus, claims, yearToDate, periodsPerYear } = input;
  const pay = averaging.pay + regular.quebecTaxable;
  const earlierBonuses = yearToDate.bonus - yearToDate.bonusRetirementSavings;
  const bonuses = earlierBonuses + (withBonus ? atLeastZero(bonus.quebecTaxable - bonus.retirementSavings) : 0);
  const additionalOnBonuses = yearToDate.bonusF5 + (withBonus ? atLeastZero(paid.bonusF5) : 0); // CSB
  const { rate, max } = rates.workersDeduction;
  const workersDeduction = lesser(times(pay + bonuses, rate), scale(max, averaging.period, periodsPerYear)); // H
  const deducted =
    averaging.retirementSavings +
    regular.retirementSavings +
    workersDeduction +
    averaging.additionalQpp +
    paid.regularF5;
  const income = atLeastZero(
    overTheYear(input, averaging, pay - deducted) + bonuses - additionalOnBonuses - averaging.deductions,
  );
  const bracket = bracketFor(rates.brackets, income);
  const claimed = claims.provincialClaim.kind === "exempt" ? 0 : personalCredits(rates, claims.provincialClaim);
  const shares = overTheYear(input, averaging, yearToDate.labourFundShares + claims.labourFundShares);
  const credits = cents(
    averaging.credits +
      times(claimed, rates.creditRate) +
      times(lesser(shares, rates.labourFundShareLimit), rates.labourFundCreditRate),
  );
  return {
    workersDeduction,
    income,
    bracket,
    credits,
    tax: atLeastZero(times(income, bracket.rate) - bracket.k - credits),
  };
}

export function averagedTaxOnBonus(edition: Edition, pay: RegularPay, averaging: Averaging, trace?: Trace): Cents {
  const { input } = pay;
  const { regular, bonus, yearToDate } = input;
  if (bonus.quebecTaxable <= 0 || input.claims.provincialClaim.kind === "exempt") return ZERO;
  const rates = quebecRatesOf(edition);
  const lumpSum = atLeastZero(bonus.quebecTaxable - bonus.retirementSavings); // B2
  const yearsGross =
    overTheYear(input, averaging, averaging.pay + regular.quebecTaxable) + yearToDate.bonus + bonus.quebecTaxable;
  trace?.section(t("Quebec tax on the bonus"));
  trace?.amounts({ B2: lumpSum });
  if (yearsGross <= rates.bonusFlat.threshold) {
    const flat = times(lumpSum, rates.bonusFlat.rate);
    trace?.rates({ flatRate: rates.bonusFlat.rate });
    trace?.amounts({ bonusQuebecTax: flat });
    return flat;
  }
  const [higher, lower] = [annualTax(rates, pay, averaging, true).tax, annualTax(rates, pay, averaging, false).tax];
  const tax = atLeastZero(higher - lower); // A3
  trace?.amounts({ withLumpSum: higher, withoutLumpSum: lower, bonusQuebecTax: tax });
  return tax;
}

export function averagedTaxOnRegularPay(edition: Edition, pay: RegularPay, averaging: Averaging, trace?: Trace): Cents {
  const { claims, regular, periodsPerYear } = pay.input;
  const rates = quebecRatesOf(edition);
  trace?.section(t("Quebec income tax, by cumulative averaging"));
  if (claims.provincialClaim.kind === "exempt") trace?.exempt("Y");
  if (claims.provincialClaim.kind === "exempt" || regular.quebecTaxable <= 0) return ZERO;
  const { workersDeduction, income, bracket, credits, tax: annual } = annualTax(rates, pay, averaging, true);
  const onBonuses = cents(averaging.bonusTax + averagedTaxOnBonus(edition, pay, averaging));
  const tax = atLeastZero(scale(annual - onBonuses, averaging.period, periodsPerYear) - averaging.tax);
  trace?.counts({ periodNumber: averaging.period });
  trace?.amounts({ payToDate: cents(averaging.pay + regular.quebecTaxable), H: workersDeduction, averagedI: income });
  trace?.rates({ T: bracket.rate });
  trace?.amounts({ quebecK: bracket.k, quebecCredits: credits, Y: annual });
  trace?.amountsIfAny({ M1: onBonuses });
  trace?.amounts({ M: averaging.tax, averagedTax: tax });
  return tax;
}
