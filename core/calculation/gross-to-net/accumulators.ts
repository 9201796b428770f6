import { shownHours, toTicks } from "../../values/hours.ts";
import type { Cents } from "../../values/money.ts";
import { atLeastZero, cents, formatAmount, scale, sumOf, toCents, ZERO } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { accumulatorMethodOf } from "./accumulator-methods.ts";
import type { AccumulatorCode, EarningCode } from "./codes.ts";
import { SUBJECT_TO_NOTHING } from "./codes.ts";
import { charged, type Earned, usualEarningsOf } from "./earnings.ts";
import { isRegularPay, normalTicksOf } from "./employment.ts";
import { salaryTicks } from "./insurable-hours.ts";
import { isVacationPay } from "./kind-of-pay.ts";
import { type PayLine, payLine, type Totals, totalOf } from "./lines.ts";
import { rateFigure } from "./methods/facts.ts";
import { dollars, type Figure, hours, NIL } from "./methods/figure.ts";
import { hourlyRate, pricedAt } from "./rates.ts";
import type { EmployeeAccumulator, PayBasis, Pricing, RunTerms } from "./terms.ts";
import { tipsAsWages } from "./tips.ts";

// A quantity here is cents or ticks, as the accumulator's unit says.

export const balanceOf = (totals: Totals, { code, unit }: AccumulatorCode): number =>
  unit === "hours" ? (totals.heldTicks?.get(code) ?? 0) : totalOf(totals, "accrual", code);

export const quantityOf = ({ unit }: AccumulatorCode, line: Pick<PayLine, "amount" | "ticks">): number =>
  unit === "hours" ? line.ticks : line.amount;

export const formatQuantity = ({ unit }: AccumulatorCode, quantity: number): string =>
  unit === "hours" ? t("{{hours}} hours", { hours: shownHours(quantity) }) : formatAmount(quantity);

/** What is held for an employee that an earning can pay out, once these lines are posted too. */
export const payableBalances = (
  codes: Pricing & Pick<RunTerms, "accumulators">,
  totals: Totals,
  lines: readonly PayLine[] = [],
): { accumulator: AccumulatorCode; balance: number }[] =>
  codes.accumulators.flatMap((accumulator) => {
    const change = sumOf(lines, (line) => (line.code === accumulator.code ? quantityOf(accumulator, line) : 0));
    const balance = balanceOf(totals, accumulator) + change;
    return balance > 0 && payOutCodeOf(codes, accumulator) ? { accumulator, balance } : [];
  });

const changeLine = ({ code, unit }: AccumulatorCode, quantity: number, details: Partial<PayLine> = {}): PayLine =>
  unit === "hours"
    ? payLine("accrual", code, ZERO, { ticks: cents(quantity), ...details })
    : payLine("accrual", code, cents(quantity), details);

/** The earning that a whole balance is paid as. */
export const payOutCodeOf = ({ earnings }: Pricing, accumulator: AccumulatorCode): EarningCode | undefined =>
  [...earnings.values()].find(
    ({ paidFrom, type, retired }) =>
      paidFrom === accumulator.code && !retired && (type === "hourly") === (accumulator.unit === "hours"),
  );

/** Whether the earning that pays out an accumulator is not selected for the run, so that the pay-out waits. */
export const isPayOutLeftOut = (run: Pricing & Pick<RunTerms, "leftOut">, accumulator: AccumulatorCode): boolean =>
  run.leftOut.size > 0 && run.leftOut.has(payOutCodeOf(run, accumulator)?.code ?? "");

/** The accumulator that an earning is paid out of, if the employee has it. Otherwise the earning is an ordinary one. */
export function heldAccumulatorOf(
  { run, employee, history }: PayBasis,
  { paidFrom }: EarningCode,
): AccumulatorCode | undefined {
  const source = paidFrom === null ? undefined : run.accumulators.find(({ code }) => code === paidFrom);
  // Everyone has the overtime bank, so time taken from an empty one overdraws it.
  if (run.timeBanks?.some(({ hours, filledBy }) => hours === paidFrom && filledBy !== null)) return source;
  return source &&
    (employee.accumulators.some(({ code }) => code === paidFrom) || balanceOf(history.totals, source) !== 0)
    ? source
    : undefined;
}

