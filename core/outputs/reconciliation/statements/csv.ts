import type { CalendarDate } from "../../../values/dates.ts";
import type { Cents } from "../../../values/money.ts";
import { cents, Decimal } from "../../../values/money.ts";
import type { DecimalMark } from "../../../values/numbers.ts";
import { exactCents, parseAmount, readNumber } from "../../../values/numbers.ts";
import type { DateOrder } from "../../../values/read-date.ts";
import { readDate } from "../../../values/read-date.ts";
import { Refusal } from "../../../values/refusal.ts";
import { fold } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import type { StatementColumns } from "./columns.ts";
import type { StatementTable, TableRow } from "./table.ts";
import type { Transaction } from "./transaction.ts";
import { chequeNumberOf } from "./transaction.ts";

export interface CsvChoices {
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
}

interface Cell {
  line: number;
  text: string;
}

/** The way of reading that the file's own values prove. If they prove none, the first value for which it matters. */
function provenWay<Way>(
  cells: Cell[],
  ways: [Way, Way],
  read: (text: string, way: Way) => unknown,
): { way?: Way; doubtful?: Cell } {
  const readings = [...Map.groupBy(cells, ({ text }) => text)].map(([text, [cell]]) => ({
    cell,
    values: ways.map((way) => read(text, way)),
  }));
  const proven = ways.filter((_way, own) =>
    readings.some(({ values }) => values[own] !== undefined && values[1 - own] === undefined),
  );
  if (proven.length === 1) return { way: proven[0] };
  return { doubtful: readings.find(({ values: [a, b] }) => a !== undefined && b !== undefined && a !== b)?.cell };
}

const dateIn = (text: string, order: DateOrder): CalendarDate | undefined => readDate(text, order, 2079);

/** Reads an amount, which may end in DR or CR, or be written as 1.2005E+03 by a spreadsheet. */
function amountIn(text: string, mark: DecimalMark): Cents | undefined {
  if (/^-?\d[.,]\d+e[+-]\d{1,2}$/i.test(text)) return exactCents(new Decimal(text.replace(",", ".")).toFixed());
  return exactCents(readNumber(text.replace(/^(.*?)\s*DR?$/i, "-$1").replace(/\s*CR$/i, ""), mark));
}

function readersFor(table: StatementTable, dates: Cell[], amounts: Cell[], choices: CsvChoices) {
  const dating = provenWay<DateOrder>(dates, ["dmy", "mdy"], dateIn);
  const order = choices.dateOrder ?? dating.way;
  if (!order && dating.doubtful) {
    throw new Refusal(
      "ambiguous",
      t("Line {{line}}: the date {{text}} could be day first or month first. Say which.", { ...dating.doubtful }),
      "dateOrder",
    );
  }
  const marking = provenWay<DecimalMark>(amounts, [".", ","], amountIn);
  const mark = choices.decimalMark ?? marking.way;
  // A file separated by commas has no decimal commas, unless its values prove it.
  if (!mark && marking.doubtful && table.delimiter !== ",") {
    throw new Refusal(
      "ambiguous",
      t("Line {{line}}: the number {{text}} could have decimals or thousands. Say which mark stands before decimals.", {
        ...marking.doubtful,
      }),
      "decimalMark",
    );
  }
  return {
    date: (text: string) => (order ? dateIn(text, order) : (dateIn(text, "dmy") ?? dateIn(text, "mdy"))),
    amount: (text: string) => (mark ? amountIn(text, mark) : (amountIn(text, ".") ?? amountIn(text, ","))),
  };
}

