import { concatMap } from "../../values/lists.ts";
import { atLeastZero, type Cents, cents, formatAmount, lesser, sumOf, ZERO } from "../../values/money.ts";
import type { DeductionCode, DeductionLimits, Parameters } from "./codes.ts";
import { isEmployedIn, isOnStaffIn, isRegularPay } from "./employment.ts";
import type { ExemptShare } from "./exempt-share.ts";
import { amountOf, type Limit, type PayLine, payLine, type Role, totalOf } from "./lines.ts";
import { FactsOfLines } from "./methods/facts.ts";
import { dollars, type Figure, NIL } from "./methods/figure.ts";
import type { Outcome } from "./methods/method.ts";
import { methodOf } from "./methods/table.ts";
import { matchOf, ownBenefit, ownDeduction } from "./own-figures.ts";
import type { EmployeeDeduction, PayBasis } from "./terms.ts";

export interface Worked {
  amount: Cents;
  working: string | null;
  limitedBy: Limit | null;
}

/** A deduction as it would be if the pay could bear it. */
export interface PlannedDeduction {
  code: DeductionCode;
  limits: DeductionLimits;
  due: Worked;
  /** The arrears to take in this pay. Below zero, they were taken for a pay that has since been reversed. */
  arrears: Cents;
  /** How much of what is due comes of non-periodic pay. */
  onBonus: Cents;
  benefit: Worked;
  benefitOnBonus: Cents;
  /** What an order must leave, if it is one and the share is known. */
  exempt?: ExemptShare;
  /** It is an order for a percent, which asks for no more than may be taken, so being cut is no shortfall. */
  isShareOfNet?: boolean;
}

const NOTHING: Worked = { amount: ZERO, working: null, limitedBy: null };

export const wantedBy = (plan: PlannedDeduction): Cents => cents(plan.due.amount + plan.arrears);
export const benefitRoleOf = ({ benefitInCash }: DeductionCode): Role => (benefitInCash ? "earning" : "employer");

export const figuresOf = (code: DeductionCode, own: Pick<EmployeeDeduction, "group" | "parameters">): Parameters => ({
  ...code.parameters,
  ...code.groups.find(({ name }) => name === own.group)?.parameters,
  ...own.parameters,
});

function outcomeOn(basis: PayBasis, code: DeductionCode, own: EmployeeDeduction, lines: readonly PayLine[]): Outcome {
  const facts = new FactsOfLines(basis, code, lines);
  const outcome = methodOf(code).calculate(figuresOf(code, own), facts);
  outcome.deduction = ownDeduction(code, own, facts) ?? outcome.deduction;
  outcome.benefit = ownBenefit(basis, code, own, facts) ?? outcome.benefit;
  return outcome;
}

/**
 * What a method gives for this cheque: the whole period's amount less what earlier cheques took, so that a fixed amount
 * is taken once.
 */
export function outcomeFor(
  basis: PayBasis,
  code: DeductionCode,
  own: EmployeeDeduction,
  lines: readonly PayLine[],
): Outcome {
  const { inPeriod } = basis.history;
  const earlier = concatMap(inPeriod, (pay) => pay.lines);
  // A regular pay owes the deduction in full unless a cheque before it has already borne some.
  const counts = isRegularPay(basis)
    ? earlier.some((line) => line.code === code.code && line.amount !== 0)
    : inPeriod.length > 0;
  if (!counts) return outcomeOn(basis, code, own, lines);
  const place = basis.run.deductions.indexOf(code);
  const later = new Set(basis.run.deductions.slice(place).map((each) => each.code));
  const before = earlier.filter((line) => line.role !== "deduction" || !later.has(line.code));
  const [whole, already] = [outcomeOn(basis, code, own, [...before, ...lines]), outcomeOn(basis, code, own, before)];
  const borne = {
    deduction: (): number => amountOf(earlier, "deduction", code.code) + amountOf(earlier, "arrears", code.code),
    benefit: (): number => amountOf(earlier, benefitRoleOf(code), code.code),
  };
  function rest(side: "deduction" | "benefit"): Figure {
    if (whole.isPastTable && !whole[side]) return NIL;
    // An earlier cheque may have borne a row's amounts before the period left the table.
    const soFar = already[side] ?? (already.isPastTable ? dollars(borne[side]()) : NIL);
    return (whole[side] ?? NIL).toTheCent().minus(soFar.toTheCent());
  }
  return { ...whole, deduction: rest("deduction"), benefit: rest("benefit") };
}

