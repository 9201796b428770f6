import type { CalendarDate } from "../values/dates.ts";
import { type Cents, ZERO } from "../values/money.ts";

/**
 * What a line is to its payment. `employer` is a cost beyond the pay; `accrual` and `arrears` are changes to a balance;
 * `base` is a figure that later calculations and slips need, such as pensionable earnings.
 */
export const ROLES = ["earning", "deduction", "employer", "accrual", "arrears", "net", "base"] as const;
export type Role = (typeof ROLES)[number];

/** Why a line is less than its formula gave. */
export type Limit = "yearly-maximum" | "available-pay";

export interface PayLine {
  role: Role;
  code: string;
  amount: Cents;
  ticks: number;
  rate: string | null;
  /** The arithmetic behind the amount, in figures only, such as `4% × 2,000.00`. */
  working: string | null;
  limitedBy: Limit | null;
  department: string;
  workedOn: CalendarDate | null;
  debit: string | null;
  credit: string | null;
}

export function payLine(role: Role, code: string, amount: Cents, details: Partial<PayLine> = {}): PayLine {
  return {
    role,
    code,
    amount,
    ticks: details.ticks ?? 0,
    rate: details.rate ?? null,
    working: details.working ?? null,
    limitedBy: details.limitedBy ?? null,
    department: details.department ?? "",
    workedOn: details.workedOn ?? null,
    debit: details.debit ?? null,
    credit: details.credit ?? null,
  };
}

/** One employee's posted totals: this year's, except for accruals and arrears, which run on from year to year. */
export type Totals = Partial<Record<Role, Map<string, Cents>>>;

export const totalOf = (totals: Totals, role: Role, code: string): Cents => totals[role]?.get(code) ?? ZERO;
