import { formatTicks } from "../../values/hours.ts";
import { formatDecimal, plainAmount } from "../../values/money.ts";
import { formatRate } from "../../values/numbers.ts";
import type { CellValue, ColumnKind } from "./report.ts";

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
