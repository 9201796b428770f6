import { halfWidth } from "../../values/numbers.ts";
import { tidy } from "../../values/text.ts";

/** A row of any kind of file. Rows with nothing in them are left out. */
export interface GridRow {
  line: number;
  cells: string[];
  /** For each cell that a workbook holds as a number, the decimals that it shows. */
  places?: (number | undefined)[];
  /** The cells that a workbook shows with a currency sign. */
  money?: number[];
  /** The text of cells that are merged down from a row above. */
  inherited?: Record<number, string>;
  hidden?: boolean;
  /** A fixed-width line as it was written. */
  raw?: string;
}

/** One way to see a file as rows: a sheet of a workbook, or text cut at a separator. */
export interface Grid {
  sheet: string;
  separator: Separator | null;
  widths?: number[];
  /** The rows among which a header is looked for. */
  top: GridRow[];
  rowsAfter(line: number): GridRow[];
  /** A line of delimited text as it was written. */
  textOf?(line: number): string;
}

export const DELIMITERS = [",", ";", "\t", "|"] as const;
export type Separator = (typeof DELIMITERS)[number] | "fixed";
export const TOP_ROWS = 50;

const PLAIN = /^[\w.:/-]*$/;

/** A cell without the `="007"` or `'007` that is used to keep leading zeros. */
export const cleaned = (cell: string): string =>
  PLAIN.test(cell)
    ? cell
    : tidy(halfWidth(cell).replace(/[\u00ad\u200e\u200f\u202a-\u202e\u2060]/g, ""))
        .replace(/^="(.*)"$/, "$1")
        .replace(/^'(?=[\d=+@-])/, "");
