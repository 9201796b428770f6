import type { CalendarDate } from "../../values/dates.ts";
import { type Cents, formatAmount, scale } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import { datesIn, isWithin, MONDAY_TO_FRIDAY, type Span, type Weekday, weekdayOf } from "./calendar.ts";
import { type Explained, explained } from "./unconfirmed.ts";

export interface SalariedPeriod extends Span {
  /** The salary and the insurable time of a whole period. */
  salary: Cents;
  ticks: number;
  startDate?: CalendarDate;
  /** The last day employed. */
  endDate?: CalendarDate;
  unpaidLeaves?: readonly Span[];
  /** Monday to Friday by default. A holiday on one of them is a working day, as the salary pays for it. */
  workdays?: readonly Weekday[];
}

export interface Proration extends Explained {
  amount: Cents;
  ticks: number;
  daysPaid: number;
  daysInPeriod: number;
}

/** A salary and its hours, by the share of the period's working days that is paid. */
export function prorateSalary(period: SalariedPeriod): Proration {
  const {
    salary,
    startDate = period.first,
    endDate = period.last,
    unpaidLeaves = [],
    workdays = MONDAY_TO_FRIDAY,
  } = period;
  const working = datesIn(period).filter((date) => workdays.includes(weekdayOf(date)));
  // A period with no working day can only be shared by the calendar.
  const dates = working.length > 0 ? working : datesIn(period);
  const daysInPeriod = dates.length;
  const daysPaid = dates.filter(
    (date) => startDate <= date && date <= endDate && !unpaidLeaves.some((leave) => isWithin(date, leave)),
  ).length;
  const amount = scale(salary, daysPaid, daysInPeriod);
  return {
    ...{ amount, daysPaid, daysInPeriod },
    ticks: scale(period.ticks, daysPaid, daysInPeriod),
    ...explained([], () => [
      t("{{paid}} of the period's {{days}} working days are paid: {{salary}} × {{paid}} ÷ {{days}} = {{amount}}.", {
        ...{ paid: daysPaid, days: daysInPeriod, salary: formatAmount(salary), amount: formatAmount(amount) },
      }),
    ]),
  };
}
