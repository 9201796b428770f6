import { daysAfter, type Span } from "../../calculation/standards/calendar.ts";
import { idFilter, type Store } from "../../platform/store/store.ts";
import { employeesInBatches } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { linesPaidIn } from "../../records/hours/keyed-for.ts";
import { netTime } from "../../records/timesheets/change-day.ts";
import { isTimeWorked } from "../../records/timesheets/earnings.ts";
import { readTimeEntries, type Time, type TimeEntry } from "../../records/timesheets/entries.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { traitsOf } from "../../values/run-types.ts";
import { lastNormalRun } from "../payments/calendar.ts";
import type { RunPlan } from "../payments/run.ts";
import { type ShortDay, shortDaysOf } from "./call-in.ts";
import { workOf } from "./split.ts";
import type { TimeTerms } from "./terms.ts";

// Which time a run pays.

export const WAITING_TIME = "runId IS NULL AND NOT isRecordOnly AND replacedBy IS NULL";

export const hasWaitingTime = (store: Store, employeeId: number): boolean =>
  store.exists(`SELECT 1 FROM timeEntries WHERE ${WAITING_TIME} AND employeeId = ?`, employeeId);

/**
 * The last day whose time a run pays. The period's regular pay takes its own days; an additional or extra run takes only
 * those that came in late.
 */
export function lastDayPaidIn(store: Store, run: RunPlan): CalendarDate | undefined {
  const { calculation, isWrittenByHand } = traitsOf(run);
  if (calculation !== "gross-to-net" || isWrittenByHand) return undefined;
  return linesPaidIn(store, run)[0] === "normal" ? run.periodEnd : lastNormalRun(store)?.periodEnd;
}

/** A span with the rest of any work week that it touches. */
export const withWholeWeeks = ({ first, last }: Span): Span => ({
  first: daysAfter(first, -6),
  last: daysAfter(last, 6),
});

export interface DueTime {
  employee: Employee;
  /** The entries that the run pays. */
  due: TimeEntry[];
  /** Those around them that are settled, which count toward the same weeks' overtime. */
  settled: TimeEntry[];
  /** Both, in order. */
  all: TimeEntry[];
}

/** Everyone who has time for a run to pay, read a few at a time. */
export function* eachDueTime(
  store: Store,
  run: RunPlan,
  employeeIds: readonly number[] | null = null,
): Generator<DueTime> {
  if (store.exists(`SELECT 1 FROM timeEntries WHERE ${WAITING_TIME}`))
    yield* timeDueBy(store, lastDayPaidIn(store, run) ?? "", employeeIds);
}

/** All the waiting time of everyone who has some that a run leaves for a later one. */
export function readLaterTime(store: Store, run: RunPlan, employeeIds: readonly number[] | null): DueTime[] {
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  const later = store.all<{ employeeId: number; last: CalendarDate }>(
    `SELECT employeeId, max(date) AS last FROM timeEntries WHERE ${WAITING_TIME} AND date > ? AND ${chosen} GROUP BY 1 ORDER BY 2 DESC`,
    ...[lastDayPaidIn(store, run) ?? "", parameter],
  );
  const ids = later.map(({ employeeId }) => employeeId);
  return later[0] ? [...timeDueBy(store, later[0].last, ids)] : [];
}

function* timeDueBy(store: Store, last: CalendarDate, employeeIds: readonly number[] | null): Generator<DueTime> {
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  const waiting = store.all<{ employeeId: number; first: CalendarDate }>(
    `SELECT employeeId, min(date) AS first FROM timeEntries WHERE ${WAITING_TIME} AND date <= ? AND ${chosen} GROUP BY 1`,
    ...[last, parameter],
  );
  for (const [first, people] of Map.groupBy(waiting, ({ first }) => first))
    for (const employees of employeesInBatches(
      store,
      people.map(({ employeeId }) => employeeId),
    )) {
      const entries = readTimeEntries(
        store,
        withWholeWeeks({ first, last }),
        employees.map(({ id }) => id),
      );
      for (const employee of employees) {
        const all = (entries.get(employee.id) ?? []).filter(({ state, date }) => state !== "waiting" || date <= last);
        const [due = [], settled = []] = [true, false].map((isDue) =>
          all.filter(({ state }) => (state === "waiting") === isDue),
        );
        yield { employee, all, due, settled };
      }
    }
}

/** The short days among those that a run pays. */
export function shortDaysDue(terms: TimeTerms, { employee, all, due }: DueTime): ShortDay[] {
  const times = netTime(all.filter(({ date }) => due.some((each) => each.date === date)));
  const isWork = ({ code }: Time): boolean => isTimeWorked(terms.codes.earnings.get(code));
  const work = times.filter(isWork).map((time) => workOf(terms, employee, time));
  return shortDaysOf(
    terms,
    employee,
    work,
    times.filter((time) => !isWork(time)),
  );
}
