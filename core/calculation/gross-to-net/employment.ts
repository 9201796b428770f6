import { type CalendarDate, inForceOn } from "../../values/dates.ts";
import { toTicks } from "../../values/hours.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import { contributoryMonths } from "../statutory/contributory-months.ts";
import type { EmploymentDates } from "./spells.ts";
import { overlaps, spellsOf } from "./spells.ts";
import type { EmployeeTerms, PayBasis } from "./terms.ts";

type Employment = EmploymentDates & Pick<EmployeeTerms, "status" | "deathDate">;

/** The employee with the province, and that province's claim, of a date. */
export function placedOn<Employee extends EmployeeTerms>(employee: Employee, date: CalendarDate): Employee {
  const move = inForceOn(employee.moves, date);
  return move
    ? { ...employee, province: move.province, tax: { ...employee.tax, provincialClaim: move.provincialClaim } }
    : employee;
}

/** Whether the employee is working or on leave at some time in the period. */
export function isOnStaffIn(employee: Employment, { periodStart, periodEnd }: PayPeriod): boolean {
  if (employee.deathDate !== null && employee.deathDate < periodStart) return false;
  // Someone who leaves during the period is still owed pay for it, though their status is already terminated.
  return spellsOf(employee).some(
    (spell) => overlaps(spell, periodStart, periodEnd) && (spell.to !== null || employee.status !== "terminated"),
  );
}

/** Whether the pay is made after the employee's death. It then bears no EI or QPIP, and brings no insurable hours. */
export const isAfterDeath = ({ run, employee: { deathDate } }: PayBasis): boolean =>
  deathDate !== null && deathDate < run.payDate;

export const isEmployedIn = (employee: Employment, period: PayPeriod): boolean =>
  employee.status !== "on-leave" && isOnStaffIn(employee, period);

/** Whether this is the employee's regular pay for the period, which nobody gets twice. */
export const isRegularPay = ({ run, history }: Pick<PayBasis, "run" | "history">): boolean =>
  run.isRegular && !history.inPeriod.some((pay) => pay.isRegular);

export const normalTicksOf = ({ run, employee }: PayBasis): number =>
  employee.hoursPerPay === null ? run.normalTicks : toTicks(employee.hoursPerPay);

export const pensionMonthsOf = (
  { province, birthDate, deathDate, tax: { elections, disabilities } }: EmployeeTerms,
  payDate: CalendarDate,
) => contributoryMonths({ province, birthDate, deathDate, elections, disabilities }, payDate);
