import { checkCount } from "../../../platform/formulas/functions.ts";
import type { Term, Value } from "../../../platform/formulas/values.ts";
import {
  compareValues,
  FAULT,
  FormulaError,
  ofType,
  typeNames,
  valueAsText,
} from "../../../platform/formulas/values.ts";
import type { LookupTable } from "../../../records/lookups/tables.ts";
import { findLookupTable, noSuchTable } from "../../../records/lookups/tables.ts";
import { daysBetween } from "../../../values/dates.ts";
import { Decimal } from "../../../values/money.ts";
import { readNumber } from "../../../values/numbers.ts";
import { parseDate } from "../../../values/read-date.ts";
import { t } from "../../../values/translate.ts";

const WAYS = ["exact", "smaller", "larger", "nearest"];

const numberIn = (text: string): Decimal | undefined => {
  const number = readNumber(text, ".") ?? readNumber(text, ",");
  return number === undefined ? undefined : new Decimal(number);
};
/** A value with a leading zero is a code, and stays text. */
const isFigure = (text: string): boolean => !/^0\d/.test(text) && numberIn(text) !== undefined;

const distance = (a: Value, b: Value): Decimal =>
  typeof a === "string" ? new Decimal(daysBetween(a, String(b))).abs() : (a as Decimal).minus(b as Decimal).abs();

/** `LOOKUP("TABLE", value, "smaller")`. It gives numbers if all the table's values are numbers. No match is blank. */
export function lookupTerm<On>(tables: readonly LookupTable[], at: number, terms: Term<On>[]): Omit<Term<On>, "at"> {
  if (terms.length !== 3) checkCount("LOOKUP", at, terms.length, 2);
  const [named, sought, chosen] = terms as [Term<On>, Term<On>, Term<On>?];
  const table = findLookupTable(tables, named.quoted ?? "");
  if (named.quoted === undefined) throw new FormulaError(t("A table's name goes in quotation marks."), named.at);
  if (!table) throw new FormulaError(noSuchTable(tables, named.quoted), named.at);
  const way = chosen ? (chosen.quoted?.toLowerCase() ?? "") : "exact";
  if (!WAYS.includes(way))
    throw new FormulaError(t('Give "exact", "smaller", "larger" or "nearest".'), chosen?.at ?? at);
  if (way === "nearest" && sought.type !== "date") ofType(sought, "number");

  const givesNumbers =
    table.rows.some(({ value }) => value) && table.rows.every(({ value }) => !value || isFigure(value));
  const rows = table.rows.map(({ key, value }) => {
    const read = sought.type === "number" ? numberIn(key) : sought.type === "date" ? parseDate(key, 2099) : key;
    if (read === undefined)
      throw new FormulaError(
        t("The key “{{key}}” of {{name}} is not {{wanted}}.", {
          key,
          name: table.name,
          wanted: typeNames()[sought.type],
        }),
        sought.at,
      );
    return { key: read as Value, value: givesNumbers ? (numberIn(value) ?? null) : value };
  });
  // Of equal keys, the first in the table counts.
  const sorted = rows
    .toSorted((a, b) => compareValues(a.key, b.key))
    .filter(({ key }, index, all) => index === 0 || compareValues(all[index - 1]?.key ?? null, key) !== 0);

  function find(value: Value): (typeof rows)[number] | undefined {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compareValues(sorted[middle]?.key ?? null, value) < 0) low = middle + 1;
      else high = middle;
    }
    const [below, above] = [sorted[low - 1], sorted[low]];
    if (above && compareValues(above.key, value) === 0) return above;
    if (way !== "nearest") return way === "smaller" ? below : way === "larger" ? above : undefined;
    return !above || (below && distance(below.key, value).lte(distance(above.key, value))) ? below : above;
  }
  const blank = givesNumbers ? null : "";
  return {
    type: givesNumbers ? "number" : "text",
    of(on) {
      const value = sought.of(on);
      if (value === FAULT) return FAULT;
      return value === null || value === ""
        ? blank
        : (find(typeof value === "boolean" ? valueAsText(value) : value)?.value ?? blank);
    },
  };
}