/** The hourly rate at which an accumulator is valued. For a salary, it is what that comes to over the normal hours. */
export function rateFor(basis: PayBasis, code: string | null): Figure {
  const { run, employee } = basis;
  const earning = run.earnings.get(code ?? "");
  const salary = (): Cents =>
    sumOf(usualEarningsOf(basis), (each) =>
      each.code.type === "salary" && each.code.insurableHours ? each.line.amount : 0,
    );
  const rate = earning && hourlyRate(run, employee, earning, run.periodEnd);
  return rate ? rateFigure(rate) : dollars(salary()).over(hours(normalTicksOf(basis)));
}

/** Whether an earning adds to an accumulator. Its own pay-out does only if it is ticked by name. */
export const accruesOn = ({ code, earnings }: AccumulatorCode, earning: EarningCode): boolean =>
  earnings.length === 0 ? earning.paidFrom !== code : earnings.includes(earning.code);

/** What one pay adds to an accumulator. */
export function accrualOf(
  basis: PayBasis,
  accumulator: AccumulatorCode,
  own: EmployeeAccumulator | undefined,
  earned: readonly Earned[],
): Figure {
  const method = accumulatorMethodOf(accumulator);
  if (!own || accumulator.retired || basis.run.leftOut.has(accumulator.code)) return NIL;
  const tips = basis.tipsAreWages && isVacationPay(accumulator) ? tipsAsWages(basis, earned) : ZERO;
  if (earned.length === 0 && tips === 0) return NIL;
  if (method.isFixed && !isRegularPay(basis)) return NIL;
  const selected = earned.filter(({ code }) => accruesOn(accumulator, code));
  const facts = {
    earnings: dollars(cents(sumOf(selected, ({ line }) => line.amount) + tips)),
    hours: hours(
      sumOf(selected, ({ line }) => line.ticks) +
        (accumulator.salaryAsHours && method.isOnHours ? salaryTicks(basis, selected) : 0),
    ),
    normalHours: hours(normalTicksOf(basis)),
    baseRate: method.needsBaseRate === accumulator.unit ? rateFor(basis, accumulator.baseEarning) : NIL,
  };
  return method.accrue(own.rate ?? accumulator.rate, facts, accumulator.unit);
}

const ownOf = ({ employee }: PayBasis, accumulator: AccumulatorCode): EmployeeAccumulator | undefined =>
  employee.accumulators.find(({ code }) => code === accumulator.code);

export const accrued = ({ unit }: AccumulatorCode, figure: Figure): number =>
  unit === "hours" ? figure.ticks : figure.cents;

/** Cuts what is keyed against an accumulator that may not go below zero. */
function withinBalance(basis: PayBasis, accumulator: AccumulatorCode, earned: readonly Earned[]): readonly Earned[] {
  if (!earned.some(({ code }) => code.paidFrom === accumulator.code)) return earned;
  // A pay-out that may yet be cut cannot pay for itself with what it earns.
  const others = earned.map((each) =>
    each.code.paidFrom === accumulator.code ? { ...each, line: { ...each.line, amount: ZERO, ticks: 0 } } : each,
  );
  let left: number = atLeastZero(
    balanceOf(basis.history.totals, accumulator) +
      accrued(accumulator, accrualOf(basis, accumulator, ownOf(basis, accumulator), others)),
  );
  return earned.map((each) => {
    if (heldAccumulatorOf(basis, each.code) !== accumulator) return each;
    const wanted = quantityOf(accumulator, each.line);
    const given = Math.min(wanted, left);
    left -= given;
    if (given === wanted) return each;
    return {
      ...each,
      line: {
        ...each.line,
        amount: scale(each.line.amount, given, wanted),
        ticks: scale(each.line.ticks, given, wanted),
        limitedBy: "balance",
      },
    };
  });
}

/**
 * The earnings that pay out a whole balance. What is paid on every cheque is regular pay; an older balance is taxed as
 * its earning says.
 */
