import { payForTicks, toTicks } from "../values/hours.ts";
import { Decimal, dividedBy, formatAmount, sumOf } from "../values/money.ts";
import { formatRate } from "../values/numbers.ts";
import type { PayPeriod } from "../values/pay-calendar.ts";
import { type Problem, Refusal } from "../values/refusal.ts";
import { t } from "../values/translate.ts";
import type { EarningCode } from "./codes.ts";
import { type PayLine, payLine } from "./lines.ts";
import type { EmployeeTerms, KeyedLine, RunTerms, StandingEarning } from "./terms.ts";

type EarningCodes = RunTerms["earnings"];
type RatedEmployee = Pick<EmployeeTerms, "earnings">;

export interface Earned {
  code: EarningCode;
  line: PayLine;
}

/** Whether standing earnings are paid for this period. Keyed lines always are. */
export function isEmployedIn(
  employee: Pick<EmployeeTerms, "status" | "startDate" | "terminationDate">,
  period: PayPeriod,
): boolean {
  const { status, startDate, terminationDate } = employee;
  if (startDate && startDate > period.periodEnd) return false;
  // Someone who leaves during the period is still owed pay for it.
  return terminationDate ? status !== "on-leave" && terminationDate >= period.periodStart : status === "active";
}

/** A multiple is left unrounded: 1.5 × 17.65 is 26.475 an hour. */
export function hourlyRate(codes: EarningCodes, employee: RatedEmployee, code: EarningCode): string | undefined {
  const { rateRule } = code;
  if (rateRule.kind === "fixed") return rateRule.rate;
  if (rateRule.kind === "normal")
    return employee.earnings.find((earning) => earning.code === code.code)?.rate ?? undefined;
  const base = codes.get(rateRule.of);
  const baseRate = base && hourlyRate(codes, employee, base);
  return baseRate && new Decimal(baseRate).times(rateRule.factor).toFixed();
}

/** Why this line cannot be paid to this employee, if it cannot. */
export function keyedLineProblem(codes: EarningCodes, employee: RatedEmployee, keyed: KeyedLine): Problem | undefined {
  const code = codes.get(keyed.code);
  const values = { code: keyed.code };
  if (!code)
    return {
      field: "code",
      message: t("There is no earning {{code}}. Add it under Company, or choose another.", values),
    };
  if (code.retired) return { field: "code", message: t("The earning {{code}} is retired. Choose another.", values) };
  if (keyed.amount !== null) return undefined;
  if (keyed.hours === null)
    return { field: code.type === "hourly" ? "hours" : "amount", message: t("Enter hours or an amount.") };
  if (keyed.rate !== null || toTicks(keyed.hours) === 0) return undefined;
  if (code.type === "salary")
    return { field: "amount", message: t("{{code}} is paid as an amount, not by the hour. Enter the amount.", values) };
  if (hourlyRate(codes, employee, code) !== undefined) return undefined;
  const needed = code.rateRule.kind === "multiple" ? code.rateRule.of : code.code;
  return {
    field: "rate",
    message: t("This employee has no {{code}} rate. Add one to their earnings, or give the line a rate.", {
      code: needed,
    }),
  };
}

function fromKeyedLine(run: RunTerms, employee: EmployeeTerms, keyed: KeyedLine): Earned {
  const problem = keyedLineProblem(run.earnings, employee, keyed);
  if (problem) throw new Refusal("invalid", problem.message);
  const code = run.earnings.get(keyed.code) as EarningCode;
  const ticks = keyed.hours === null ? 0 : toTicks(keyed.hours);
  const rate = keyed.amount === null ? (keyed.rate ?? hourlyRate(run.earnings, employee, code) ?? "0") : null;
  const line = payLine("earning", code.code, keyed.amount ?? payForTicks(ticks, rate ?? "0"), {
    ticks,
    rate,
    working: rate && `${keyed.hours} × ${formatRate(rate)}`,
    department: keyed.department || employee.department,
    workedOn: keyed.workedOn,
    debit: code.expenseAccount,
  });
  return { code, line };
}

function fromStandingEarning(run: RunTerms, employee: EmployeeTerms, standing: StandingEarning): Earned | undefined {
  const { code, hours, per } = standing;
  if (run.earnings.get(code)?.retired || (standing.amount === null && hours === null)) return undefined;
  const amount =
    standing.amount !== null && per === "year" ? dividedBy(standing.amount, run.periodsPerYear) : standing.amount;
  const earned = fromKeyedLine(run, employee, { code, hours, amount, rate: null, workedOn: null, department: "" });
  if (standing.amount !== null && per === "year")
    earned.line.working = `${formatAmount(standing.amount)} ÷ ${run.periodsPerYear}`;
  return earned;
}

/** Keyed lines take the place of the standing earning with the same code, for this pay only. */
export function earningsOf(run: RunTerms, employee: EmployeeTerms, keyed: readonly KeyedLine[]): Earned[] {
  const standing = isEmployedIn(employee, run) ? employee.earnings : [];
  return [
    ...standing
      .filter(({ code }) => !keyed.some((line) => line.code === code))
      .flatMap((earning) => fromStandingEarning(run, employee, earning) ?? []),
    ...keyed.map((line) => fromKeyedLine(run, employee, line)),
  ].filter(({ line }) => line.amount !== 0 || line.ticks !== 0);
}

/** A salary with no hours of its own counts the normal hours of a pay, once. */
export function insurableTicks(run: RunTerms, employee: EmployeeTerms, earned: readonly Earned[]): number {
  const counted = earned.filter(({ code }) => code.insurableHours);
  const salary = counted.filter(({ code }) => code.type === "salary");
  const needsNormalHours = sumOf(salary, ({ line }) => line.amount) > 0 && salary.every(({ line }) => line.ticks === 0);
  const normal = employee.hoursPerPay === null ? run.normalTicks : toTicks(employee.hoursPerPay);
  return sumOf(counted, ({ line }) => line.ticks) + (needsNormalHours ? normal : 0);
}

export const selectedFrom = (earned: readonly Earned[], codes: readonly string[]): readonly Earned[] =>
  codes.length === 0 ? earned : earned.filter(({ code }) => codes.includes(code.code));
