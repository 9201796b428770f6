import type { DeductionCode } from "../../calculation/gross-to-net/codes.ts";
import type { Overrides } from "../../calculation/gross-to-net/terms.ts";
import { isTips } from "../../calculation/gross-to-net/tips.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Codes } from "../../records/codes/codes.ts";
import type { KeyedFor } from "../../records/hours/keyed-for.ts";
import { overridesOf, overridesSchema, writeOverrides } from "../../records/hours/overrides.ts";
import * as field from "../../values/fields.ts";
import { plainAmount } from "../../values/money.ts";
import { parseAmount } from "../../values/numbers.ts";

// Tips that the employee keeps are a benefit and not an earning, but they change every pay, so the grid has cells for them.

export const tipCodesOf = ({ deductions }: Codes): DeductionCode[] =>
  deductions.filter((code) => isTips(code) && !code.retired);

export function tipText(overrides: Overrides | undefined, code: string): string {
  const amount = overrides?.deductions.find((each) => each.code === code)?.benefit ?? null;
  return amount === null ? "" : plainAmount(amount);
}

/** Keys this pay's tips, or clears them, and gives the cell as it now reads. */
export function keyTips(store: Store, employeeId: number, code: string, text: string, keyedFor: KeyedFor): string {
  const before = overridesOf(store, employeeId);
  const others = before.deductions.filter((each) => each.code !== code);
  const keyed = text ? [{ code, benefit: parseAmount(text) ?? text }] : [];
  const after = field.validated(overridesSchema, { ...before, deductions: [...others, ...keyed] });
  writeOverrides(store, employeeId, after, keyedFor);
  return tipText(after, code);
}