function payOutOf(
  basis: PayBasis,
  accumulator: AccumulatorCode,
  own: EmployeeAccumulator,
  balance: number,
  fresh: number,
): Earned[] {
  const code = payOutCodeOf(basis.run, accumulator);
  if (!code)
    throw new Refusal("invalid", t("No earning pays out {{name}}. Add one under Company.", { name: accumulator.name }));
  if (accumulator.unit === "hours") {
    const rate = rateFor(basis, code.code).value.toDecimalPlaces(6);
    if (rate.isZero())
      throw new Refusal(
        "invalid",
        t("This employee has no {{code}} rate to pay out {{name}} at. Add one to their earnings.", {
          code: code.code,
          name: accumulator.name,
        }),
      );
    return charged(basis, code, pricedAt(balance, rate.toFixed()));
  }
  const regular = own.pay === "always" ? Math.min(balance, atLeastZero(fresh)) : 0;
  const part = (as: EarningCode, amount: Cents): Earned[] =>
    amount === 0 ? [] : charged(basis, as, { amount: cents(amount), ticks: 0, rate: null, working: null });
  return [...part({ ...code, periodic: true }, cents(regular)), ...part(code, cents(balance - regular))];
}

/** What a pay-out is still subject to. Anything withheld as it accrued is not withheld again. */
function untaxedOnPayOut(basis: PayBasis, earned: Earned): Earned {
  const source = heldAccumulatorOf(basis, earned.code);
  const taxedAs = source && accumulatorMethodOf(source).taxedAs;
  if (!taxedAs) return earned;
  return {
    ...earned,
    code: {
      ...earned.code,
      subjectTo: { ...SUBJECT_TO_NOTHING, wcb: earned.code.subjectTo.wcb && !taxedAs.wcb },
    },
  };
}

export interface Accumulated {
  /** The pay's earnings, with pay-outs cut to their balances and whole balances added. */
  earned: Earned[];
  /** What this pay adds, as costs that are yet to be booked. */
  accruals: PayLine[];
  payOuts: PayLine[];
}

export function accumulate(basis: PayBasis, given: readonly Earned[]): Accumulated {
  const { run, history } = basis;
  const paid = run.accumulators.reduce(
    (lines, each) => (each.allowNegative ? lines : withinBalance(basis, each, lines)),
    given,
  );
  const result: Accumulated = { earned: [...paid], accruals: [], payOuts: [] };
  for (const accumulator of run.accumulators) {
    const own = ownOf(basis, accumulator);
    const keyedOut = sumOf(paid, ({ code, line }) =>
      heldAccumulatorOf(basis, code) === accumulator ? quantityOf(accumulator, line) : 0,
    );
    const topUps = basis.topUps?.filter(({ code }) => code === accumulator.code) ?? [];
    if (!own && keyedOut === 0 && topUps.length === 0) continue;
    const held = balanceOf(history.totals, accumulator) - keyedOut;
    const figure = accrualOf(basis, accumulator, own, paid);
    const { maximum, unit, journalize } = accumulator;
    const room =
      maximum === null ? Infinity : atLeastZero((unit === "hours" ? toTicks(maximum) : toCents(maximum)) - held);
    const earnedNow = accrued(accumulator, figure);
    const added = Math.min(earnedNow, room);
    const isBooked = journalize && unit === "dollars";
    const accounts = {
      debit: isBooked ? accumulator.expenseAccount : null,
      credit: isBooked ? accumulator.liabilityAccount : null,
    };
    const toppedUp = sumOf(topUps, ({ amount }) => amount);
    result.accruals.push(
      changeLine(accumulator, added, {
        ...accounts,
        working: figure.working,
        limitedBy: added < earnedNow ? "accumulator-maximum" : null,
      }),
      ...topUps.map(({ amount }) => changeLine(accumulator, amount, { ...accounts, working: formatAmount(amount) })),
    );
    const wholeOut =
      own && own.pay !== "never" && !isPayOutLeftOut(run, accumulator) ? atLeastZero(held + added + toppedUp) : 0;
    if (own && wholeOut > 0) result.earned.push(...payOutOf(basis, accumulator, own, wholeOut, added));
    result.payOuts.push(changeLine(accumulator, -keyedOut - wholeOut));
  }
  result.earned = result.earned.map((each) => untaxedOnPayOut(basis, each));
  return result;
}
