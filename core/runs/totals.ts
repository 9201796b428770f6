import type { Role, Totals } from "../pay/lines.ts";
import type { Store } from "../store/store.ts";
import { type Cents, cents } from "../values/money.ts";
import type { Run } from "./run.ts";

type TotalRow = [employeeId: number, role: Role, code: string, amount: number];

/** Lines as rows of the totals table. Year 0 is for balances that run on from year to year. */
export const LINES_AS_TOTALS = `
  SELECT iif(role IN ('accrual', 'arrears'), 0, runs.year) AS year, employeeId, role, code, amount, ticks
  FROM runs JOIN payments ON runId = runs.id JOIN lines ON paymentId = payments.id`;

export function addToTotals(store: Store, run: Run): void {
  store.run(
    `INSERT INTO totals ${LINES_AS_TOTALS} WHERE runs.id = ?
     ON CONFLICT DO UPDATE SET amount = amount + excluded.amount, ticks = ticks + excluded.ticks`,
    run.id,
  );
}

function accumulate(
  byEmployee: Map<number, Totals>,
  store: Store,
  sql: string,
  ...parameters: number[]
): Map<number, Totals> {
  for (const [employeeId, role, code, amount] of store
    .statement(sql)
    .raw()
    .all(...parameters) as TotalRow[]) {
    const totals = byEmployee.get(employeeId) ?? {};
    byEmployee.set(employeeId, totals);
    totals[role] ??= new Map<string, Cents>();
    totals[role].set(code, cents((totals[role].get(code) ?? 0) + amount));
  }
  return byEmployee;
}

const SELECT_TOTALS = "SELECT employeeId, role, code, amount FROM totals WHERE year IN (0, ?)";

/** Everyone's posted totals for a year. */
export const postedTotals = (store: Store, year: number): Map<number, Totals> =>
  accumulate(new Map(), store, SELECT_TOTALS, year);

export const postedTotalsOf = (store: Store, year: number, employeeId: number): Totals =>
  accumulate(new Map(), store, `${SELECT_TOTALS} AND employeeId = ?`, year, employeeId).get(employeeId) ?? {};

/** Everyone's totals as they stood just after this run, whatever has been posted since. */
export function totalsAfter(store: Store, run: Run): Map<number, Totals> {
  const totals = postedTotals(store, run.year);
  if (run.postedOrder === null) {
    return accumulate(
      totals,
      store,
      `SELECT employeeId, role, code, amount FROM (${LINES_AS_TOTALS} WHERE runs.id = ?)`,
      run.id,
    );
  }
  const later = `SELECT employeeId, role, code, -sum(amount) FROM (${LINES_AS_TOTALS} WHERE postedOrder > ?)
    WHERE year IN (0, ?) GROUP BY employeeId, role, code`;
  return accumulate(totals, store, later, run.postedOrder, run.year);
}
