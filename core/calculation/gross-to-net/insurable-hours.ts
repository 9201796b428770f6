import { TICKS_PER_HOUR, toTicks } from "../../values/hours.ts";
import { atLeastZero, scale, sumOf } from "../../values/money.ts";
import { datesIn, MONDAY_TO_FRIDAY, weekdayOf } from "../standards/calendar.ts";
import type { Earned } from "./earnings.ts";
import { usualEarningsOf } from "./earnings.ts";
import { isAfterDeath, isRegularPay, normalTicksOf } from "./employment.ts";
import { kindOfPay } from "./kind-of-pay.ts";
import type { PayLine } from "./lines.ts";
import type { PayBasis } from "./terms.ts";

const HUNDREDTH_OF_AN_HOUR = TICKS_PER_HOUR / 100;

type Paid = Pick<Earned, "code" | "line">;

const insurableSalaryIn = (earned: readonly Paid[]): Paid[] =>
  earned.filter(({ code }) => code.insurableHours && code.type === "salary");

/** The insurable hours that are on the lines themselves. */
export const keyedInsurableTicks = (earned: readonly Paid[]): number =>
  sumOf(earned, ({ code, line }) => (code.insurableHours ? line.ticks : 0));

/** The hours that the period's earlier cheques counted for salary. */
function salaryTicksSoFar({ run, history }: PayBasis): number {
  const isHourly = ({ role, code }: PayLine): boolean =>
    role === "earning" && run.earnings.get(code)?.type === "hourly" && run.earnings.get(code)?.insurableHours === true;
  return sumOf(history.inPeriod, ({ lines }) =>
    atLeastZero(sumOf(lines, (line) => (line.code === "insurable" ? line.ticks : isHourly(line) ? -line.ticks : 0))),
  );
}

/**
 * The hours of a salary that has none of its own. They follow the salary paid: half the usual salary is half the normal
 * hours. More than the usual salary brings no more.
 */
export function salaryTicks(basis: PayBasis, earned: readonly Paid[]): number {
  const salary = insurableSalaryIn(earned);
  const paid = sumOf(salary, ({ line }) => line.amount);
  if (paid <= 0 || salary.some(({ line }) => line.ticks !== 0)) return 0;
  const normal = normalTicksOf(basis);
  const isAsUsual = isRegularPay(basis) && basis.keyed.length === 0 && basis.run.leftOut.size === 0;
  const usual = isAsUsual ? paid : sumOf(insurableSalaryIn(usualEarningsOf(basis)), ({ line }) => line.amount);
  return paid >= usual ? normal : scale(normal, paid, usual * HUNDREDTH_OF_AN_HOUR) * HUNDREDTH_OF_AN_HOUR;
}

/** A worked holiday counts for the greater of the hours worked and the usual hours, which a salary has already counted. */
function holidayTicksInSalary(basis: PayBasis, earned: readonly Paid[]): number {
  const work = earned.filter(
    ({ code, line }) => line.workedOn !== null && code.insurableHours && kindOfPay(code) === "holiday-work",
  );
  if (work.length === 0) return 0;
  const { run, employee } = basis;
  const weekdays = employee.standards?.workdays.length ? employee.standards.workdays : MONDAY_TO_FRIDAY;
  const workdays = datesIn({ first: run.periodStart, last: run.periodEnd }).filter((date) =>
    weekdays.includes(weekdayOf(date)),
  );
  return sumOf(workdays, (date) =>
    Math.min(
      atLeastZero(sumOf(work, ({ line }) => (line.workedOn === date ? line.ticks : 0))),
      scale(normalTicksOf(basis), 1, workdays.length),
    ),
  );
}

export function insurableTicksOf(basis: PayBasis, earned: readonly Paid[]): number {
  const { overrides, employee } = basis;
  if (overrides.insurableHours !== null) return toTicks(overrides.insurableHours);
  if (employee.tax.eiExempt || isAfterDeath(basis)) return 0;
  // However many cheques a period has, its salary counts the normal hours at most.
  const left = atLeastZero(normalTicksOf(basis) - salaryTicksSoFar(basis));
  const isSalaried = insurableSalaryIn(earned).some(({ line }) => line.amount > 0);
  const twice = isSalaried ? holidayTicksInSalary(basis, earned) : 0;
  return keyedInsurableTicks(earned) + Math.min(salaryTicks(basis, earned), left) - twice;
}
