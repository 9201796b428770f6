import { groupedInOrder, isWithin, type Span } from "../../../calculation/standards/calendar.ts";
import type { Context } from "../../../platform/commands/command.ts";
import type { GridRow } from "../../../platform/files/grid.ts";
import { readDayStanding } from "../../../processing/timesheets/past-days.ts";
import { timeProblem } from "../../../processing/timesheets/problems.ts";
import { spanOf } from "../../../processing/timesheets/split.ts";
import type { TimeTerms } from "../../../processing/timesheets/terms.ts";
import { changeDay, type DayChange, isSameTime, netTime } from "../../../records/timesheets/change-day.ts";
import { isTimeWorked } from "../../../records/timesheets/earnings.ts";
import { readTimeEntries, type Time, type TimeEntry } from "../../../records/timesheets/entries.ts";
import { formatDate } from "../../../values/dates.ts";
import { shownHours } from "../../../values/hours.ts";
import { sumOf } from "../../../values/money.ts";
import { listedName } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import type { ShownChange } from "../parts/part.ts";
import { RowFault } from "./cells.ts";
import { type OwnTime, rejectWith } from "./read.ts";
import type { TimesheetRequest } from "./request.ts";

/** What one day of the file does to what is on file. */
export interface PlannedDay extends DayChange {
  own: OwnTime;
  date: string;
  rows: GridRow[];
  outcome: "added" | "changed" | "unchanged";
  isLate: boolean;
}

export interface Plan {
  days: PlannedDay[];
  /** Days between the file's first and last that were imported before, and that it does not have. */
  absent: { own: OwnTime; entries: TimeEntry[] }[];
}

export function datesOf(everyone: readonly OwnTime[]): Span {
  const dates = [...new Set(everyone.flatMap(({ shifts }) => shifts.map(({ date }) => date)))].sort();
  return { first: dates[0] ?? "", last: dates.at(-1) ?? "" };
}

/** Works out each day's change. A file's day takes the place of the same day on file, so that no file pays twice. */
export function planDays(
  { store }: Context,
  terms: TimeTerms,
  everyone: readonly OwnTime[],
  request: TimesheetRequest,
  faults: Map<GridRow, RowFault>,
): Plan {
  const plan: Plan = { days: [], absent: [] };
  if (everyone.length === 0) return plan;
  const span = datesOf(everyone);
  const [onFile, standingOf] = [readTimeEntries(store, span), readDayStanding(store)];
  const kindOf = ({ code }: Time): string => (isTimeWorked(terms.codes.earnings.get(code)) ? "" : code);
  for (const own of everyone) {
    const { employee, shifts } = own;
    const entries = onFile.get(employee.id) ?? [];
    const days = groupedInOrder(shifts, ({ date }) => date).map(([date, ofDay]): PlannedDay => {
      const wanted = ofDay.map(({ time }): Time => ({ ...time, callIn: request.shortDays ?? "" }));
      const touching = entries.filter((entry) => isWithin(date, spanOf(entry)));
      const had = touching.filter(
        (entry) => entry.through === null && !request.again && wanted.some((time) => kindOf(time) === kindOf(entry)),
      );
      const rows = ofDay.flatMap((shift) => shift.rows);
      const problem = timeProblem(
        terms,
        employee,
        wanted.filter(({ ticks }) => ticks > 0),
        touching.filter((entry) => !had.includes(entry)),
      );
      if (problem) faults.set(rows[0] as GridRow, new RowFault(problem));
      const standing = standingOf(employee.id, date);
      const isRecordOnly =
        standing !== "on time" && (request.pastDays ? request.pastDays === "record" : standing === "already paid");
      const isAsWanted = ({ state, callIn }: TimeEntry): boolean =>
        state === "posted" ||
        (state !== "reversed" &&
          (!request.pastDays || (state === "record") === isRecordOnly) &&
          callIn === (request.shortDays ?? callIn));
      const outcome =
        isSameTime(had, wanted) && had.every(isAsWanted) ? "unchanged" : had.length > 0 ? "changed" : "added";
      return {
        own,
        date,
        rows,
        outcome,
        had,
        wanted,
        isRecordOnly,
        employeeId: employee.id,
        isLate: standing !== "on time" && !isRecordOnly,
      };
    });
    const bad = days.flatMap(({ rows }) => rows).find((row) => faults.has(row));
    if (bad) rejectWith(faults, shifts, bad);
    else {
      plan.days.push(...days);
      const absent = entries.filter(
        ({ state, importId, date }) =>
          state === "waiting" && importId !== null && !days.some((day) => day.date === date),
      );
      if (absent.length > 0 && !request.again) plan.absent.push({ own, entries: absent });
    }
  }
  return plan;
}

export function saveDays(
  { store, progress }: Context,
  { days, absent }: Plan,
  importId: number,
  dropsAbsent: boolean,
): void {
  for (const [index, day] of days.entries()) {
    progress(index, days.length);
    if (day.outcome !== "unchanged") changeDay(store, { ...day, importId });
  }
  for (const { own, entries } of dropsAbsent ? absent : [])
    changeDay(store, { employeeId: own.employee.id, had: entries, wanted: [], isRecordOnly: false, importId });
}

const described = (times: readonly Time[]): string =>
  [...Map.groupBy(netTime(times), ({ code }) => code)]
    .map(([code, same]) => `${code} ${t("{{hours}} hours", { hours: shownHours(sumOf(same, ({ ticks }) => ticks)) })}`)
    .join(", ");

export const shownChange = ({ own: { employee }, rows, date, had, wanted }: PlannedDay): ShownChange => ({
  line: rows[0]?.line ?? 0,
  employee: employee.number,
  name: listedName(employee),
  what: formatDate(date),
  before: described(had),
  after: described(wanted),
});
