import { z } from "zod";
import type { Span } from "../../calculation/standards/calendar.ts";
import type { Context } from "../../platform/commands/command.ts";
import { type DayStanding, readDayStanding } from "../../processing/timesheets/past-days.ts";
import { timeProblem } from "../../processing/timesheets/problems.ts";
import { weekStartOf } from "../../processing/timesheets/split.ts";
import { readTimeTerms, type TimeTerms } from "../../processing/timesheets/terms.ts";
import { readEmployee } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { changeDay, netTime } from "../../records/timesheets/change-day.ts";
import { readTimeEntries, type Time } from "../../records/timesheets/entries.ts";
import { type CalendarDate, formatDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { toTicks } from "../../values/hours.ts";
import { type Problem, Refusal, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { updateLines } from "../set-up/time-sheet-codes.ts";
import { cellTextOf, entriesIn, periodToKey, termsForTotals, weeksOf } from "./grid.ts";

export const timeCellsSchema = z.strictObject({
  by: field.oneOf(["day", "week"]).default("day"),
  cells: z
    .array(
      z.strictObject({
        employeeId: field.id,
        /** The day, or the first day of a week of the next period. */
        date: field.date,
        code: field.payCode,
        /** The hours as they were typed. Blank clears them. */
        text: z.string().trim(),
        /** What the cell held when it was read, so that nobody's newer figure is overwritten. */
        was: z.string().optional(),
      }),
    )
    .max(200_000),
});

type Cell = z.output<typeof timeCellsSchema>["cells"][number];

interface CellTerms {
  terms: TimeTerms;
  standingOf(employeeId: number, date: CalendarDate): DayStanding;
  /** The days of a week's total. Absent when the cells are days. */
  weekOf?(employee: Employee, first: CalendarDate): Span;
}

/** Some shifts made to add up to a new total. The last ones change, so that each keeps its department and job. */
function resized(shifts: readonly Time[], blank: Time, ticks: number): Time[] {
  let left = ticks;
  return (shifts.length > 0 ? shifts : [blank]).map((shift, index) => {
    const own = index >= shifts.length - 1 ? left : Math.min(left, shift.ticks);
    left -= own;
    return { ...shift, ticks: own };
  });
}

function setCell({ store, record, warn }: Context, { terms, standingOf, weekOf }: CellTerms, cell: Cell): string {
  const { employeeId, date, code, text, was } = cell;
  const employee = readEmployee(store, employeeId);
  const span = weekOf?.(employee, date) ?? { first: date, last: date };
  const entries = readTimeEntries(store, span, [employeeId]).get(employeeId) ?? [];
  const had = entriesIn(entries, code, span).filter(({ through }) => weekOf || through === null);
  const before = cellTextOf(had);
  if (was !== undefined && was !== before)
    throw new Refusal(
      "conflict",
      t("Someone else has just changed this to “{{text}}”. Enter it again to replace their figure.", { text: before }),
    );
  if (weekOf && had.some(({ through }) => through === null))
    throw new Refusal("invalid", t("This week has been entered by the day. Change it under Days."));
  const ticks = text ? toTicks(field.validated(field.unsignedHours, text)) : 0;
  const blank: Time = {
    date,
    through: weekOf ? span.last : null,
    code,
    ticks,
    rate: null,
    department: "",
    job: "",
    callIn: "",
  };
  const wanted = resized(netTime(had), blank, ticks);
  const others = entries.filter((entry) => !had.includes(entry));
  const problem = ticks > 0 && timeProblem(terms, employee, wanted, others);
  if (problem) throw new Refusal("invalid", problem);

  const isRecordOnly = standingOf(employeeId, date) === "already paid";
  if (isRecordOnly && ticks > 0)
    warn({
      kind: "time-on-record",
      message: t("{{date}} has been paid some other way, so these hours are only kept on record.", {
        date: formatDate(date),
      }),
    });
  changeDay(store, { employeeId, had, wanted, isRecordOnly });
  const after = cellTextOf(wanted);
  record({ subject: `time ${employee.number} ${date}`, before: { [code]: before }, after: { [code]: after } });
  return after;
}

function weekFinder(context: Context, terms: TimeTerms): CellTerms["weekOf"] {
  const period = periodToKey(context.store);
  const [weeks, forTotals] = [weeksOf(terms, period), termsForTotals(terms, period)];
  return (employee, first) => {
    const week = weeks.find((each) => each.first === first);
    if (!week)
      throw new Refusal("invalid", t("No week of the next period starts on {{date}}.", { date: formatDate(first) }));
    if (weekStartOf(forTotals, employee, week.first) !== weekStartOf(forTotals, employee, week.last))
      throw new Refusal("invalid", t("The law gives this employee another work week. Enter their hours under Days."));
    return week;
  };
}

/** Saves all of the cells or none, and returns each as it now reads. */
export function setTimeCells(context: Context, { by, cells }: z.output<typeof timeCellsSchema>): string[] {
  const terms = readTimeTerms(context.store);
  const cellTerms = {
    terms,
    standingOf: readDayStanding(context.store),
    weekOf: by === "week" ? weekFinder(context, terms) : undefined,
  };
  const problems: Problem[] = [];
  const texts = cells.map((cell, index) => {
    try {
      return setCell(context, cellTerms, cell);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push({ field: `cells.${index}.text`, message: error.message });
      return "";
    }
  });
  refuseProblems(problems);
  updateLines(context, [...new Set(cells.map(({ employeeId }) => employeeId))]);
  return texts;
}

/** Makes the time of an employee's reversed pay wait again, unless it has been paid some other way since. */
export function payAgain(context: Context, { employeeId, ...span }: Span & { employeeId: number }): null {
  const { store, record } = context;
  const [employee, standingOf] = [readEmployee(store, employeeId), readDayStanding(store)];
  const entries = readTimeEntries(store, span, [employeeId]).get(employeeId) ?? [];
  const reversed = entries.filter(({ state }) => state === "reversed");
  for (const entry of reversed) {
    const isRecordOnly = Number(standingOf(employeeId, entry.date) === "already paid");
    store.update("timeEntries", { runId: null, isReversed: 0, importId: null, isRecordOnly }, { id: entry.id });
  }
  record({ subject: `time ${employee.number}`, after: { ...span, paidAgain: cellTextOf(reversed) } });
  updateLines(context, [employeeId]);
  return null;
}
