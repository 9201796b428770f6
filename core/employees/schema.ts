import { z } from "zod";
import { parametersSchema } from "../codes/schema.ts";
import * as field from "../values/fields.ts";
import { ZERO } from "../values/money.ts";
import { tidy } from "../values/text.ts";
import { t } from "../values/translate.ts";

const optionalDate = field.date.nullable().default(null);

const claim = z
  .discriminatedUnion("kind", [
    z.strictObject({ kind: z.literal("basic"), extra: field.amount.default(ZERO) }),
    z.strictObject({ kind: z.literal("amount"), amount: field.amount }),
    z.strictObject({ kind: z.literal("code"), code: field.wholeNumber(0, 10) }),
    z.strictObject({ kind: z.literal("exempt") }),
  ])
  .default({ kind: "basic", extra: ZERO });

const tax = z.strictObject({
  federalClaim: claim,
  provincialClaim: claim,
  additionalTax: field.amount.default(ZERO),
  additionalQuebecTax: field.amount.default(ZERO),
  northernDeduction: field.amount.default(ZERO),
  ontarioDependants: field.wholeNumber(0, 30).default(0),
  cppExempt: z.boolean().default(false),
  eiExempt: z.boolean().default(false),
  qpipExempt: z.boolean().default(false),
  cpt30Date: optionalDate,
});

const earning = z.strictObject({
  code: field.payCode,
  amount: field.amount.nullable().default(null),
  per: field.oneOf(["pay", "year"]).default("pay"),
  rate: field.rate.nullable().default(null),
  hours: field.unsignedHours.nullable().default(null),
});

export const employeeNumber = field.matching(
  /^[A-Za-z0-9][A-Za-z0-9._/-]{0,18}$/,
  () => t("An employee number is up to 19 letters and digits, with no spaces."),
  tidy,
);

export const employeeSchema = z.strictObject({
  number: employeeNumber,
  surname: field.requiredText(60),
  givenName: field.optionalText(60),
  sin: field.optionalSin,
  status: field.oneOf(["active", "on-leave", "terminated"]).default("active"),
  /** The company's province if absent. */
  province: field.province.optional(),
  department: field.optionalText(40),
  position: field.optionalText(60),
  birthDate: optionalDate,
  startDate: optionalDate,
  terminationDate: optionalDate,
  hoursPerPay: field.unsignedHours.nullable().default(null),
  phone: field.optionalText(30),
  email: field
    .matching(/^$|^(?=.{3,120}$)[^\s@]+@[^\s@]+$/, () => t("Enter an address such as name@example.com."), tidy)
    .default(""),
  address: field.address,
  tax: tax.prefault({}),
  earnings: z.array(earning).max(200).default([]),
  deductions: z
    .array(z.strictObject({ code: field.payCode, parameters: parametersSchema }))
    .max(200)
    .default([]),
  /** Those meant for new employees if absent. */
  accumulators: z
    .array(z.strictObject({ code: field.payCode, percent: field.percent.nullable().default(null) }))
    .max(200)
    .optional(),
  bankAccounts: z
    .array(z.strictObject({ ...field.bankAccount, amount: field.positiveAmount.nullable().default(null) }))
    .max(3, { error: () => t("An employee can have at most three bank accounts.") })
    .default([]),
});

export type EmployeeInput = z.output<typeof employeeSchema>;
export type EmployeeDetails = Required<EmployeeInput>;
export type Employee = EmployeeDetails & { id: number; version: number };
