import type { Scope } from "../../platform/formulas/compile.ts";
import { readingFormula, termOf } from "../../platform/formulas/compile.ts";
import type { Value, ValueType } from "../../platform/formulas/values.ts";
import { FAULT, ofType, valueAsText } from "../../platform/formulas/values.ts";
import { formatDate } from "../../values/dates.ts";
import { formatDecimal } from "../../values/money.ts";
import { withDecimalMark } from "../../values/numbers.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { vocabularyOf } from "../reports/custom/plan.ts";
import type { SourceRecord } from "../reports/custom/records.ts";

type Vocabulary = ReturnType<typeof vocabularyOf>;

/** A piece of a paragraph: plain words, or a formula and how it is written. */
export type Piece = string | { formula: string; of(record: SourceRecord): string | typeof FAULT };

/** A doubled brace, a formula in braces, or a brace by itself. */
const BRACES = /\{\{|\}\}|\{((?:"[^"\n]*"|[^"{}])*)\}|[{}]/g;
const MOST_DECIMALS = 4;

function written(value: Exclude<Value, typeof FAULT>, type: ValueType, isDollars: boolean): string {
  if (value === null || typeof value !== "object")
    return type === "date" && value ? formatDate(String(value)) : valueAsText(value);
  // A rate keeps its fractions of a cent.
  const places = value.decimalPlaces() > MOST_DECIMALS ? 2 : Math.max(isDollars ? 2 : 0, value.decimalPlaces());
  return isDollars ? formatDecimal(value.toFixed(places)) : withDecimalMark(value.toFixed(places));
}

function formulaPiece(formula: string, at: string, { scope, fields, sums }: Vocabulary): Piece {
  let isDollars = false;
  const noting: Scope<SourceRecord> = {
    ...scope,
    field(name, place) {
      const found = fields.find((each) => each.name.toUpperCase() === name);
      isDollars ||= Boolean(found?.isDollars || (found?.adds && name !== "PAYS"));
      return scope.field(name, place);
    },
    call(name, place, values) {
      isDollars ||= Object.hasOwn(sums, name) && (name === "RATE" || !sums[name]?.isOfRecord);
      return scope.call(name, place, values);
    },
  };
  try {
    const term = readingFormula(formula, at, (node) => termOf(node, noting));
    return {
      formula,
      of(record) {
        const value = term.of(record);
        return value === FAULT ? FAULT : written(value, term.type, isDollars);
      },
    };
  } catch (error) {
    throw error instanceof Refusal ? new Refusal("invalid", `{${formula.slice(0, 80)}}: ${error.message}`, at) : error;
  }
}

/** Reads a paragraph once. What its formulas give is never read again, so an employee's own text stays text. */
export function piecesOf(text: string, at: string, vocabulary: Vocabulary): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  for (const { 0: whole, 1: formula, index } of text.replace(/[“”]/g, '"').matchAll(BRACES)) {
    if (whole.length === 1)
      throw new Refusal(
        "invalid",
        t("A brace has no partner, near “{{near}}”. For a brace itself, type it twice.", {
          near: text.slice(index, index + 20),
        }),
        at,
      );
    pieces.push(
      text.slice(end, index),
      formula === undefined ? whole.charAt(0) : formulaPiece(formula, at, vocabulary),
    );
    end = index + whole.length;
  }
  return [...pieces, text.slice(end)];
}

export function conditionOf(formula: string, at: string, { scope }: Vocabulary): (record: SourceRecord) => Value {
  return formula.trim() ? readingFormula(formula, at, (node) => ofType(termOf(node, scope), "truth")).of : () => true;
}
