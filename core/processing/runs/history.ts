import type { Role } from "../../calculation/gross-to-net/lines.ts";
import { totalOf } from "../../calculation/gross-to-net/lines.ts";
import type { Store } from "../../platform/store/store.ts";
import { listCodes } from "../../records/codes/codes.ts";
import { type CalendarDate, yearOf } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import type { RunType } from "../../values/run-types.ts";
import { codeNamer, codeOrder } from "../payments/run.ts";
import { postedTotalsOf, takenEver } from "../payments/totals.ts";
import { nextRun } from "./set-up.ts";

interface PastPay {
  run: string;
  type: RunType;
  payDate: CalendarDate;
  periodEnd: CalendarDate;
  gross: Cents;
  net: Cents;
  message: string;
  /** The run that reversed it. */
  reversedIn: string | null;
}

/** An employee's posted pays and adjustments, newest first, with their totals for a year: the latest, unless one is given. */
export function payHistory(store: Store, employeeId: number, chosenYear: number | undefined) {
  const sql = `SELECT name AS run, type, payDate, periodEnd, gross, net, message,
      (SELECT its.name FROM payments AS reversal JOIN runs AS its ON its.id = reversal.runId
       WHERE reversal.reversalOf = payments.id AND its.status = 'posted') AS reversedIn
    FROM payments JOIN runs ON runs.id = runId WHERE employeeId = ? AND status = 'posted' ORDER BY postedOrder DESC`;
  const pays = store.all<PastPay>(sql, employeeId);
  const years = [...new Set(pays.map(({ payDate }) => yearOf(payDate)))].sort((a, b) => b - a);
  const year = chosenYear ?? years[0] ?? yearOf(nextRun(store).payDate);
  const totals = postedTotalsOf(store, year, employeeId);
  const names = Object.fromEntries(listCodes(store).map(({ code, name }) => [code, name]));
  const nameOf = codeNamer(names);
  const named = (role: Role) =>
    codeOrder(names)
      .map((code) => ({
        code,
        name: nameOf(code),
        amount: totalOf(totals, role, code),
        ticks: (role === "accrual" && totals.heldTicks?.get(code)) || 0,
      }))
      .filter(({ amount, ticks }) => amount !== 0 || ticks !== 0);
  return {
    pays,
    year,
    years,
    earnings: named("earning"),
    deductions: named("deduction").map((total) => ({ ...total, ever: takenEver(store, employeeId, total.code) })),
    employer: named("employer"),
    bases: named("base"),
    accumulators: named("accrual"),
    arrears: named("arrears"),
  };
}
