import { createContext, type ReactNode, use, useMemo, useRef } from "react";
import { shownHours, toTicks } from "../../core/values/hours.ts";
import { formatAmount, ratio, times } from "../../core/values/money.ts";
import type { GridColumn, GridRow } from "./grid-sheet.ts";

const DIGIT_WIDTH = 8.5;
const PADDING = 12;

/** A column's ticks or cents, and how many cells they come from. */
interface Sum {
  total: number;
  cells: number;
  /** How many cells hold an amount that this user may not see. The column then has no total. */
  hidden: number;
}

interface Summed {
  rows: GridRow[];
  columns: GridColumn[];
  sums: Sum[];
}

const centsIn = (plain: string): number => times(100, ratio(plain));

function sumOfColumn(rows: GridRow[], { code, type }: GridColumn): Sum {
  // The same few figures come thousands of times, so each is read once.
  const counts = new Map<string, number>();
  for (const { cells, standing } of rows) {
    const text = cells[code]?.text ?? standing[code];
    if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  const read = type === "hourly" ? toTicks : centsIn;
  const sum = { total: 0, cells: 0, hidden: 0 };
  for (const [text, count] of counts) {
    if (/\d/.test(text)) sum.total += read(text) * count;
    else sum.hidden += count;
    sum.cells += count;
  }
  return sum;
}

/** Adds up the columns. After a save, only the rows that changed are added again. */
function sumsOf(rows: GridRow[], columns: GridColumn[], last: Summed | undefined): Sum[] {
  if (last?.columns !== columns || last.rows.length !== rows.length)
    return columns.map((column) => sumOfColumn(rows, column));
  const come = rows.filter((row, index) => row !== last.rows[index]);
  const gone = last.rows.filter((row, index) => row !== rows[index]);
  return columns.map((column, index) => {
    const [was, more, less] = [last.sums[index] as Sum, sumOfColumn(come, column), sumOfColumn(gone, column)];
    const now = (part: keyof Sum): number => was[part] + more[part] - less[part];
    return { total: now("total"), cells: now("cells"), hidden: now("hidden") };
  });
}

/** Each column's total, as text. Undefined while some rows have yet to come. */
export const Totals = createContext<string[] | undefined>(undefined);

export function useTotals(rows: GridRow[], columns: GridColumn[]): string[] {
  const last = useRef<Summed>(undefined);
  return useMemo(() => {
    const sums = sumsOf(rows, columns, last.current);
    last.current = { rows, columns, sums };
    return sums.map(({ total, cells, hidden }, index) =>
      cells === 0 || hidden > 0 ? "" : columns[index]?.type === "hourly" ? shownHours(total) : formatAmount(total),
    );
  }, [rows, columns]);
}

/** A long total is set smaller, since a column that grew would move the others under a typist. */
export function Total({ column, width }: { column: number; width: number }): ReactNode {
  const text = use(Totals)?.[column] ?? "";
  const share = Math.min(1, (width - PADDING) / (text.length * DIGIT_WIDTH));
  return <div style={{ paddingRight: 10, fontSize: `${share}em` }}>{text}</div>;
}
