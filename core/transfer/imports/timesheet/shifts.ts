import { daysAfter } from "../../../calculation/standards/calendar.ts";
import type { GridRow } from "../../../platform/files/grid.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import { TICKS_PER_HOUR } from "../../../values/hours.ts";
import { sumOf } from "../../../values/money.ts";
import { fold } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { totalLabelOf } from "../words.ts";
import { type Cells, RowFault } from "./cells.ts";
import { DAY_SECONDS, readBreak, readDirection, ticksOfSeconds } from "./clock-times.ts";
import { type Who, whoIn } from "./people.ts";
import { placesOf, type TimeTable } from "./table.ts";

/** From one moment to another, in seconds since 1970 by the clock on the wall. */
export type Stretch = [from: number, to: number];

/** Time as a file gives it, before its employee and its earning are found. */
export interface Shift {
  /** The rows that it came from. The first gives its earning, department and job. */
  rows: [GridRow, ...GridRow[]];
  who: Who;
  date: CalendarDate;
  ticks: number;
  stretches: Stretch[];
  /** Its hours are worked out from its times, so that a break on a later row comes off them. */
  isTimed: boolean;
  /** What its times come to, if the file gives hours as well. */
  byTimes?: number;
  clockOvertime: number;
  /** It gives hours and a break, and no times to show whether the break has been taken off. */
  hasUncheckedBreak?: boolean;
}

export interface Punch {
  row: GridRow;
  who: Who;
  at: number;
  direction: "in" | "out" | undefined;
}

export const momentOf = (date: CalendarDate, seconds: number): number => Date.parse(date) / 1000 + seconds;
export const dayOf = (moment: number): CalendarDate => daysAfter("1970-01-01", Math.floor(moment / DAY_SECONDS));

const needsDate = (cells: Cells): RowFault =>
  cells.placeOf("date") < 0
    ? new RowFault(t("The file has no Date column. Add one, or import it as hours."))
    : new RowFault(t("Fill this in."), cells.placeOf("date"));

/** The unpaid break on a row, in ticks. */
function breakOf(cells: Cells, row: GridRow): number {
  if (/(?<!un|non[ -]?)(paid|paye)/.test(fold(cells.text(row, "breakType")))) return 0;
  const text = cells.text(row, "break");
  const seconds = text ? readBreak(text) : undefined;
  if (text && seconds === undefined)
    throw new RowFault(
      t("“{{text}}” is not a break in whole minutes, such as 30 or 0:30.", { text: text.slice(0, 60) }),
      cells.placeOf("break"),
    );
  if (seconds !== undefined) return ticksOfSeconds(seconds);
  const [start, end] = [cells.time(row, cells.placeOf("breakStart")), cells.time(row, cells.placeOf("breakEnd"))];
  if (start && end) return ticksOfSeconds((end.seconds - start.seconds + DAY_SECONDS) % DAY_SECONDS);
  return cells.ticks(row, "breakHours") ?? 0;
}

/** A row's pairs of in and out. A time that is earlier than the one before it is on the next day. */
function stretchesOf(table: TimeTable, cells: Cells, row: GridRow, hasHours: boolean): Stretch[] {
  const outs = placesOf(table, "out");
  const stretches: Stretch[] = [];
  for (const [index, place] of placesOf(table, "in").entries()) {
    const outPlace = outs[index] ?? -1;
    const [start, end] = [cells.time(row, place), cells.time(row, outPlace)];
    if (!start || !end) {
      if ((start || end) && !hasHours)
        throw new RowFault(t("A punch is missing. Fill in this time."), start ? outPlace : place);
      continue;
    }
    const date = start.date ?? cells.date(row, "date");
    if (!date) throw needsDate(cells);
    const begun = momentOf(date, start.seconds);
    const from = begun < (stretches.at(-1)?.[1] ?? 0) ? begun + DAY_SECONDS : begun;
    const endDate = end.date ?? (outs.length === 1 ? cells.date(row, "outDate") : undefined);
    const to = endDate
      ? momentOf(endDate, end.seconds)
      : from + ((end.seconds - start.seconds + DAY_SECONDS) % DAY_SECONDS);
    const mayBeAfternoon =
      (from !== begun && start.isTwoWays && from - (stretches.at(-1)?.[1] ?? 0) > DAY_SECONDS / 2) ||
      (!endDate && end.seconds < start.seconds && start.isTwoWays && end.isTwoWays);
    if (mayBeAfternoon && !hasHours)
      throw new RowFault(t("This could be morning or afternoon. Write it as 17:00 or 5:00 pm."), outPlace);
    if (to < from) throw new RowFault(t("The time out is before the time in."), outPlace);
    if (!mayBeAfternoon) stretches.push([from, to]);
  }
  return stretches;
}