const worked = (figure: Figure | undefined): Worked =>
  figure ? { amount: figure.cents, working: figure.working, limitedBy: null } : NOTHING;
const overridden = (amount: Cents): Worked => ({ amount, working: null, limitedBy: "override" });

function capped(figure: Worked, maximum: Cents | null | undefined, used: () => Cents, limitedBy: Limit): Worked {
  if (!maximum || figure.amount <= 0) return figure;
  const room = atLeastZero(maximum - used());
  return room < figure.amount ? { ...figure, amount: room, limitedBy } : figure;
}

const limitsOf = (code: DeductionLimits, own: DeductionLimits): DeductionLimits => ({
  payMaximum: own.payMaximum ?? code.payMaximum,
  yearlyMaximum: own.yearlyMaximum ?? code.yearlyMaximum,
  lifetimeMaximum: own.lifetimeMaximum ?? code.lifetimeMaximum,
  protectedNet: own.protectedNet ?? code.protectedNet,
  protectedPercent: own.protectedPercent ?? code.protectedPercent,
});

/**
 * Whether the employee's and the employer's parts are worked out. With no earnings, only those that the company has
 * asked for are.
 */
function sidesOf(basis: PayBasis, code: DeductionCode, hasEarnings: boolean): { deduction: boolean; benefit: boolean } {
  if (hasEarnings) return { deduction: true, benefit: true };
  const { run, employee } = basis;
  const deduction = isRegularPay(basis) && run.arrearsOnZeroGross && isEmployedIn(employee, run);
  return {
    deduction,
    benefit: deduction || (isRegularPay(basis) && code.benefitWithoutPay && isOnStaffIn(employee, run)),
  };
}

/**
 * Works out a deduction before it is known whether the pay can bear it. `lines` are the pay so far, and `regularLines`
 * the same without non-periodic earnings.
 */
