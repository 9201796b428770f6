import { daysBetween, laterOf, monthOf, yearOf } from "../../values/dates.ts";
import {
  atLeastZero,
  type Cents,
  cents,
  dividedByTruncating,
  greater,
  lesser,
  scale,
  sumOf,
  times,
  ZERO,
} from "../../values/money.ts";
import { taxesOnRegularPart } from "../statutory/calculate.ts";
import type { PensionPlan } from "../statutory/edition.ts";
import {
  bothParts,
  type Claim,
  NO_PAY,
  type PayPart,
  type StatutoryInput,
  type TaxClaims,
  type Wages,
  type YearToDate,
} from "../statutory/input.ts";
import { averagingOf } from "./averaging.ts";
import type { BuiltInCode } from "./built-in-codes.ts";
import type { PlannedDeduction } from "./deductions.ts";
import { usualEarningsOf } from "./earnings.ts";
import { isAfterDeath, isEmployedIn, pensionMonthsOf } from "./employment.ts";
import { amountOf, type Role, type Totals, totalOf } from "./lines.ts";
import type { EmployeeTerms, PayBasis, TaxFacts } from "./terms.ts";
import type { Wage } from "./wages.ts";
import { wageOfEarning } from "./wages.ts";

const WAGES: (keyof Wages)[] = ["taxable", "quebecTaxable", "pensionable", "insurable", "qpipInsurable"];
const NO_CLAIM: Claim = { kind: "code", code: 0 };

/** The wages by what is withheld from them, less what this employee is exempt from. */
export function partsOf(
  employee: EmployeeTerms,
  contributes: boolean,
  wages: readonly Wage[],
): { regular: PayPart; bonus: PayPart; lumpSum: Cents; quebecLumpSum: Cents } {
  const { tax, province } = employee;
  const inQuebec = province === "QC";
  const [regular, bonus] = [{ ...NO_PAY }, { ...NO_PAY }];
  let [lumpSum, quebecLumpSum] = [0, 0];
  for (const { amount, subjectTo, part: which } of wages) {
    const part = which === "regular" ? regular : bonus;
    if (which === "lumpSum") lumpSum += subjectTo.tax && subjectTo.isWithheld ? amount : 0;
    else if (subjectTo.isWithheld) {
      if (subjectTo.tax) part.taxable = cents(part.taxable + amount);
      if (subjectTo.quebecTax && !subjectTo.quebecLumpSum) part.quebecTaxable = cents(part.quebecTaxable + amount);
      else if (subjectTo.quebecTax && inQuebec) quebecLumpSum += amount;
    }
    if (inQuebec ? (subjectTo.qpp ?? subjectTo.cpp) : subjectTo.cpp)
      part.pensionable = cents(part.pensionable + amount);
    if (subjectTo.ei) part.insurable = cents(part.insurable + amount);
    if (subjectTo.qpip ?? subjectTo.ei) part.qpipInsurable = cents(part.qpipInsurable + amount);
  }
  const exempt: Partial<Record<keyof Wages, boolean>> = {
    quebecTaxable: !inQuebec,
    pensionable: tax.cppExempt || !contributes,
    insurable: tax.eiExempt,
    qpipInsurable: !inQuebec || tax.qpipExempt,
  };
  for (const key of WAGES) if (exempt[key]) regular[key] = bonus[key] = ZERO;
  return { regular, bonus, lumpSum: cents(lumpSum), quebecLumpSum: cents(quebecLumpSum) };
}

function yearToDateOf(totals: Totals, inQuebec: boolean): YearToDate {
  const total = (role: Role, code: BuiltInCode): Cents => totalOf(totals, role, code);
  return {
    pensionable: total("base", "pensionable"),
    insurable: total("base", "insurable"),
    exemption: total("base", "cppExemption"),
    cpp: total("deduction", inQuebec ? "qpp" : "cpp"),
    cpp2: total("deduction", inQuebec ? "qpp2" : "cpp2"),
    otherPlan: total("deduction", inQuebec ? "cpp" : "qpp"),
    otherPlan2: total("deduction", inQuebec ? "cpp2" : "qpp2"),
    ei: cents(total("deduction", "ei") + total("deduction", "eiQuebec")),
    qpip: total("deduction", "qpip"),
    employerQpip: total("employer", "qpip"),
    bonus: total("base", "bonus"),
    bonusRetirementSavings: total("base", "bonusRetirementSavings"),
    bonusDuesAndSupport: total("base", "bonusDuesAndSupport"),
    bonusF5: total("base", "bonusF5"),
    bonusCpp: total("base", "bonusCpp"),
    bonusEi: total("base", "bonusEi"),
    bonusQpip: total("base", "bonusQpip"),
    lumpSum: cents(total("base", "lumpSum") - total("base", "taxFreeDeathBenefit")),
    labourFundShares: total("base", "labourFundShares"),
  };
}

