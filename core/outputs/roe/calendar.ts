import type { CalendarDate } from "../../values/dates.ts";
import { addDays } from "../../values/dates.ts";
import type { PayCalendar, PayPeriod } from "../../values/pay-calendar.ts";
import { periodContaining } from "../../values/pay-calendar.ts";
import type { PeriodType } from "./codes.ts";

const A_SATURDAY = "2000-01-01";
const WEEKS: PayCalendar = { frequency: "weekly", firstPayDate: A_SATURDAY, firstPeriodEnd: A_SATURDAY };

export const isMonthEnd = (date: CalendarDate): boolean => addDays(date, 1).endsWith("-01");

export interface RoeCalendar {
  periodType: PeriodType;
  /** Pay is spread over weeks, because ROE Web has no type for pay less often than monthly. */
  isSpread: boolean;
  paidPeriodOf(date: CalendarDate): PayPeriod;
  listedPeriodOf(date: CalendarDate): PayPeriod;
  /** The listed period before this one. */
  before(period: PayPeriod): PayPeriod;
}

function remembering(find: (date: CalendarDate) => PayPeriod): (date: CalendarDate) => PayPeriod {
  const known = new Map<CalendarDate, PayPeriod>();
  return (date) => {
    const period = known.get(date) ?? find(date);
    known.set(date, period);
    return period;
  };
}

function periodTypeOf({ frequency, firstPeriodEnd }: PayCalendar): PeriodType | undefined {
  if (frequency === "semi-monthly") return isMonthEnd(firstPeriodEnd) || firstPeriodEnd.endsWith("-15") ? "S" : "E";
  if (frequency === "monthly") return isMonthEnd(firstPeriodEnd) ? "M" : "O";
  return ({ weekly: "W", biweekly: "B", "four-weekly": "H" } as Record<string, PeriodType>)[frequency];
}

/**
 * The pay periods as an ROE counts them. `inWeeks` spreads pay of any frequency, as for someone on commission alone.
 */
export function roeCalendarOf(calendar: PayCalendar, inWeeks = false): RoeCalendar {
  const periodType = inWeeks && calendar.frequency !== "weekly" ? undefined : periodTypeOf(calendar);
  const paidPeriodOf = remembering((date) => periodContaining(calendar, date));
  const listedPeriodOf = periodType ? paidPeriodOf : remembering((date) => periodContaining(WEEKS, date));
  const endingBefore = remembering((start) => listedPeriodOf(addDays(start, -1)));
  return {
    periodType: periodType ?? "W",
    isSpread: !periodType,
    paidPeriodOf,
    listedPeriodOf,
    before: ({ periodStart }) => endingBefore(periodStart),
  };
}
