import { type CalendarDate, inForceOn } from "../../values/dates.ts";
import { toTicks } from "../../values/hours.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import type { EmployeeTerms, PayBasis } from "./terms.ts";

type Employment = Pick<EmployeeTerms, "status" | "startDate" | "terminationDate" | "rehireDate">;

/** The employee with the province, and that province's claim, of a date. */
export function placedOn<Employee extends EmployeeTerms>(employee: Employee, date: CalendarDate): Employee {
  const move = inForceOn(employee.moves, date);
  return move
    ? { ...employee, province: move.province, tax: { ...employee.tax, provincialClaim: move.provincialClaim } }
    : employee;
}

/** Whether the employee is working or on leave at some time in the period. */
export function isOnStaffIn(
  { status, startDate, terminationDate, rehireDate }: Employment,
  period: PayPeriod,
): boolean {
  if (startDate && startDate > period.periodEnd) return false;
  if (!terminationDate) return status !== "terminated";
  const isRehired = rehireDate !== null && rehireDate > terminationDate && rehireDate <= period.periodEnd;
  // Someone who leaves during the period is still owed pay for it.
  return terminationDate >= period.periodStart || (isRehired && status !== "terminated");
}

export const isEmployedIn = (employee: Employment, period: PayPeriod): boolean =>
  employee.status !== "on-leave" && isOnStaffIn(employee, period);

/** Whether this is the employee's regular pay for the period, which nobody gets twice. */
export const isRegularPay = ({ run, history }: PayBasis): boolean =>
  run.isRegular && !history.inPeriod.some((pay) => pay.isRegular);

export const normalTicksOf = ({ run, employee }: PayBasis): number =>
  employee.hoursPerPay === null ? run.normalTicks : toTicks(employee.hoursPerPay);
