import type { Span } from "../../calculation/standards/calendar.ts";
import { idFilter, type Store } from "../../platform/store/store.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { sumOf } from "../../values/money.ts";

/** Some time on one day, or a week's total. */
export interface Time {
  date: CalendarDate;
  /** The last day of a week's total. Null for one day's time. */
  through: CalendarDate | null;
  /** The earning as it was given, such as REG or VAC, before any of it is split off as overtime. */
  code: string;
  ticks: number;
  /** Null is the employee's own rate. */
  rate: string | null;
  department: string;
  job: string;
  /** Whether a short day gets the minimum for reporting to work. Blank leaves it to the law. */
  callIn: "" | "owed" | "waived";
}

/** `record` was paid some other way, or before this payroll began. `reversed` was in a pay that has been reversed. */
export type TimeState = "waiting" | "posted" | "record" | "reversed";

export interface TimeEntry extends Time {
  id: number;
  employeeId: number;
  importId: number | null;
  state: TimeState;
}

/** The entries that touch a span, by employee, in order of date and then as they were given. */
export function readTimeEntries(
  store: Store,
  { first, last }: Span,
  employeeIds: readonly number[] | null = null,
): Map<number, TimeEntry[]> {
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  const entries = store.all<TimeEntry>(
    `SELECT id, employeeId, date, through, code, ticks, rate, department, job, callIn, importId, CASE
        WHEN isRecordOnly THEN 'record' WHEN runId IS NULL THEN 'waiting' WHEN isReversed THEN 'reversed' ELSE 'posted' END AS state
      FROM timeEntries WHERE date BETWEEN date(?, '-6 days') AND ? AND coalesce(through, date) >= ? AND replacedBy IS NULL AND ${chosen}
      ORDER BY date, id`,
    ...[first, last, first, parameter],
  );
  return Map.groupBy(entries, ({ employeeId }) => employeeId);
}

/** One earning's time on one day. */
export interface DayWorked extends Pick<Time, "date" | "code" | "ticks" | "rate"> {
  /** `waiting` if any of it is still to be paid. */
  state: TimeState;
  /** A posted run has paid it, and its lines are dated with this day. */
  isPosted: boolean;
}

/**
 * Employees' days in a span, in order, with corrections added in. Paid leave is among them, under its own earning.
 * Weeks' totals are left out, since they do not say which days were worked.
 */
export function readDaysWorked(
  store: Store,
  span: Span,
  employeeIds: readonly number[] | null = null,
): Map<number, DayWorked[]> {
  const daysOf = (entries: TimeEntry[]): DayWorked[] =>
    [...Map.groupBy(entries, ({ date, code, rate }) => `${date} ${code} ${rate}`).values()].flatMap((same) => {
      const { date, code, rate, state } = same.find((each) => each.state === "waiting") ?? (same[0] as TimeEntry);
      const ticks = sumOf(same, (each) => (each.through === null ? each.ticks : 0));
      return ticks > 0 ? { date, code, ticks, rate, state, isPosted: state === "posted" } : [];
    });
  return new Map([...readTimeEntries(store, span, employeeIds)].map(([id, entries]) => [id, daysOf(entries)]));
}
