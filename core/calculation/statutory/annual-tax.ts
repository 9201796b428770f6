import {
  atLeastZero,
  type Cents,
  cents,
  lesser,
  type Ratio,
  scale,
  sumOf,
  sumOfProducts,
  times,
  ZERO,
} from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { CreditableContributions } from "./contribution-credits.ts";
import { bracketFor, type Edition, type ProvincialSchedule, type TaxSchedule } from "./edition.ts";
import type { Claim, StatutoryInput } from "./input.ts";
import type { Trace } from "./trace.ts";

/** A year's worth of a pay, with or without bonuses. */
export interface AnnualIncome {
  taxable: Cents; // A
  employment: Cents; // before deductions, for K4
  creditable: CreditableContributions;
}

function basicAmount({ amount, phase }: TaxSchedule["basic"], taxable: Cents, northernDeduction: Cents): Cents {
  if (!phase) return amount;
  const income = phase.on === "NI" ? taxable + northernDeduction : taxable;
  if (income <= phase.from) return amount;
  if (income >= phase.to) return phase.amountAtTo;
  const slope = { numerator: phase.amountAtTo - amount, denominator: phase.to - phase.from };
  return sumOfProducts([amount, { numerator: 1, denominator: 1 }], [income - phase.from, slope]);
}

function claimAmount(schedule: TaxSchedule, claim: Claim, input: StatutoryInput, taxable: Cents): Cents {
  if (claim.kind === "amount") return claim.amount;
  if (claim.kind === "exempt" || (claim.kind === "code" && claim.code === 0)) return ZERO;
  if (claim.kind === "code" && claim.code > 1) {
    const row = schedule.claimCodes?.find(({ code }) => code === String(claim.code));
    if (row) return row.amount;
    if (schedule.claimCodeWidth)
      return cents(schedule.basic.amount + scale(schedule.claimCodeWidth, 2 * claim.code - 3, 2));
    throw new Refusal(
      "no-rates",
      t("The rates for this pay date have no table of claim codes. Enter the total from the TD1 instead."),
    );
  }
  const basic = basicAmount(schedule.basic, taxable, input.claims.northernDeduction);
  return claim.kind === "basic" ? cents(basic + claim.extra) : basic;
}

/** Says so if a claim code of this pay rests on a table that was computed and not published. */
export function claimCodeDoubt(
  { federal, provinces }: Edition,
  { claims, province }: StatutoryInput,
): string | undefined {
  const isComputed = (schedule: TaxSchedule | undefined, claim: Claim): boolean =>
    claim.kind === "code" && claim.code > 1 && schedule?.claimCodes === null;
  const provincial = province === "QC" || province === "ZZ" ? undefined : provinces[province];
  return isComputed(federal, claims.federalClaim) || isComputed(provincial, claims.provincialClaim)
    ? t(
        "This year's table of claim codes is computed, not published, so their claim may be out by up to 8.50. For an exact claim, enter the total from their TD1.",
      )
    : undefined;
}

/** The pieces that federal and provincial tax share: tax by bracket, and the credits K1, K2 and K4. */
function taxAndCredits(schedule: TaxSchedule, claim: Claim, input: StatutoryInput, income: AnnualIncome) {
  const { creditRate, employmentAmount } = schedule;
  const { baseCpp, ei, qpip } = income.creditable;
  const bracket = bracketFor(schedule.brackets, income.taxable);
  const claimed = claimAmount(schedule, claim, input, income.taxable);
  const personal = times(claimed, creditRate);
  const contributions = cents(times(baseCpp, creditRate) + times(ei, creditRate) + times(qpip, creditRate));
  const employment = times(lesser(income.employment, employmentAmount ?? 0), creditRate);
  const afterCredits = times(income.taxable, bracket.rate) - bracket.k - personal - contributions - employment;
  return { bracket, claimed, personal, contributions, employment, afterCredits };
}

function labourFundCredit(credit: { rate: Ratio; max: Cents } | null, input: StatutoryInput): Cents {
  return credit ? lesser(credit.max, input.periodsPerYear * times(input.claims.labourFundShares, credit.rate)) : ZERO;
}

