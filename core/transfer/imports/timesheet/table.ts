import type { GridRow } from "../../../platform/files/grid.ts";
import { MOST_IMPORT_ROWS, tooManyRows } from "../../../values/limits.ts";
import { Refusal } from "../../../values/refusal.ts";
import { t } from "../../../values/translate.ts";
import { fieldOf, squeezed } from "../fields/field.ts";
import type { Layout } from "../layout.ts";
import { type Located, locate } from "../locate.ts";
import { otherProgramOf } from "../other-programs.ts";
import type { Source } from "../source.ts";
import { isRuleOrBlank, isWeekday, totalLabelOf } from "../words.ts";
import { readClockTime, readDirection } from "./clock-times.ts";
import { knownHeader, type TimeField, timeFieldNames, typeOfField } from "./columns.ts";

/** A time clock's file as rows, with what each column holds. */
export interface TimeTable extends Located {
  rows: GridRow[];
  /** Each column's field, in the file's order. Blank is left out. */
  fields: (TimeField | "")[];
  sources: Source[];
  /** The time clock that wrote it, if its headers show that. */
  program: string | undefined;
}

export type ChosenColumns = readonly { from: string; field: string }[];

const SAMPLE_ROWS = 200;

export const placesOf = ({ fields }: Pick<TimeTable, "fields">, field: TimeField): number[] =>
  fields.flatMap((each, place) => (each === field ? place : []));

/** Corrects a guess that the column's own values do not bear out. */
function borneOut(field: TimeField, values: readonly string[], has: (field: TimeField) => boolean): TimeField | "" {
  const filled = values.filter((value) => !isRuleOrBlank(value) && !totalLabelOf(value));
  if (field === "direction") return has("punch") && filled.some(readDirection) ? field : "";
  if (field === "date") return filled.length > 0 && filled.every(isWeekday) ? "" : field;
  if (field !== "punch") return field;
  if (filled.length > 0 && filled.every(readDirection)) return "direction";
  if (has("hours") || (has("in") && has("out"))) return "";
  // A column called Time may be the hours worked.
  return filled.every((value) => /^\d\d?([.,]\d+)?$/.test(value)) ? "hours" : field;
}

function guessedFields(
  headers: readonly string[],
  rows: readonly GridRow[],
  chosen: ChosenColumns,
  program: string | undefined,
) {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const known = headers.map(knownHeader);
  const has = (field: TimeField): boolean => known.some((each) => each?.field === field);
  const guesses = headers.map((header, place) => {
    const own = chosen.findLast(
      ({ from }) => (header !== "" && squeezed(from) === squeezed(header)) || from === String(place + 1),
    );
    if (own) return { field: own.field as TimeField | "", rank: -1 };
    const guess = known[place];
    // A time tracker's rate is what its client is billed.
    if (!guess || (guess.field === "rate" && program)) return { field: "" as const, rank: 0 };
    const values = sample.map(({ cells }) => cells[place] ?? "");
    return { field: borneOut(guess.field, values, has), rank: guess.rank };
  });
  return guesses.map(({ field, rank }) =>
    guesses.some((other) => other.field === field && other.rank < rank) ? "" : field,
  );
}

/** Two date columns whose cells hold the time too are in and out. One, in a file with no other time, holds punches. */
function withTimesInDates(fields: (TimeField | "")[], rows: readonly GridRow[]): (TimeField | "")[] {
  const [place, outPlace] = [fields.indexOf("date"), fields.indexOf("outDate")];
  const holdsTimes = (at: number): boolean =>
    rows.slice(0, SAMPLE_ROWS).some(({ cells }) => readClockTime(cells[at] ?? "")?.dateText);
  if (fields.includes("in") || fields.includes("punch") || !holdsTimes(place)) return fields;
  if (holdsTimes(outPlace)) return fields.with(place, "in").with(outPlace, "out");
  return fields.includes("hours") || fields.includes("regular") ? fields : fields.with(place, "punch");
}

export function refuseRivalSheet({ grid, rival }: TimeTable): void {
  if (!rival) return;
  const values = { first: grid.sheet, second: rival };
  throw new Refusal(
    "ambiguous",
    t("The sheets “{{first}}” and “{{second}}” both hold such rows. Say which to import.", values),
    "sheet",
  );
}

/** Why a table cannot be read until its columns have been chosen. */
export function columnProblem({ fields, header }: TimeTable): string | undefined {
  const has = (...wanted: TimeField[]): boolean => wanted.some((field) => fields.includes(field));
  const count = (field: TimeField): number => placesOf({ fields }, field).length;
  const twice = fields.find(
    (field, place) => field && field !== "in" && field !== "out" && fields.indexOf(field) !== place,
  );
  if (!header) return t("The file has no header row. Add one, such as Employee, Date, Hours.");
  if (twice) return t("Two columns stand for {{name}}. Leave one out.", { name: timeFieldNames()[twice] });
  if (!has("employee", "number", "email", "surname"))
    return t(
      "The file has no Employee column, with a number, a name or an email address. Add one, or say which column holds it.",
    );
  if (!has("hours", "regular", "punch") && (count("in") === 0 || count("in") !== count("out")))
    return t("The file has no Hours column, and no In and Out. Add them, or say which columns hold them.");
  return has("date", "in", "punch") ? undefined : t("The file has no Date column. Add one, or import it as hours.");
}

export function readTimeTable(bytes: Buffer, layout: Layout, chosen: ChosenColumns): TimeTable {
  const guess = (text: string) => {
    const field = chosen.find(({ from }) => squeezed(from) === squeezed(text))?.field || knownHeader(text)?.field;
    // To find the table, any way of naming the employee will do.
    return field ? { field: ["employee", "email", "surname"].includes(field) ? "number" : field, code: "" } : undefined;
  };
  const located = locate(bytes, layout, { guess });
  const { grid, header, after, columns } = located;
  const headers = columns.map((column) => column.header);
  const isHeader = ({ cells }: GridRow): boolean => headers.every((text, place) => (cells[place] ?? "") === text);
  const rows = grid.rowsAfter(after).filter((row) => !isHeader(row) && !row.cells.every(isRuleOrBlank));
  if (rows.length > MOST_IMPORT_ROWS) throw tooManyRows();
  const program = header && otherProgramOf([header])?.name;
  const fields = withTimesInDates(guessedFields(headers, rows, chosen, program), rows);
  const sources = fields.flatMap((key, place): Source[] => {
    if (!key) return [];
    const field = fieldOf(typeOfField(key), timeFieldNames()[key]);
    return [
      {
        place,
        key,
        field,
        label: headers[place] || field.title,
        code: "",
        set: 0,
        mode: null,
        decimals: 0,
        constant: "",
      },
    ];
  });
  return { ...located, rows, fields, sources, program };
}
