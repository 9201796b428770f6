import { atLeastZero, type Cents, cents, greater, lesser, percentRatio, sumOf, times } from "../../values/money.ts";
import { calculateStatutory, type StatutoryResult } from "../statutory/calculate.ts";
import type { StatutoryInput } from "../statutory/input.ts";
import { deductionLines, type PlannedDeduction, planDeduction, wantedBy } from "./deductions.ts";
import { isRegularPay } from "./employment.ts";
import { amountOf, type Limit, type PayLine } from "./lines.ts";
import { methodOf } from "./methods/table.ts";
import { withPreTaxDeductions } from "./statutory-input.ts";
import { contributionLines, statutoryCodesIn, taxLines } from "./statutory-lines.ts";
import type { PayBasis } from "./terms.ts";

export interface Withholding {
  input: StatutoryInput;
  result: StatutoryResult;
  /** Deductions, and the changes to their arrears. */
  lines: PayLine[];
  /** The deductions that are worked on net pay, and so are known only once the others are taken. */
  latePlans: PlannedDeduction[];
  net: Cents;
}

export interface ToWithhold {
  /** The earning lines, cash benefits included. */
  earnings: readonly PayLine[];
  input: StatutoryInput;
  plans: readonly PlannedDeduction[];
  territorial: readonly PayLine[];
}

/** The net that a deduction must leave. What earlier cheques of the period left counts toward it. */
function floorOf({ history }: PayBasis, { limits }: PlannedDeduction, afterStatutory: Cents): Cents {
  const amount =
    limits.protectedNet === null
      ? 0
      : limits.protectedNet - sumOf(history.inPeriod, ({ lines }) => amountOf(lines, "net"));
  return greater(
    amount,
    limits.protectedPercent === null ? 0 : times(afterStatutory, percentRatio(limits.protectedPercent)),
  );
}

/** Takes the statutory deductions, then the others by priority, as far as the pay goes. */
function takeOnce(
  basis: PayBasis,
  pay: ToWithhold,
  assumed: Map<PlannedDeduction, Cents>,
): Withholding & { taken: Map<PlannedDeduction, Cents> } {
  const input = withPreTaxDeductions(pay.input, assumed);
  const result = calculateStatutory(basis.run.edition, input);
  // Refunds come first, so that they are there to take the rest from.
  let net = cents(amountOf(pay.earnings, "earning") - sumOf(pay.plans, (plan) => Math.min(0, wantedBy(plan))));
  const lines = [
    ...contributionLines(basis, result.contributions),
    ...taxLines(basis, input, result),
    ...pay.territorial,
  ].map((line): PayLine => {
    const amount = lesser(line.amount, net);
    net = cents(net - amount);
    return amount === line.amount ? line : { ...line, amount, limitedBy: "available-pay" };
  });

  const afterStatutory = net;
  const taken = new Map<PlannedDeduction, Cents>();
  const latePlans: PlannedDeduction[] = [];
  for (const code of basis.run.deductions) {
    const isLate = methodOf(code).stage === "net";
    const plan = isLate
      ? planDeduction(basis, code, [...pay.earnings, ...lines])
      : pay.plans.find((each) => each.code === code);
    if (!plan) continue;
    const wanted = assumed.get(plan) ?? wantedBy(plan);
    const floor = floorOf(basis, plan, afterStatutory);
    const amount = lesser(wanted, atLeastZero(net - floor));
    if (amount > 0 || isLate) net = cents(net - amount);
    const shortBy: Limit = floor > 0 ? "protected-net" : "available-pay";
    lines.push(...deductionLines(basis, plan, amount, amount < wantedBy(plan) ? shortBy : null));
    taken.set(plan, amount);
    if (isLate) latePlans.push(plan);
  }
  return { input, result, lines, latePlans, net, taken };
}

/** Raises the tax until the cheque is the net that the employee asked for. */
function toNetCheque(basis: PayBasis, withholding: Withholding): Withholding {
  const { tax, province } = basis.employee;
  const [method, override, code] =
    tax.federalMethod.kind === "net-cheque"
      ? [tax.federalMethod, basis.overrides.statutory.federalTax, "federalTax"]
      : [tax.provincialMethod, basis.overrides.statutory.provincialTax, statutoryCodesIn(province).provincialTax];
  if (method.kind !== "net-cheque" || override !== null || !isRegularPay(basis)) return withholding;
  const above = atLeastZero(withholding.net - method.amount);
  const lines = withholding.lines.map((line) =>
    line.code === code ? { ...line, amount: cents(line.amount + above), working: null } : line,
  );
  return { ...withholding, lines, net: cents(withholding.net - above) };
}

/**
 * Takes all deductions from a pay. Cutting a pre-tax deduction raises the tax, which may cut it again, so this repeats
 * until nothing changes.
 */
export function withhold(basis: PayBasis, pay: ToWithhold): Withholding {
  const assumed = new Map(
    pay.plans
      .filter(({ code }) => code.taxTreatment !== "none" || code.labourFund)
      .map((plan) => [plan, wantedBy(plan)]),
  );
  for (;;) {
    const withholding = takeOnce(basis, pay, assumed);
    const { taken } = withholding;
    const cut = [...assumed].filter(([plan, amount]) => taken.get(plan) !== amount);
    if (cut.length === 0) return toNetCheque(basis, withholding);
    for (const [plan] of cut) assumed.set(plan, taken.get(plan) as Cents);
  }
}
