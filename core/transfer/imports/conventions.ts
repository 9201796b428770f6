import type { CalendarDate } from "../../values/dates.ts";
import { Decimal } from "../../values/money.ts";
import type { DecimalMark } from "../../values/numbers.ts";
import { readNumber } from "../../values/numbers.ts";
import type { DateOrder } from "../../values/read-date.ts";
import { readDate } from "../../values/read-date.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { isNumeric } from "./fields/field.ts";
import type { Layout } from "./layout.ts";
import type { Sheet } from "./sheet.ts";
import type { Source } from "./source.ts";

/** Readers of a file's dates and numbers. Each gives undefined for text that is neither. */
export interface Conventions {
  date(text: string, latestYear: number): CalendarDate | undefined;
  number(text: string): string | undefined;
}

/** As much of a file as shows how it is written. */
type Written = Pick<Sheet, "sources" | "rows" | "grid">;

interface Sample {
  text: string;
  line: number;
  source: Source;
}

/** The first of each value in these columns. What a workbook holds as a number says nothing of how text is written. */
function samplesOf({ sources, rows }: Written, isWanted: (source: Source) => boolean): Sample[] {
  return sources
    .filter(isWanted)
    .flatMap((source) => {
      const place = source.place ?? -1;
      const lines = new Map<string, number>(source.constant ? [[source.constant, rows[0]?.line ?? 0]] : []);
      for (const { cells, places, line } of rows) {
        const text = cells[place];
        if (text && places?.[place] === undefined && !lines.has(text)) lines.set(text, line);
      }
      return [...lines].map(([text, line]) => ({ text, line, source }));
    })
    .sort((a, b) => a.line - b.line);
}

/** The ways of reading that fit every value, and the values for which the way matters. */
function evidence<Way>(samples: Sample[], ways: Way[], read: (text: string, way: Way) => string | undefined) {
  const readings = samples
    .map((sample) => ({ sample, values: ways.map((way) => read(sample.text, way)) }))
    .filter(({ values }) => values.some(Boolean));
  const fitting = ways.filter((_way, index) => readings.every(({ values }) => values[index] !== undefined));
  const counts = (way: Way | undefined): boolean => fitting.length === 0 || fitting.includes(way as Way);
  const differ = (values: (string | undefined)[]): boolean => new Set(values.filter(Boolean)).size > 1;
  return {
    fitting,
    twoWays: readings.flatMap(({ sample, values }) => (differ(values) ? sample : [])),
    unsettled: readings.flatMap(({ sample, values }) =>
      differ(values.filter((_value, index) => counts(ways[index]))) ? sample : [],
    ),
  };
}

/**
 * Matches a date such as 26-03-04, which Canadian Windows writes with the year first. With slashes, nobody is taken to
 * mean that.
 */
const MAY_BE_YEAR_FIRST = /^\d\d(-?)\d\d\1\d\d(?!\d)/;

function dateOrderOf(sheet: Written): DateOrder | undefined {
  const { fitting, unsettled } = evidence<DateOrder>(
    samplesOf(sheet, ({ field }) => field.type === "date" || field.type === "birth"),
    ["dmy", "mdy", "ymd"],
    (text, order) => (order === "ymd" && /^\d\d?[/. ]\d/.test(text) ? undefined : readDate(text, order, 2050)),
  );
  const [doubtful] = unsettled;
  if (!doubtful) return fitting[0];
  const values = { line: doubtful.line, text: doubtful.text };
  const message = MAY_BE_YEAR_FIRST.test(doubtful.text)
    ? t("Line {{line}}: the date {{text}} could be day first, month first or year first (ymd). Say which.", values)
    : t("Line {{line}}: the date {{text}} could be day first or month first. Say which.", values);
  throw new Refusal("ambiguous", message, "dateOrder");
}

function decimalMarkOf(sheet: Written): DecimalMark {
  const samples = samplesOf(sheet, ({ field }) => isNumeric(field));
  const { fitting, twoWays } = evidence<DecimalMark>(samples, [".", ","], (text, mark) =>
    readNumber(text.replace(/%$/, ""), mark),
  );
  const proven = fitting.length === 1 ? fitting[0] : undefined;
  // Nobody in Canada groups thousands with a point. In a file separated by commas, 1,250 dollars is no dollar and a quarter.
  const isUsual = ({ text, source }: Sample): boolean =>
    text.includes(".")
      ? fitting.includes(".")
      : proven !== undefined || (fitting.length > 0 && sheet.grid.separator === "," && source.field.type === "amount");
  const doubtful = twoWays.find((sample) => !isUsual(sample));
  if (!doubtful) return proven ?? ".";
  const message = t(
    "Line {{line}}: the number {{text}} could have decimals or thousands. Say which mark stands before decimals.",
    { line: doubtful.line, text: doubtful.text },
  );
  throw new Refusal("ambiguous", message, "decimalMark");
}

/** Reads a number that a spreadsheet wrote as `1.2005E+03`. */
const scientific = (text: string): string | undefined =>
  /^-?\d([.,]\d+)?e[+-]\d{1,2}$/i.test(text) ? new Decimal(text.replace(",", ".")).toFixed() : undefined;

export function conventionsOf(sheet: Written, layout: Layout): Conventions {
  const order = layout.dateOrder ?? dateOrderOf(sheet);
  const mark = layout.decimalMark ?? decimalMarkOf(sheet);
  return {
    date: (text, latestYear) =>
      order
        ? readDate(text, order, latestYear)
        : (readDate(text, "dmy", latestYear) ?? readDate(text, "mdy", latestYear)),
    number: (text) => scientific(text) ?? readNumber(text, mark) ?? readNumber(text, mark === "," ? "." : ","),
  };
}
