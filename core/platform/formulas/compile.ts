import type jsep from "jsep";
import { Decimal } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { generalFunction, PLAIN_FUNCTIONS } from "./functions.ts";
import type { Node } from "./syntax.ts";
import { parseFormula } from "./syntax.ts";
import type { Term, Value } from "./values.ts";
import { applying, compareValues, FAULT, FormulaError, ofType, valueAsText } from "./values.ts";

/** The names that a formula can use beyond the general functions. Each is asked for in capitals. */
export interface Scope<On> {
  field(name: string, at: number): Omit<Term<On>, "at"> | undefined;
  /**
   * Makes the term for a call of one of the scope's functions. It gets the arguments unread, since totals read theirs
   * in another scope.
   */
  call(name: string, at: number, values: Node[]): Omit<Term<On>, "at"> | undefined;
  /** The same for functions whose arguments are read like any others. */
  apply?(name: string, at: number, terms: Term<On>[]): Omit<Term<On>, "at"> | undefined;
  /** Every name in the scope, for suggesting what a misspelling meant. */
  names: readonly string[];
}

const ARITHMETIC: Record<string, (a: Decimal, b: Decimal) => Value> = {
  "+": (a, b) => a.plus(b),
  "-": (a, b) => a.minus(b),
  "*": (a, b) => a.times(b),
  "/": (a, b) => (b.isZero() ? FAULT : a.div(b)),
};

const COMPARISONS: Record<string, (order: number) => boolean> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  ">": (order) => order > 0,
  "<=": (order) => order <= 0,
  ">=": (order) => order >= 0,
};

export function operation<On>(operator: string, left: Term<On>, right: Term<On>): Term<On> {
  const { at } = left;
  const arithmetic = ARITHMETIC[operator];
  if (arithmetic)
    return { type: "number", at, of: applying([ofType(left, "number"), ofType(right, "number")], arithmetic) };
  const holds = COMPARISONS[operator];
  const type = right.type === "date" ? "date" : left.type;
  const sides = holds ? [ofType(left, type), ofType(right, type)] : [left, right];
  const of = (on: On): Value => {
    const [a, b] = sides.map((side) => side.of(on)) as [Value, Value];
    if (a === FAULT || b === FAULT) return FAULT;
    if (!holds) return valueAsText(a) + valueAsText(b);
    // A blank is neither before nor after anything.
    return (a === null) !== (b === null) ? operator === "<>" : holds(compareValues(a, b));
  };
  return { type: holds ? "truth" : "text", at, of };
}

function unknownName(name: string, at: number, names: readonly string[]): FormulaError {
  const start = name.slice(0, 3).toUpperCase();
  const alike = names.filter((each) => each.toUpperCase().startsWith(start)).slice(0, 3);
  return new FormulaError(
    alike.length > 0
      ? t("There is no {{name}} here. Did you mean {{names}}?", { name, names: alike.join(", ") })
      : t("There is no {{name}} here. Text goes in quotation marks.", { name }),
    at,
  );
}

export function termOf<On>(node: Node, scope: Scope<On>): Term<On> {
  const at = node.at ?? 0;
  const { type, name, value, raw, operator } = node as Node & Partial<Record<"name" | "raw" | "operator", string>>;
  if (type === "Literal" && typeof value === "string") return { type: "text", at, quoted: value, of: () => value };
  if (type === "Literal" && /^\d{0,15}(\.\d{0,15})?$/.test(raw ?? "-")) {
    const number = new Decimal(raw as string);
    return { type: "number", at, of: () => number };
  }
  if (type === "Identifier" && name) {
    const found = scope.field(name.toUpperCase(), at);
    if (!found) throw unknownName(name, at, scope.names);
    return { ...found, at };
  }
  if (type === "BinaryExpression")
    return {
      ...operation(operator as string, termOf(node.left as Node, scope), termOf(node.right as Node, scope)),
      ...(node.at !== undefined && { at }),
    };
  if (type === "UnaryExpression") {
    const operand = ofType(termOf(node.argument as Node, scope), "number");
    return {
      type: "number",
      at,
      of: applying([operand], (number: Decimal) => (operator === "-" ? number.negated() : number)),
    };
  }
  const { callee, arguments: values } = node as Partial<jsep.CallExpression>;
  if (callee?.type === "Identifier" && values) {
    const called = String(callee.name).toUpperCase();
    const applied = (): Omit<Term<On>, "at"> | undefined => {
      const terms = values.map((each) => termOf(each, scope));
      return scope.apply?.(called, at, terms) ?? generalFunction(called, at, terms);
    };
    const found = scope.call(called, at, values) ?? applied();
    if (!found) throw unknownName(String(callee.name), at, [...Object.keys(PLAIN_FUNCTIONS), ...scope.names]);
    return { ...found, at };
  }
  const stray = ((node.body ?? node.expressions) as Node[] | undefined)?.[1];
  const startOf = (part: Node): number => part.at ?? (part.left ? startOf(part.left as Node) : 0);
  throw new FormulaError(t("Something is missing or out of place here."), stray ? startOf(stray) : at);
}

/** Does the work of reading a formula. A mistake is refused at `field`, with its place and the text there. */
export function readingFormula<T>(formula: string, field: string, work: (node: Node) => T): T {
  try {
    return work(parseFormula(formula));
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const values = { place: error.at + 1, near: formula.slice(error.at, error.at + 14).trim(), problem: error.message };
    const located = values.near
      ? t("At character {{place}}, “{{near}}”: {{problem}}", values)
      : t("At the end: {{problem}}", values);
    throw new Refusal("invalid", formula.trim() ? located : error.message, field);
  }
}
