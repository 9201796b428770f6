import type { Store } from "../../platform/store/store.ts";
import type { CalendarDate } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { runsWith } from "../../values/run-types.ts";
import { UNRECEIVED_CHEQUES } from "./unreceived.ts";

// The questions that many features ask about posted pay. The view `standingPayments` holds the payments that were
// posted and have not been reversed.

// CROSS JOIN fixes the order of a join. Left to choose, SQLite may read every line of every year.
/** Runs with their payments and lines, for a query that starts from a run or a year. */
export const RUN_LINES = "runs CROSS JOIN payments ON runId = runs.id CROSS JOIN lines ON paymentId = payments.id";
/** The same rows, for a query that starts from an employee. */
export const EMPLOYEE_LINES = "payments CROSS JOIN runs ON runs.id = runId CROSS JOIN lines ON paymentId = payments.id";

/** Whether the employee is in any posted run, adjustments included, after the run that was posted in this place. */
export const hasPostedPay = (store: Store, employeeId: number, afterPostedOrder = 0): boolean =>
  store.exists(
    "SELECT 1 FROM payments CROSS JOIN runs ON runs.id = runId WHERE employeeId = ? AND postedOrder > ?",
    employeeId,
    afterPostedOrder,
  );

/** Whether an unreversed pay of the employee's is for a period that ends on or after the day. */
export const isPaidThrough = (store: Store, employeeId: number, day: CalendarDate): boolean =>
  store.exists("SELECT 1 FROM standingPayments WHERE employeeId = ? AND periodEnd >= ?", employeeId, day);

/** The same, counting only pay that was given ahead of the period's own run. */
export const isPaidAheadThrough = (store: Store, employeeId: number, day: CalendarDate): boolean =>
  store.exists(
    `SELECT 1 FROM standingPayments WHERE employeeId = ? AND ${runsWith("paysAhead")} AND periodEnd >= ?`,
    employeeId,
    day,
  );

/** The end of the last period for which the employee has an unreversed regular pay. */
export const lastDayOfRegularPay = (store: Store, employeeId: number): CalendarDate | null =>
  store.value(
    `SELECT max(periodEnd) FROM standingPayments WHERE employeeId = ? AND ${runsWith("isRegular")}`,
    employeeId,
  );

/** What the employee was paid at their own rates in regular pays for periods that start after the day. */
export const regularPayAfter = (store: Store, employeeId: number, day: CalendarDate): Cents =>
  store.value(
    `SELECT coalesce(sum(amount), 0) FROM standingPayments CROSS JOIN lines ON paymentId = id
      WHERE employeeId = ? AND ${runsWith("isRegular")} AND periodStart > ? AND atOwnRate AND coalesce(workedOn, periodStart) > ?`,
    employeeId,
    day,
    day,
  );

/** Whether the employee has an unreversed payment that came after this one. */
export const isPaidSince = (store: Store, employeeId: number, paymentId: number): boolean =>
  store.exists("SELECT 1 FROM standingPayments WHERE employeeId = ? AND id > ?", employeeId, paymentId);

/** The employees who have a payment in the run. */
export const employeesPaidIn = (store: Store, runId: number): number[] =>
  store.column("SELECT employeeId FROM payments WHERE runId = ?", runId);

/** The run's payments that have not been reversed, nor had their cheque replaced by a correction. */
export const unreversedPaymentIds = (store: Store, runId: number): number[] =>
  store.column(`SELECT id FROM standingPayments WHERE runId = ? AND id NOT IN (${UNRECEIVED_CHEQUES})`, runId);

/** How many of the run's unreversed payments go by cheque, in whole or in part. */
export const countCheques = (store: Store, runId: number): number =>
  store.value(
    `SELECT count(*) FROM standingPayments WHERE runId = ? AND cheque > 0 AND id NOT IN (${UNRECEIVED_CHEQUES})`,
    runId,
  );

/** How many pay runs are posted. Adjustments are not counted. */
export const countPostedRuns = (store: Store): number =>
  store.value("SELECT count(*) FROM runs WHERE status = 'posted' AND series = ''");

/** The first day that any posted pay run covers, or null before the first. */
export const firstDayPaid = (store: Store): CalendarDate | null =>
  store.value("SELECT min(periodStart) FROM runs WHERE status = 'posted' AND series = ''");

/** The years that have a posted run, oldest first. */
export const yearsWithPostedRuns = (store: Store): number[] =>
  store.column("SELECT DISTINCT year FROM runs WHERE status = 'posted' ORDER BY year");

/** The employees who have any total in the year. */
export const employeesWithTotals = (store: Store, year: number): number[] =>
  store.column("SELECT DISTINCT employeeId FROM totals WHERE year = ?", year);

/** Whether anyone was paid taxable income in the year. */
export const hasTaxablePay = (store: Store, year: number): boolean =>
  store.exists("SELECT 1 FROM totals WHERE year = ? AND code IN ('taxable', 'lumpSum') AND amount <> 0", year);

/** The codes on pay that was posted in the year or later. */
export const codesPostedSince = (store: Store, year: number): string[] =>
  store.column("SELECT DISTINCT code FROM runs JOIN runTotals ON runId = id WHERE year >= ?", year);

export const isCodeOnPostedPay = (store: Store, code: string): boolean =>
  store.exists("SELECT 1 FROM runTotals WHERE code = ?", code);

/** `account` is the GL code as lines have it, with its separators. */
export const isAccountOnPostedPay = (store: Store, account: string): boolean =>
  store.exists(`SELECT 1 FROM ${RUN_LINES} WHERE status = 'posted' AND ? IN (debit, credit)`, account);

export const isJobOnPostedPay = (store: Store, job: string): boolean =>
  store.exists(`SELECT 1 FROM ${RUN_LINES} WHERE status = 'posted' AND job = ?`, job);

/** Whether anyone holds a balance of this accumulator, or owes arrears of this deduction. */
export const isBalanceHeld = (store: Store, code: string): boolean =>
  store.exists("SELECT 1 FROM totals WHERE year = 0 AND code = ? AND (amount <> 0 OR ticks <> 0)", code);

/** The date of the employee's last unreversed pay that had this earning, or of the last before a payment. Correcting one does not move its date. */
export const lastPayDateOf = (
  store: Store,
  employeeId: number,
  code: string,
  beforeId = Number.MAX_SAFE_INTEGER,
): CalendarDate | undefined =>
  store.value<CalendarDate | null>(
    `SELECT max(payDate) FROM standingPayments CROSS JOIN lines ON paymentId = id
      WHERE employeeId = ? AND code = ? AND id < ? AND type <> 'correction'`,
    employeeId,
    code,
    beforeId,
  ) ?? undefined;
