import { addDays, type CalendarDate, monthOf, plainDate, yearOf } from "../../values/dates.ts";
import { remembered } from "../../values/remember.ts";

export const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"] as const;
export type Weekday = (typeof WEEKDAYS)[number];
export const MONDAY_TO_FRIDAY: readonly Weekday[] = WEEKDAYS.slice(0, 5);

/** A stretch of days, with both ends included. */
export interface Span {
  first: CalendarDate;
  last: CalendarDate;
}

const DAY_MS = 86_400_000;
const timeOf = remembered(Date.parse);
const shifted = remembered((date) => remembered((days: number) => addDays(date, days)));
const shiftedByMonths = remembered((key) =>
  plainDate(key.slice(0, 10))
    .add({ months: Number(key.slice(10)) })
    .toString(),
);

/** `addDays`, remembered: a pay run asks for the same few dates for every employee. */
export const daysAfter = (date: CalendarDate, days: number): CalendarDate => shifted(date)(days);
export const monthsAfter = (date: CalendarDate, months: number): CalendarDate => shiftedByMonths(date + months);
export const weekdayOf = remembered((date): Weekday => WEEKDAYS[plainDate(date).dayOfWeek - 1] as Weekday);

export const isWithin = (date: CalendarDate, { first, last }: Span): boolean => first <= date && date <= last;
export const lengthOf = ({ first, last }: Span): number => (timeOf(last) - timeOf(first)) / DAY_MS + 1;
const datesBetween = remembered((key): readonly CalendarDate[] => {
  const span = { first: key.slice(0, 10), last: key.slice(10) };
  return Array.from({ length: Math.max(0, lengthOf(span)) }, (_, index) => daysAfter(span.first, index));
});
export const datesIn = ({ first, last }: Span): readonly CalendarDate[] => datesBetween(first + last);

/** The `count` days that end on the day before `date`. */
export const daysBefore = (date: CalendarDate, count: number): Span => ({
  first: daysAfter(date, -count),
  last: daysAfter(date, -1),
});

export const startOfWeek = (date: CalendarDate, weekStarts: Weekday): CalendarDate =>
  daysAfter(date, -((WEEKDAYS.indexOf(weekdayOf(date)) - WEEKDAYS.indexOf(weekStarts) + 7) % 7));

/** Months of service. Both the first and the last day count, so February 8 to May 7 is three months. */
export function completedMonths({ first, last }: Span): number {
  const next = daysAfter(last, 1);
  const months = (yearOf(next) - yearOf(first)) * 12 + monthOf(next) - monthOf(first);
  return Math.max(0, next.slice(8) < first.slice(8) ? months - 1 : months);
}

export const completedYears = (span: Span): number => Math.floor(completedMonths(span) / 12);

/** A length of service that a rule asks for. `moreThan` starts one day later. */
export interface Service {
  months: number;
  days: number;
  moreThan: boolean;
}

export function hasServed({ first, last }: Span, { months, days, moreThan }: Service): boolean {
  const served = { first, last: moreThan ? daysAfter(last, -1) : last };
  return lengthOf(served) >= days && completedMonths(served) >= months;
}

/** Items by a key, with the keys in order and each key's items in the order given. */
export function groupedInOrder<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  // Most come in order, and are then grouped several times faster than by `Map.groupBy`.
  const groups: [string, Item[]][] = [];
  for (const item of items) {
    const [key, last] = [keyOf(item), groups.at(-1)];
    if (!last || last[0] < key) groups.push([key, [item]]);
    else if (last[0] === key) last[1].push(item);
    else return [...Map.groupBy(items, keyOf)].sort(([a], [b]) => (a < b ? -1 : 1));
  }
  return groups;
}
