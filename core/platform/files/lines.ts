import { LONGEST_IMPORT_LINE, MOST_IMPORT_ROWS, tooManyRows } from "../../values/limits.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { TOP_ROWS } from "./grid.ts";

/** The lines of a text file, whatever ends them. One that is past a limit is refused before any is parsed. */
export function linesOf(text: string): string[] {
  const lines = text
    .replace(/\r\r?\n|\r/g, "\n")
    .replaceAll("\f", "")
    .split("\n", 3 * MOST_IMPORT_ROWS);
  let filled = 0;
  for (const [index, line] of lines.entries()) {
    if (line.length > LONGEST_IMPORT_LINE) {
      throw new Refusal(
        "invalid",
        t("Line {{line}} is longer than {{most}} characters. This does not look like a table.", {
          line: index + 1,
          most: LONGEST_IMPORT_LINE,
        }),
      );
    }
    if (/[^\s,;|"]/.test(line)) filled += 1;
  }
  if (filled > MOST_IMPORT_ROWS + TOP_ROWS || lines.length === 3 * MOST_IMPORT_ROWS) throw tooManyRows();
  return lines;
}

/** The first lines that hold anything, with their numbers. */
export function topLines(lines: readonly string[]): { line: number; text: string }[] {
  const top: { line: number; text: string }[] = [];
  for (const [index, text] of lines.entries()) {
    if (/[^\s,;|"]/.test(text) && top.push({ line: index + 1, text }) === TOP_ROWS) break;
  }
  return top;
}
