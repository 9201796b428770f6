import { cents, sumOf } from "../values/money.ts";
import { percentOf } from "./deduction-methods.ts";
import { type Earned, selectedFrom } from "./earnings.ts";
import { type PayLine, payLine, type Totals, totalOf } from "./lines.ts";
import type { EmployeeTerms, RunTerms } from "./terms.ts";

/** What this pay adds to each of the employee's accumulators. A pay-out never accrues on itself. */
export function accrualLines(run: RunTerms, employee: EmployeeTerms, earned: readonly Earned[]): PayLine[] {
  return run.accumulators.flatMap((accumulator) => {
    const own = employee.accumulators.find(({ code }) => code === accumulator.code);
    if (!own || accumulator.retired) return [];
    const selected = selectedFrom(earned, accumulator.earnings).filter(
      ({ code }) => code.paidFrom !== accumulator.code,
    );
    const { amount, working } = percentOf(
      own.percent ?? accumulator.percent,
      sumOf(selected, ({ line }) => line.amount),
    );
    return payLine("accrual", accumulator.code, amount, {
      working,
      debit: accumulator.expenseAccount,
      credit: accumulator.liabilityAccount,
    });
  });
}

/**
 * The earning lines, and the fall in each accumulator that pays one. Such an earning was expensed as it accrued, so it
 * is charged to the liability; for someone who has no such accumulator it is an ordinary expense.
 */
export function withPayOuts(
  run: RunTerms,
  employee: EmployeeTerms,
  earned: readonly Earned[],
  totals: Totals,
): PayLine[] {
  return earned.flatMap(({ code, line }) => {
    const source = run.accumulators.find((accumulator) => accumulator.code === code.paidFrom);
    if (!source) return line;
    const held =
      employee.accumulators.some((own) => own.code === source.code) || totalOf(totals, "accrual", source.code) !== 0;
    return held
      ? [{ ...line, debit: source.liabilityAccount }, payLine("accrual", source.code, cents(-line.amount))]
      : line;
  });
}
