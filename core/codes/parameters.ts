import type { z } from "zod";
import { DEDUCTION_METHODS, type ParameterUnit } from "../pay/deduction-methods.ts";
import * as field from "../values/fields.ts";
import type { Problem } from "../values/refusal.ts";
import { t } from "../values/translate.ts";

const SCHEMAS: Record<ParameterUnit, z.ZodType> = {
  amount: field.matching(
    /^\d{1,8}(\.\d{1,2})?$/,
    () => t("Enter an amount in dollars and cents, such as 1,234.50."),
    (text) => text,
  ),
  percent: field.percent,
  rate: field.rate,
};

/** Checks figures against a method's parameters. `at` is the path of the field that holds them. */
export function parameterProblems(method: number, figures: Record<string, string>, at: string): Problem[] {
  const parameters = DEDUCTION_METHODS.get(method)?.parameters ?? [];
  return Object.entries(figures).flatMap(([key, figure]) => {
    const parameter = parameters.find((each) => each.key === key);
    const message = parameter
      ? SCHEMAS[parameter.unit].safeParse(figure).error?.issues[0]?.message
      : t("This method has no such figure.");
    return message ? { field: `${at}.${key}`, message } : [];
  });
}
