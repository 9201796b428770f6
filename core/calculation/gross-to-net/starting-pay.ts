import type { Cents } from "../../values/money.ts";
import type { EarningCode } from "./codes.ts";
import { kindOfPay } from "./kind-of-pay.ts";
import { isSalary } from "./salary-hours.ts";
import type { EmployeeEarning } from "./terms.ts";

/** What someone is hired at, as it is said in an offer. */
export interface StartingPay {
  hourlyRate: string | null;
  annualSalary: Cents | null;
  usualHours: string | null;
}

const isHourlyWage = (code: EarningCode): boolean =>
  code.type === "hourly" && code.rateRule.kind === "normal" && !code.retired && kindOfPay(code) === "wages";

/** The earnings that hold a plain hourly rate and a plain salary: the company's first of each. */
export const wageCodesOf = (codes: readonly EarningCode[]): Record<"hourly" | "salary", EarningCode | undefined> => ({
  hourly: codes.find(isHourlyWage),
  salary: codes.find(isSalary),
});

/** Starting pay as earnings on a record. A figure that the company has no earning for is left out. */
export function earningsAtHire(
  codes: readonly EarningCode[],
  { hourlyRate, annualSalary, usualHours }: StartingPay,
): EmployeeEarning[] {
  const { hourly, salary } = wageCodesOf(codes);
  const blank = { amount: null, rate: null, cell: null, hours: null, changes: [], distribution: [] };
  const earnings: EmployeeEarning[] = [];
  if (hourly && hourlyRate !== null)
    earnings.push({ ...blank, code: hourly.code, per: "pay", rate: hourlyRate, hours: usualHours });
  if (salary && annualSalary !== null)
    earnings.push({ ...blank, code: salary.code, per: "year", amount: annualSalary });
  return earnings;
}
