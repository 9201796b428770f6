import { z } from "zod";
import type { Figure } from "../../calculation/gross-to-net/methods/figure.ts";
import type { Step } from "../../calculation/statutory/trace.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { RunPlan } from "../../processing/payments/run.ts";
import type { PayType } from "../../records/codes/pay-types.ts";
import { exemptShareSchema } from "../../records/codes/treatment-schema.ts";
import { carUseSchema } from "../../records/employees/schema.ts";
import * as field from "../../values/fields.ts";
import { plainAmount } from "../../values/money.ts";
import type { Province } from "../../values/province.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

const optionalAmount = field.orNull(field.positiveAmount);

/** A kind of pay for an employee, with whatever its calculator asks. With no employee, only its code is added. */
export const requestSchema = z.strictObject({
  payType: z.string().max(40),
  employeeId: field.orNull(field.id),
  /** The name on stubs, if it is not the kind's. */
  name: field.optionalText(40),
  when: field.oneOf(["every-pay", "this-pay"]).default("this-pay"),
  unit: field.oneOf(["dollars", "percent"]).default("dollars"),
  amount: optionalAmount,
  percent: field.orNull(field.decimal("0.0001", "100")),
  hours: field.orNull(field.unsignedHours),
  isPaidInCash: field.flag(),
  /** A gift is an award for an accomplishment, which Quebec counts apart. */
  isAward: field.flag(),
  /** Who the money is held for, and the employee's file number with them. */
  payee: field.optionalText(60),
  reference: field.optionalText(60),
  /** What is owing on a loan or under an order. */
  total: optionalAmount,
  /** The employer's match, as a percent of the employee's part, counting no more than a percent of earnings. */
  matchPercent: field.orNull(field.decimal("0", "1000")),
  matchUpTo: field.orNull(field.percent),
  /** A loan's yearly interest: the CRA's prescribed rate, and what the employee is charged. */
  prescribedPercent: field.orNull(field.percent),
  chargedPercent: field.orNull(field.percent),
  dependants: field.wholeNumber(0, 20).default(0),
  exempt: field.orNull(exemptShareSchema),
  car: field.orNull(carUseSchema),
  kilometres: field.orNull(
    z.strictObject({
      driven: field.decimal("0.1", "100000"),
      /** Those already paid for this year. */
      before: field.decimal("0", "500000"),
      firstRate: field.decimal("0.01", "2"),
      laterRate: field.decimal("0.01", "2"),
    }),
  ),
  retiring: field.orNull(
    z.strictObject({
      yearsBefore1996: field.wholeNumber(0, 60),
      /** Those before 1989 for which no employer's pension or DPSP contribution has vested. */
      yearsBefore1989: field.wholeNumber(0, 60),
      transfer: optionalAmount,
    }),
  ),
});
export type PayRequest = z.output<typeof requestSchema>;

/** What a calculator works with. */
export interface Asked {
  context: Context;
  request: PayRequest;
  type: PayType;
  employeeId: number;
  /** The run that is next, and the province that they work in then. */
  run: RunPlan;
  province: Province;
}

export function needed<Value>(value: Value | null, at: string): Value {
  if (value === null) throw new Refusal("invalid", t("Fill this in."), at);
  return value;
}

/** One line of a calculator's working. */
export function worked(label: string, figure: Figure, unit: Step["unit"] = "amount"): Step {
  const value = unit === "amount" ? plainAmount(figure.cents) : figure.value.toDecimalPlaces(1).toFixed();
  return { section: t("How it is worked out"), symbol: "", label, working: figure.working ?? "", value, unit };
}

/** What a calculator did: its working, and anything that the clerk should know. */
export interface Given {
  steps: Step[];
  notes: string[];
}
