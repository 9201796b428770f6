import { concatMap } from "../../values/lists.ts";
import { atLeastZero, type Cents, cents, greater, lesser, percentRatio, sumOf, times } from "../../values/money.ts";
import { calculateStatutory, type StatutoryResult } from "../statutory/calculate.ts";
import type { StatutoryInput } from "../statutory/input.ts";
import { isBuiltIn } from "./built-in-codes.ts";
import type { DeductionCode } from "./codes.ts";
import { deductionLines, type PlannedDeduction, planDeduction, wantedBy } from "./deductions.ts";
import { isRegularPay } from "./employment.ts";
import type { ExemptShare } from "./exempt-share.ts";
import { seizablePart } from "./exempt-share.ts";
import { amountOf, type Limit, type PayLine } from "./lines.ts";
import type { Figure } from "./methods/figure.ts";
import { dollars } from "./methods/figure.ts";
import { stageOf } from "./methods/table.ts";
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

/** The most that orders may take from this cheque, after what they took from the period's earlier ones. */
function seizableFrom({ run, history }: PayBasis, share: ExemptShare, gross: Cents, afterStatutory: Cents): Figure {
  const earlier = concatMap(history.inPeriod, ({ lines }) => lines);
  const taken = (isWanted: (code: string) => boolean): Cents =>
    sumOf(earlier, ({ role, code, amount }) => (role === "deduction" && isWanted(code) ? amount : 0));
  const earned = amountOf(earlier, "earning");
  const period = { gross: cents(gross + earned), net: cents(afterStatutory + earned - taken(isBuiltIn)) };
  const seized = taken((name) => run.deductions.some(({ code, order }) => code === name && order !== null));
  const seizable = seizablePart(share, period, run.periodsPerYear);
  return seized === 0 ? seizable : seizable.less(dollars(seized));
}

/** The order in which Quebec has deductions taken from a tipped employee. Union dues come just before its own tax. */
const TIPPED_ORDER = ["eiQuebec", "federalTax", "qpp", "qpp2", "qpip", "quebecTax"];

const isDues = ({ taxTreatment }: DeductionCode): boolean => taxTreatment === "union";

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
  const statutory = [
    ...contributionLines(basis, result.contributions),
    ...taxLines(basis, input, result),
    ...pay.territorial,
  ];
  const isTipped =
    basis.employee.province === "QC" && pay.plans.some(({ code, benefit }) => code.isTips && benefit.amount > 0);
  const dues = isTipped ? sumOf(pay.plans, (plan) => (isDues(plan.code) ? atLeastZero(wantedBy(plan)) : 0)) : 0;
  const isTippedAndShort = isTipped && sumOf(statutory, ({ amount }) => amount) + dues > net;
  if (isTippedAndShort) statutory.sort((a, b) => TIPPED_ORDER.indexOf(a.code) - TIPPED_ORDER.indexOf(b.code));
  const lines = statutory.map((line): PayLine => {
    const amount = lesser(line.amount, line.code === "quebecTax" ? atLeastZero(net - dues) : net);
    net = cents(net - amount);
    return amount === line.amount ? line : { ...line, amount, limitedBy: "available-pay" };
  });
  const { deductions } = basis.run;
  const inOrder = isTippedAndShort ? deductions.toSorted((a, b) => Number(isDues(b)) - Number(isDues(a))) : deductions;

  const afterStatutory = net;
  const taken = new Map<PlannedDeduction, Cents>();
  const latePlans: PlannedDeduction[] = [];
  for (const code of inOrder) {
    const isLate = stageOf(code) === "net";
    const plan = isLate
      ? planDeduction(basis, code, [...pay.earnings, ...lines])
      : pay.plans.find((each) => each.code === code);
    if (!plan) continue;
    const wanted = assumed.get(plan) ?? wantedBy(plan);
    const seizable = plan.exempt && seizableFrom(basis, plan.exempt, amountOf(pay.earnings, "earning"), afterStatutory);
    const floor = greater(floorOf(basis, plan, afterStatutory), seizable ? afterStatutory - seizable.cents : 0);
    const amount = lesser(wanted, atLeastZero(net - floor));
    if (amount > 0 || isLate) net = cents(net - amount);
    const shortBy: Limit = floor > 0 ? "protected-net" : "available-pay";
    const asked =
      plan.isShareOfNet && amount < wanted
        ? { ...plan, due: { amount, working: amount === seizable?.cents ? seizable.working : null, limitedBy: null } }
        : plan;
    lines.push(...deductionLines(basis, asked, amount, amount < wantedBy(asked) ? shortBy : null));
    taken.set(plan, amount);
    if (isLate) latePlans.push(plan);
  }
  return { input, result, lines, latePlans, net, taken };
}

/**
 * Sets the tax so that the cheque is the net that the employee asked for. When the tax that they chose has come down to
 * nothing, the other gives way. A tax that is overridden for this pay is left alone.
 */
function toNetCheque(basis: PayBasis, withholding: Withholding): Withholding {
  const { tax, province } = basis.employee;
  const { statutory } = basis.overrides;
  const federal = { method: tax.federalMethod, override: statutory.federalTax, code: "federalTax" };
  const provincial = {
    method: tax.provincialMethod,
    override: statutory.provincialTax,
    code: statutoryCodesIn(province).provincialTax,
  };
  const taxes = federal.method.kind === "net-cheque" ? [federal, provincial] : [provincial, federal];
  const { method, override } = taxes[0] as typeof federal;
  if (method.kind !== "net-cheque" || override !== null || !isRegularPay(basis)) return withholding;
  let { lines, net } = withholding;
  for (const { code } of taxes.filter((each) => each.override === null)) {
    lines = lines.map((line): PayLine => {
      const change = line.code === code ? Math.max(net - method.amount, -atLeastZero(line.amount)) : 0;
      if (change === 0) return line;
      net = cents(net - change);
      return { ...line, amount: cents(line.amount + change), working: null, limitedBy: "override" };
    });
  }
  return { ...withholding, lines, net };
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
