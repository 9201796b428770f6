import { z } from "zod";
import { TAX_TREATMENTS } from "../pay/codes.ts";
import { DEDUCTION_METHODS } from "../pay/deduction-methods.ts";
import * as field from "../values/fields.ts";
import { t } from "../values/translate.ts";

const subjectTo = (byDefault: boolean) => {
  const flag = z.boolean().default(byDefault);
  return z.strictObject({ tax: flag, quebecTax: flag, cpp: flag, ei: flag }).prefault({});
};

const shared = {
  code: field.payCode,
  name: field.requiredText(40),
  retired: z.boolean().default(false),
  /** 0 for a new code. */
  version: z.int().default(0),
};

/** A method's figures by key. Each is checked against its unit once the method is known. */
export const parametersSchema = z.record(z.string().max(40), z.string().trim().max(40)).default({});

const earning = z.strictObject({
  kind: z.literal("earning"),
  ...shared,
  type: field.oneOf(["salary", "hourly"]),
  rateRule: z
    .discriminatedUnion("kind", [
      z.strictObject({ kind: z.literal("normal") }),
      z.strictObject({ kind: z.literal("fixed"), rate: field.rate }),
      z.strictObject({ kind: z.literal("multiple"), factor: field.decimal("0", "100"), of: field.payCode }),
    ])
    .default({ kind: "normal" }),
  periodic: z.boolean().default(true),
  subjectTo: subjectTo(true),
  insurableHours: z.boolean().default(true),
  paidFrom: field.payCode.nullable().default(null),
  expenseAccount: field.glAccount,
});

const deduction = z.strictObject({
  kind: z.literal("deduction"),
  ...shared,
  method: z.int().refine((method) => DEDUCTION_METHODS.has(method), {
    error: () => t("There is no such method. Choose one from the list."),
  }),
  parameters: parametersSchema,
  earnings: z.array(field.payCode).default([]),
  taxTreatment: field.oneOf(TAX_TREATMENTS).default("none"),
  benefitSubjectTo: subjectTo(false),
  yearlyMaximum: field.positiveAmount.nullable().default(null),
  carriesArrears: z.boolean().default(true),
  priority: field.wholeNumber(1, 99).default(50),
  liabilityAccount: field.glAccount,
  expenseAccount: field.glAccount,
});

const accumulator = z.strictObject({
  kind: z.literal("accumulator"),
  ...shared,
  percent: field.percent,
  earnings: z.array(field.payCode).default([]),
  forNewEmployees: z.boolean().default(false),
  liabilityAccount: field.glAccount,
  expenseAccount: field.glAccount,
});

export const codeSchema = z.discriminatedUnion("kind", [earning, deduction, accumulator]);
export type StoredCode = z.output<typeof codeSchema>;