const EARNINGS_BEHIND_HALF_A_CENT = 9;

/** The CPP basic exemption that opening balances had, if they did not say: the earnings that bore no contribution. */
function openingExemptionOf({ run: { edition, periodsPerYear }, history: { opening } }: PayBasis): Cents {
  if (!opening || opening.cpp + opening.qpp <= 0) return ZERO;
  const earningsBehind = (paid: Cents, { rate }: PensionPlan): Cents => scale(paid, rate.denominator, rate.numerator);
  const contributory = earningsBehind(opening.cpp, edition.cpp) + earningsBehind(opening.qpp, edition.qpp);
  const unborne = atLeastZero(opening.pensionable - contributory);
  // Each pay's contribution was rounded, so a figure that is this near to a whole number of pays' exemptions is that.
  const each = dividedByTruncating(edition.cpp.basicExemption, periodsPerYear);
  const pays = Math.round(unborne / each);
  const isWhole = Math.abs(unborne - pays * each) <= pays * EARNINGS_BEHIND_HALF_A_CENT;
  return lesser(isWhole ? cents(pays * each) : unborne, edition.cpp.basicExemption);
}

function claimsOf({ run, employee: { tax } }: PayBasis): TaxClaims {
  // One that starts late in the year is spread over the pays that are left.
  const authorised = (kind: TaxFacts["authorisations"][number]["kind"]): Cents =>
    sumOf(tax.authorisations, ({ kind: its, amount, from }) =>
      its === kind && from <= run.payDate && yearOf(from) === yearOf(run.payDate)
        ? scale(amount, run.periodsPerYear, run.paysLeftFrom(from))
        : 0,
    );
  return {
    federalClaim: tax.nonResident ? NO_CLAIM : tax.federalClaim,
    provincialClaim: tax.nonResident ? NO_CLAIM : tax.provincialClaim,
    northernDeduction: tax.northernDeduction,
    authorisedDeductions: authorised("authorisedDeductions"),
    quebecDeductions: cents(tax.quebecDeductions + authorised("quebecDeductions")),
    federalCredits: authorised("federalCredits"),
    provincialCredits: authorised("provincialCredits"),
    labourFundShares: tax.labourFundShares,
    ontarioDependants: tax.ontarioDependants,
  };
}

/** What a bonus is taxed on top of when the period has no regular pay: the latest, or else the usual earnings. */
function latestRegularOf(basis: PayBasis, contributes: boolean): PayPart | undefined {
  const { run, employee, keyed, history } = basis;
  const usual = usualEarningsOf(basis).map(({ code, line }) => wageOfEarning(code, line.amount));
  const paysWages =
    (usual.length > 0 && isEmployedIn(employee, run)) || keyed.some(({ code }) => run.earnings.get(code)?.periodic);
  if (
    (run.isRegular && paysWages) ||
    history.inPeriod.some((pay) => pay.isRegular && pay.statutory.regular.taxable > 0)
  )
    return undefined;
  return history.latestRegular() ?? partsOf(employee, contributes, usual).regular;
}

const ROUNDING_OF_A_YEAR = 100;

/** CPP2 that was taken on earnings which, after a reversal of an earlier pay, are no longer above the ceiling. */
function cpp2OverpaidOf(
  { run: { edition }, employee }: PayBasis,
  months: number,
  { cpp2, otherPlan2, pensionable }: YearToDate,
): Cents | undefined {
  if (cpp2 + otherPlan2 === 0) return undefined;
  const plan = employee.province === "QC" ? edition.qpp : edition.cpp;
  const overpaid = cents(
    cpp2 + otherPlan2 - times(atLeastZero(pensionable - scale(plan.ympe, months, 12)), plan.secondRate),
  );
  return overpaid > ROUNDING_OF_A_YEAR ? overpaid : undefined;
}

function earlierOf({ run, history: { inPeriod } }: PayBasis, yearToDate: YearToDate): StatutoryInput["earlier"] {
  const [first] = inPeriod;
  if (!first) return undefined;
  const borne = inPeriod.map(({ statutory }) => taxesOnRegularPart(run.edition, statutory));
  return {
    taxes: {
      federal: sumOf(borne, ({ federal }) => federal),
      provincial: sumOf(borne, ({ provincial }) => provincial),
    },
    regular: inPeriod.reduce((sum, { statutory }) => bothParts(sum, statutory.regular), NO_PAY),
    exemption: sumOf(inPeriod, ({ lines }) => amountOf(lines, "base", "cppExemption")),
    yearToDate: first.isThisYear ? first.statutory.yearToDate : yearToDate,
  };
}

