import { z } from "zod";
import { ACCUMULATOR_METHODS } from "../../calculation/gross-to-net/accumulator-methods.ts";
import { ORDER_KINDS, TAX_TREATMENTS } from "../../calculation/gross-to-net/codes.ts";
import { DEDUCTION_METHODS } from "../../calculation/gross-to-net/methods/table.ts";
import { NATURES } from "../../calculation/gross-to-net/natures.ts";
import { PAY_KINDS } from "../../calculation/standards/vacation.ts";
import * as field from "../../values/fields.ts";
import { t } from "../../values/translate.ts";
import { payeeSchema, roeTreatmentSchema, slipBoxesSchema, subjectToSchema } from "./treatment-schema.ts";

const methodIn = (methods: ReadonlyMap<number, unknown>) =>
  z
    .int()
    .refine((method) => methods.has(method), { error: () => t("There is no such method. Choose one from the list.") });

const shared = {
  code: field.payCode,
  name: field.requiredText(40),
  /** The name on the stubs of those who read French. */
  frenchName: field.optionalText(40),
  retired: field.flag(),
  expenseAccount: field.glAccount,
  /** The version that was read, or 0 for a new code. */
  version: z.int().default(0),
};

/** A method's figures by key. Each is checked against its unit once the method is known. */
export const parametersSchema = z.record(z.string().max(40), z.string().trim().max(40)).default({});

export const limitFields = {
  payMaximum: field.orNull(field.positiveAmount),
  yearlyMaximum: field.orNull(field.positiveAmount),
  lifetimeMaximum: field.orNull(field.positiveAmount),
  protectedNet: field.orNull(field.amount),
  protectedPercent: field.orNull(field.percent),
};

const typed = { payType: field.orNull(z.string().max(40)), boxes: field.orNull(slipBoxesSchema) };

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
  nature: field.oneOf(NATURES).default("wages"),
  periodic: field.flag(true),
  subjectTo: subjectToSchema(true),
  insurableHours: field.flag(true),
  paidFrom: field.orNull(field.payCode),
  territory: field.orNull(field.oneOf(["NT", "NU"])),
  splitPremium: field.flag(),
  ...typed,
  roe: field.orNull(roeTreatmentSchema),
  earnsVacation: field.orNull(field.oneOf(PAY_KINDS)),
  countsAsEarnings: field.flag(true),
});

const deduction = z.strictObject({
  kind: z.literal("deduction"),
  ...shared,
  method: methodIn(DEDUCTION_METHODS),
  parameters: parametersSchema,
  groups: field.list(z.strictObject({ name: field.requiredText(40), parameters: parametersSchema })),
  earnings: field.list(field.payCode, 1000),
  deductions: field.list(field.payCode, 1000),
  taxTreatment: field.oneOf(TAX_TREATMENTS).default("none"),
  labourFund: field.flag(),
  advance: field.flag(),
  benefitSubjectTo: subjectToSchema(false),
  benefitInCash: field.flag(),
  benefitWithoutPay: field.flag(),
  journalizeBenefit: field.flag(true),
  printBenefit: field.flag(true),
  ...limitFields,
  carriesArrears: field.flag(true),
  salaryAsHours: field.flag(),
  priority: field.wholeNumber(1, 99).default(50),
  ...typed,
  benefitBoxes: field.orNull(slipBoxesSchema),
  isTips: field.flag(),
  order: field.orNull(field.oneOf(ORDER_KINDS)),
  payee: field.orNull(payeeSchema),
  liabilityAccount: field.glAccount,
});

const accumulator = z.strictObject({
  kind: z.literal("accumulator"),
  ...shared,
  method: methodIn(ACCUMULATOR_METHODS).default(1),
  unit: field.oneOf(["dollars", "hours"]).default("dollars"),
  rate: field.rate.default("0"),
  earnings: field.list(field.payCode, 1000),
  baseEarning: field.orNull(field.payCode),
  maximum: field.orNull(field.decimal("0.01", "999999")),
  allowNegative: field.flag(true),
  salaryAsHours: field.flag(),
  journalize: field.flag(true),
  forNewEmployees: field.flag(),
  liabilityAccount: field.glAccount,
});

export const codeSchema = z.discriminatedUnion("kind", [earning, deduction, accumulator]);
export type StoredCode = z.output<typeof codeSchema>;
