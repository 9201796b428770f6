import { Temporal } from "temporal-polyfill";
import { remembered } from "./remember.ts";
import type { Language } from "./translate.ts";
import { currentLanguage } from "./translate.ts";

/** A calendar date as `YYYY-MM-DD`. Such strings sort and compare in date order. */
export type CalendarDate = string;

export const plainDate = (date: CalendarDate): Temporal.PlainDate => Temporal.PlainDate.from(date);
export const yearOf = (date: CalendarDate): number => Number(date.slice(0, 4));
export const monthOf = (date: CalendarDate): number => Number(date.slice(5, 7));

// Days are counted in UTC, where all are the same length. `Temporal` takes ten times as long over it.
const DAY_MS = 86_400_000;
export const addDays = (date: CalendarDate, days: number): CalendarDate =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, -"T00:00:00.000Z".length);
const dayNumberOf = remembered((date) => plainDate("1970-01-01").until(plainDate(date)).days);
export const daysBetween = (from: CalendarDate, to: CalendarDate): number => dayNumberOf(to) - dayNumberOf(from);
export const today = (): CalendarDate => Temporal.Now.plainDateISO().toString();

/** The date with these parts, or undefined if the calendar has none. */
export function dateOf(year: number, month: number, day: number): CalendarDate | undefined {
  const moment = new Date(Date.UTC(year, month - 1, day));
  const exists = moment.getUTCFullYear() === year && moment.getUTCMonth() === month - 1 && moment.getUTCDate() === day;
  return exists && year >= 1000 && year <= 9999 ? moment.toISOString().slice(0, 10) : undefined;
}

const longDates: Partial<Record<Language, (date: CalendarDate) => string>> = {};

function longDatesIn(language: Language): (date: CalendarDate) => string {
  const { format } = new Intl.DateTimeFormat(`${language}-CA`, { dateStyle: "medium", timeZone: "UTC" });
  return remembered((date) => format(new Date(`${date}T00:00:00Z`)));
}

/** A date as `Jan 9, 2026`, or `9 janv. 2026`. */
export function formatDate(date: CalendarDate): string {
  const language = currentLanguage();
  longDates[language] ??= longDatesIn(language);
  return longDates[language](date);
}

const FIRST_MONDAY = 4; // January 5, 1970

/** Mondays to Fridays from `first` to `last`, both included. */
export function weekdaysIn(first: CalendarDate, last: CalendarDate): number {
  const before = (day: number): number => Math.floor(day / 7) * 5 + Math.min(5, ((day % 7) + 7) % 7);
  const dayOf = (date: CalendarDate): number => Date.parse(date) / DAY_MS - FIRST_MONDAY;
  return before(dayOf(last) + 1) - before(dayOf(first));
}

/** Of facts that each hold from a date, the latest that has begun. */
export function inForceOn<Fact extends { from: CalendarDate }>(
  facts: readonly Fact[],
  date: CalendarDate,
): Fact | undefined {
  let latest: Fact | undefined;
  for (const fact of facts) if (fact.from <= date && (!latest || fact.from > latest.from)) latest = fact;
  return latest;
}

export const laterOf = (a: CalendarDate, b: CalendarDate): CalendarDate => (a > b ? a : b);
export const earlierOf = (a: CalendarDate, b: CalendarDate): CalendarDate => (a < b ? a : b);
