import { listCodes } from "../codes/codes.ts";
import type { Role } from "../pay/lines.ts";
import type { Store } from "../store/store.ts";
import { type CalendarDate, yearOf } from "../values/dates.ts";
import type { Cents } from "../values/money.ts";
import { codeNamer } from "./run.ts";
import { nextRun } from "./set-up.ts";
import { postedTotalsOf } from "./totals.ts";

interface PastPay {
  run: string;
  payDate: CalendarDate;
  periodEnd: CalendarDate;
  gross: Cents;
  net: Cents;
}

/** An employee's posted pays, newest first, with their totals for the year of the latest. */
export function payHistory(store: Store, employeeId: number) {
  const sql = `SELECT year || '-' || runs.number AS run, payDate, periodEnd, gross, net
    FROM payments JOIN runs ON runs.id = runId WHERE employeeId = ? AND status = 'posted' ORDER BY postedOrder DESC`;
  const pays = store.all<PastPay>(sql, employeeId);
  const year = yearOf(pays[0]?.payDate ?? nextRun(store).payDate);
  const totals = postedTotalsOf(store, year, employeeId);
  const nameOf = codeNamer(Object.fromEntries(listCodes(store).map(({ code, name }) => [code, name])));
  const named = (role: Role) =>
    [...(totals[role] ?? [])]
      .filter(([, amount]) => amount !== 0)
      .map(([code, amount]) => ({ code, name: nameOf(code), amount }));
  return {
    pays,
    year,
    earnings: named("earning"),
    deductions: named("deduction"),
    accumulators: named("accrual"),
    arrears: named("arrears"),
  };
}
