import type { z } from "zod";
import type { Parameters } from "../../calculation/gross-to-net/codes.ts";
import type { ParameterUnit } from "../../calculation/gross-to-net/methods/method.ts";
import { methodOf } from "../../calculation/gross-to-net/methods/table.ts";
import * as field from "../../values/fields.ts";
import type { Problem } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

const SCHEMAS: Record<ParameterUnit, z.ZodType> = {
  amount: field.matching(
    /^\d{1,8}(\.\d{1,2})?$/,
    () => t("Enter an amount in dollars and cents, such as 1,234.50."),
    String,
  ),
  percent: field.percent,
  proportion: field.decimal("0", "1000"),
  rate: field.rate,
  hours: field.decimal("0", "9999"),
  number: field.decimal("0", "9999"),
  thousands: field.decimal("0", "9999"),
  field: field.matching(/^[1-9]\d?$/, () => t("Enter the number of a custom number field, such as 1."), String),
  switch: field.matching(/^[01]$/, () => t("Enter 1 for yes, or 0 for no."), String),
};

/** Checks figures against a method's parameters. `at` is the path of the field that holds them. */
export function parameterProblems(code: { method: number }, figures: Parameters, at: string): Problem[] {
  return Object.entries(figures).flatMap(([key, figure]) => {
    const parameter = methodOf(code).parameters.find((each) => each.key === key);
    const message = parameter
      ? SCHEMAS[parameter.unit].safeParse(figure).error?.issues[0]?.message
      : t("This method has no such figure.");
    return message ? { field: `${at}.${key}`, message } : [];
  });
}
