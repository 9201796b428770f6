import { z } from "zod";
import { accumulatorMethodOf } from "../../calculation/gross-to-net/accumulator-methods.ts";
import { balanceOf, quantityOf } from "../../calculation/gross-to-net/accumulators.ts";
import { ADJUSTABLE } from "../../calculation/gross-to-net/adjustable.ts";
import { bookedCosts } from "../../calculation/gross-to-net/booking.ts";
import { type Earned, insurableTicks } from "../../calculation/gross-to-net/earnings.ts";
import { levyLines, remunerationOf, territorialLines } from "../../calculation/gross-to-net/levy-lines.ts";
import { amountOf, type PayLine, payLine, totalOf } from "../../calculation/gross-to-net/lines.ts";
import { hasFigure } from "../../calculation/gross-to-net/pay.ts";
import { isStatutory } from "../../calculation/gross-to-net/posting.ts";
import { partsOf, pensionMonthsOf } from "../../calculation/gross-to-net/statutory-input.ts";
import { employerLine, netLine, wageBaseLines, withheldLine } from "../../calculation/gross-to-net/statutory-lines.ts";
import type { PayBasis } from "../../calculation/gross-to-net/terms.ts";
import { regularWage, type Wage, wageOfEarning } from "../../calculation/gross-to-net/wages.ts";
import { monthOf, yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { toTicks } from "../../values/hours.ts";
import { cents, scale, sumOf, times, ZERO } from "../../values/money.ts";
import { type Problem, problemIf, repeats } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

/** How much a total goes up by, or down by if negative. */
export const totalChangeSchema = z.strictObject({
  role: field.oneOf(["earning", "deduction", "employer", "accrual", "arrears", "base"]),
  code: field.requiredText(40),
  amount: field.signedAmount.nullish().transform((amount) => amount ?? ZERO),
  hours: field.orNull(field.hours),
});

export type TotalChange = z.output<typeof totalChangeSchema>;

const ticksOf = ({ hours }: TotalChange): number => (hours === null ? 0 : toTicks(hours));

function faultIn(
  { run, history: { totals } }: PayBasis,
  change: TotalChange,
): [field: string, message: string] | undefined {
  const { role, code, amount } = change;
  const deduction = run.deductions.find((each) => each.code === code);
  const accumulator = run.accumulators.find((each) => each.code === code);
  const own =
    role === "earning"
      ? run.earnings.has(code) || deduction?.benefitInCash
      : role === "accrual"
        ? accumulator
        : role !== "base" && deduction;
  if (!own && !(ADJUSTABLE[role] as readonly string[] | undefined)?.includes(code))
    return ["code", t("There is no such total as {{code}}.", { code })];
  const isInHours = role === "accrual" && accumulator?.unit === "hours";
  if (isInHours && amount !== 0) return ["amount", t("This accumulator is kept in hours.")];
  if (ticksOf(change) !== 0 && !isInHours && role !== "earning" && code !== "insurable")
    return ["hours", t("This total has no hours.")];
  const below = t("This would take the total below zero.");
  if (accumulator)
    return !accumulator.allowNegative &&
      balanceOf(totals, accumulator) + quantityOf(accumulator, { amount, ticks: ticksOf(change) }) < 0
      ? [isInHours ? "hours" : "amount", below]
      : undefined;
  return amount < 0 && totalOf(totals, role, code) + amount < 0 && !(deduction?.advance && role === "deduction")
    ? ["amount", below]
    : undefined;
}

export const changeProblems = (basis: PayBasis, changes: readonly TotalChange[], at: string): Problem[] => [
  ...problemIf(
    changes.every((change) => change.amount === 0 && ticksOf(change) === 0),
    `${at}.0.amount`,
    t("Enter what to change."),
  ),
  ...repeats(
    changes.map(({ role, code }) => `${role} ${code}`),
    (index) => `${at}.${index}.code`,
    () => t("This total is listed twice. Remove one."),
  ),
  ...changes.flatMap((change, index) => {
    const [key, message] = faultIn(basis, change) ?? [];
    return message ? { field: `${at}.${index}.${key}`, message } : [];
  }),
];

/**
 * Faults in the insurable hours. They may be given or may follow from an earning's, so they are judged from the lines.
 */
export function hoursProblems(
  postedTicks: number,
  lines: readonly PayLine[],
  changes: readonly TotalChange[],
  at: string,
): Problem[] {
  const ticks = sumOf(lines, (line) => (line.code === "insurable" ? line.ticks : 0));
  return problemIf(
    ticks < 0 && postedTicks + ticks < 0,
    `${at}.${changes.findIndex((change) => change.role !== "accrual" && ticksOf(change) < 0)}.hours`,
    t("This would take the year's insurable hours below zero."),
  );
}

/**
 * Faults in opening balances. Pensionable earnings must be given if the employee's CPP status changed during the year.
 */
export function openingProblems(
  { run: { payDate }, employee }: PayBasis,
  changes: readonly TotalChange[],
  at: string,
): Problem[] {
  const months = Array.from(
    { length: monthOf(payDate) },
    (_, index) => `${yearOf(payDate)}-${String(index + 1).padStart(2, "0")}-01`,
  );
  const hasChanged = new Set(months.map((date) => !pensionMonthsOf(employee, date).stopped)).size > 1;
  return problemIf(
    hasChanged &&
      !employee.tax.cppExempt &&
      changes.some(({ role }) => role === "earning") &&
      !changes.some(({ code }) => code === "pensionable"),
    `${at}.0.amount`,
    t("CPP or QPP started or stopped for this employee during the year. Give their pensionable earnings too."),
  );
}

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
  const wages = wagesOf(basis, given);
  const parts = partsOf(employee, !pensionMonthsOf(employee, run.payDate).stopped, wages);
  const levies = levyLines(basis, remunerationOf({ province: employee.province, ...parts }), wages);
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
    ...wageBaseLines(parts, employee.tax.eiExempt ? 0 : insurableTicks(earned, 0)),
    ...territorialLines(basis, wages).filter(({ role }) => role === "base"),
  ];
}

/**
 * The lines of an adjustment. A total that is given is changed by just that; one that is not follows from the others.
 */
export function adjustmentLines(basis: PayBasis, changes: readonly TotalChange[], journalize: boolean): PayLine[] {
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
    netLine(basis, cents(amountOf(given, "earning") - amountOf(given, "deduction"))),
  ].filter(hasFigure);
  if (!journalize) return lines.map((line) => ({ ...line, debit: null, credit: null }));
  return lines.flatMap((line) => {
    if (line.debit === null) return line;
    return run.earnings.has(line.code)
      ? { ...line, debit: run.ledger.wages(line.debit, "", employee.department, employee.glAccount).written }
      : bookedCosts(basis, [line], []);
  });
}
