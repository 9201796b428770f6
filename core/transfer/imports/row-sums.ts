import type { GridRow } from "../../platform/files/grid.ts";
import type { DecimalMark } from "../../values/numbers.ts";
import { isSummed } from "./fields/field.ts";
import { ONE, quantityReader } from "./quantities.ts";
import type { Source } from "./source.ts";

/** How a row near a possible total stands to it: one of the rows that it may add up, one to look past, or the end. */
export type Standing = "part" | "past" | "end";

/** A long file stays quick: searches look farther than `NEAR` rows only while the file's allowance of steps lasts. */
const NEAR = 32;
const STEPS_PER_ROW = 8;
const LEAST_STEPS = 200_000;
const ROUNDING_PER_ROW = ONE / 200;

/** Finds the rows whose hours and amounts add up to another row's. Each search gives none if there are none. */
export function rowSums(rows: readonly GridRow[], sources: readonly Source[], mark: DecimalMark | null) {
  const quantityOf = quantityReader(mark);
  const columns = sources.flatMap(({ place, field }) =>
    place !== undefined && isSummed(field) ? { place, isHours: field.type === "hours" } : [],
  );
  const hasFigure = ({ cells }: GridRow): boolean => columns.some(({ place }) => quantityOf(cells[place]));

  let steps = LEAST_STEPS + STEPS_PER_ROW * rows.length;

  function tally(total: GridRow) {
    const left = columns.flatMap((column) => {
      const quantity = quantityOf(total.cells[column.place]);
      return quantity ? { ...column, quantity } : [];
    });
    const parts: GridRow[] = [];
    return {
      parts,
      add(row: GridRow): void {
        if (left.some(({ place }) => quantityOf(row.cells[place]))) parts.push(row);
        for (const column of left) column.quantity -= quantityOf(row.cells[column.place]) ?? 0;
      },
      // A time clock rounds each day to the hundredth, and the total by itself.
      agrees: (): boolean =>
        parts.length > 0 &&
        left.every(({ quantity, isHours }) => Math.abs(quantity) <= (isHours ? parts.length * ROUNDING_PER_ROW : 0)),
    };
  }

  /** The rows just above (-1) or below (1). With `isWhole`, only all of them up to the end will do. */
  function beside(index: number, step: 1 | -1, standingOf: (row: GridRow) => Standing, isWhole: boolean): GridRow[] {
    const sum = tally(rows[index] as GridRow);
    for (let distance = 1; distance <= NEAR || steps > 0; distance += 1) {
      if (distance > NEAR) steps -= 1;
      const row = rows[index + step * distance];
      const standing = row ? standingOf(row) : "end";
      if (!row || standing === "end") break;
      if (standing === "part") sum.add(row);
      if (!isWhole && sum.agrees()) break;
    }
    return sum.agrees() ? sum.parts : [];
  }

  function among(total: GridRow, others: readonly GridRow[], standingOf: (row: GridRow) => Standing): GridRow[] {
    if (others.length > NEAR) {
      if (steps <= 0 && total !== rows.at(-1)) return [];
      steps -= others.length;
    }
    const sum = tally(total);
    for (const row of others) if (row !== total && standingOf(row) === "part") sum.add(row);
    return sum.agrees() ? sum.parts : [];
  }

  return { hasFigure, beside, among };
}
