import { withDecimalMark } from "../../values/numbers.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import { accumulatorMethodOf } from "../gross-to-net/accumulator-methods.ts";
import type { AccumulatorCode, DeductionCode, Parameters, PayCode } from "../gross-to-net/codes.ts";
import { methodOf } from "../gross-to-net/methods/table.ts";
import type { CompensationClass } from "../gross-to-net/terms.ts";
import { LIKELY } from "./limits.ts";

/** Warns of a percent that would take most of a pay. Only the methods that take a plain share of earnings are judged. */
export function deductionPercentWarnings(code: DeductionCode, parameters: Parameters): Warning[] {
  const method = methodOf(code);
  const isPercent =
    method.stage === "earnings" && method.parameters.some(({ key, unit }) => key === "deduction" && unit === "percent");
  if (!isPercent || Number(parameters.deduction ?? 0) <= LIKELY.mostDeductionPercent) return [];
  const values = { name: code.name, percent: parameters.deduction ?? "" };
  return [
    {
      kind: "unlikely-deduction",
      message: t("{{name}} takes {{percent}}% of pay. If that is dollars, give it as an amount.", values),
    },
  ];
}

export function accrualWarnings(code: AccumulatorCode, rate: string): Warning[] {
  const isUnlikely = Number(rate) > LIKELY.mostAccrualPercent || (Number(rate) > 0 && Number(rate) < 0.25);
  if (!isUnlikely || !accumulatorMethodOf(code).isPercentOfPay) return [];
  const message = t("{{name}} builds up at {{rate}}% of pay. For four percent, enter 4.", {
    name: code.name,
    rate: withDecimalMark(rate),
  });
  return [{ kind: "unlikely-rate", message }];
}

/** Warns of unlikely figures in a code. */
export function codeWarnings(code: PayCode): Warning[] {
  if (code.kind === "accumulator") return accrualWarnings(code, code.rate);
  if (code.kind === "deduction")
    return [code, ...code.groups].flatMap(({ parameters }) => deductionPercentWarnings(code, parameters));
  if (code.rateRule.kind !== "multiple" || Number(code.rateRule.factor) <= LIKELY.mostMultiple) return [];
  const values = { name: code.name, factor: withDecimalMark(code.rateRule.factor), base: code.rateRule.of };
  return [
    {
      kind: "unlikely-rate",
      message: t("{{name}} pays {{factor}} times {{base}}. For time and a half, enter 1.5.", values),
    },
  ];
}

export const compensationWarnings = (classes: readonly CompensationClass[]): Warning[] =>
  classes
    .filter(({ rate }) => Number(rate) > LIKELY.mostCompensationRate)
    .map(({ code, rate }) => ({
      kind: "unlikely-rate",
      message: t("Class {{code}} costs {{rate}} for each hundred dollars of pay. Check the decimal point.", {
        code,
        rate: withDecimalMark(rate),
      }),
    }));
