import { daysAfter, isWithin, type Span } from "../../../calculation/standards/calendar.ts";
import type { GridRow } from "../../../platform/files/grid.ts";
import { UNCALCULATED } from "../../../platform/files/worksheet.ts";
import { type CalendarDate, yearOf } from "../../../values/dates.ts";
import { toTicks } from "../../../values/hours.ts";
import { readNumber } from "../../../values/numbers.ts";
import { type DateOrder, readDate } from "../../../values/read-date.ts";
import { Refusal } from "../../../values/refusal.ts";
import { remembered } from "../../../values/remember.ts";
import { t } from "../../../values/translate.ts";
import { type Conventions, conventionsOf } from "../conventions.ts";
import { fieldOf } from "../fields/field.ts";
import type { Layout } from "../layout.ts";
import { readHours } from "../quantities.ts";
import { isRuleOrBlank } from "../words.ts";
import { type ClockTime, readClockTime } from "./clock-times.ts";
import type { TimeField } from "./columns.ts";
import type { TimeTable } from "./table.ts";

/** A fault in one row. `place` is its column, if it has one. */
export class RowFault extends Error {
  readonly place: number | undefined;
  constructor(message: string, place?: number) {
    super(message);
    this.place = place;
  }
}

/** Readers of one row's cells. Each gives undefined for a blank, and throws a `RowFault` for what it cannot read. */
export interface Cells {
  placeOf(field: TimeField): number;
  text(row: GridRow, field: TimeField): string;
  date(row: GridRow, field: TimeField): CalendarDate | undefined;
  ticks(row: GridRow, field: TimeField): number | undefined;
  number(row: GridRow, field: TimeField): string | undefined;
  time(row: GridRow, place: number): (ClockTime & { date: CalendarDate | undefined }) | undefined;
}

const NOTHING = /^(null|n\/a|s\/o|none)$/i;
const TIMED: readonly string[] = ["in", "out", "punch"];
/** How far from the next period a time clock's dates may be, for that to show which way round they are. */
const NEAR_DAYS = 21;

/** The table with only the dates left in its columns of times, for working out how dates and numbers are written. */
function forConventions(table: TimeTable) {
  const timed = table.sources.filter(({ key }) => TIMED.includes(key));
  const places = timed.map(({ place }) => place);
  const dateIn = remembered((text) => readClockTime(text)?.dateText ?? "");
  return {
    sources: table.sources.map((source) =>
      timed.includes(source) ? { ...source, field: fieldOf("date", source.label) } : source,
    ),
    rows: table.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell, place) => (places.includes(place) ? dateIn(cell) : cell)),
    })),
    grid: table.grid,
  };
}

/** The one order of day and month that puts all of a file's dates in or near the period. */
function orderByPeriod({ sources, rows }: ReturnType<typeof forConventions>, period: Span): DateOrder | undefined {
  const places = sources.flatMap(({ field, place = -1 }) => (field.type === "date" ? place : []));
  const texts = [...new Set(rows.flatMap(({ cells }) => places.map((place) => cells[place] ?? "")))];
  const near = { first: daysAfter(period.first, -NEAR_DAYS), last: daysAfter(period.last, NEAR_DAYS) };
  const fitting = (["dmy", "mdy"] as const).filter((order) =>
    texts.every((text) => isWithin(readDate(text, order, yearOf(near.last)) ?? near.first, near)),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** A clock's export holds the time about to be paid, which can settle its dates. A typed file is always asked about. */
function settledConventions(
  table: TimeTable,
  layout: Layout,
  period: Span,
  warn: (message: string) => void,
): Conventions {
  const sheet = forConventions(table);
  try {
    return conventionsOf(sheet, layout);
  } catch (error) {
    const isFromClock = table.program !== undefined || table.fields.includes("punch");
    const dateOrder =
      error instanceof Refusal && error.field === "dateOrder" && isFromClock && orderByPeriod(sheet, period);
    if (!dateOrder) throw error;
    warn(
      dateOrder === "dmy"
        ? t("The dates were read day first, which puts them near this pay period.")
        : t("The dates were read month first, which puts them near this pay period."),
    );
    return conventionsOf(sheet, { ...layout, dateOrder });
  }
}

export function cellsOf(table: TimeTable, layout: Layout, period: Span, warn: (message: string) => void): Cells {
  const conventions = settledConventions(table, layout, period, warn);
  const placeOf = (field: TimeField): number => table.fields.indexOf(field);
  const dateOf = remembered((text) => conventions.date(text, layout.pivot ?? yearOf(period.last) + 2) ?? "");
  const numberIn = (row: GridRow, place: number) => (text: string) =>
    row.places?.[place] === undefined ? conventions.number(text) : readNumber(text, ".");

  function textAt({ cells }: GridRow, place: number): string {
    const text = cells[place] ?? "";
    if (text === UNCALCULATED)
      throw new RowFault(t("This formula has no saved result. Open the workbook, and save it again."), place);
    return isRuleOrBlank(text) || NOTHING.test(text) ? "" : text;
  }
  function read<Value>(
    text: string,
    place: number,
    parse: () => Value | undefined,
    fault: (values: { text: string }) => string,
  ) {
    const value = text ? parse() : undefined;
    if (text && value === undefined) throw new RowFault(fault({ text: text.slice(0, 60) }), place);
    return value;
  }
  const date = (text: string, place: number) =>
    read(
      text,
      place,
      () => dateOf(text) || undefined,
      (values) => t("“{{text}}” is not a date.", values),
    );
  // A merged cell names the employee or the day of every row beside it.
  const text = (row: GridRow, field: TimeField): string =>
    textAt(row, placeOf(field)) || (row.inherited?.[placeOf(field)] ?? "");

  return {
    placeOf,
    text,
    date: (row, field) => date(text(row, field), placeOf(field)),
    ticks(row, field) {
      const [place, cell] = [placeOf(field), textAt(row, placeOf(field))];
      const hours = read(
        cell,
        place,
        () => readHours(cell, numberIn(row, place)),
        (values) => t("“{{text}}” is not hours, such as 7.5 or 7:30.", values),
      );
      return hours === undefined ? undefined : toTicks(hours);
    },
    number(row, field) {
      const [place, cell] = [placeOf(field), textAt(row, placeOf(field))];
      return read(
        cell,
        place,
        () => numberIn(row, place)(cell),
        (values) => t("“{{text}}” is not a number.", values),
      );
    },
    time(row, place) {
      const cell = textAt(row, place);
      const time = read(
        cell,
        place,
        () => readClockTime(cell, row.places?.[place] !== undefined),
        (values) => t("“{{text}}” is not a local time of day, such as 17:30 or 5:30 pm.", values),
      );
      return time && { ...time, date: date(time.dateText, place) };
    },
  };
}
