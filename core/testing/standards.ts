import { datesIn, weekdayOf } from "../calculation/standards/calendar.ts";
import { standardsEditions } from "../records/standards/editions.ts";
import { TICKS_PER_HOUR } from "../values/hours.ts";

export const lawOf = (jurisdiction, more = {}) => ({ editions: standardsEditions(), jurisdiction, ...more });
export const hours = (count) => Math.round(count * TICKS_PER_HOUR);
export const marksOf = ({ unconfirmed }) => unconfirmed.map(({ rule }) => rule);

/** Mondays to Fridays at 20.00 an hour. `hoursOn` gives a weekday's hours. */
export const weekdaysWorked = (first, last, hoursOn = (_weekday) => 8) =>
  datesIn({ first, last })
    .filter((date) => !weekdayOf(date).startsWith("s") && hoursOn(weekdayOf(date)) > 0)
    .map((date) => ({ date, ticks: hours(hoursOn(weekdayOf(date))), wages: hoursOn(weekdayOf(date)) * 2000 }));

/** The days, with the given ones in place of those of the same date. */
export const withDays = (days, ...changed) => [
  ...days.filter(({ date }) => !changed.some((day) => day.date === date)),
  ...changed,
];
