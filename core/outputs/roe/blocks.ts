import { z } from "zod";
import type { CalendarDate } from "../../values/dates.ts";
import { addDays } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { Cents } from "../../values/money.ts";
import { sumOf, ZERO } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { PeriodType } from "./codes.ts";
import {
  otherMoneyNames,
  PERIOD_RULES,
  periodTypeNames,
  reasonNames,
  recallNames,
  specialPaymentNames,
  vacationNames,
} from "./codes.ts";

const keyOf = <Key extends string>(names: Record<Key, string>) => field.oneOf(Object.keys(names) as Key[]);

export const reasonCode = z.string().trim().toUpperCase().pipe(keyOf(reasonNames()));
export const serialNumber = field
  .matching(/^$|^[A-Z]\d{8}$/, () => t("A serial number is a letter and eight digits, such as W12345678."))
  .default("");

const amount = field.amount.nullish().transform((given): Cents => given ?? ZERO);
const dates = { from: field.orNull(field.date), to: field.orNull(field.date) };

/** All that a record of employment says, but for the contact. */
export const blocksSchema = z.strictObject({
  amends: serialNumber, // 2
  number: field.optionalText(26), // 3
  payrollAccount: field.payrollAccount, // 5
  periodType: keyOf(periodTypeNames()), // 6
  sin: field.optionalSin, // 8
  surname: field.requiredText(60), // 9
  givenName: field.optionalText(60),
  address: field.address,
  firstDay: field.date, // 10
  lastDay: field.date, // 11
  finalPeriodEnd: field.date, // 12
  occupation: field.optionalText(60), // 13
  recall: keyOf(recallNames()), // 14
  recallDate: field.orNull(field.date),
  hours: field.wholeNumber(0, 99_999), // 15A
  /** Block 15C, newest first. */
  periods: field.list(
    z.strictObject({
      periodEnd: field.date,
      amount: field.signedAmount.nullish().transform((given): Cents => given ?? ZERO),
    }),
    53,
  ),
  reason: reasonCode, // 16
  vacation: z.strictObject({ code: field.orNull(keyOf(vacationNames())), amount, ...dates }), // 17A
  holidays: field.list(z.strictObject({ date: field.date, amount }), 30), // 17B
  otherMonies: field.list(z.strictObject({ code: keyOf(otherMoneyNames()), amount, ...dates }), 30), // 17C
  comment: field.optionalText(160), // 18
  specialPayments: field.list(
    z.strictObject({ code: keyOf(specialPaymentNames()), amount, per: field.oneOf(["D", "W"]).default("W"), ...dates }),
    4,
  ), // 19
  language: field.oneOf(["en", "fr"]),
});
export type Blocks = z.output<typeof blocksSchema>;
export type Reason = Blocks["reason"];

/** What was typed over the figures that the pay history gives. Periods are keyed by their last day. */
export const blockEditsSchema = blocksSchema
  .omit({ lastDay: true, reason: true })
  .extend({ periods: z.record(z.string(), field.storedAmount) })
  .partial();
export type BlockEdits = z.output<typeof blockEditsSchema>;

/** Block 15B, which ROE Web works out for itself. */
export const totalEarningsOf = ({ periods, periodType }: Blocks): Cents =>
  sumOf(periods.slice(0, PERIOD_RULES[periodType].totalled), ({ amount }) => amount);

/**
 * The day that an ROE is due: five days after the final period ends, and with long periods no more than 15 after the
 * interruption begins.
 */
export function roeDueOn(periodType: PeriodType, lastDay: CalendarDate, finalPeriodEnd: CalendarDate): CalendarDate {
  const [usual, latest] = [addDays(finalPeriodEnd, 5), addDays(lastDay, 16)];
  return "MOH".includes(periodType) && latest < usual ? latest : usual;
}
