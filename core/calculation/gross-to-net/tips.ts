import { type Cents, sumOf, ZERO } from "../../values/money.ts";
import { planDeduction } from "./deductions.ts";
import type { Earned } from "./earnings.ts";
import type { PayBasis } from "./terms.ts";

/** This pay's declared and allocated tips, where the law counts them as wages. The payroll does not pay them. */
export function tipsAsWages(basis: PayBasis, earned: readonly Earned[]): Cents {
  if (!basis.tipsAreWages) return ZERO;
  const lines = earned.map(({ line }) => line);
  return sumOf(basis.run.deductions, (code) => (code.isTips && planDeduction(basis, code, lines)?.benefit.amount) || 0);
}

/** Whether a posted line is such tips. */
export const isTipsAsWages = ({ run, tipsAreWages }: PayBasis, role: string, name: string): boolean =>
  tipsAreWages === true && role === "employer" && run.deductions.some(({ code, isTips }) => isTips && code === name);

/** Whether a code is one of the named kinds of tips. */
export const isTips = (code: { code: string; payType?: string | null }): boolean =>
  code.payType?.startsWith("tips-") === true;
