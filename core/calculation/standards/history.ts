import { type CalendarDate, laterOf } from "../../values/dates.ts";
import { type Cents, cents, evenShare, scale, sumOf } from "../../values/money.ts";
import { datesIn, groupedInOrder, isWithin, MONDAY_TO_FRIDAY, type Span, type Weekday, weekdayOf } from "./calendar.ts";

/** What was earned, by the kinds that the law tells apart. */
export interface Earned {
  /** Time worked, overtime included. */
  ticks: number;
  /** Straight-time wages, salary and work-related bonuses. */
  wages: Cents;
  /** All the pay for overtime hours, not only the extra half. */
  overtimePay: Cents;
  /** All the pay for hours worked on a holiday at the premium. */
  premiumPay: Cents;
  commission: Cents;
  holidayPay: Cents;
  /** Pay for vacation that was taken. */
  vacationPay: Cents;
  /** Vacation pay added to each cheque or paid as a lump sum. What is only held does not belong here. */
  vacationPayAdded: Cents;
  /** Pay for sick days and other paid leave. */
  leavePay: Cents;
}

/** What a pay period earned. It is spread over the workdays, other than any that are known to have been days off. */
export type PeriodEarned = Partial<Earned> & Span & { daysOff?: readonly CalendarDate[] };

/** What the payroll knows of someone's work, by the date on which it was earned. */
export interface History {
  /** Daily time. Several entries for a date are added up. */
  days?: readonly (Partial<Earned> & { date: CalendarDate })[];
  /**
   * Pay periods, the open one included. One counts only if `days` has no time worked inside it. It is then added to
   * any time off that `days` has, so give each amount in one place only.
   */
  periods?: readonly PeriodEarned[];
  /** The dates for which the above is complete, so that a day with no entry was not worked. */
  known: Span;
}

/** The employee, as far as the law asks. A setting that is left out is worked out from the history. */
export interface Worker {
  startDate: CalendarDate;
  /** The last day employed. */
  endDate?: CalendarDate;
  /** The first day of the employer's work week. Sunday by default. */
  weekStarts?: Weekday;
  /** The weekdays that they normally work, if those are fixed. */
  workdays?: readonly Weekday[];
  /** Their day, if its hours and wages never vary. */
  normalDay?: { ticks: number; wages: Cents };
  hourlyRate?: string;
  paidByCommission?: boolean;
}

/** `Day.worked` for a whole day. */
export const WHOLE_DAY = 1_000_000;

export interface Day extends Earned {
  date: CalendarDate;
  /** How much of a day worked this is. An estimated day is a part of one if its period had paid time off. */
  worked: number;
  isEstimate: boolean;
}

// Written out, since a pay run builds a month of days for every employee.
const dayFrom = (
  date: CalendarDate,
  worked: number,
  isEstimate: boolean,
  amountOf: (kind: keyof Earned) => number,
): Day => ({
  date,
  worked,
  isEstimate,
  ticks: amountOf("ticks"),
  wages: cents(amountOf("wages")),
  overtimePay: cents(amountOf("overtimePay")),
  premiumPay: cents(amountOf("premiumPay")),
  commission: cents(amountOf("commission")),
  holidayPay: cents(amountOf("holidayPay")),
  vacationPay: cents(amountOf("vacationPay")),
  vacationPayAdded: cents(amountOf("vacationPayAdded")),
  leavePay: cents(amountOf("leavePay")),
});

const payForWork = (day: Earned): number => day.wages + day.overtimePay + day.premiumPay + day.commission;
export const payForTimeOff = (day: Earned): number => day.holidayPay + day.vacationPay + day.leavePay;
export const isWorked = (day: Day): boolean => day.worked > 0;
/** Worked, or wages of some kind were earned on it. */
export const isPaid = (day: Day): boolean => isWorked(day) || payForWork(day) + payForTimeOff(day) > 0;

/** A period's pay, spread evenly over the workdays on which the person was employed. */
export function estimatedDays(period: PeriodEarned, worker: Worker): Day[] {
  const employed = datesIn(period).filter((date) => date >= worker.startDate && date <= (worker.endDate ?? date));
  const workdays = employed.filter(
    (date) => (worker.workdays ?? MONDAY_TO_FRIDAY).includes(weekdayOf(date)) && !period.daysOff?.includes(date),
  );
  const dates = workdays.length > 0 ? workdays : employed;
  const whole = dayFrom(period.first, 0, true, (kind) => period[kind] ?? 0);
  const [work, timeOff] = [payForWork(whole), Math.max(0, payForTimeOff(whole))];
  const worked = work > 0 ? scale(WHOLE_DAY, work, work + timeOff) : 0;
  return dates.map((date, index) =>
    dayFrom(date, worked, true, (kind) => whole[kind] && evenShare(whole[kind], dates.length, index)),
  );
}

/** The history as one entry a date, in order. Work it out once for an employee, and pass it to each question. */
export interface WorkRecord {
  days: readonly Day[];
  known: Span;
}

export function workRecordOf(worker: Worker, { days = [], periods = [], known }: History): WorkRecord {
  const entries: (Partial<Day> & { date: CalendarDate })[] = [...days];
  for (const period of periods)
    if (!days.some((day) => day.ticks && isWithin(day.date, period))) entries.push(...estimatedDays(period, worker));
  const merged = groupedInOrder(entries, ({ date }) => date).map(([date, parts]): Day => {
    const [only] = parts;
    if (parts.length === 1 && only?.isEstimate) return only as Day;
    const isEstimate = parts.some((part) => part.isEstimate);
    const day = dayFrom(date, 0, isEstimate, (kind) => sumOf(parts, (part) => part[kind] ?? 0));
    day.worked = isEstimate ? Math.max(...parts.map((part) => part.worked ?? 0)) : day.ticks > 0 ? WHOLE_DAY : 0;
    return day;
  });
  return { days: merged, known };
}

export const daysIn = ({ days }: WorkRecord, span: Span): Day[] => days.filter(({ date }) => isWithin(date, span));

/** Whether the record is complete for every day of the span on which the person was employed. */
export function isKnown({ known }: WorkRecord, worker: Worker, span: Span): boolean {
  const first = laterOf(span.first, worker.startDate);
  const last = worker.endDate && worker.endDate < span.last ? worker.endDate : span.last;
  return first > last || (known.first <= first && last <= known.last);
}
