import type { CalendarDate } from "../values/dates.ts";
import { Decimal } from "../values/money.ts";
import { type DecimalMark, readNumber } from "../values/numbers.ts";
import { type DateOrder, readDate } from "../values/read-date.ts";
import { Refusal } from "../values/refusal.ts";
import { t } from "../values/translate.ts";
import type { ColumnSpec, Sheet } from "./sheet.ts";

export interface ConventionChoices {
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
}

/** Readers of a file's dates and numbers. Each gives undefined for text that is neither. */
export interface Conventions {
  date(text: string, latestYear: number): CalendarDate | undefined;
  number(text: string): string | undefined;
}

interface Located {
  text: string;
  line: number;
}

/** The one way of reading that the file's own values prove, and the first value for which the way matters. */
function evidence<Way>(cells: Located[], ways: [Way, Way], read: (text: string, way: Way) => string | undefined) {
  const proven = new Set<Way>();
  let doubtful: Located | undefined;
  for (const cell of new Map(cells.toReversed().map((each) => [each.text, each])).values()) {
    const [first, second] = ways.map((way) => read(cell.text, way));
    if (first === second) continue;
    if (first === undefined || second === undefined) proven.add(first === undefined ? ways[1] : ways[0]);
    else if (!doubtful || cell.line < doubtful.line) doubtful = cell;
  }
  return { proven: [...proven], doubtful };
}

/** A spreadsheet's `1.2005E+03`. */
const scientific = (text: string): string | undefined =>
  /^-?\d[.,]\d+e[+-]\d{1,2}$/i.test(text) ? new Decimal(text.replace(",", ".")).toFixed() : undefined;

export function conventionsOf<Key extends string>(
  sheet: Sheet<Key>,
  columns: Record<Key, ColumnSpec>,
  choices: ConventionChoices,
): Conventions {
  const cellsOf = (kind: ColumnSpec["kind"]): Located[] => {
    const keys = sheet.keys.filter((key) => columns[key].kind === kind);
    return sheet.rows.flatMap(({ line, cells }) =>
      keys.flatMap((key) => (cells[key] ? { text: cells[key], line } : [])),
    );
  };

  const dates = evidence<DateOrder>(cellsOf("date"), ["dmy", "mdy"], (text, order) => readDate(text, order, 2050));
  const order = choices.dateOrder ?? (dates.proven.length === 1 ? dates.proven[0] : undefined);
  if (!order && dates.doubtful) {
    throw new Refusal(
      "ambiguous",
      t("Line {{line}}: the date {{text}} could be day first or month first. Say which.", { ...dates.doubtful }),
      "dateOrder",
    );
  }

  const numbers = evidence<DecimalMark>(cellsOf("number"), [".", ","], readNumber);
  // Nobody in Canada groups thousands with a point, nor saves decimal commas in a file separated by commas.
  const usual =
    numbers.proven.length === 0 &&
    (sheet.delimiter === "," || !cellsOf("number").some(({ text }) => text.includes(",")))
      ? "."
      : undefined;
  const mark = choices.decimalMark ?? (numbers.proven.length === 1 ? numbers.proven[0] : usual);
  if (numbers.doubtful && !choices.decimalMark && (!mark || (mark === "," && numbers.doubtful.text.includes(".")))) {
    const message = t(
      "Line {{line}}: the number {{text}} could have decimals or thousands. Say which mark stands before decimals.",
      { ...numbers.doubtful },
    );
    throw new Refusal("ambiguous", message, "decimalMark");
  }

  return {
    date: (text, latestYear) =>
      order
        ? readDate(text, order, latestYear)
        : (readDate(text, "dmy", latestYear) ?? readDate(text, "mdy", latestYear)),
    number: (text) => scientific(text) ?? readNumber(text, mark ?? ".") ?? readNumber(text, mark === "," ? "." : ","),
  };
}