function shiftOf(
  table: TimeTable,
  cells: Cells,
  row: GridRow,
): (Omit<Shift, "who" | "date"> & { date: CalendarDate | undefined }) | undefined {
  const clockOvertime = (cells.ticks(row, "overtime") ?? 0) + (cells.ticks(row, "double") ?? 0);
  const total = cells.ticks(row, "hours");
  const stretches = stretchesOf(table, cells, row, Boolean(total));
  const regular = cells.ticks(row, "regular");
  const stated =
    total ??
    (stretches.length > 0 || (regular === undefined && clockOvertime === 0)
      ? undefined
      : (regular ?? 0) + clockOvertime);
  const [first] = stretches;
  const elapsed = sumOf(stretches, ([from, to]) => ticksOfSeconds(to - from));
  const byTimes = first && elapsed - breakOf(cells, row);
  const ticks = stated ?? byTimes;
  if (ticks === undefined) return undefined;
  if (ticks < 0)
    throw stated === undefined
      ? new RowFault(t("The break is longer than the shift."), cells.placeOf("break"))
      : new RowFault(t("These hours cannot be negative."), cells.placeOf("hours"));
  const date = first ? dayOf(first[0]) : cells.date(row, "date");
  const hasUncheckedBreak =
    !first && ticks > 0 && /[1-9]/.test(cells.text(row, "break") + cells.text(row, "breakHours"));
  return {
    rows: [row],
    date,
    ticks,
    stretches,
    clockOvertime,
    hasUncheckedBreak,
    isTimed: stated === undefined,
    byTimes,
  };
}

function punchOf(cells: Cells, row: GridRow, who: Who | undefined): Punch | undefined {
  const time = cells.time(row, cells.placeOf("punch"));
  if (!time) return undefined;
  const date = time.date ?? cells.date(row, "date");
  if (!date) throw needsDate(cells);
  if (!who) throw new RowFault(t("This row names no employee."));
  return { row, who, at: momentOf(date, time.seconds), direction: readDirection(cells.text(row, "direction")) };
}

export interface ReadTime {
  shifts: Shift[];
  punches: Punch[];
}

const ROUNDING = TICKS_PER_HOUR / 50;

/** Whether a figure is the sum of the last shifts before it, however many. */
function isRunningTotal(shifts: readonly Shift[], ticks: number): boolean {
  let sum = 0;
  for (let index = shifts.length - 1; index >= 0 && sum < ticks - ROUNDING; index -= 1)
    sum += shifts[index]?.ticks ?? 0;
  return Math.abs(sum - ticks) <= ROUNDING;
}

/** Reads the rows that hold time. Titles, totals and days off are passed over. */
export function readTime(
  table: TimeTable,
  cells: Cells,
  reject: (row: GridRow, fault: RowFault, who?: Who) => void,
): ReadTime {
  const { shifts, punches }: ReadTime = { shifts: [], punches: [] };
  const labels = (["employee", "number", "email", "surname", "givenName", "date", "in", "out", "punch"] as const).map(
    cells.placeOf,
  );

  function take(row: GridRow, who: Who | undefined): void {
    if (table.fields.includes("punch")) return void punches.push(...[punchOf(cells, row, who) ?? []].flat());
    const [shift, last] = [shiftOf(table, cells, row), shifts.at(-1)];
    if (!shift) {
      // A second break comes on a row of its own.
      const more = last && (!who || who.key === last.who.key) ? breakOf(cells, row) : 0;
      if (!last || more === 0 || (cells.date(row, "date") ?? last.date) < last.date || last.byTimes === undefined)
        return;
      if ((cells.date(row, "date") ?? last.date) > dayOf(last.stretches.at(-1)?.[1] ?? 0)) return;
      last.rows.push(row);
      last.byTimes -= more;
      if (last.isTimed) last.ticks = Math.max(0, last.byTimes);
    } else if (shift.date && who) shifts.push({ ...shift, date: shift.date, who });
    else if (shift.date && shift.ticks > 0) throw new RowFault(t("This row names no employee."));
    else if (shift.ticks > 0 && !isRunningTotal(shifts, shift.ticks)) throw needsDate(cells);
  }

  for (const row of table.rows) {
    const isDated =
      /\d/.test(row.cells[cells.placeOf("date")] ?? "") && !totalLabelOf(row.cells[cells.placeOf("date")] ?? "");
    const isLabel = (cell: string, place: number): boolean =>
      (!isDated || labels.includes(place)) && totalLabelOf(cell) === "plain";
    if (row.cells.some(isLabel)) continue;
    let who: Who | undefined;
    try {
      who = whoIn(cells, row);
      if (row.cells.findLastIndex(Boolean) >= table.columns.length)
        throw new RowFault(
          t("This row has more cells than the header. Put quotation marks around any value that holds a comma."),
        );
      take(row, who);
    } catch (error) {
      if (!(error instanceof RowFault)) throw error;
      reject(row, error, who);
    }
  }
  return { shifts, punches };
}
