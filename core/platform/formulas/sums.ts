import { Decimal } from "../../values/money.ts";
import { parseNumber } from "../../values/numbers.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { readingFormula, termOf } from "./compile.ts";

const SUM = /^=?[\d\s.,()+*/-]+$/;
/** A minus sign by itself makes no sum, since `9-5` is more likely a shift. `=9-5` is one. */
const OPERATOR = /^=|[\d)]\s*[+*/]/;
const NO_NAMES = { field: () => undefined, call: () => undefined, names: [] };

/** Works out a sum that is typed in place of a figure, such as `2000*5/10`. Any other text is given back as it is. */
export function workedOut(text: string, decimalPlaces: number): string {
  if (!SUM.test(text) || !OPERATOR.test(text)) return text;
  const formula = text.replace(/^=/, "").replace(/[\d.,]+/g, (number) => parseNumber(number) ?? number);
  const value = readingFormula(formula, "text", (node) => termOf(node, NO_NAMES).of(undefined));
  if (!Decimal.isDecimal(value))
    throw new Refusal("invalid", t("This sum cannot be worked out. Check it for a division by zero."), "text");
  return value.toDecimalPlaces(decimalPlaces, Decimal.ROUND_HALF_UP).toFixed();
}
