import type { StoredCode } from "../../core/codes/schema.ts";
import type { EarningCode } from "../../core/pay/codes.ts";
import { DEDUCTION_METHODS, type ParameterUnit } from "../../core/pay/deduction-methods.ts";
import { formatRate } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";

export function describeRate({ type, rateRule }: EarningCode): string {
  if (type === "salary") return t("An amount");
  if (rateRule.kind === "multiple") return `${rateRule.factor} × ${rateRule.of}`;
  return rateRule.kind === "fixed"
    ? t("{{rate}} an hour", { rate: formatRate(rateRule.rate) })
    : t("The employee's hourly rate");
}

export function describeCode(code: StoredCode): string {
  if (code.kind === "earning") return describeRate(code);
  return code.kind === "deduction"
    ? (DEDUCTION_METHODS.get(code.method)?.name() ?? "")
    : t("{{percent}}% of earnings", { percent: code.percent });
}

export const unitNames = (): Record<ParameterUnit, string> => ({
  amount: t("Dollars"),
  percent: t("Percent"),
  rate: t("Dollars an hour"),
});
