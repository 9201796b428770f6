import { dateOf } from "../../values/dates.ts";
import type { Decimal } from "../../values/money.ts";
import { compareNaturally, fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { DIVISION_BY_ZERO } from "../documents/cells.ts";

export type ValueType = "number" | "text" | "date" | "truth";

/** The result of dividing by zero, which spreads to all that is worked from it. */
export const FAULT = Symbol("division by zero");

/** A value in a formula. Null is a blank number or date. Dates are `YYYY-MM-DD`. */
export type Value = Decimal | string | boolean | null | typeof FAULT;

/** A part of a formula, checked and ready to be worked out on something. */
export interface Term<On> {
  type: ValueType;
  /** Where it starts in the formula, from 0. */
  at: number;
  /** Its text, if it is text in quotation marks. */
  quoted?: string;
  of(on: On): Value;
}

export const typeNames = (): Record<ValueType, string> => ({
  number: t("a number"),
  text: t("text"),
  date: t("a date"),
  truth: t("a condition"),
});

/** A mistake in a formula, and where it is. */
export class FormulaError extends Error {
  readonly at: number;
  constructor(message: string, at: number) {
    super(message);
    this.at = at;
  }
}

/** Checks that a term has this type. Text in quotation marks serves as a date where one is wanted. */
export function ofType<On>(term: Term<On>, type: ValueType): Term<On> {
  if (term.type === type) return term;
  if (type === "date" && term.quoted !== undefined) {
    const [year = 0, month = 0, day = 0] = /^\d{4}-\d\d-\d\d$/.test(term.quoted)
      ? term.quoted.split("-").map(Number)
      : [];
    if (dateOf(year, month, day)) return { ...term, type };
    throw new FormulaError(t("Enter a real date as year-month-day, such as 2026-03-31."), term.at);
  }
  throw new FormulaError(
    t("This is {{found}}, where {{wanted}} is needed.", { found: typeNames()[term.type], wanted: typeNames()[type] }),
    term.at,
  );
}

export const valueAsText = (value: Value): string =>
  typeof value === "boolean"
    ? value
      ? t("Yes")
      : t("No")
    : value === FAULT
      ? DIVISION_BY_ZERO
      : (value?.toString() ?? "");

/** Orders two values. Blanks come first and faults last. Case and accents do not count. */
export function compareValues(a: Value, b: Value): number {
  if (a === FAULT || b === FAULT) return Number(a === FAULT) - Number(b === FAULT);
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  if (typeof a === "object") return a.comparedTo(b as Decimal);
  return a === b ? 0 : compareNaturally(fold(String(a)), fold(String(b)));
}

/** Works on the values of some terms, unless one is a fault or a blank. */
export function applying<On>(terms: readonly Term<On>[], work: (...values: never[]) => Value): Term<On>["of"] {
  return (on) => {
    const values = terms.map((term) => term.of(on));
    return values.includes(FAULT) ? FAULT : values.includes(null) ? null : work(...(values as never[]));
  };
}
