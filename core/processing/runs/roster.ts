import { isEmployedIn, isOnStaffIn } from "../../calculation/gross-to-net/employment.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import { bankAccountKeys } from "../payments/payments.ts";
import { hasYearlySalary } from "./warnings/period.ts";

/** All that a run knows of one employee when it works on another, or on the whole. */
export interface Colleague extends Pick<Employee, "id" | "number" | "sin" | "status"> {
  bankAccounts: string[];
  isOnStaff: boolean;
  isEmployed: boolean;
  hasYearlySalary: boolean;
}

/** Everyone on file, in order of number. */
export type Roster = readonly Colleague[];

export const colleagueOf = (employee: Employee, period: PayPeriod): Colleague => ({
  id: employee.id,
  number: employee.number,
  sin: employee.sin,
  status: employee.status,
  bankAccounts: bankAccountKeys(employee),
  isOnStaff: isOnStaffIn(employee, period),
  isEmployed: isEmployedIn(employee, period),
  hasYearlySalary: hasYearlySalary(employee),
});

/** Those whose warnings can name one of these people, since they share a SIN or a bank account. */
export function sharersWith(roster: Roster, people: readonly Colleague[]): Colleague[] {
  const sins = new Set(people.flatMap(({ sin }) => sin || []));
  const accounts = new Set(people.flatMap(({ bankAccounts }) => bankAccounts));
  return roster.filter(({ sin, bankAccounts }) => sins.has(sin) || bankAccounts.some((key) => accounts.has(key)));
}
