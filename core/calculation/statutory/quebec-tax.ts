import { atLeastZero, type Cents, cents, dividedBy, lesser, times, toWholeDollars, ZERO } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { bracketFor, type Edition } from "./edition.ts";
import type { RegularPay } from "./income-tax.ts";
import type { Claim } from "./input.ts";
import type { Trace } from "./trace.ts";

export type QuebecRates = NonNullable<Edition["quebecTax"]>;

export function quebecRatesOf(edition: Edition): QuebecRates {
  if (edition.quebecTax) return edition.quebecTax;
  const message = t(
    "The rates for {{year}} have no Quebec income tax figures, so a Quebec pay cannot be calculated. They follow from one number, the indexation rate in Revenu Québec's guide TP-1015.F. Enter it under Utilities → Tax rates.",
    { year: edition.firstDay.slice(0, 4) },
  );
  throw new Refusal("no-rates", message);
}

/** Quebec's personal credits (E): the total of form TP-1015.3. */
export function personalCredits(rates: QuebecRates, claim: Exclude<Claim, { kind: "exempt" }>): Cents {
  if (claim.kind === "amount") return toWholeDollars(claim.amount);
  if (claim.kind === "basic") return toWholeDollars(rates.basicAmount + claim.extra);
  if (claim.code <= 1) return claim.code === 0 ? ZERO : rates.basicAmount;
  throw new Refusal("invalid", t("Quebec does not use claim codes. Enter the total from form TP-1015.3 instead."));
}

function annualIncome(rates: QuebecRates, { input, paid }: RegularPay): { workersDeduction: Cents; income: Cents } {
  const { regular, periodsPerYear } = input;
  const { rate, max } = rates.workersDeduction;
  const workersDeduction = lesser(times(regular.quebecTaxable, rate), dividedBy(max, periodsPerYear)); // H
  const perPay = regular.quebecTaxable - regular.retirementSavings - workersDeduction - paid.regularF5;
  return { workersDeduction, income: cents(periodsPerYear * perPay - input.claims.quebecDeductions) };
}

/** TP-1015.F's method 2: a lump sum is taxed at the rate of the bracket that it reaches. */
export function quebecTaxOnBonus(
  edition: Edition,
  { input, paid }: RegularPay,
  usualPay: RegularPay,
  trace: Trace | undefined,
): Cents {
  const { bonus, yearToDate } = input;
  if (bonus.quebecTaxable <= 0 || input.claims.provincialClaim.kind === "exempt") return ZERO;
  const rates = quebecRatesOf(edition);
  trace?.section(t("Quebec tax on the bonus"));
  const lumpSum = atLeastZero(bonus.quebecTaxable - bonus.retirementSavings); // B2
  const yearsGross =
    input.periodsPerYear * usualPay.input.regular.quebecTaxable + yearToDate.bonus + bonus.quebecTaxable;
  const isSmall = yearsGross <= rates.bonusFlat.threshold;
  const earlier = yearToDate.bonus - yearToDate.bonusRetirementSavings - yearToDate.bonusF5;
  const income = annualIncome(rates, usualPay).income + earlier + lumpSum - paid.bonusF5;
  const rate = isSmall ? rates.bonusFlat.rate : bracketFor(rates.brackets, cents(income)).rate;
  const tax = times(isSmall ? lumpSum : atLeastZero(lumpSum - paid.bonusF5), rate);
  trace?.amounts({ B2: lumpSum });
  trace?.rates(isSmall ? { flatRate: rate } : { lumpSumRate: rate });
  trace?.amounts({ bonusQuebecTax: tax });
  return tax;
}

export function quebecTaxOnRegularPay(edition: Edition, pay: RegularPay, trace?: Trace): Cents {
  const rates = quebecRatesOf(edition);
  const { claims, periodsPerYear, regular, yearToDate } = pay.input;
  trace?.section(t("Quebec income tax"));
  if (claims.provincialClaim.kind === "exempt") {
    trace?.exempt("Y");
    return ZERO;
  }
  const { workersDeduction, income } = annualIncome(rates, pay);
  const taxable = atLeastZero(income); // I
  const bracket = bracketFor(rates.brackets, taxable);
  const claimed = personalCredits(rates, claims.provincialClaim);
  const shares = lesser(claims.labourFundShares, atLeastZero(rates.labourFundShareLimit - yearToDate.labourFundShares));
  const fundCredit = times(periodsPerYear * shares, rates.labourFundCreditRate);
  const credits = cents(claims.provincialCredits + times(claimed, rates.creditRate) + fundCredit);
  const annualTax = atLeastZero(times(taxable, bracket.rate) - bracket.k - credits); // Y
  const tax = dividedBy(annualTax, periodsPerYear);

  trace?.amounts({ G: regular.quebecTaxable, H: workersDeduction });
  trace?.amountsIfAny({ J: claims.quebecDeductions });
  trace?.amounts({ quebecI: taxable });
  trace?.rates({ T: bracket.rate });
  trace?.amounts({ quebecK: bracket.k, E: claimed, quebecCredits: credits, Y: annualTax, quebecTax: tax });
  return tax;
}
