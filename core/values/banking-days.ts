import { addDays, type CalendarDate, plainDate, yearOf } from "./dates.ts";

const isWeekend = (date: CalendarDate): boolean => plainDate(date).dayOfWeek > 5;
export const mondayFrom = (date: CalendarDate): CalendarDate => addDays(date, (8 - plainDate(date).dayOfWeek) % 7);

/** The date of Easter by Gauss's rule, with its constants for 1900 to 2099. */
export function easter(year: number): CalendarDate {
  const moon = (19 * (year % 19) + 24) % 30;
  const toSunday = (2 * (year % 4) + 4 * (year % 7) + 6 * moon + 5) % 7;
  const weekEarly = toSunday === 6 && (moon === 29 || (moon === 28 && year % 19 > 10));
  return addDays(`${year}-03-22`, moon + toSunday - (weekEarly ? 7 : 0));
}

/** The days on which banks close across the country. Provincial holidays are not among them. */
function bankHolidays(year: number): Set<CalendarDate> {
  const holidays = new Set([
    addDays(easter(year), -2),
    mondayFrom(`${year}-05-18`),
    mondayFrom(`${year}-09-01`),
    mondayFrom(`${year}-10-08`),
  ]);
  for (const monthAndDay of ["01-01", "07-01", "09-30", "11-11", "12-25", "12-26"]) {
    let observed = `${year}-${monthAndDay}`;
    while (isWeekend(observed) || holidays.has(observed)) observed = addDays(observed, 1);
    holidays.add(observed);
  }
  return holidays;
}

export const isBankingDay = (date: CalendarDate): boolean => !isWeekend(date) && !bankHolidays(yearOf(date)).has(date);

export function bankingDayOnOrBefore(date: CalendarDate): CalendarDate {
  return isBankingDay(date) ? date : bankingDayOnOrBefore(addDays(date, -1));
}

export function bankingDayOnOrAfter(date: CalendarDate): CalendarDate {
  return isBankingDay(date) ? date : bankingDayOnOrAfter(addDays(date, 1));
}
