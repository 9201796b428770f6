import { z } from "zod";
import { NO_OVERRIDES, type Overrides } from "../../calculation/gross-to-net/terms.ts";
import type { Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import * as field from "../../values/fields.ts";
import { type Problem, problemIf, repeats } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { readCodes } from "../codes/codes.ts";
import { readChargeChecker } from "../company/charges.ts";

const amount = field.orNull(field.amount);
const signed = field.orNull(field.signedAmount);

export const overridesSchema = z.strictObject({
  deductions: field.list(
    z.strictObject({
      code: field.payCode,
      off: field.flag(),
      deduction: signed,
      benefit: signed,
      glAccount: field.optionalGlAccount,
    }),
  ),
  statutory: z
    .strictObject({ federalTax: signed, provincialTax: signed, cpp: signed, cpp2: signed, ei: signed, qpip: signed })
    .prefault({}),
  insurableHours: field.orNull(field.unsignedHours),
  insurableEarnings: amount,
  grossUp: field.orNull(z.strictObject({ code: field.payCode, net: field.positiveAmount })),
  message: field.optionalText(200),
});

export const readOverrides = (store: Store): Map<number, Overrides> =>
  new Map(
    store
      .all<{ employeeId: number; value: string }>("SELECT * FROM overrides")
      .map(({ employeeId, value }) => [employeeId, readJson(overridesSchema, value)]),
  );

export function overridesOf(store: Store, employeeId: number): Overrides {
  const row = store.get<{ value: string }>("SELECT value FROM overrides WHERE employeeId = ?", employeeId);
  return row ? readJson(overridesSchema, row.value) : NO_OVERRIDES;
}

export function writeOverrides(store: Store, employeeId: number, overrides: Overrides): void {
  const value = JSON.stringify(overrides);
  if (value === JSON.stringify(NO_OVERRIDES)) store.run("DELETE FROM overrides WHERE employeeId = ?", employeeId);
  else store.run("REPLACE INTO overrides VALUES (?, ?)", employeeId, value);
}

export function overrideProblems(store: Store, { deductions, grossUp }: Overrides): Problem[] {
  const codes = readCodes(store);
  const chargeProblems = readChargeChecker(store);
  const unknown = (code: string): string => t("There is no such code as {{code}}.", { code });
  return [
    ...repeats(
      deductions.map(({ code }) => code),
      (index) => `overrides.deductions.${index}.code`,
      (code) => t("{{code}} is listed twice. Remove one.", { code }),
    ),
    ...deductions.flatMap((override, index) => {
      const at = `overrides.deductions.${index}.`;
      const code = codes.deductions.find((each) => each.code === override.code);
      return [
        ...problemIf(!code, `${at}code`, unknown(override.code)),
        ...problemIf(
          code?.advance === true && (override.deduction ?? 0) < 0,
          `${at}deduction`,
          t("An advance cannot be negative."),
        ),
        ...chargeProblems(override, at),
      ];
    }),
    ...problemIf(
      grossUp !== null && codes.earnings.get(grossUp.code)?.retired !== false,
      "overrides.grossUp.code",
      unknown(grossUp?.code ?? ""),
    ),
  ];
}