/** The days since the last pay. Only for someone on commission, whose CPP exemption goes by days and not by periods. */
function daysSincePaid({ run, employee, history }: PayBasis): number | undefined {
  const { commission, federalMethod, provincialMethod } = employee.tax;
  if (!commission && federalMethod.kind !== "salesperson" && provincialMethod.kind !== "salesperson") return undefined;
  const since = laterOf(
    `${yearOf(run.payDate) - 1}-12-31`,
    history.lastPayDate() ?? employee.rehireDate ?? employee.startDate ?? "",
  );
  return Math.max(0, daysBetween(since, run.payDate));
}

const MONTHS = 12;

/**
 * The pays in a year that the tax is worked on. A director's fee that is paid alone stands for the months since the last
 * one, or since January 1.
 */
function periodsOf({ run, history }: PayBasis, wages: readonly Wage[]): number {
  const fee = wages.find(({ byMonthsOf }) => byMonthsOf !== undefined)?.byMonthsOf;
  if (fee === undefined || history.inPeriod.length > 0) return run.periodsPerYear;
  if (wages.some(({ amount, subjectTo, byMonthsOf }) => amount !== 0 && subjectTo.tax && !byMonthsOf))
    return run.periodsPerYear;
  const last = history.lastPaid(fee);
  const months = monthOf(run.payDate) - (last && yearOf(last) === yearOf(run.payDate) ? monthOf(last) : 0);
  return months > 0 ? Math.round(MONTHS / months) : run.periodsPerYear;
}

/** The statutory input for these wages, before any deduction lowers the taxable pay. */
export function statutoryInputOf(basis: PayBasis, wages: readonly Wage[]): StatutoryInput {
  const { run, employee, history, overrides } = basis;
  const inQuebec = employee.province === "QC";
  const { months, stopped } = pensionMonthsOf(employee, run.payDate);
  const { regular, bonus, lumpSum, quebecLumpSum } = partsOf(employee, !stopped, wages);
  if (isAfterDeath(basis)) regular.insurable = bonus.insurable = regular.qpipInsurable = bonus.qpipInsurable = ZERO;
  if (overrides.insurableEarnings !== null) regular.insurable = cents(overrides.insurableEarnings - bonus.insurable);
  const yearToDate = yearToDateOf(history.totals, inQuebec);
  yearToDate.exemption = cents(yearToDate.exemption + openingExemptionOf(basis));
  for (const key of WAGES) {
    // A correction comes off the year's earlier bonuses first. Beyond that, what takes one part below zero comes off
    // the other.
    const whole = regular[key] + bonus[key];
    const least = whole < 0 ? 0 : -atLeastZero(yearToDate.bonus);
    bonus[key] = greater(lesser(bonus[key], whole), least || 0);
    regular[key] = cents(whole - bonus[key]);
  }
  return {
    province: employee.province,
    periodsPerYear: periodsOf(basis, wages),
    cppMonths: months,
    regular,
    bonus,
    lumpSum: lumpSum || undefined,
    quebecLumpSum: quebecLumpSum || undefined,
    latestRegular: bonus.taxable !== 0 ? latestRegularOf(basis, !stopped) : undefined,
    cpp2Overpaid: cpp2OverpaidOf(basis, months, yearToDate),
    earlier: earlierOf(basis, yearToDate),
    commission: employee.tax.commission ?? undefined,
    averaging: averagingOf(basis),
    daysSincePaid: daysSincePaid(basis),
    claims: claimsOf(basis),
    yearToDate,
    eiRateChanged: totalOf(history.totals, "deduction", inQuebec ? "ei" : "eiQuebec") !== 0,
    employerEiMultiple: run.payrollAccount(employee.payrollAccount).eiMultiple,
  };
}

/** Lowers taxable pay by the deductions that come before tax, each from the part of the pay that it was taken on. */
export function withPreTaxDeductions(
  input: StatutoryInput,
  taken: ReadonlyMap<PlannedDeduction, Cents>,
): StatutoryInput {
  if (taken.size === 0) return input;
  const [regular, bonus, claims] = [{ ...input.regular }, { ...input.bonus }, { ...input.claims }];
  for (const [{ code, onBonus }, amount] of taken) {
    if (code.labourFund) claims.labourFundShares = atLeastZero(claims.labourFundShares + amount);
    if (code.taxTreatment === "none") continue;
    const kind = code.taxTreatment === "rpp" || code.taxTreatment === "rrsp" ? "retirementSavings" : "duesAndSupport";
    const regularLeft = atLeastZero(regular.taxable - regular.retirementSavings - regular.duesAndSupport);
    const otherLeft = atLeastZero(
      bonus.taxable + (input.lumpSum ?? 0) - bonus.retirementSavings - bonus.duesAndSupport,
    );
    const fromRegular =
      amount > 0 ? amount - lesser(otherLeft, greater(lesser(amount, onBonus), amount - regularLeft)) : amount;
    regular[kind] = cents(regular[kind] + fromRegular);
    bonus[kind] = cents(bonus[kind] + amount - fromRegular);
  }
  return { ...input, regular, bonus, claims };
}
