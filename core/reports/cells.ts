import { formatTicks } from "../values/hours.ts";
import { formatAmount, plainAmount } from "../values/money.ts";
import { formatRate } from "../values/numbers.ts";
import type { CellValue, ColumnKind } from "./report.ts";

export const isFigure = (kind: ColumnKind): boolean => kind !== "text" && kind !== "date";

/** A cell as a program reads it. */
export function plainCell(kind: ColumnKind, value: CellValue | undefined): string {
  if (value === null || value === undefined) return "";
  if (kind === "amount") return plainAmount(Number(value));
  if (kind === "hours") return formatTicks(Number(value));
  return kind === "rate" ? formatRate(String(value)) : String(value);
}

/** A cell as a person reads it. */
export const shownCell = (kind: ColumnKind, value: CellValue | undefined): string =>
  kind === "amount" && typeof value === "number" ? formatAmount(value) : plainCell(kind, value);
