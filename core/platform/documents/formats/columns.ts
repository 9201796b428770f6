import { formattedCell, isFigure } from "../cells.ts";
import type { Column, ReportRow, Table } from "../report.ts";
import type { Paper } from "./paper.ts";
import { MARGIN } from "./paper.ts";

export const PADDING = 4;
const ROOMY_FIGURE = 80;
/** The narrowest that a text column is wrapped to, in multiples of the type's size. */
const NARROWEST_TEXT = 9;

export interface Placed extends Column {
  left: number;
  width: number;
}

function longestCell({ rows, breaks = [], total }: Table, column: Column): string {
  let longest = "";
  const consider = (row: ReportRow): void => {
    const text = formattedCell(column, row);
    if (text.length > longest.length) longest = text;
  };
  for (const row of rows) consider(row);
  if (!isFigure(column.kind)) return longest;
  for (const each of breaks) if (each.kind === "subtotal") consider(each.row);
  consider(total ?? {});
  return longest;
}

/**
 * Sets the columns' widths. Figures get the width that they need. Text shares the rest and wraps; if that is too
 * little, the type shrinks.
 */
export function placeColumns(paper: Paper, table: Table, usualSize: number): { columns: Placed[]; size: number } {
  const available = paper.width - 2 * MARGIN;
  const widthOf = (text: string): number => paper.measure(text, { size: usualSize, bold: true }) + 2 * PADDING;
  const needs = table.columns.map((column) => {
    const cell = Math.max(widthOf(longestCell(table, column)), column.room ?? 0);
    const longestWord = Math.max(...column.title.split(/(?<=[ /])/).map((word) => widthOf(word.trim())));
    const wraps = column.kind === "text" && !column.room;
    const whole = Math.max(cell, widthOf(column.title));
    return {
      least: Math.max(longestWord, wraps ? Math.min(cell, NARROWEST_TEXT * usualSize) : cell),
      whole,
      roomy: isFigure(column.kind) ? Math.max(whole, ROOMY_FIGURE) : whole * 1.2,
      isText: column.kind === "text",
    };
  });
  const total = (widthIn: (need: (typeof needs)[number]) => number): number =>
    needs.reduce((sum, need) => sum + widthIn(need), 0);
  const [least, whole, roomy] = [total((need) => need.least), total((need) => need.whole), total((need) => need.roomy)];
  const texts = total((need) => (need.isText ? need.roomy : 0));
  const widths = needs.map((need) => {
    if (available < least) return (need.least * available) / least;
    if (available < whole) return need.least + ((need.whole - need.least) * (available - least)) / (whole - least);
    if (available < roomy) return need.whole + ((need.roomy - need.whole) * (available - whole)) / (roomy - whole);
    return texts === 0
      ? (need.roomy * available) / roomy
      : need.roomy * (need.isText ? 1 + (available - roomy) / texts : 1);
  });
  let left = MARGIN;
  const columns = table.columns.map((column, index) => {
    const width = widths[index] as number;
    left += width;
    return { ...column, left: left - width, width };
  });
  return { columns, size: usualSize * Math.min(1, available / least) };
}