const SUMMARY = /\b(sub|sous)?tota(l|ls|ux)\b|^total|\b(balance|solde)\b/;
const DATED_SUMMARY =
  /^((opening|closing) balance|balance (brought |carried )?forward|solde (d'ouverture|de cloture|de fermeture|reporte|precedent)|total (des )?(debits|credits|withdrawals|deposits|retraits|depots)):?$/;

/**
 * Reads a statement's rows as transactions. `skipped` counts the rows that move no money, such as titles, balances and
 * totals.
 */
export function readStatementRows(
  table: StatementTable,
  columns: StatementColumns,
  choices: CsvChoices,
): { transactions: Transaction[]; skipped: number } {
  const at = ({ cells }: TableRow, place: number | null): string => (place === null ? "" : (cells[place - 1] ?? ""));
  const figurePlaces = columns.withdrawal === null ? [columns.amount] : [columns.withdrawal, columns.deposit];
  const figureAt = (row: TableRow, place: number | null): string => at(row, place).replace(/^\$?\s*[-–—]\s*\$?$/, "");
  const isDated = (row: TableRow): boolean =>
    (dateIn(at(row, columns.date), "dmy") ?? dateIn(at(row, columns.date), "mdy")) !== undefined;
  const first = table.header
    ? 0
    : table.rows.findIndex(
        (row) => isDated(row) || figurePlaces.some((place) => parseAmount(at(row, place)) !== undefined),
      );
  // With a date, a row is a balance or a total only if a cell says that and no more: Total is also a firm's name.
  const isSummary = (row: TableRow): boolean =>
    row.cells.some((cell) => DATED_SUMMARY.test(fold(cell))) ||
    (!isDated(row) &&
      (row.cells.some((cell) => SUMMARY.test(fold(cell))) || row.cells.every((cell) => !/[\p{L}\d]/u.test(cell))));
  const rows = table.rows
    .slice(Math.max(0, first))
    .filter((row) => figurePlaces.some((place) => figureAt(row, place)) && !isSummary(row));
  if (rows.length === 0 && table.rows.some(isDated))
    throw new Refusal("invalid", t("No row has an amount in the column that was chosen. Choose another."), "columns");
  const cellsAt = (places: (number | null)[]): Cell[] =>
    rows.flatMap((row) => places.map((place) => ({ line: row.line, text: at(row, place) })));
  const read = readersFor(table, cellsAt([columns.date]), cellsAt(figurePlaces), choices);
  const width = table.header?.cells.length ?? Number.POSITIVE_INFINITY;
  const faultIn = (place: number | null, message: string): Refusal => {
    const name = table.header?.cells[(place ?? 0) - 1] || String(place);
    return new Refusal("invalid", `${message} ${t("See the column {{name}}.", { name })}`);
  };
  const narrowest = rows.reduce((least, { cells }) => Math.min(least, cells.length), Number.POSITIVE_INFINITY);
  /** Whether an amount such as 4,50 has run into the next column: the row is too long, or goes both in and out. */
  const isCut = (row: TableRow, place: number): boolean =>
    table.delimiter === "," &&
    choices.decimalMark !== "." &&
    /^-?\d+$/.test(at(row, place)) &&
    /^(\d\d?|\d{3}\.\d\d)$/.test(at(row, place + 1)) &&
    (row.cells.length > Math.max(narrowest, table.header?.cells.length ?? 0) ||
      (figurePlaces.includes(place + 1) && Number(at(row, place)) * Number(at(row, place + 1)) !== 0));

  const transactions = rows.map((row): Transaction => {
    const { line } = row;
    if (row.cells.slice(width).some(Boolean)) {
      throw new Refusal(
        "invalid",
        t(
          "Line {{line}} has more cells than the header. Put quotation marks around a value that holds “{{delimiter}}”.",
          { line, delimiter: table.delimiter },
        ),
      );
    }
    const cut = figurePlaces.find((place) => place !== null && isCut(row, place));
    if (cut) {
      const text = `${at(row, cut)},${at(row, cut + 1)}`;
      throw faultIn(
        cut,
        t(
          "Line {{line}}: “{{text}}” looks like one amount, which its comma has cut in two. Put quotation marks around it.",
          { line, text },
        ),
      );
    }
    if (!at(row, columns.date)) throw faultIn(columns.date, t("Line {{line}} has no date.", { line }));
    const date = read.date(at(row, columns.date));
    if (!date)
      throw faultIn(
        columns.date,
        t("Line {{line}}: “{{text}}” is not a date.", { line, text: at(row, columns.date).slice(0, 40) }),
      );
    const [figure = 0, deposit = 0] = figurePlaces.map((place) => {
      const text = figureAt(row, place);
      const amount = text ? read.amount(text) : 0;
      if (amount === undefined)
        throw faultIn(
          place,
          t("Line {{line}}: “{{text}}” is not an amount in dollars and cents.", { line, text: text.slice(0, 40) }),
        );
      return amount;
    });
    const description = [at(row, columns.description), at(row, columns.moreDescription)].filter(Boolean).join(" ");
    return {
      date,
      amount: cents(
        columns.withdrawal === null
          ? columns.withdrawalsPositive
            ? -figure
            : figure
          : Math.abs(deposit) - Math.abs(figure),
      ),
      number: chequeNumberOf(at(row, columns.number), description),
      description,
      reference: "",
      account: at(row, columns.account),
    };
  });
  return { transactions, skipped: table.rows.length - rows.length };
}