export function planDeduction(
  basis: PayBasis,
  code: DeductionCode,
  lines: readonly PayLine[],
  regularLines: readonly PayLine[] = lines,
): PlannedDeduction | undefined {
  const { run, employee, history } = basis;
  const own = code.retired ? undefined : employee.deductions.find((each) => each.code === code.code);
  const override = basis.overrides.deductions.find((each) => each.code === code.code);
  const owing = totalOf(history.totals, "arrears", code.code);
  const isLeftOut = run.leftOut.has(code.code);
  if (override ? override.off : isLeftOut || (!own && owing === 0)) return undefined;

  const hasEarnings = lines.some(({ role }) => role === "earning");
  const limits = own ? limitsOf(code, own) : code;
  if (code.advance) {
    const isLeaving =
      employee.status === "terminated" || (employee.terminationDate ?? "") > (employee.rehireDate ?? "");
    const arrears =
      hasEarnings && (run.isRegular || override || isLeaving) ? lesser(owing, override?.deduction ?? owing) : ZERO;
    return { code, limits, due: NOTHING, arrears, onBonus: ZERO, benefit: NOTHING, benefitOnBonus: ZERO };
  }

  const sides = sidesOf(basis, code, hasEarnings);
  const outcome = own && !isLeftOut && sides.benefit ? outcomeFor(basis, code, own, lines) : {};
  const takenThisYear = (): Cents => cents(totalOf(history.totals, "deduction", code.code) + owing);
  const takenThisPeriod = (): Cents => sumOf(history.inPeriod, (pay) => amountOf(pay.lines, "deduction", code.code));
  let due =
    override?.deduction != null
      ? overridden(override.deduction)
      : capped(
          worked(sides.deduction ? outcome.deduction : undefined),
          limits.payMaximum,
          takenThisPeriod,
          "pay-maximum",
        );
  due = capped(due, limits.yearlyMaximum, takenThisYear, "yearly-maximum");
  due = capped(due, outcome.yearlyDeduction?.cents, takenThisYear, "yearly-maximum");
  due = capped(due, limits.lifetimeMaximum, () => cents(history.takenEver(code.code) + owing), "lifetime-maximum");
  const matching = (paid: Cents, on: readonly PayLine[]): Figure | undefined =>
    own?.match && !isLeftOut ? matchOf(own.match, paid, new FactsOfLines(basis, code, on).earnings) : undefined;
  const benefit =
    override?.benefit != null
      ? overridden(override.benefit)
      : capped(
          worked(matching(due.amount, lines) ?? outcome.benefit),
          outcome.yearlyBenefit?.cents,
          () => totalOf(history.totals, benefitRoleOf(code), code.code),
          "yearly-maximum",
        );

  const arrears = hasEarnings
    ? capped(
        { ...NOTHING, amount: owing },
        limits.payMaximum,
        () => cents(takenThisPeriod() + due.amount),
        "pay-maximum",
      ).amount
    : ZERO;
  const plan: PlannedDeduction = { code, limits, due, arrears, onBonus: ZERO, benefit, benefitOnBonus: ZERO };
  if (code.order) {
    plan.exempt = own?.exempt ?? run.exemptShare(code.order, employee.province);
    plan.isShareOfNet = own?.deductionPercent != null && override?.deduction == null && arrears === 0;
  }
  if (regularLines !== lines) {
    // Whatever is more than the regular pay alone calls for is not annualised, an override included.
    const usual = own && !isLeftOut ? outcomeFor(basis, code, own, regularLines) : {};
    const beyond = ({ amount }: Worked, figure: Figure | undefined): Cents =>
      atLeastZero(amount - worked(figure).amount);
    plan.onBonus = beyond(due, usual.deduction);
    // A keyed benefit of a named kind is taxed by that kind's method, whatever else is on the pay.
    if (!code.benefitBoxes || override?.benefit == null)
      plan.benefitOnBonus = beyond(benefit, matching(cents(due.amount - plan.onBonus), regularLines) ?? usual.benefit);
  }
  if (code.benefitSubjectTo.method === "bonus") plan.benefitOnBonus = benefit.amount;
  return plan;
}

/** The employer's part, as a cost that is yet to be booked. */
export function benefitLine({ code, benefit: { amount, working, limitedBy } }: PlannedDeduction): PayLine {
  const debit = code.benefitInCash || code.journalizeBenefit ? code.expenseAccount : null;
  const credit = !code.benefitInCash && code.journalizeBenefit ? code.liabilityAccount : null;
  return payLine(benefitRoleOf(code), code.code, amount, { working, limitedBy, debit, credit });
}

/** The lines of a deduction as it was taken. `shortBy` says why less was taken than was wanted. */
export function deductionLines(
  { run }: PayBasis,
  plan: PlannedDeduction,
  taken: Cents,
  shortBy: Limit | null,
): PayLine[] {
  const { code, due, arrears } = plan;
  const working =
    arrears === 0 || due.amount === 0
      ? due.working
      : `${due.working ?? formatAmount(due.amount)} + ${formatAmount(arrears)}`;
  // What is due is taken before arrears are.
  const arrearsChange =
    code.carriesArrears || code.advance ? due.amount - taken : -lesser(arrears, atLeastZero(taken - due.amount));
  const paidOff = taken === 0 && due.limitedBy === "lifetime-maximum";
  return [
    payLine("deduction", code.code, taken, {
      working,
      limitedBy: shortBy ?? (paidOff ? null : due.limitedBy),
      credit: run.ledger.whole(code.liabilityAccount),
    }),
    payLine("arrears", code.code, cents(arrearsChange)),
  ];
}
