import { z } from "zod";
import * as field from "../../values/fields.ts";
import { ZERO } from "../../values/money.ts";
import { tidy } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { limitFields, parametersSchema } from "../codes/schema.ts";
import { exemptShareSchema } from "../codes/treatment-schema.ts";
import { chargeFields } from "../company/charges.ts";
import { tableCell } from "../company/earnings-table.ts";
import { ownAccountsSchema } from "../company/gl-accounts.ts";
import { employeeStandardsSchema } from "../standards/terms.ts";
import { claimSchema, taxSchema } from "./tax-schema.ts";

const optionalDate = field.orNull(field.date);
const payRate = { amount: field.orNull(field.amount), rate: field.orNull(field.rate), cell: field.orNull(tableCell) };

export const employeeEarningSchema = z.strictObject({
  code: field.payCode,
  ...payRate,
  per: field.oneOf(["pay", "year"]).default("pay"),
  hours: field.orNull(field.unsignedHours),
  changes: field.list(z.strictObject({ from: field.date, ...payRate })),
  distribution: field.list(
    z.strictObject({
      percent: field.orNull(field.decimal("0.0001", "100")),
      amount: field.orNull(field.positiveAmount),
      hours: field.orNull(field.unsignedHours),
      ...chargeFields,
    }),
  ),
});

export const matchSchema = z.strictObject({ percent: field.decimal("0", "1000"), upTo: field.orNull(field.percent) });

const kilometres = field.wholeNumber(0, 500_000);
const amountOrNone = field.amount.nullish().transform((amount) => amount ?? ZERO);

export const carUseSchema = z.strictObject({
  year: field.year,
  isLeased: field.flag(),
  cost: field.positiveAmount,
  daysAvailable: field.wholeNumber(1, 366).default(365),
  personalKilometres: kilometres,
  businessKilometres: kilometres,
  isRequired: field.flag(),
  paysRunningCosts: field.flag(true),
  electsHalf: field.flag(),
  operatingRate: field.decimal("0", "2"),
  paidForUse: amountOrNone,
  paidForRunning: amountOrNone,
});

export const employeeDeductionSchema = z.strictObject({
  code: field.payCode,
  group: field.orNull(field.requiredText(40)),
  parameters: parametersSchema,
  deduction: field.orNull(field.amount),
  benefit: field.orNull(field.amount),
  deductionPercent: field.orNull(field.percent),
  benefitPercent: field.orNull(field.percent),
  match: field.orNull(matchSchema),
  interest: field.orNull(z.strictObject({ on: field.payCode, percent: field.percent })),
  car: field.orNull(carUseSchema),
  exempt: field.orNull(exemptShareSchema),
  reference: field.optionalText(60),
  ...limitFields,
  glAccount: field.optionalGlAccount,
});

export const employeeAccumulatorSchema = z.strictObject({
  code: field.payCode,
  rate: field.orNull(field.rate),
  pay: field.oneOf(["never", "always", "this-time"]).default("never"),
  glAccount: field.optionalGlAccount,
});

const bankAccount = z.strictObject({
  ...field.bankAccount,
  amount: field.orNull(field.positiveAmount),
  bank: field.optionalText(160),
});

export const employeeNumber = field.matching(
  /^[A-Za-z0-9][A-Za-z0-9._/-]{0,18}$/,
  () => t("An employee number is up to 19 letters and digits, with no spaces."),
  tidy,
);

export const employeeStatus = field.oneOf(["active", "on-leave", "terminated"]);

export const employeeSchema = z.strictObject({
  number: employeeNumber,
  surname: field.requiredText(60),
  givenName: field.optionalText(60),
  sin: field.optionalSin,
  sex: field.orNull(field.oneOf(["F", "M", "X"])),
  language: field.oneOf(["en", "fr"]).default("en"),
  status: employeeStatus.default("active"),
  /** The province of employment. If absent, it is the company's. */
  province: field.province.optional(),
  moves: field.list(z.strictObject({ from: field.date, province: field.province, provincialClaim: claimSchema })),
  payrollAccount: field.orNull(field.payrollAccount),
  department: field.optionalText(40),
  position: field.optionalText(60),
  glAccount: field.optionalGlAccount,
  accounts: ownAccountsSchema,
  compensationClass: field.orNull(field.payCode),
  compensationExempt: field.flag(),
  /** Their type in Statistics Canada's survey. With none, it follows how they are paid. */
  surveyType: field.orNull(field.oneOf(["salary", "hourly", "other"])),
  surveyRegion: field.orNull(field.wholeNumber(1, 99)),
  birthDate: optionalDate,
  startDate: optionalDate,
  anniversaryDate: optionalDate,
  terminationDate: optionalDate,
  rehireDate: optionalDate,
  deathDate: optionalDate,
  /** Earlier spells of employment. They are kept as the dates change, so whatever is given here is ignored. */
  pastSpells: field.list(z.strictObject({ from: optionalDate, to: field.date }), 1000),
  hoursPerPay: field.orNull(field.unsignedHours),
  fullTimePercent: field.decimal("0.01", "200").default("100"),
  phone: field.optionalText(30),
  email: field
    .matching(/^$|^(?=.{3,120}$)[^\s@]+@[^\s@]+$/, () => t("Enter an address such as name@example.com."), tidy)
    .default(""),
  address: field.address,
  /** A message for every stub. Notes, below, are never printed. */
  message: field.optionalText(200),
  notes: field.optionalText(2000),
  custom: z
    .record(z.string().max(20), z.string().overwrite(tidy))
    .overwrite((values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value)))
    .default({}),
  tax: taxSchema.prefault({}),
  standards: employeeStandardsSchema.prefault({}),
  earnings: field.list(employeeEarningSchema),
  deductions: field.list(employeeDeductionSchema),
  /** Their accumulators. If absent, they get those meant for new employees. */
  accumulators: z.array(employeeAccumulatorSchema).max(200).optional(),
  bankAccounts: z
    .array(bankAccount)
    .max(3, { error: () => t("An employee can have at most three bank accounts.") })
    .default([]),
});

export type EmployeeInput = z.output<typeof employeeSchema>;
export type EmployeeDetails = Required<EmployeeInput>;
export type Employee = EmployeeDetails & { id: number; version: number };
