import { z } from "zod";
import type { Span } from "../../calculation/standards/calendar.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import { type CalendarDate, dateOf, monthOf, yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";

/** The company's own holidays, and its vacation year. */
export const timeOffPolicy = storedSetting("timeOffPolicy", {
  holidays: field.list(
    z.strictObject({
      name: field.requiredText(60),
      date: field.date,
      /** It falls on the same month and day in each later year. */
      repeats: field.flag(),
    }),
  ),
  /** The first day of any one of the company's common vacation years. Null leaves the year to the law. */
  vacationYearStarts: field.orNull(field.date),
});
export type TimeOffPolicy = ReturnType<typeof timeOffPolicy.read>;

/** The company's own holidays in the years of a span. */
export function addedHolidaysIn(holidays: TimeOffPolicy["holidays"], { first, last }: Span) {
  const added: { name: string; date: CalendarDate }[] = [];
  for (const { name, date, repeats } of holidays) {
    const lastYear = repeats ? yearOf(last) : yearOf(date);
    for (let year = Math.max(yearOf(date), yearOf(first)); year <= lastYear; year += 1) {
      const day = dateOf(year, monthOf(date), Number(date.slice(8)));
      if (day) added.push({ name, date: day });
    }
  }
  return added;
}
