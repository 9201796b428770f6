import type { Edition } from "../../calculation/statutory/edition.ts";
import type { Store } from "../../platform/store/store.ts";
import { EMPLOYEE_LINES } from "../../processing/payments/posted-pay.ts";
import { editionOn, knownEditions } from "../../records/rates/editions.ts";
import { laterOf, yearOf } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { atLeastZero, cents, lesser, sumOf } from "../../values/money.ts";
import type { SlipTotals } from "./slip-totals.ts";

export interface DatedBase {
  province: string;
  payrollAccount: string;
  code: string;
  amount: Cents;
}

const isOf = (slipTotals: SlipTotals, { province, payrollAccount }: DatedBase): boolean =>
  slipTotals.province === province && slipTotals.payrollAccount === payrollAccount;

/** An employee's earnings pay by pay, oldest first. Only someone with several slips needs them. */
export const datedBases = (store: Store, year: number, employeeId: number): DatedBase[] =>
  store.all(
    `SELECT province, payrollAccount, code, amount FROM ${EMPLOYEE_LINES}
     WHERE employeeId = ? AND year = ? AND status = 'posted' AND code IN ('taxable', 'pensionable', 'insurable', 'qpipInsurable')
     ORDER BY payDate, postedOrder`,
    employeeId,
    year,
  );

export const inDateOrder = (totalsBySlip: readonly SlipTotals[], dated: readonly DatedBase[]): SlipTotals[] => {
  const firstPay = (slipTotals: SlipTotals): number => dated.findIndex((base) => isOf(slipTotals, base));
  return totalsBySlip.toSorted((a, b) => firstPay(a) - firstPay(b));
};

/** Shares one yearly ceiling among an employee's slips, in the order in which the earnings were paid. */
export function withinCeiling(
  totalsBySlip: readonly SlipTotals[],
  dated: readonly DatedBase[],
  code: string,
  ceiling: Cents,
): Cents[] {
  const totals = totalsBySlip.map((slipTotals) => slipTotals.amount("base", code));
  if (sumOf(totals, atLeastZero) <= ceiling) return totals;
  if (totalsBySlip.length === 1) return [ceiling];
  const shares = totals.map((total) => lesser(0, total));
  let room = ceiling;
  for (const base of dated.filter((each) => each.code === code)) {
    const index = totalsBySlip.findIndex((slipTotals) => isOf(slipTotals, base));
    // A slip never takes more than its total, which is net of reversals.
    const taken = atLeastZero(Math.min(base.amount, room, (totals[index] ?? 0) - (shares[index] ?? 0)));
    shares[index] = cents((shares[index] ?? 0) + taken);
    room = cents(room - taken);
  }
  return shares;
}

/** An edition of the year, for its ceilings, which are the same in each. */
export function editionOfYear(store: Store, year: number): Edition {
  const firstDays = knownEditions(store).flatMap(({ firstDay }) => (yearOf(firstDay) === year ? firstDay : []));
  return editionOn(store, firstDays.reduce(laterOf, `${year}-01-01`));
}
