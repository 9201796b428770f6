import { accumulatorMethodOf } from "../../calculation/gross-to-net/accumulator-methods.ts";
import { heldAccumulatorOf } from "../../calculation/gross-to-net/accumulators.ts";
import { bookedCosts } from "../../calculation/gross-to-net/booking.ts";
import type { AccumulatorCode, EarningCode } from "../../calculation/gross-to-net/codes.ts";
import type { Earned } from "../../calculation/gross-to-net/earnings.ts";
import { pensionMonthsOf } from "../../calculation/gross-to-net/employment.ts";
import { incomeOf } from "../../calculation/gross-to-net/income.ts";
import { keyedInsurableTicks } from "../../calculation/gross-to-net/insurable-hours.ts";
import { levyLines, territorialLines } from "../../calculation/gross-to-net/levy-lines.ts";
import { amountOf, type PayLine, payLine } from "../../calculation/gross-to-net/lines.ts";
import { hasFigure } from "../../calculation/gross-to-net/pay.ts";
import { isStatutory } from "../../calculation/gross-to-net/posting.ts";
import { withReliefs } from "../../calculation/gross-to-net/reliefs.ts";
import { partsOf } from "../../calculation/gross-to-net/statutory-input.ts";
import { employerLine, netLine, wageBaseLines, withheldLine } from "../../calculation/gross-to-net/statutory-lines.ts";
import type { PayBasis } from "../../calculation/gross-to-net/terms.ts";
import { regularWage, type Wage, wageOfEarning } from "../../calculation/gross-to-net/wages.ts";
import { fromTicks } from "../../values/hours.ts";
import { cents, formatAmount, scale, times, ZERO } from "../../values/money.ts";
import type { TotalChange } from "./changes.ts";
import { ticksOf } from "./changes.ts";

/** The change as a line, with the accounts that a pay would use. Its debit is yet to be booked. */
function lineOf(basis: PayBasis, change: TotalChange): PayLine {
  const { role, code, amount } = change;
  const { run } = basis;
  if (isStatutory(code))
    return role === "deduction" ? withheldLine(basis, code, amount) : employerLine(basis, code, amount);
  const own = [run.earnings.get(code), ...run.deductions, ...run.accumulators].find((each) => each?.code === code);
  const line = payLine(role, code, amount, { ticks: ticksOf(change) });
  if (!own || role === "arrears") return line;
  if (own.kind === "earning" || role === "earning")
    return { ...line, debit: own.expenseAccount, department: basis.employee.department };
  if (role === "deduction") return { ...line, credit: run.ledger.whole(own.liabilityAccount) };
  return (own.kind === "deduction" ? own.journalizeBenefit : own.journalize)
    ? { ...line, debit: own.expenseAccount, credit: own.liabilityAccount }
    : line;
}

function wagesOf({ run }: PayBasis, lines: readonly PayLine[]): Wage[] {
  return lines.flatMap(({ role, code, amount }) => {
    const earning = run.earnings.get(code);
    const benefit = (role === "employer" || role === "earning") && run.deductions.find((each) => each.code === code);
    if (!earning) return benefit ? regularWage(benefit.benefitSubjectTo, amount) : [];
    const source = run.accumulators.find((each) => each.code === earning.paidFrom);
    return source && accumulatorMethodOf(source).taxedAs ? [] : wageOfEarning(earning, amount);
  });
}

/** What goes with the lines that were given: their bases, the employer's shares, and levies. */
function followingLines(basis: PayBasis, given: readonly PayLine[], earned: readonly Earned[]): PayLine[] {
  const { run, employee } = basis;
  const { wages, bases: reliefs } = withReliefs(basis, wagesOf(basis, given), true);
  const income = incomeOf(employee.province, wages);
  const parts = partsOf(employee, !pensionMonthsOf(employee, run.payDate).stopped, wages);
  const levies = levyLines(basis, income, wages);
  const withheld = (code: string) => amountOf(given, "deduction", code);
  const { qpip } = run.edition;
  return [
    ...(["cpp", "cpp2", "qpp", "qpp2"] as const).map((code) => employerLine(basis, code, withheld(code))),
    ...(["ei", "eiQuebec"] as const).map((code) =>
      employerLine(basis, code, times(withheld(code), run.payrollAccount(employee.payrollAccount).eiMultiple)),
    ),
    employerLine(basis, "qpip", scale(withheld("qpip"), qpip.maxEmployer, qpip.max)),
    ...levies.costs,
    ...levies.bases,
    ...reliefs,
    ...wageBaseLines(parts, income, employee.tax.eiExempt ? 0 : keyedInsurableTicks(earned)),
    ...territorialLines(basis, wages).filter(({ role }) => role === "base"),
  ];
}

/** The accumulator that an adjusted earning comes out of, unless the adjustment gives that balance too. */
function drawnFrom(basis: PayBasis, given: readonly PayLine[], code: EarningCode): AccumulatorCode | undefined {
  const source = heldAccumulatorOf(basis, code);
  return source && !given.some((line) => line.role === "accrual" && line.code === source.code) ? source : undefined;
}

/** What adjusted pay-outs take from the balances held. Their working tells them apart from a balance that was given. */
function payOutLines(basis: PayBasis, given: readonly PayLine[], earned: readonly Earned[]): PayLine[] {
  return earned.flatMap(({ code, line }) => {
    const source = drawnFrom(basis, given, code);
    if (!source) return [];
    return source.unit === "hours"
      ? payLine("accrual", source.code, ZERO, { ticks: cents(-line.ticks), working: `− ${fromTicks(line.ticks)}` })
      : payLine("accrual", source.code, cents(-line.amount), { working: `− ${formatAmount(line.amount)}` });
  });
}

/**
 * The lines of an adjustment. A total that is given is changed by just that; one that is not follows from the others.
 * Opening balances state what is held, so only in a true adjustment does a pay-out lower it.
 */
export function adjustmentLines(
  basis: PayBasis,
  changes: readonly TotalChange[],
  journalize: boolean,
  isOpening = true,
): PayLine[] {
  const { run, employee } = basis;
  const given = changes.map((change) => lineOf(basis, change));
  const earned = given.flatMap((line) => {
    const code = run.earnings.get(line.code);
    return code ? { code, line, glAccount: "" } : [];
  });
  const following = followingLines(basis, given, earned).filter(
    (line) => !given.some(({ role, code }) => role === line.role && code === line.code),
  );
  const lines = [
    ...given,
    ...following,
    ...(isOpening ? [] : payOutLines(basis, given, earned)),
    netLine(basis, cents(amountOf(given, "earning") - amountOf(given, "deduction"))),
  ].filter(hasFigure);
  if (!journalize) return lines.map((line) => ({ ...line, debit: null, credit: null }));
  return lines.flatMap((line) => {
    if (line.debit === null) return line;
    const earning = run.earnings.get(line.code);
    const source = earning && drawnFrom(basis, given, earning);
    // Money held was an expense when it accrued.
    if (source?.unit === "dollars" && source.journalize)
      return { ...line, debit: run.ledger.whole(source.liabilityAccount) };
    return earning
      ? { ...line, debit: run.ledger.wages(line.debit, "", employee.department, employee.glAccount).written }
      : bookedCosts(basis, [line], []);
  });
}
