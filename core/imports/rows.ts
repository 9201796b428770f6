import type { CalendarDate } from "../values/dates.ts";
import { parseHours } from "../values/hours.ts";
import type { Cents } from "../values/money.ts";
import { exactCents } from "../values/numbers.ts";
import { type Problem, Refusal } from "../values/refusal.ts";
import { t } from "../values/translate.ts";
import { type ConventionChoices, conventionsOf } from "./conventions.ts";
import { type ColumnSpec, readSheet } from "./sheet.ts";

const MOST_PROBLEMS = 100;

/** One row's cells as values. A blank cell is undefined; one that cannot be read is refused. */
export interface RowReader<Key extends string> {
  line: number;
  text(key: Key): string | undefined;
  date(key: Key, latestYear: number): CalendarDate | undefined;
  number(key: Key): string | undefined;
  amount(key: Key): Cents | undefined;
  hours(key: Key): string | undefined;
}

export interface Layout<Key extends string> {
  columns: Record<Key, ColumnSpec>;
  required: NoInfer<Key>[];
  /** The column behind each field that a refusal can name, where the two differ. */
  columnOfField(field: string): string;
}

export interface ImportSummary {
  rows: number;
  added: number;
  changed: number;
  unchanged: number;
  /** Lines for which the employee already had others of the same earning. */
  overlapping: number;
  warnings: string[];
}

/** Hands every row to `take`, then refuses the whole file if it refused any, naming each line and column. */
export function forEachRow<Key extends string>(
  content: string,
  layout: Layout<Key>,
  choices: ConventionChoices,
  take: (row: RowReader<Key>, index: number, count: number) => void,
): { rows: number; warnings: string[] } {
  const { columns } = layout;
  const sheet = readSheet(content, columns);
  const missing = layout.required.find((key) => !sheet.keys.includes(key));
  if (missing)
    throw new Refusal("invalid", t("The file has no {{name}} column. Add one.", { name: columns[missing].title }));
  if (sheet.rows.length === 0) throw new Refusal("invalid", t("The file has a header but no rows."));
  const conventions = conventionsOf(sheet, columns, choices);

  const problems: Problem[] = [];
  for (const [index, { line, cells }] of sheet.rows.entries()) {
    const read = <T>(
      key: Key,
      parse: (text: string) => T | undefined,
      sentence: (text: string) => string,
    ): T | undefined => {
      const text = cells[key];
      const value = text === undefined ? undefined : parse(text);
      if (text !== undefined && value === undefined) throw new Refusal("invalid", sentence(text.slice(0, 60)), key);
      return value;
    };
    const row: RowReader<Key> = {
      line,
      text: (key) => cells[key],
      date: (key, latestYear) =>
        read(
          key,
          (text) => conventions.date(text, latestYear),
          (text) => t("“{{text}}” is not a date.", { text }),
        ),
      number: (key) => read(key, conventions.number, (text) => t("“{{text}}” is not a number.", { text })),
      amount: (key) =>
        read(
          key,
          (text) => exactCents(conventions.number(text)),
          (text) => t("“{{text}}” is not an amount in dollars and cents.", { text }),
        ),
      hours: (key) =>
        read(
          key,
          (text) => parseHours(text, conventions.number),
          (text) => t("“{{text}}” is not hours, such as 7.5 or 7:30.", { text }),
        ),
    };
    try {
      take(row, index, sheet.rows.length);
    } catch (error) {
      if (!(error instanceof Refusal) || error.code === "cancelled") throw error;
      for (const { field, message } of error.problems.length > 0
        ? error.problems
        : [{ field: "", message: error.message }]) {
        const column = (columns as Record<string, ColumnSpec | undefined>)[layout.columnOfField(field)]?.title;
        const located = column
          ? t("Line {{line}}, {{column}}: {{message}}", { line, column, message })
          : t("Line {{line}}: {{message}}", { line, message });
        problems.push({ field: `rows.${line}`, message: located });
      }
      if (problems.length >= MOST_PROBLEMS) break;
    }
  }
  if (problems[0])
    throw new Refusal("invalid", t("Nothing was imported. {{problem}}", { problem: problems[0].message }), problems);

  const names = sheet.ignoredColumns.join(", ");
  return {
    rows: sheet.rows.length,
    warnings: names ? [t("These columns are not known and were left out: {{names}}.", { names })] : [],
  };
}
