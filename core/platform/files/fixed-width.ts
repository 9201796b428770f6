import { MOST_IMPORT_COLUMNS } from "../../values/limits.ts";
import type { Grid, GridRow } from "./grid.ts";
import { cleaned } from "./grid.ts";
import { topLines } from "./lines.ts";

/** Cuts a line at the given widths. What is left beyond the last is one more cell. */
export function cutLine(line: string, widths: readonly number[]): string[] {
  const characters = [...line.normalize("NFC")];
  let end = 0;
  const cells = widths.map((width) => {
    end += width;
    return characters.slice(end - width, end).join("");
  });
  return [...cells, characters.slice(end).join("")];
}

const isRule = (line: string): boolean => !/[^\s=_-]/.test(line);

export function fixedGrid(lines: readonly string[], widths: number[]): Grid {
  const rowOf = (raw: string, line: number): GridRow[] =>
    isRule(raw) ? [] : [{ line, raw, cells: cutLine(raw, widths).map(cleaned) }];
  return {
    sheet: "",
    separator: "fixed",
    widths,
    top: topLines(lines).flatMap(({ line, text }) => rowOf(text, line)),
    rowsAfter: (line) => lines.slice(line).flatMap((text, index) => rowOf(text, line + index + 1)),
  };
}

/**
 * Guesses the widths of the columns. A column starts after each strip that is blank in every line. With a header, only
 * where a name starts too.
 */
export function guessWidths(lines: readonly string[], isName?: (text: string) => boolean): number[] {
  const used: boolean[] = [];
  const filled = lines.filter((line) => !isRule(line)).map((line) => [...line.normalize("NFC")]);
  for (const line of filled) for (const [place, character] of line.entries()) used[place] ||= character !== " ";
  const edges = used.flatMap((isUsed, place) => (isUsed && !used[place - 1] ? place : []));
  const header = (from: number, to: number | undefined): string => filled[0]?.slice(from, to).join("").trim() ?? "";
  const starts = [0];
  for (const [index, edge] of edges.entries()) {
    const joined = header(starts.at(-1) ?? 0, edges[index + 1]);
    const continues = isName && (!header(edge, edges[index + 1]) || (!joined.includes("  ") && isName(joined)));
    if (index > 0 && !continues) starts.push(edge);
  }
  return starts
    .slice(0, MOST_IMPORT_COLUMNS)
    .map((start, index) => Math.max(1, (starts[index + 1] ?? used.length) - start));
}
