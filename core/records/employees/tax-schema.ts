import { z } from "zod";
import { AUTHORISATIONS } from "../../calculation/gross-to-net/terms.ts";
import * as field from "../../values/fields.ts";
import { ZERO } from "../../values/money.ts";

export const claimSchema = z
  .discriminatedUnion("kind", [
    z.strictObject({ kind: z.literal("basic"), extra: field.amount.default(ZERO) }),
    z.strictObject({ kind: z.literal("amount"), amount: field.amount }),
    z.strictObject({ kind: z.literal("code"), code: field.wholeNumber(0, 10) }),
    z.strictObject({ kind: z.literal("exempt") }),
  ])
  .default({ kind: "basic", extra: ZERO });

const method = z
  .discriminatedUnion("kind", [
    z.strictObject({ kind: z.enum(["formula", "exempt"]) }),
    z.strictObject({ kind: z.enum(["fixed", "net-cheque"]), amount: field.amount }),
    z.strictObject({ kind: z.enum(["percent", "salesperson"]), percent: field.percent }),
  ])
  .default({ kind: "formula" });

const amount = field.amount.default(ZERO);

export const taxSchema = z.strictObject({
  federalClaim: claimSchema,
  provincialClaim: claimSchema,
  federalMethod: method,
  provincialMethod: method,
  nonResident: field.flag(),
  additionalTax: amount,
  additionalQuebecTax: amount,
  northernDeduction: amount,
  quebecDeductions: amount,
  labourFundShares: amount,
  ontarioDependants: field.wholeNumber(0, 30).default(0),
  authorisations: field.list(
    z.strictObject({ kind: field.oneOf(AUTHORISATIONS), amount: field.positiveAmount, from: field.date }),
  ),
  commission: field.orNull(z.strictObject({ income: field.positiveAmount, expenses: amount })),
  quebecAveraging: field.oneOf(["on-commission", "always", "never"]).default("on-commission"),
  cppExempt: field.flag(),
  eiExempt: field.flag(),
  qpipExempt: field.flag(),
  elections: field.list(
    z.strictObject({
      form: field.oneOf(["CPT30", "RR-50"]),
      action: field.oneOf(["stop", "restart"]).default("stop"),
      date: field.date,
    }),
  ),
  disabilities: field.list(z.strictObject({ from: field.date, to: field.orNull(field.date) })),
});
