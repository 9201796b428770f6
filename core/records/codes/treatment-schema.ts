import { z } from "zod";
import { ROE_PERIODS, TAX_FREE_POOLS, TAX_METHODS } from "../../calculation/gross-to-net/codes.ts";
import * as field from "../../values/fields.ts";
// The parts of a code that say how the law treats it. The catalogue is written in the same shapes.

export function subjectToSchema(byDefault: boolean) {
  const [flag, follows] = [field.flag(byDefault), field.orNull(z.boolean())];
  return z
    .strictObject({
      tax: flag,
      quebecTax: flag,
      cpp: flag,
      ei: flag,
      wcb: flag,
      qpp: follows,
      qpip: follows,
      wcbQuebec: follows,
      healthTax: field.flag(true),
      labourStandards: field.flag(true),
      isWithheld: field.flag(true),
      method: field.oneOf(TAX_METHODS).default("usual"),
      quebecLumpSum: field.flag(),
      insuredOnlyWithCash: field.flag(),
      taxFree: field.orNull(z.strictObject({ pool: field.oneOf(TAX_FREE_POOLS), amount: field.amount })),
      optionDeduction: field.orNull(z.strictObject({ federal: field.percent, quebec: field.percent })),
    })
    .prefault({});
}

const box = field.orNull(z.string().max(4));
export const slipBoxesSchema = z.strictObject({ federal: box, quebec: box });

export const roeTreatmentSchema = z.strictObject({
  block: z.string().regex(/^(none|vacation|holiday|[A-Z]\d\d)$/),
  period: field.oneOf(ROE_PERIODS),
  isWork: z.boolean(),
  inBlock19: field.flag(),
});

export const exemptShareSchema = z.strictObject({
  of: field.oneOf(["net", "gross"]).default("net"),
  percent: field.percent,
  base: field.orNull(field.amount),
  basePercent: field.percent.default("100"),
  floor: field.orNull(field.amount),
  ceiling: field.orNull(field.amount),
});

export const payeeSchema = z.strictObject({
  name: field.optionalText(60),
  address: field.optionalText(200),
  reference: field.optionalText(60),
  after: field.oneOf(["pay", "month"]).default("month"),
  days: field.wholeNumber(0, 120).default(15),
  since: field.orNull(field.date),
});
