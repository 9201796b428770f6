import { z } from "zod";
import { isEmployedIn } from "../../calculation/gross-to-net/employment.ts";
import {
  datesIn,
  daysAfter,
  groupedInOrder,
  isWithin,
  lengthOf,
  type Span,
  weekdayOf,
} from "../../calculation/standards/calendar.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { nextRun, usualPlan } from "../../processing/runs/set-up.ts";
import { withWholeWeeks } from "../../processing/timesheets/due.ts";
import type { Piece } from "../../processing/timesheets/piece.ts";
import { spanOf, splitTime, weekStartOf } from "../../processing/timesheets/split.ts";
import { readTimeTerms, type TimeTerms } from "../../processing/timesheets/terms.ts";
import { eachEmployee, readEmployee } from "../../records/employees/records.ts";
import { employeeStandardsSchema } from "../../records/standards/terms.ts";
import { readTimeEntries, type TimeEntry } from "../../records/timesheets/entries.ts";
import type { CalendarDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { fromTicks } from "../../values/hours.ts";
import { sumOf } from "../../values/money.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import { isRegular } from "../../values/run-types.ts";
import { listedName } from "../../values/text.ts";

export const timeGridSchema = z.strictObject({
  /** A column for each day of one week, or for each week of the next period. */
  by: field.oneOf(["day", "week"]).default("day"),
  /** A day of the week to show. By default, the first of the next period. */
  date: field.orNull(field.date),
  /** The earning whose hours are in the cells. By default, regular hours. */
  code: field.orNull(field.payCode),
});

export function periodToKey(store: Store): PayPeriod {
  const run = nextRun(store);
  return isRegular(run) ? run : usualPlan(store, "normal");
}

/** An employee with no terms of their own, who stands for the company. */
const anyoneAt = ({ company }: TimeTerms) => ({
  province: company.province,
  moves: [],
  standards: employeeStandardsSchema.parse({}),
});

/** The terms for weeks' totals. Where no work week has been chosen, a period of whole weeks gives its own. */
export function termsForTotals(terms: TimeTerms, { periodStart, periodEnd }: PayPeriod): TimeTerms {
  if (terms.standards.weekStarts !== null || lengthOf({ first: periodStart, last: periodEnd }) % 7 !== 0) return terms;
  const weekStarts = weekdayOf(periodStart);
  return {
    ...terms,
    standards: { ...terms.standards, weekStarts },
    governing(employee, date) {
      const governing = terms.governing(employee, date);
      return governing && { ...governing, weekStarts };
    },
  };
}

/** A period cut where each work week ends. */
export function weeksOf(terms: TimeTerms, period: PayPeriod): Span[] {
  const [forTotals, anyone] = [termsForTotals(terms, period), anyoneAt(terms)];
  return groupedInOrder(datesIn({ first: period.periodStart, last: period.periodEnd }), (date) =>
    weekStartOf(forTotals, anyone, date),
  ).map(([, dates]) => ({ first: dates[0] as CalendarDate, last: dates.at(-1) as CalendarDate }));
}

/** The entries of one earning that start in a column. */
export const entriesIn = (entries: readonly TimeEntry[], code: string, column: Span): TimeEntry[] =>
  entries.filter((entry) => entry.code === code && isWithin(entry.date, column));

export const cellTextOf = (entries: readonly { ticks: number }[]): string => {
  const ticks = sumOf(entries, (entry) => entry.ticks);
  return ticks === 0 ? "" : fromTicks(ticks);
};

function totalsOf(pieces: readonly Piece[]) {
  const of = (...kinds: Piece["kind"][]): number =>
    sumOf(pieces, ({ kind, ticks }) => (kinds.includes(kind) ? ticks : 0));
  return {
    regular: of("straight", "salary"),
    overtime: of("overtime"),
    double: of("double"),
    holiday: of("holiday", "holidayDouble"),
    other: of("other", "callIn"),
  };
}

export function timeGrid({ store }: Context, { by, date, code: chosen }: z.output<typeof timeGridSchema>) {
  const [terms, period] = [readTimeTerms(store), periodToKey(store)];
  const first = weekStartOf(terms, anyoneAt(terms), date ?? period.periodStart);
  const columns =
    by === "week"
      ? weeksOf(terms, period)
      : datesIn({ first, last: daysAfter(first, 6) }).map((day) => ({ first: day, last: day }));
  const shown = { first: columns[0]?.first ?? first, last: columns.at(-1)?.last ?? first };
  const code = chosen ?? terms.regularCode ?? "";
  const everyone = readTimeEntries(store, withWholeWeeks(shown));
  const asPeriod = { periodStart: shown.first, periodEnd: shown.last, payDate: shown.last };
  const rows = [];
  for (const employee of eachEmployee(store)) {
    const entries = everyone.get(employee.id) ?? [];
    const own = entries.filter((entry) => isWithin(entry.date, shown));
    if (own.length === 0 && !isEmployedIn(employee, asPeriod)) continue;
    const inCells = own.filter(({ through }) => by === "week" || through === null);
    const pieces = splitTime(terms, employee, entries).pieces.filter(({ time }) => isWithin(time.date, shown));
    rows.push({
      employeeId: employee.id,
      number: employee.number,
      name: listedName(employee),
      /** Hours, by the first day of their column. */
      cells: Object.fromEntries(columns.map((column) => [column.first, cellTextOf(entriesIn(inCells, code, column))])),
      /** Ticks by how they are paid, for all earnings. */
      totals: totalsOf(pieces),
      isReversed: own.some(({ state }) => state === "reversed"),
    });
  }
  const { law } = terms.governing(anyoneAt(terms), shown.first) ?? {};
  const holidays = law ? terms.holidays(law, shown) : [];
  return {
    ...{ code, rows, ...shown },
    period: { first: period.periodStart, last: period.periodEnd },
    columns: columns.map((column) => ({
      ...column,
      weekday: weekdayOf(column.first),
      holiday: holidays.find((each) => isWithin(each.date, column))?.name ?? null,
    })),
    earnings: [...terms.codes.earnings.values()].flatMap(({ code: each, name, type, retired }) =>
      type === "hourly" && !retired ? { code: each, name } : [],
    ),
  };
}

export const spanSchema = z.strictObject({ first: field.date, last: field.date });

/** One employee's entries in a span, and how their weeks were split. */
export function explainTime(
  { store, user }: Context,
  { employeeId, ...span }: z.output<typeof spanSchema> & { employeeId: number },
) {
  const [terms, employee] = [readTimeTerms(store), readEmployee(store, employeeId)];
  const weeks = {
    first: weekStartOf(terms, employee, span.first),
    last: daysAfter(weekStartOf(terms, employee, span.last), 6),
  };
  const entries = readTimeEntries(store, weeks, [employeeId]).get(employeeId) ?? [];
  const { workings } = splitTime(terms, employee, entries);
  return {
    entries: entries.map(({ id, code, ticks, department, job, state, ...time }) => ({
      ...{ id, ticks, department, job, state, ...spanOf({ ...time, code, ticks, department, job }) },
      earning: terms.codes.earnings.get(code)?.name ?? code,
    })),
    working: user.privileges.has("rates.view") ? [...new Set(workings.flatMap((each) => each.working()))] : [],
  };
}
