import type { CalendarDate } from "../../values/dates.ts";
import { type Cents, cents, ZERO } from "../../values/money.ts";
import type { Province } from "../../values/province.ts";

/**
 * What a line is to its payment. `employer` is a cost beyond the pay; `accrual` and `arrears` are changes to a balance;
 * `base` is a figure that later calculations and slips need, such as pensionable earnings.
 */
export const ROLES = ["earning", "deduction", "employer", "accrual", "arrears", "net", "base"] as const;
export type Role = (typeof ROLES)[number];

/** Why a line is not what its formula gave. */
export type Limit =
  | "pay-maximum"
  | "yearly-maximum"
  | "lifetime-maximum"
  | "available-pay"
  | "protected-net"
  | "balance"
  | "accumulator-maximum"
  | "override";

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
  job: string | null;
  workedOn: CalendarDate | null;
  /** Priced from the employee's own rate, and so open to a back-dated raise. */
  atOwnRate: 0 | 1;
  /** The payment that this retroactive pay makes up. */
  retroOf: number | null;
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
    job: details.job ?? null,
    workedOn: details.workedOn ?? null,
    atOwnRate: details.atOwnRate ?? 0,
    retroOf: details.retroOf ?? null,
    debit: details.debit ?? null,
    credit: details.credit ?? null,
  };
}

export function amountOf(lines: readonly PayLine[], role: Role, code?: string): Cents {
  let total = 0;
  for (const line of lines) if (line.role === role && (code === undefined || line.code === code)) total += line.amount;
  return cents(total);
}

/** One employee's posted totals: this year's, except for accruals and arrears, which run on from year to year. */
export interface Totals extends Partial<Record<Role, Map<string, Cents>>> {
  /** The balances of accumulators that are kept in hours. */
  heldTicks?: Map<string, number>;
  /** The earnings assessed for workers' compensation in each province, since each has its own maximum. */
  assessedIn?: Map<Province, Cents>;
}

export const totalOf = (totals: Totals, role: Role, code: string): Cents => totals[role]?.get(code) ?? ZERO;

/** The totals as they would be with these lines posted. */
export function totalsWith(totals: Totals, lines: readonly PayLine[]): Totals {
  const sums = structuredClone(totals);
  for (const { role, code, amount, ticks } of lines) {
    sums[role] ??= new Map();
    sums[role].set(code, cents(totalOf(sums, role, code) + amount));
    if (role !== "accrual" || ticks === 0) continue;
    sums.heldTicks ??= new Map();
    sums.heldTicks.set(code, (sums.heldTicks.get(code) ?? 0) + ticks);
  }
  return sums;
}
