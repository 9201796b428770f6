import { z } from "zod";
import { taxSchema } from "../../records/employees/tax-schema.ts";
import { keyedLineSchema } from "../../records/hours/keyed-lines.ts";
import { overridesSchema } from "../../records/hours/overrides.ts";
import * as field from "../../values/fields.ts";
import { runName } from "../payments/run.ts";

/** Names one posted pay. With no run, it is the last one posted. */
export const paySchema = z.strictObject({ run: runName.optional(), employeeId: field.id });

/** A pay's lines. Those from a time sheet keep their mark, since they are rounded together. */
export const paidLinesSchema = z
  .array(keyedLineSchema.extend({ isFromTimesheet: z.literal([0, 1]).optional() }))
  .max(5000);

const paying = { payDate: field.date.optional(), reason: field.optionalText(120) };

/** What a pay should have been worked from. A part that is left out stays as it was. */
export const correctionSchema = paySchema.extend({
  lines: paidLinesSchema.optional(),
  overrides: overridesSchema.optional(),
  tax: taxSchema.optional(),
  /** Takes the rates, deductions and accumulators that are on the employee's record today. */
  usesRecord: field.flag(),
  /** The pay's money never went out, so the whole right amount does. */
  neverPaid: field.flag(),
  payBy: field.oneOf(["usual", "cheque", "next-pay"]).default("usual"),
  ...paying,
});
export type CorrectionRequest = z.output<typeof correctionSchema>;

/** Deposits that the bank sent back, by their places in the pay, counted from 0. */
export const returnedSchema = paySchema.extend({
  returned: z.array(field.wholeNumber(0, 9)).max(10),
  payBy: field.oneOf(["usual", "cheque"]).default("usual"),
  ...paying,
});
export type ReturnedRequest = z.output<typeof returnedSchema>;

export const storedRequestSchema = z.union([returnedSchema, correctionSchema]);
export type StoredRequest = z.output<typeof storedRequestSchema>;
