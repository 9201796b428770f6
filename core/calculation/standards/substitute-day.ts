import { type CalendarDate, formatDate } from "../../values/dates.ts";
import { t } from "../../values/translate.ts";
import { daysAfter, MONDAY_TO_FRIDAY, monthsAfter, type Weekday, weekdayOf } from "./calendar.ts";
import type { Timing } from "./edition.ts";

/** A paid day off that is owed in place of a holiday. Its pay is `averageDay` on the day when it is taken. */
export interface SubstituteDay {
  when: Timing;
  /** Null where the law sets no date. */
  dueBy: CalendarDate | null;
}

export interface Schedule {
  /** The weekdays normally worked. Monday to Friday by default. */
  workdays?: readonly Weekday[];
  /** Other holidays and substitute days, which a substitute day cannot fall on. */
  daysOff?: readonly CalendarDate[];
}

function nextWorkday(date: CalendarDate, { workdays, daysOff = [] }: Schedule): CalendarDate {
  const usual = workdays?.length ? workdays : MONDAY_TO_FRIDAY;
  let next = daysAfter(date, 1);
  while (!usual.includes(weekdayOf(next)) || daysOff.includes(next)) next = daysAfter(next, 1);
  return next;
}

export function substituteDay(holiday: CalendarDate, when: Timing, schedule: Schedule): SubstituteDay {
  if (when === "agreed" || when === "before-vacation") return { when, dueBy: null };
  if (typeof when === "string") return { when, dueBy: nextWorkday(holiday, schedule) };
  return { when, dueBy: "months" in when ? monthsAfter(holiday, when.months) : daysAfter(holiday, when.days) };
}

export function describeSubstitute({ when, dueBy }: SubstituteDay): string {
  if (when === "adjacent-workday") return t("Another day off with pay is owed: the workday just before or just after.");
  if (when === "before-vacation") return t("Another day off with pay is owed, before the next vacation.");
  return dueBy
    ? t("Another day off with pay is owed, by {{date}}.", { date: formatDate(dueBy) })
    : t("Another day off with pay is owed, on a day that you agree.");
}
