import { z } from "zod";
import { NO_OVERRIDES, type Overrides } from "../../calculation/gross-to-net/terms.ts";
import type { Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import * as field from "../../values/fields.ts";
import { type Problem, problemIf, repeats } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { readCodes } from "../codes/codes.ts";
import { readChargeChecker } from "../company/charges.ts";
import type { KeyedFor } from "./keyed-for.ts";
import { openRunTakes } from "./keyed-for.ts";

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

/** An SQL condition on overrides: each employee's for a run, or else those for any run. Its parameter is what the run takes. */
export const OWN_OVERRIDES = `keyedFor = (SELECT max(own.keyedFor) FROM overrides AS own WHERE own.employeeId = overrides.employeeId AND own.keyedFor IN ('', ?))`;

export const readOverrides = (store: Store, takes: KeyedFor = openRunTakes(store)): Map<number, Overrides> =>
  new Map(
    store
      .all<{ employeeId: number; value: string }>(
        `SELECT employeeId, value FROM overrides WHERE ${OWN_OVERRIDES}`,
        takes,
      )
      .map(({ employeeId, value }) => [employeeId, readJson(overridesSchema, value)]),
  );

const rowOf = (store: Store, employeeId: number) =>
  store.get<{ value: string; keyedFor: KeyedFor }>(
    `SELECT value, keyedFor FROM overrides WHERE employeeId = ? AND ${OWN_OVERRIDES}`,
    employeeId,
    openRunTakes(store),
  );

/** An employee's overrides for the open run. */
export function overridesOf(store: Store, employeeId: number): Overrides {
  const row = rowOf(store, employeeId);
  return row ? readJson(overridesSchema, row.value) : NO_OVERRIDES;
}

/** Saves them. Overrides that were already there still belong to the run that they did. */
export function writeOverrides(store: Store, employeeId: number, overrides: Overrides, ifNew: KeyedFor = ""): void {
  const [value, keyedFor] = [JSON.stringify(overrides), rowOf(store, employeeId)?.keyedFor ?? ifNew];
  if (value === JSON.stringify(NO_OVERRIDES))
    store.run("DELETE FROM overrides WHERE employeeId = ? AND keyedFor = ?", employeeId, keyedFor);
  else store.run("REPLACE INTO overrides VALUES (?, ?, ?)", employeeId, value, keyedFor);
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
