import { readFileSync } from "node:fs";
import { z } from "zod";
import { ORDER_KINDS, TAX_TREATMENTS } from "../../calculation/gross-to-net/codes.ts";
import { NATURES } from "../../calculation/gross-to-net/natures.ts";
import { PAY_KINDS } from "../../calculation/standards/vacation.ts";
import { assetPath } from "../../platform/assets.ts";
import * as field from "../../values/fields.ts";
import { Refusal } from "../../values/refusal.ts";
import { currentLanguage, t } from "../../values/translate.ts";
import { exemptShareSchema, roeTreatmentSchema, slipBoxesSchema, subjectToSchema } from "./treatment-schema.ts";

// The kinds of pay, benefit and deduction that the product knows, from assets/pay-types.json.

const words = z.strictObject({ en: z.string(), fr: z.string() });

export const PAY_TYPE_GROUPS = [
  "wages",
  "tips",
  "time-off",
  "allowances",
  "benefits",
  "insurance",
  "savings",
  "gifts",
  "loans",
  "deductions",
  "orders",
  "leave",
  "leaving",
] as const;

/** The parts of a treatment that can be marked as unconfirmed. */
export const CELLS = [
  "all",
  "tax",
  "quebecTax",
  "method",
  "cpp",
  "qpp",
  "qpip",
  "hours",
  "t4",
  "rl1",
  "roe",
  "levies",
  "wcb",
  "vacation",
  "priority",
] as const;

const named = {
  id: z.string(),
  group: z.enum(PAY_TYPE_GROUPS),
  /** The code that is suggested for it. */
  code: field.payCode,
  name: words,
  explanation: words,
  source: z.string(),
  unconfirmed: z.array(z.enum(CELLS)),
  boxes: slipBoxesSchema,
  calculator: field.orNull(z.enum(["car", "kilometres", "retiring-allowance", "gift", "match", "loan", "order"])),
};

const earningType = z.strictObject({
  ...named,
  kind: z.literal("earning"),
  cash: z.literal("yes"),
  subjectTo: subjectToSchema(false),
  account: z.enum(["wages", "vacation", "benefits", "advances"]),
  /** It is paid by the hour, at this multiple of the usual rate. Null is paid as an amount. */
  multiple: z.string().nullable(),
  nature: z.enum(NATURES),
  periodic: z.boolean(),
  insurableHours: z.boolean(),
  roe: roeTreatmentSchema,
  earnsVacation: z.enum(PAY_KINDS),
  countsAsEarnings: z.boolean(),
});

const benefitType = z.strictObject({
  ...named,
  kind: z.literal("benefit"),
  cash: z.enum(["no", "either"]),
  subjectTo: subjectToSchema(false),
  /** What changes if it is paid in cash. */
  inCash: field.orNull(z.strictObject({ ei: z.boolean(), qpip: z.boolean() })),
  /** Null if the payroll neither pays nor owes it, so that it stays out of the journal. */
  account: z.literal("benefits").nullable(),
  usual: z.enum(["every-pay", "this-pay"]),
  earnsVacation: z.enum(PAY_KINDS).default("other"),
  /** The kind of deduction that anything the employee pays toward it is. */
  employeePart: field.orNull(z.string()),
});

const deductionType = z.strictObject({
  ...named,
  kind: z.literal("deduction"),
  taxTreatment: z.enum(TAX_TREATMENTS),
  labourFund: field.flag(),
  /** The kind of benefit that anything the employer adds is. */
  employerPart: z.string().nullable(),
  order: field.orNull(z.enum(ORDER_KINDS)),
  priority: z.int(),
  carriesArrears: z.boolean(),
  hasPayee: z.boolean(),
});

const additions = z
  .strictObject({ base: field.amount, floor: field.amount, ceiling: field.amount })
  .partial()
  .default({});
const exemptRules = z.partialRecord(
  field.province,
  z.strictObject({
    share: exemptShareSchema,
    /** What is added for each dependant, and once for having any. */
    eachDependant: additions,
    withDependants: additions,
    /** The province sets a base each year, which is not held here. */
    asksForBase: field.flag(),
    source: z.string(),
    isUnconfirmed: z.boolean(),
  }),
);

/** A year's rates for a kilometre, in dollars. */
const vehicleYear = z.strictObject({
  year: field.year,
  first: field.rate,
  after: field.rate,
  territoriesFirst: field.rate,
  territoriesAfter: field.rate,
  operating: field.rate,
  operatingForSellers: field.rate,
});

const catalogueSchema = z.strictObject({
  types: z.array(z.discriminatedUnion("kind", [earningType, benefitType, deductionType])),
  exemptShares: z.strictObject({ debt: exemptRules, support: exemptRules }),
  vehicleRates: z.strictObject({ source: z.string(), firstKilometres: z.int(), years: z.array(vehicleYear) }),
});

type Catalogue = z.output<typeof catalogueSchema>;
export type PayType = Catalogue["types"][number];
export type EarningType = z.output<typeof earningType>;
export type BenefitType = z.output<typeof benefitType>;
export type DeductionType = z.output<typeof deductionType>;

let catalogue: Catalogue | undefined;

export function readPayTypes(): Catalogue {
  catalogue ??= catalogueSchema.parse(JSON.parse(readFileSync(assetPath("pay-types.json"), "utf8")));
  return catalogue;
}

export const findPayType = (id: string | null): PayType | undefined =>
  readPayTypes().types.find((type) => type.id === id);

export function payTypeOf(id: string, at = "payType"): PayType {
  const type = findPayType(id);
  if (type) return type;
  throw new Refusal("not-found", t("There is no kind of pay {{id}}. The command pay-types lists them.", { id }), at);
}

export const nameOfType = ({ name }: PayType): string => name[currentLanguage()];
