import { atLeastZero, type Cents, cents, formatAmount, lesser, sumOf, ZERO } from "../values/money.ts";
import type { DeductionCode } from "./codes.ts";
import { DEDUCTION_METHODS, type DeductionMethod, type Worked } from "./deduction-methods.ts";
import { type Earned, selectedFrom } from "./earnings.ts";
import { type PayLine, payLine, type Totals, totalOf } from "./lines.ts";
import type { EmployeeTerms, RunTerms } from "./terms.ts";

/** A deduction as it would be if the pay could bear it. */
export interface PlannedDeduction {
  code: DeductionCode;
  due: Worked;
  atYearlyMaximum: boolean;
  arrears: Cents;
  benefit: Worked;
  /** The earnings that it was worked on, and how much of them was non-periodic. */
  onEarnings: Cents;
  onBonus: Cents;
}

const NOTHING: Worked = { amount: ZERO, working: null };

export const wantedBy = (plan: PlannedDeduction): Cents => cents(plan.due.amount + plan.arrears);

function plan(
  code: DeductionCode,
  own: Record<string, string>,
  earned: readonly Earned[],
  totals: Totals,
): PlannedDeduction {
  const method = DEDUCTION_METHODS.get(code.method) as DeductionMethod;
  const selected = selectedFrom(earned, code.earnings);
  const earnings = atLeastZero(sumOf(selected, ({ line }) => line.amount));
  const ticks = Math.max(
    0,
    sumOf(selected, ({ line }) => line.ticks),
  );
  const { deduction, benefit } = method.calculate({ ...code.parameters, ...own }, { earnings, ticks });
  const arrears = totalOf(totals, "arrears", code.code);
  const room =
    code.yearlyMaximum === null
      ? deduction.amount
      : atLeastZero(code.yearlyMaximum - totalOf(totals, "deduction", code.code) - arrears);
  const bonus =
    method.worksOn === "earnings" ? sumOf(selected, (each) => (each.code.periodic ? 0 : each.line.amount)) : 0;
  return {
    code,
    due: { amount: lesser(deduction.amount, room), working: deduction.working },
    atYearlyMaximum: room < deduction.amount,
    arrears,
    benefit,
    onEarnings: earnings,
    onBonus: lesser(atLeastZero(bonus), earnings),
  };
}

/** The employee's deductions in order of priority. Arrears stay owing after the deduction itself has ended. */
export function planDeductions(
  run: RunTerms,
  employee: EmployeeTerms,
  earned: readonly Earned[],
  totals: Totals,
): PlannedDeduction[] {
  return run.deductions.flatMap((code) => {
    const own = employee.deductions.find((deduction) => deduction.code === code.code);
    if (own && !code.retired) return plan(code, own.parameters, earned, totals);
    const arrears = totalOf(totals, "arrears", code.code);
    return arrears > 0
      ? { code, due: NOTHING, atYearlyMaximum: false, arrears, benefit: NOTHING, onEarnings: ZERO, onBonus: ZERO }
      : [];
  });
}

export function deductionLines(plan: PlannedDeduction, taken: Cents): PayLine[] {
  const { code, due, arrears } = plan;
  const short = taken < wantedBy(plan);
  const working = arrears > 0 ? `${due.working ?? formatAmount(due.amount)} + ${formatAmount(arrears)}` : due.working;
  const limitedBy = short ? "available-pay" : plan.atYearlyMaximum ? "yearly-maximum" : null;
  const arrearsChange = code.carriesArrears ? cents(due.amount - taken) : cents(-atLeastZero(taken - due.amount));
  return [
    payLine("deduction", code.code, taken, { working, limitedBy, credit: code.liabilityAccount }),
    payLine("arrears", code.code, arrearsChange),
  ];
}
