import type { Role } from "../../calculation/gross-to-net/lines.ts";
import { totalOf } from "../../calculation/gross-to-net/lines.ts";
import type { Store } from "../../platform/store/store.ts";
import { listCodes } from "../../records/codes/codes.ts";
import { type CalendarDate, yearOf } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import type { RunType } from "../../values/run-types.ts";
import { listedName } from "../../values/text.ts";
import type { Run } from "../payments/run.ts";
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

/** Whether a payment was worked from earnings, or is a correction of one that was, and still stands. */
const IS_CORRECTABLE = `EXISTS (SELECT 1 FROM standingPayments AS standing WHERE standing.id = payments.id
  AND (statutory IS NOT NULL OR standing.id IN (SELECT paymentId FROM corrections WHERE corrected IS NOT NULL)))`;

/** The posted pay runs with their totals, newest first. */
export const listPostedRuns = (store: Store) =>
  store.all<Pick<Run, "name" | "type" | "periodStart" | "periodEnd" | "payDate"> & { gross: Cents; net: Cents }>(
    `SELECT name, type, periodStart, periodEnd, payDate, coalesce(sum(amount * (role = 'earning')), 0) AS gross, coalesce(sum(amount * (role = 'net')), 0) AS net
      FROM runs LEFT JOIN runTotals ON runId = id WHERE status = 'posted' AND series = '' GROUP BY id ORDER BY postedOrder DESC`,
  );

interface PayOfRun extends Pick<PastPay, "gross" | "net" | "reversedIn"> {
  employeeId: number;
  number: string;
  /** The latest run that corrected it or paid it again, and the run that it corrects. */
  correctedIn: string | null;
  corrects: string | null;
}

/** The pays of a posted run, with what has become of each. */
export function paysOfRun(store: Store, run: Run) {
  const sql = `SELECT employeeId, number, surname, givenName, gross, net, ${IS_CORRECTABLE} AS isCorrectable,
      EXISTS (SELECT 1 FROM deposits WHERE paymentId = payments.id AND amount > 0) AND reversalOf IS NULL AS hasDeposit,
      (SELECT name FROM payments AS reversal JOIN runs ON runs.id = reversal.runId WHERE reversal.reversalOf = payments.id AND status = 'posted') AS reversedIn,
      (SELECT run FROM corrections CROSS JOIN standingPayments AS later ON later.id = paymentId WHERE originalId = payments.id ORDER BY later.id DESC) AS correctedIn,
      (SELECT run FROM corrections CROSS JOIN standingPayments AS earlier ON earlier.id = originalId WHERE paymentId = payments.id) AS corrects
    FROM payments WHERE runId = ? ORDER BY id`;
  type Row = PayOfRun & { surname: string; givenName: string; isCorrectable: number; hasDeposit: number };
  return store.all<Row>(sql, run.id).map(({ surname, givenName, isCorrectable, hasDeposit, ...pay }) => ({
    ...pay,
    name: listedName({ surname, givenName }),
    isCorrectable: isCorrectable === 1,
    hasDeposit: hasDeposit === 1 && pay.reversedIn === null,
  }));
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