/** The year's federal tax (T1). */
export function annualFederalTax(
  { federal }: Edition,
  input: StatutoryInput,
  income: AnnualIncome,
  trace?: Trace,
): Cents {
  const { claims, province } = input;
  if (claims.federalClaim.kind === "exempt") {
    trace?.exempt("T1");
    return ZERO;
  }
  const parts = taxAndCredits(federal, claims.federalClaim, input, income);
  const basicTax = atLeastZero(parts.afterCredits - claims.federalCredits); // T3
  const fundCredit = labourFundCredit(federal.lcf, input);
  const abatement = province === "QC" ? times(basicTax, federal.quebecAbatement) : ZERO;
  const surtax = province === "ZZ" ? times(basicTax, federal.outsideCanadaSurtax) : ZERO;
  const tax = atLeastZero(basicTax + surtax - fundCredit - abatement);

  trace?.rates({ R: parts.bracket.rate });
  trace?.amounts({
    K: parts.bracket.k,
    TC: parts.claimed,
    K1: parts.personal,
    K2: parts.contributions,
    K4: parts.employment,
  });
  trace?.amountsIfAny({ K3: claims.federalCredits });
  trace?.amounts({ T3: basicTax });
  trace?.amountsIfAny({ LCF: fundCredit, abatement, surtax });
  trace?.amounts({ T1: tax });
  return tax;
}

function healthPremium(rows: ProvincialSchedule["healthPremium"], taxable: Cents): Cents {
  const row = rows?.findLast(({ over }) => taxable > over);
  return row ? lesser(row.cap, row.base + times(taxable - row.over, row.rate)) : ZERO;
}

/** Ontario's and British Columbia's tax reduction for low incomes (S). */
function taxReduction(
  { onReduction, bcReduction }: ProvincialSchedule,
  input: StatutoryInput,
  taxable: Cents,
  tax: Cents,
): Cents {
  if (onReduction) {
    const allowance = onReduction.basic + onReduction.perDependant * input.claims.ontarioDependants;
    return atLeastZero(lesser(tax, 2 * allowance - tax));
  }
  if (!bcReduction || taxable > bcReduction.nilAbove) return ZERO;
  const clawback = times(atLeastZero(taxable - bcReduction.fullUpTo), bcReduction.rate);
  return atLeastZero(lesser(tax, bcReduction.amount - clawback));
}

/** The year's provincial tax (T2). It is zero in Quebec, which collects its own, and outside Canada. */
export function annualProvincialTax(
  edition: Edition,
  input: StatutoryInput,
  income: AnnualIncome,
  trace?: Trace,
): Cents {
  const { claims, province } = input;
  if (province === "QC" || province === "ZZ") return ZERO;
  const schedule = edition.provinces[province];
  const premium = healthPremium(schedule.healthPremium, income.taxable); // V2
  if (claims.provincialClaim.kind === "exempt") {
    trace?.exempt("T4");
    trace?.amountsIfAny({ V2: premium, T2: premium });
    return premium;
  }
  const parts = taxAndCredits(schedule, claims.provincialClaim, input, income);
  const supplement = schedule.supplementalCredit
    ? times(
        atLeastZero(parts.personal + parts.contributions - schedule.supplementalCredit.threshold),
        schedule.supplementalCredit.rate,
      )
    : ZERO; // K5P
  const basicTax = atLeastZero(parts.afterCredits - claims.provincialCredits - supplement); // T4
  const surtax = sumOf(schedule.surtax ?? [], ({ over, rate }) => times(atLeastZero(basicTax - over), rate)); // V1
  const reduction = taxReduction(schedule, input, income.taxable, cents(basicTax + surtax));
  const fundCredit = labourFundCredit(schedule.lcp, input);
  const tax = atLeastZero(basicTax + surtax + premium - reduction - fundCredit);

  trace?.rates({ V: parts.bracket.rate });
  trace?.amounts({ KP: parts.bracket.k, TCP: parts.claimed, K1P: parts.personal, K2P: parts.contributions });
  trace?.amountsIfAny({ K3P: claims.provincialCredits, K4P: parts.employment, K5P: supplement });
  trace?.amounts({ T4: basicTax });
  trace?.amountsIfAny({ V1: surtax, V2: premium, S: reduction, LCP: fundCredit });
  trace?.amounts({ T2: tax });
  return tax;
}
