import { CsvError, parse } from "csv-parse/sync";
import { sumOf } from "../../../values/money.ts";
import { readDate } from "../../../values/read-date.ts";
import { Refusal } from "../../../values/refusal.ts";
import { tidy } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { columnsNamedBy, isComplete } from "./columns.ts";
import { checkCount, MOST_TRANSACTIONS } from "./transaction.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const ROWS_SEARCHED = 40;

export interface TableRow {
  line: number;
  cells: string[];
}

export interface StatementTable {
  delimiter: string;
  header: TableRow | undefined;
  /** The rows below the header, or all rows if there is none. */
  rows: TableRow[];
}

/** A cell without the `="007"` or `'007` that is used to keep leading zeros. */
const plainCellOf = (cell: string): string => tidy(cell).replace(/^="(.*)"$|^'(?=[\d=+@-])(.*?)'?$/, "$1$2");

function rowsIn(text: string, delimiter: string, most: number): { rows: TableRow[]; isBroken: boolean } {
  const rows: TableRow[] = [];
  const keep = (cells: string[], { lines }: { lines: number }): string[] => {
    if (cells.some((cell) => cell.trim())) rows.push({ line: lines, cells: cells.map(plainCellOf) });
    return [];
  };
  try {
    parse(text, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      ltrim: delimiter !== "\t",
      to: most,
      on_record: keep,
    });
    return { rows, isBroken: false };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, isBroken: true };
  }
}

/**
 * Finds the delimiter: the one that makes a header, or else the one that sets the most dates apart in the widest rows.
 */
function delimiterOf(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { rows } = rowsIn(text.slice(0, 100_000), delimiter, ROWS_SEARCHED);
    const dated = rows.filter(({ cells }) =>
      cells
        .slice(0, 20)
        .some(
          (cell) => cell.length > 5 && cell.length < 40 && (readDate(cell, "dmy", 2099) ?? readDate(cell, "mdy", 2099)),
        ),
    );
    return (
      (rows.some(({ cells }) => columnsNamedBy(cells)) ? 1e9 : 0) +
      dated.length * 1e4 +
      sumOf(dated, ({ cells }) => Math.min(cells.length, 200))
    );
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ",";
}

export function readStatementTable(content: string): StatementTable {
  const text = content.replace(/\r+\n?/g, "\n").replace(/^"?sep=."?(?=\n)/i, "");
  const delimiter = delimiterOf(text);
  const { rows, isBroken } = rowsIn(text, delimiter, MOST_TRANSACTIONS + ROWS_SEARCHED + 1);
  if (isBroken)
    throw new Refusal(
      "invalid",
      t("Line {{line}}: a quotation mark is opened and never closed.", { line: (rows.at(-1)?.line ?? 0) + 1 }),
    );
  if (rows.length === 0) throw new Refusal("invalid", t("The file is empty."));
  const named = rows.slice(0, ROWS_SEARCHED).map((row) => ({ row, columns: columnsNamedBy(row.cells) }));
  const header = (
    named.find(({ columns }) => columns && isComplete(columns)) ??
    named.find(({ row, columns }) => columns && !/\d{2}/.test(row.cells.join()))
  )?.row;
  const below = header
    ? rows.filter(({ line, cells }) => line > header.line && cells.join() !== header.cells.join())
    : rows;
  checkCount(below.length);
  return { delimiter, header, rows: below };
}
