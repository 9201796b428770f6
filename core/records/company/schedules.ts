import { z } from "zod";
import { storedSetting } from "../../platform/commands/stored.ts";
import { writeSetting } from "../../platform/store/settings.ts";
import type { Store } from "../../platform/store/store.ts";
import type { CalendarDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { PayCalendar } from "../../values/pay-calendar.ts";
import { FREQUENCIES } from "../../values/pay-calendar.ts";
import { readCompany } from "./company.ts";

/** The pay schedules that the company had before its present one, oldest first, each with the last day that it paid. */
export const pastSchedules = storedSetting("pastSchedules", {
  schedules: field.list(
    z.strictObject({
      until: field.date,
      frequency: field.oneOf(FREQUENCIES),
      firstPayDate: field.date,
      firstPeriodEnd: field.date,
    }),
  ),
});

export const isSameSchedule = (a: PayCalendar, b: PayCalendar): boolean =>
  a.frequency === b.frequency && a.firstPayDate === b.firstPayDate && a.firstPeriodEnd === b.firstPeriodEnd;

/** Keeps the schedule that is being replaced, unless nothing was paid under it. */
export function keepPastSchedule(
  store: Store,
  { frequency, firstPayDate, firstPeriodEnd }: PayCalendar,
  until: CalendarDate,
): void {
  const saved = pastSchedules.read(store);
  if (saved.schedules.some((each) => each.until >= until)) return;
  const changed = { ...saved, schedules: [...saved.schedules, { until, frequency, firstPayDate, firstPeriodEnd }] };
  writeSetting(store, pastSchedules.name, changed);
}

/** Gives the schedule that a day was, or will be, paid under. */
export function readSchedules(store: Store): (day: CalendarDate) => PayCalendar {
  const [company, { schedules }] = [readCompany(store), pastSchedules.read(store)];
  return (day) => schedules.find(({ until }) => until >= day) ?? company;
}
