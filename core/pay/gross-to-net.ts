import { calculateStatutory } from "../statutory/calculate.ts";
import type { PayPart, StatutoryInput } from "../statutory/input.ts";
import { type Cents, cents, formatAmount, LARGEST_AMOUNT, lesser, sumOf, ZERO } from "../values/money.ts";
import { Refusal } from "../values/refusal.ts";
import { t } from "../values/translate.ts";
import { accrualLines, withPayOuts } from "./accumulators.ts";
import { deductionLines, type PlannedDeduction, planDeductions, wantedBy } from "./deductions.ts";
import { type Deposit, payOut } from "./deposits.ts";
import { distributed } from "./distribution.ts";
import { earningsOf, insurableTicks } from "./earnings.ts";
import { type PayLine, payLine, type Totals } from "./lines.ts";
import { statutoryInputOf, withPreTaxDeductions } from "./statutory-input.ts";
import { baseLines, employerShareLines, withholdingLines } from "./statutory-lines.ts";
import type { EmployeeTerms, KeyedLine, RunTerms } from "./terms.ts";

export interface PayHistory {
  totals: Totals;
  /** Asked for only when a bonus is paid by itself. */
  latestRegular(): PayPart | undefined;
}

export interface Pay {
  gross: Cents;
  net: Cents;
  cheque: Cents;
  deposits: Deposit[];
  lines: PayLine[];
  /** Kept with the payment, so that its steps can be shown again at any time. */
  statutory: StatutoryInput;
}

/**
 * Takes the statutory deductions, then the others, as far as the pay goes. Cutting a pre-tax deduction raises the tax,
 * which may cut it again; each round can only lower what is taken, so this settles.
 */
function withhold(
  run: RunTerms,
  employee: EmployeeTerms,
  gross: Cents,
  before: StatutoryInput,
  plans: readonly PlannedDeduction[],
) {
  let assumed = plans.map(wantedBy);
  for (;;) {
    const input = withPreTaxDeductions(before, plans, assumed);
    const result = calculateStatutory(run.edition, input);
    let net = gross;
    const take = (wanted: Cents): Cents => {
      const amount = lesser(wanted, net);
      net = cents(net - amount);
      return amount;
    };
    const withheld = withholdingLines(input, result, employee.tax, run.accounts).map((line): PayLine => {
      const amount = take(line.amount);
      return amount === line.amount ? line : { ...line, amount, limitedBy: "available-pay" };
    });
    const taken = assumed.map(take);
    if (plans.every(({ code }, index) => code.taxTreatment === "none" || taken[index] === assumed[index])) {
      return { input, result, withheld, taken, net };
    }
    assumed = plans.map((plan, index) => (plan.code.taxTreatment === "none" ? wantedBy(plan) : (taken[index] ?? ZERO)));
  }
}

function checkGross(gross: Cents): void {
  const values = { gross: formatAmount(gross) };
  if (gross < 0)
    throw new Refusal(
      "invalid",
      t("The earnings add up to {{gross}}. A pay cannot be negative; spread the correction over more pays.", values),
    );
  if (gross > LARGEST_AMOUNT)
    throw new Refusal(
      "invalid",
      t("The earnings add up to {{gross}}, more than one pay can hold. Check the hours and rates.", values),
    );
}

/** One employee's pay, or nothing if they have no earnings. */
export function grossToNet(
  run: RunTerms,
  employee: EmployeeTerms,
  keyed: readonly KeyedLine[],
  history: PayHistory,
): Pay | undefined {
  const earned = earningsOf(run, employee, keyed);
  if (earned.length === 0) return undefined;
  const gross = sumOf(earned, ({ line }) => line.amount);
  checkGross(gross);

  const plans = planDeductions(run, employee, earned, history.totals);
  const before = statutoryInputOf(run, employee, earned, plans, history.totals);
  if (before.bonus.taxable > 0 && before.regular.taxable === 0) before.latestRegular = history.latestRegular();
  const { input, result, withheld, taken, net } = withhold(run, employee, gross, before, plans);

  const benefits = plans.map(({ code, benefit }) =>
    payLine("employer", code.code, benefit.amount, {
      working: benefit.working,
      debit: code.expenseAccount,
      credit: code.liabilityAccount,
    }),
  );
  const costs = [
    ...employerShareLines(input, result, run.accounts),
    ...benefits,
    ...accrualLines(run, employee, earned),
  ];
  const lines = [
    ...withPayOuts(run, employee, earned, history.totals),
    ...withheld,
    ...plans.flatMap((plan, index) => deductionLines(plan, taken[index] ?? ZERO)),
    ...distributed(
      costs.filter((cost) => cost.amount !== 0),
      earned,
      employee.department,
    ),
    payLine("net", "net", net, { credit: run.accounts.netPay }),
    ...baseLines(input, result, employee.tax.eiExempt ? 0 : insurableTicks(run, employee, earned)),
  ].filter((line) => line.amount !== 0 || line.ticks !== 0 || line.limitedBy !== null);
  return { gross, net, lines, statutory: input, ...payOut(net, employee.bankAccounts) };
}
