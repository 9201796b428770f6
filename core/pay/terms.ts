import type { Edition } from "../statutory/edition.ts";
import type { Claim } from "../statutory/input.ts";
import type { CalendarDate } from "../values/dates.ts";
import type { Cents, Ratio } from "../values/money.ts";
import type { PayPeriod } from "../values/pay-calendar.ts";
import type { Province } from "../values/province.ts";
import type { AccumulatorCode, DeductionCode, EarningCode, PostingAccounts } from "./codes.ts";

/** What is the same for everyone in a run. */
export interface RunTerms extends PayPeriod {
  edition: Edition;
  periodsPerYear: number;
  employerEiMultiple: Ratio;
  /** The insurable hours of a salary, where the employee has none of their own. */
  normalTicks: number;
  earnings: ReadonlyMap<string, EarningCode>;
  /** In order of priority. */
  deductions: readonly DeductionCode[];
  accumulators: readonly AccumulatorCode[];
  accounts: PostingAccounts;
}

/** A salary has an amount; an hourly earning has a rate, and hours if they are the same every pay. */
export interface StandingEarning {
  code: string;
  amount: Cents | null;
  per: "pay" | "year";
  rate: string | null;
  hours: string | null;
}

export interface BankAccount {
  institution: string;
  transit: string;
  account: string;
  /** The most to deposit here; null takes all that is left. */
  amount: Cents | null;
}

export interface TaxFacts {
  federalClaim: Claim;
  provincialClaim: Claim;
  additionalTax: Cents;
  additionalQuebecTax: Cents;
  northernDeduction: Cents;
  ontarioDependants: number;
  cppExempt: boolean;
  eiExempt: boolean;
  qpipExempt: boolean;
  cpt30Date: CalendarDate | null;
}

/** What the calculation needs to know of an employee. */
export interface EmployeeTerms {
  status: "active" | "on-leave" | "terminated";
  province: Province;
  department: string;
  birthDate: CalendarDate | null;
  startDate: CalendarDate | null;
  terminationDate: CalendarDate | null;
  hoursPerPay: string | null;
  tax: TaxFacts;
  earnings: StandingEarning[];
  deductions: { code: string; parameters: Record<string, string> }[];
  accumulators: { code: string; percent: string | null }[];
  bankAccounts: BankAccount[];
}

/** A line keyed or imported for the next pay. */
export interface KeyedLine {
  code: string;
  hours: string | null;
  rate: string | null;
  amount: Cents | null;
  workedOn: CalendarDate | null;
  department: string;
}
