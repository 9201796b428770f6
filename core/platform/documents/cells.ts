import { formatTicks } from "../../values/hours.ts";
import { formatDecimal, plainAmount } from "../../values/money.ts";
import { formatRate, withDecimalMark } from "../../values/numbers.ts";
import { t } from "../../values/translate.ts";
import type { CellValue, Column, ColumnKind, ReportRow, Table } from "./report.ts";

/** What a cell of any kind holds when its formula divided by zero. */
export const DIVISION_BY_ZERO = "#DIV/0";

export const isFigure = (kind: ColumnKind): boolean => kind !== "text" && kind !== "date";

/** A cell as a program reads it. */
export function plainCell(kind: ColumnKind, value: CellValue | undefined): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "string") return kind === "rate" ? formatRate(value) : value;
  if (kind === "amount") return plainAmount(value);
  return kind === "hours" ? formatTicks(value) : String(value);
}

/** A cell as a person reads it. */
export function shownCell(kind: ColumnKind, value: CellValue | undefined): string {
  const plain = plainCell(kind, value);
  return isFigure(kind) && kind !== "whole" && /\d$/.test(plain) && /^-?\d/.test(plain) ? formatDecimal(plain) : plain;
}

const repeatKey = (key: string): string => `${key} repeats`;

/** Marks each cell that repeats the one above it in its group, in the columns that hide those. */
export function markRepeats(table: Table): Table {
  const groupStarts = new Set(table.breaks?.map(({ at }) => at));
  for (const { key, format } of table.columns) {
    if (!format?.hideRepeats) continue;
    for (const [index, row] of table.rows.entries())
      if (index > 0 && !groupStarts.has(index) && row[key] === table.rows[index - 1]?.[key]) row[repeatKey(key)] = 1;
  }
  return table;
}

export const isHiddenRepeat = ({ key }: Column, row: ReportRow): boolean => row[repeatKey(key)] === 1;

export const hasSeparators = ({ kind, format }: Column): boolean =>
  format?.separators === "always" || (format?.separators !== "never" && kind !== "whole");

/** A row's cell as a person reads it, in its column's format. */
export function formattedCell(column: Column, row: ReportRow): string {
  const { key, kind, format } = column;
  if (!format) return shownCell(kind, row[key]);
  if (isHiddenRepeat(column, row)) return "";
  const plain = plainCell(kind, row[key]);
  if (!isFigure(kind) || !/^-?[\d.]+$/.test(plain)) return plain;
  if (format.blankZero && Number(plain) === 0) return "";
  const size = plain.replace("-", "");
  const digits = hasSeparators(column) ? formatDecimal(size) : withDecimalMark(size);
  // biome-ignore lint/suspicious/noTemplateCurlyInString: a dollar sign before a placeholder
  const figure = format.currency ? t("${{amount}}", { amount: digits }) : digits;
  return size === plain
    ? figure
    : { minus: `-${figure}`, brackets: `(${figure})`, cr: `${figure} CR` }[format.negatives];
}
