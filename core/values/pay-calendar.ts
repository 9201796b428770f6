import { addDays, type CalendarDate, daysBetween, plainDate, yearOf } from "./dates.ts";
import { t } from "./translate.ts";

export const FREQUENCIES = [
  "weekly",
  "biweekly",
  "four-weekly",
  "semi-monthly",
  "monthly",
  "quarterly",
  "semi-annual",
  "annual",
] as const;
export type Frequency = (typeof FREQUENCIES)[number];

const CYCLES: Record<Frequency, { usualPeriods: number; days?: number }> = {
  weekly: { usualPeriods: 52, days: 7 },
  biweekly: { usualPeriods: 26, days: 14 },
  "four-weekly": { usualPeriods: 13, days: 28 },
  "semi-monthly": { usualPeriods: 24 },
  monthly: { usualPeriods: 12 },
  quarterly: { usualPeriods: 4 },
  "semi-annual": { usualPeriods: 2 },
  annual: { usualPeriods: 1 },
};

export const frequencyNames = (): Record<Frequency, string> => ({
  weekly: t("Weekly"),
  biweekly: t("Every two weeks"),
  "four-weekly": t("Every four weeks"),
  "semi-monthly": t("Twice a month"),
  monthly: t("Monthly"),
  quarterly: t("Quarterly"),
  "semi-annual": t("Twice a year"),
  annual: t("Once a year"),
});

export interface PayCalendar {
  frequency: Frequency;
  firstPayDate: CalendarDate;
  firstPeriodEnd: CalendarDate;
}

export interface PayPeriod {
  periodStart: CalendarDate;
  periodEnd: CalendarDate;
  payDate: CalendarDate;
}

const MONTH_END = 31; // cut back to each month's last day

/** The date `steps` periods from `first`. A cycle that starts on a month's last day keeps to last days. */
function cycleDate(frequency: Frequency, first: CalendarDate, steps: number): CalendarDate {
  const { days, usualPeriods } = CYCLES[frequency];
  if (days) return addDays(first, days * steps);
  const start = plainDate(first);
  const day = start.day === start.daysInMonth ? MONTH_END : start.day;
  const inMonth = (months: number, dayOfMonth: number): CalendarDate =>
    start.with({ day: 1 }).add({ months }).with({ day: dayOfMonth }).toString();
  if (frequency !== "semi-monthly") return inMonth((steps * 12) / usualPeriods, day);

  const early = day > 15 ? Math.min(day - 15, 15) : day;
  const late = day > 15 ? day : day === 15 ? MONTH_END : day + 15;
  const halves = steps + (day > 15 ? 1 : 0);
  return inMonth(Math.floor(halves / 2), halves % 2 === 0 ? early : late);
}

/** How many periods from `first` the cycle's first date on or after `date` lies. Negative before `first`. */
function stepsTo(frequency: Frequency, first: CalendarDate, date: CalendarDate): number {
  // Start a little short of the answer, so that old payrolls do not walk every period since their first.
  let steps = Math.floor((daysBetween(first, date) / 365.25) * CYCLES[frequency].usualPeriods) - 3;
  while (cycleDate(frequency, first, steps) < date) steps += 1;
  return steps;
}

const periodAt = ({ frequency, firstPeriodEnd, firstPayDate }: PayCalendar, steps: number): PayPeriod => ({
  periodStart: addDays(cycleDate(frequency, firstPeriodEnd, steps - 1), 1),
  periodEnd: cycleDate(frequency, firstPeriodEnd, steps),
  payDate: cycleDate(frequency, firstPayDate, steps),
});

/** The cycle's period that holds a date, before the payroll began too. */
export const periodContaining = (calendar: PayCalendar, date: CalendarDate): PayPeriod =>
  periodAt(calendar, stepsTo(calendar.frequency, calendar.firstPeriodEnd, date));

export const daysIn = ({ periodStart, periodEnd }: Pick<PayPeriod, "periodStart" | "periodEnd">): number =>
  daysBetween(periodStart, periodEnd) + 1;

/** The cycle's period that ends nearest to a day. */
export function periodEndingNear(calendar: PayCalendar, day: CalendarDate): PayPeriod {
  const period = periodContaining(calendar, day);
  const daysLeft = daysBetween(day, period.periodEnd);
  return daysLeft * 2 > daysIn(period) ? periodContaining(calendar, addDays(period.periodStart, -1)) : period;
}

/**
 * The period that follows the one which ended on `lastEnd`; the first period if there was none. After a period that
 * ended a little early or late, it starts on the next day and ends with the calendar.
 */
export function periodAfter(calendar: PayCalendar, lastEnd: CalendarDate | undefined): PayPeriod {
  if (!lastEnd) return periodAt(calendar, 0);
  const closed = stepsTo(calendar.frequency, calendar.firstPeriodEnd, periodEndingNear(calendar, lastEnd).periodEnd);
  return { ...periodAt(calendar, Math.max(0, closed + 1)), periodStart: addDays(lastEnd, 1) };
}

/** The cycle's first period that is paid in a year. */
export const firstPeriodPaidIn = (calendar: PayCalendar, year: number): PayPeriod =>
  periodAt(calendar, stepsTo(calendar.frequency, calendar.firstPayDate, `${year}-01-01`));

/** The cycle's pay dates from a date to the end of its year (T4127's PR). */
export function paysLeftInYear({ frequency, firstPayDate }: PayCalendar, from: CalendarDate): number {
  const nextYear = `${yearOf(from) + 1}-01-01`;
  return Math.max(1, stepsTo(frequency, firstPayDate, nextYear) - stepsTo(frequency, firstPayDate, from));
}

/** The cycle's pay dates in the whole calendar year (T4127's P), whenever the payroll began. */
export function periodsInYear(calendar: PayCalendar, year: number): number {
  const { days, usualPeriods } = CYCLES[calendar.frequency];
  if (!days) return usualPeriods;
  const cyclesBy = (date: CalendarDate): number => Math.floor(daysBetween(calendar.firstPayDate, date) / days);
  return cyclesBy(`${year}-12-31`) - cyclesBy(`${year - 1}-12-31`);
}

export const usualPeriodsPerYear = (frequency: Frequency): number => CYCLES[frequency].usualPeriods;
