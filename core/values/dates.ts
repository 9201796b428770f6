import { Temporal } from "temporal-polyfill";

/** A calendar date as `YYYY-MM-DD`. Such strings sort and compare in date order. */
export type CalendarDate = string;

export const plainDate = (date: CalendarDate): Temporal.PlainDate => Temporal.PlainDate.from(date);
export const yearOf = (date: CalendarDate): number => Number(date.slice(0, 4));
export const monthOf = (date: CalendarDate): number => Number(date.slice(5, 7));
export const addDays = (date: CalendarDate, days: number): CalendarDate => plainDate(date).add({ days }).toString();
export const daysBetween = (from: CalendarDate, to: CalendarDate): number => plainDate(from).until(plainDate(to)).days;
export const today = (): CalendarDate => Temporal.Now.plainDateISO().toString();

/** The date with these parts, or undefined if the calendar has none. */
export function dateOf(year: number, month: number, day: number): CalendarDate | undefined {
  const moment = new Date(Date.UTC(year, month - 1, day));
  const exists = moment.getUTCFullYear() === year && moment.getUTCMonth() === month - 1 && moment.getUTCDate() === day;
  return exists && year >= 1000 && year <= 9999 ? moment.toISOString().slice(0, 10) : undefined;
}

const LONG_DATE = new Intl.DateTimeFormat("en-CA", { dateStyle: "medium", timeZone: "UTC" });

/** `Jan 9, 2026`. */
export const formatDate = (date: CalendarDate): string => LONG_DATE.format(new Date(`${date}T00:00:00Z`));
