import type { Cents } from "../../values/money.ts";
import { cents, lesser, scale, sumOf } from "../../values/money.ts";
import type { PlannedDeduction } from "./deductions.ts";
import type { PayLine } from "./lines.ts";
import { amountOf } from "./lines.ts";
import { baseLine } from "./statutory-lines.ts";
import type { PayBasis } from "./terms.ts";

/**
 * A pay's lines, with any benefit in kind that bore no QPP for want of cash moved out of pensionable earnings. The RL-1
 * shows it under code G-1. Tips stay pensionable.
 */
export function withEscapedQpp(
  { run }: PayBasis,
  plans: readonly PlannedDeduction[],
  due: Cents,
  lines: PayLine[],
): PayLine[] {
  const qpp = lines.find(({ role, code }) => role === "deduction" && code === "qpp");
  if (qpp?.limitedBy !== "available-pay") return lines;
  const inKind = sumOf(plans, ({ code: { benefitInCash, isTips, benefitSubjectTo: is }, benefit }) =>
    !benefitInCash && !isTips && (is.qpp ?? is.cpp) ? benefit.amount : 0,
  );
  const { numerator, denominator } = run.edition.qpp.rate;
  const pensionable = amountOf(lines, "base", "pensionable");
  const escaped = lesser(inKind, qpp.amount === 0 ? pensionable : scale(due - qpp.amount, denominator, numerator));
  if (escaped <= 0) return lines;
  const left = cents(pensionable - escaped);
  return [
    ...lines.map((line) =>
      line.code === "pensionable" || line.code === "cppExemption"
        ? { ...line, amount: lesser(line.amount, left) }
        : line,
    ),
    baseLine("benefitWithoutQpp", escaped),
  ];
}
