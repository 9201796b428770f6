import jsep from "jsep";
import { t } from "../../values/translate.ts";
import { FormulaError } from "./values.ts";

export type Node = jsep.Expression & { at?: number };

const DEEPEST_BRACKETS = 40;

// A spreadsheet's operators in place of JavaScript's.
jsep.removeAllBinaryOps();
for (const [precedence, operators] of [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"]].entries())
  for (const operator of operators) jsep.addBinaryOp(operator, precedence + 1);
for (const operator of ["!", "~"]) jsep.removeUnaryOp(operator);

// jsep keeps no positions. Tokens nest, so their starts are stacked.
const starts: number[] = [];
jsep.hooks.add("gobble-token", function (this: jsep.HookScope, environment: { node?: Node }) {
  if (starts.at(-1) === this.index) return;
  const at = this.index;
  starts.push(at);
  const node = this.gobbleToken() as Node | false;
  starts.pop();
  if (node) environment.node = Object.assign(node, { at });
  else this.index = at;
});

export function parseFormula(formula: string): Node {
  // Word processors curl quotation marks and dashes.
  const text = formula
    .replace(/[“”«»]/g, '"')
    .replace(/[−–]/g, "-")
    .replaceAll("×", "*")
    .replaceAll("\u00a0", " ");
  if (!text.trim()) throw new FormulaError(t("Enter a field or a formula."), 0);
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/"[^"]*"|[()]/g)) {
    depth += bracket === "(" ? 1 : bracket === ")" ? -1 : 0;
    if (depth < 0) throw new FormulaError(t("This bracket closes nothing."), index);
    if (depth > DEEPEST_BRACKETS)
      throw new FormulaError(t("Brackets can go {{most}} deep.", { most: DEEPEST_BRACKETS }), index);
  }
  if (depth > 0) throw new FormulaError(t("A closing bracket is missing."), text.length);
  starts.length = 0;
  try {
    return jsep(text);
  } catch (error) {
    const { index = 0, description = "" } = error as { index?: number; description?: string };
    throw new FormulaError(
      description.includes("quote")
        ? t("A closing quotation mark is missing.")
        : t("Something is missing or out of place here."),
      index,
    );
  }
}
