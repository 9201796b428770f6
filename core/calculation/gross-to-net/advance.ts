import { cents, toCents } from "../../values/money.ts";
import { figuresOf } from "./deductions.ts";
import { isEmployedIn } from "./employment.ts";
import { amountOf, payLine } from "./lines.ts";
import { type Pay, payOf } from "./pay.ts";
import { netLine } from "./statutory-lines.ts";
import type { PayBasis } from "./terms.ts";

/**
 * One employee's pay in an advance run. The advance is recorded as arrears of its deduction, so that it is recovered
 * exactly once.
 */
export function advancePay(basis: PayBasis): Pay | undefined {
  const { run, employee, overrides } = basis;
  const lines = run.deductions
    .filter(({ advance, retired, code }) => advance && !retired && !run.leftOut.has(code))
    .flatMap((code) => {
      const own = isEmployedIn(employee, run) ? employee.deductions.find((each) => each.code === code.code) : undefined;
      const override = overrides.deductions.find((each) => each.code === code.code);
      const amount = override?.deduction ?? own?.deduction ?? toCents((own && figuresOf(code, own).deduction) ?? "0");
      if (override?.off || amount <= 0) return [];
      return [
        payLine("deduction", code.code, cents(-amount), { credit: run.ledger.whole(code.liabilityAccount) }),
        payLine("arrears", code.code, amount),
      ];
    });
  return payOf(basis, [...lines, netLine(basis, amountOf(lines, "arrears"))], null);
}
