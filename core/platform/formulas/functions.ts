import { addDays, plainDate } from "../../values/dates.ts";
import { Decimal } from "../../values/money.ts";
import { patternMatcher } from "../../values/patterns.ts";
import { remembered } from "../../values/remember.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Term, Value, ValueType } from "./values.ts";
import { applying, FAULT, FormulaError, ofType } from "./values.ts";

export interface PlainFunction {
  /** The types of its arguments. The last may repeat if `repeats` is set. */
  takes: ValueType[];
  repeats?: boolean;
  gives: ValueType;
  work(...values: never[]): Value;
}

const number = (value: number | string): Decimal => new Decimal(value);
const count = (value: Decimal): number => Math.max(0, value.trunc().toNumber());
const between = (unit: "years" | "months" | "days"): PlainFunction => ({
  takes: ["date", "date"],
  gives: "number",
  work: (from: string, to: string) => number(plainDate(from).until(plainDate(to), { largestUnit: unit })[unit]),
});
const datePart = (start: number, end: number): PlainFunction => ({
  takes: ["date"],
  gives: "number",
  work: (date: string) => number(date.slice(start, end)),
});
const matcherOf = remembered((pattern) => patternMatcher(pattern));
const FARTHEST_DAYS = 300_000;

export const PLAIN_FUNCTIONS: Record<string, PlainFunction> = {
  ROUND: {
    takes: ["number", "number"],
    gives: "number",
    work: (value: Decimal, places: Decimal) =>
      value.toNearest(number(10).pow(-Math.max(-20, Math.min(20, places.trunc().toNumber())))),
  },
  INT: { takes: ["number"], gives: "number", work: (value: Decimal) => value.trunc() },
  ABS: { takes: ["number"], gives: "number", work: (value: Decimal) => value.abs() },
  MIN: {
    takes: ["number", "number"],
    repeats: true,
    gives: "number",
    work: (...values: Decimal[]) => Decimal.min(...values),
  },
  MAX: {
    takes: ["number", "number"],
    repeats: true,
    gives: "number",
    work: (...values: Decimal[]) => Decimal.max(...values),
  },
  NOT: { takes: ["truth"], gives: "truth", work: (value: boolean) => !value },
  YEAR: datePart(0, 4),
  MONTH: datePart(5, 7),
  DAY: datePart(8, 10),
  YEARS: between("years"),
  MONTHS: between("months"),
  DAYS: between("days"),
  ADDDAYS: {
    takes: ["date", "number"],
    gives: "date",
    work: (date: string, days: Decimal) =>
      days.abs().gt(FARTHEST_DAYS) ? null : addDays(date, days.trunc().toNumber()),
  },
  LEFT: {
    takes: ["text", "number"],
    gives: "text",
    work: (text: string, length: Decimal) => [...text].slice(0, count(length)).join(""),
  },
  RIGHT: {
    takes: ["text", "number"],
    gives: "text",
    work: (text: string, length: Decimal) => (count(length) ? [...text].slice(-count(length)).join("") : ""),
  },
  MID: {
    takes: ["text", "number", "number"],
    gives: "text",
    work: (text: string, start: Decimal, length: Decimal) =>
      [...text]
        .slice(count(start.minus(1)))
        .slice(0, count(length))
        .join(""),
  },
  LEN: { takes: ["text"], gives: "number", work: (text: string) => number([...text].length) },
  UPPER: { takes: ["text"], gives: "text", work: (text: string) => text.toUpperCase() },
  LOWER: { takes: ["text"], gives: "text", work: (text: string) => text.toLowerCase() },
  CONTAINS: {
    takes: ["text", "text"],
    gives: "truth",
    work: (text: string, part: string) => fold(text).includes(fold(part)),
  },
  MATCHES: {
    takes: ["text", "text"],
    gives: "truth",
    work: (text: string, pattern: string) => matcherOf(fold(pattern))(fold(text)) !== undefined,
  },
  STARTS: {
    takes: ["text", "text"],
    gives: "truth",
    work: (text: string, part: string) => fold(text).startsWith(fold(part)),
  },
};

export function checkCount(name: string, at: number, given: number, wanted: number, orMore = false): void {
  if (given === wanted || (orMore && given > wanted)) return;
  const values = { name, wanted, given };
  throw new FormulaError(
    orMore
      ? t("{{name}} takes {{wanted}} or more values, not {{given}}.", values)
      : t("{{name}} takes this many values: {{wanted}}, not {{given}}.", values),
    at,
  );
}

/** A function that every formula has, or undefined if there is none of this name. */
export function generalFunction<On>(name: string, at: number, terms: Term<On>[]): Term<On> | undefined {
  if (name === "IF") {
    checkCount(name, at, terms.length, 3);
    const [test, first, second] = terms as [Term<On>, Term<On>, Term<On>];
    const type = second.type === "date" ? "date" : first.type;
    const [condition, yes, no] = [ofType(test, "truth"), ofType(first, type), ofType(second, type)];
    // Only the branch that is taken is worked out, so IF can guard a division.
    const of = (on: On): Value => {
      const answer = condition.of(on);
      return answer === FAULT ? FAULT : (answer ? yes : no).of(on);
    };
    return { type, at, of };
  }
  if (name === "AND" || name === "OR") {
    checkCount(name, at, terms.length, 1, true);
    const conditions = terms.map((term) => ofType(term, "truth"));
    const settling = name === "OR";
    const of = (on: On): Value => {
      const answers = conditions.map((condition) => condition.of(on) ?? false);
      return answers.includes(settling) ? settling : answers.includes(FAULT) ? FAULT : !settling;
    };
    return { type: "truth", at, of };
  }
  if (name === "BLANK") {
    checkCount(name, at, terms.length, 1);
    return { type: "truth", at, of: (on) => (terms[0]?.of(on) ?? "") === "" };
  }
  const plain = Object.hasOwn(PLAIN_FUNCTIONS, name) ? PLAIN_FUNCTIONS[name] : undefined;
  if (!plain) return undefined;
  checkCount(name, at, terms.length, plain.takes.length, plain.repeats);
  const checked = terms.map((term, index) => ofType(term, plain.takes[index] ?? (plain.takes.at(-1) as ValueType)));
  return { type: plain.gives, at, of: applying(checked, plain.work) };
}
