import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { type Earned, earningsOf } from "../../calculation/gross-to-net/earnings.ts";
import { isEmployedIn, normalTicksOf } from "../../calculation/gross-to-net/employment.ts";
import { type KindOfPay, kindOfPay } from "../../calculation/gross-to-net/kind-of-pay.ts";
import { hourlyRate } from "../../calculation/gross-to-net/rates.ts";
import { wholeSalaryOf } from "../../calculation/gross-to-net/salary-hours.ts";
import { overlaps, spellsOf } from "../../calculation/gross-to-net/spells.ts";
import { datesIn, MONDAY_TO_FRIDAY, type Span, weekdayOf } from "../../calculation/standards/calendar.ts";
import type { Worker } from "../../calculation/standards/history.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { Governing } from "../../records/standards/governing.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { payForTicks, toTicks } from "../../values/hours.ts";
import { type Cents, scale, sumOf, ZERO } from "../../values/money.ts";
import type { ProposalKind } from "../../values/proposals.ts";
import { type Answer, isAccepted } from "./answers.ts";
import type { DayOff } from "./days-off.ts";
import type { Basis } from "./proposal.ts";

/** Stands for a start date that is not on file. Every test of service is then met. */
export const LONG_AGO: CalendarDate = "1950-01-01";

/** One employee in one period, with what every kind of proposal asks about them. */
export interface Situation extends Governing {
  store: Store;
  basis: Basis;
  period: Span;
  worker: Worker;
  answers: readonly Answer[];
  /** Their days off, in order. */
  daysOff: readonly DayOff[];
  /** This pay's earnings as they now stand, priced when first asked for. */
  earned(): readonly Earned[];
}

export interface PaidLine {
  code: EarningCode;
  amount: Cents;
  ticks: number;
  workedOn: CalendarDate | null;
}

export const answerTo = ({ answers }: Situation, kind: ProposalKind, date: CalendarDate): Answer | undefined =>
  answers.find((answer) => answer.kind === kind && answer.date === date);

/** The employee as the law sees them, in the latest spell of employment that has begun by a day. */
export function workerOf(employee: Employee, { weekStarts, workdays }: Governing, day: CalendarDate): Worker {
  const spell = spellsOf(employee).findLast((each) => overlaps(each, LONG_AGO, day));
  const startDate = spell ? (spell.from ?? LONG_AGO) : (employee.startDate ?? LONG_AGO);
  return { startDate, endDate: spell?.to ?? employee.deathDate ?? undefined, weekStarts, workdays };
}

export function situationOf(
  store: Store,
  basis: Basis,
  governing: Governing,
  { answers = [], daysOff = [] }: Partial<Pick<Situation, "answers" | "daysOff">>,
): Situation {
  const period = { first: basis.run.periodStart, last: basis.run.periodEnd };
  const worker = workerOf(basis.employee, governing, period.last);
  let priced: Earned[] | undefined;
  function earned(): Earned[] {
    // Hours that go to a time bank carry their value, but are not paid.
    priced ??= earningsOf(basis).map((each) =>
      basis.run.timeBanks?.some(({ filledBy }) => filledBy === each.code.code)
        ? { ...each, line: { ...each.line, amount: ZERO } }
        : each,
    );
    return priced;
  }
  return { ...governing, store, basis, period, worker, answers, daysOff, earned };
}

/** The period's earnings of one kind, in this pay and in any that were posted before it. */
export function paidInPeriod({ basis: { run, history }, earned }: Situation, kind: KindOfPay): PaidLine[] {
  return [...history.inPeriod.flatMap(({ lines }) => lines), ...earned().map(({ line }) => line)].flatMap(
    ({ role, code: name, amount, ticks, workedOn }) => {
      const code = role === "earning" ? run.earnings.get(name) : undefined;
      return code && kindOfPay(code) === kind ? { code, amount, ticks, workedOn } : [];
    },
  );
}

/** The hourly rate of the employee's first ordinary hourly earning. */
export function ordinaryRateOf({ run, employee }: Basis, date: CalendarDate): string | undefined {
  for (const own of employee.earnings) {
    const code = run.earnings.get(own.code);
    const isOrdinary = code?.type === "hourly" && code.insurableHours && kindOfPay(code) === "wages";
    const rate = isOrdinary && hourlyRate(run, employee, code, date);
    if (rate) return rate;
  }
  return undefined;
}

/** The hours that the employee has every pay, with what they come to. `isPaid` chooses among their earnings. */
export function usualHoursOf({ run, employee }: Basis, isPaid: (code: string) => boolean = () => true) {
  return employee.earnings.flatMap(({ code: name, hours }) => {
    const code = run.earnings.get(name);
    if (hours === null || code?.type !== "hourly" || code.retired || kindOfPay(code) !== "wages" || !isPaid(name))
      return [];
    const ticks = toTicks(hours);
    return ticks > 0
      ? { code, ticks, amount: payForTicks(ticks, hourlyRate(run, employee, code, run.periodEnd) ?? "0") }
      : [];
  });
}

/** One workday's part of a salary or of usual hours. Undefined if the employee is paid only for what is keyed. */
export function standingDayOf(situation: Situation): Worker["normalDay"] {
  const { basis, period, workdays = MONDAY_TO_FRIDAY } = situation;
  if (!isEmployedIn(basis.employee, basis.run)) return undefined;
  const isProrated = isAccepted(answerTo(situation, "proration", period.first));
  const hours = usualHoursOf(basis, (code) => isProrated || !basis.keyed.some((line) => line.code === code)).filter(
    ({ code }) => code.insurableHours,
  );
  const salary = wholeSalaryOf(basis);
  if (salary <= ZERO && hours.length === 0) return undefined;
  const count = datesIn(period).filter((date) => workdays.includes(weekdayOf(date))).length || 1;
  const ticks = salary > 0 ? normalTicksOf(basis) : sumOf(hours, (each) => each.ticks);
  return { ticks: scale(ticks, 1, count), wages: scale(salary + sumOf(hours, ({ amount }) => amount), 1, count) };
}
