import { CsvError, parse } from "csv-parse/sync";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Grid, GridRow, Separator } from "./grid.ts";
import { cleaned } from "./grid.ts";
import { topLines } from "./lines.ts";

function rowsOf(lines: readonly string[], before: number, delimiter: string, lenient: boolean): GridRow[] {
  const rows: GridRow[] = [];
  let next = before + 1;
  const take = (record: string[]): null => {
    const cells = record.map(cleaned);
    if (cells.some(Boolean)) rows.push({ line: next, cells });
    next += record.reduce((count, cell) => count + (cell.includes("\n") ? cell.split("\n").length - 1 : 0), 1);
    return null;
  };
  if (!lines.some((line) => line.includes('"'))) {
    for (const line of lines) take(line.split(delimiter));
    return rows;
  }
  // A space after a closing quotation mark would otherwise keep the marks in the value.
  const text = lines.map((line) => line.replace(/(?<=[^"]") +(?=[,;\t|]|$)/g, "")).join("\n");
  try {
    parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== "\t",
      skip_records_with_error: lenient,
      on_record: take,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Refusal("invalid", t("Line {{line}}: a quotation mark is opened and never closed.", { line: next }));
  }
  return rows;
}

/** Reads one of the first rows, whose cells may be wrapped onto more lines inside their quotation marks. */
function topRow(lines: readonly string[], line: number, delimiter: string): GridRow[] {
  for (let count = 1; count <= 12; count += 1) {
    const piece = lines.slice(line - 1, line - 1 + count);
    if (piece.join("").split('"').length % 2 === 1) return rowsOf(piece, line - 1, delimiter, true).slice(0, 1);
  }
  return rowsOf(lines.slice(line - 1, line), line - 1, delimiter, true);
}

export const delimitedGrid = (lines: readonly string[], separator: Separator): Grid => ({
  sheet: "",
  separator,
  top: topLines(lines).flatMap(({ line }) => topRow(lines, line, separator)),
  textOf: (line) => lines[line - 1] ?? "",
  // From the row itself, which may take several lines.
  rowsAfter: (line) => {
    const start = Math.max(0, line - 1);
    return rowsOf(lines.slice(start), start, separator, false).filter((row) => row.line > line);
  },
});
