import { formatRate } from "../../values/numbers.ts";
import { t } from "../../values/translate.ts";
import { accumulatorMethodOf } from "./accumulator-methods.ts";
import type { EarningCode, PayCode } from "./codes.ts";
import { methodOf } from "./methods/table.ts";

export function describeRate({ type, rateRule }: EarningCode): string {
  if (rateRule.kind === "multiple") return `${rateRule.factor} × ${rateRule.of}`;
  if (rateRule.kind === "normal") return type === "salary" ? t("An amount") : t("The employee's hourly rate");
  const values = { rate: formatRate(rateRule.rate) };
  return type === "salary" ? t("{{rate}} a pay", values) : t("{{rate}} an hour", values);
}

export function describeCode(code: PayCode): string {
  if (code.kind === "earning") return describeRate(code);
  if (code.kind === "accumulator") return `${accumulatorMethodOf(code).name()} (${code.rate})`;
  return code.advance ? t("Paid by an advance run") : `${code.method}. ${methodOf(code).name()}`;
}
