import type { Role, Totals } from "../pay/lines.ts";
import { among, type Store } from "../store/store.ts";
import { type Cents, cents } from "../values/money.ts";
import type { Province } from "../values/province.ts";
import type { Run } from "./run.ts";

type TotalRow = [employeeId: number, province: Province, role: Role, code: string, amount: number, ticks: number];

const ofYear = (column: string, otherwise: string): string =>
  `iif(role IN ('accrual', 'arrears'), ${otherwise}, ${column})`;
const RUN_LINES = "runs JOIN payments ON runId = runs.id JOIN lines ON paymentId = payments.id";

/** Lines as rows of the totals table. Year 0 is for balances that run on from year to year. */
export const LINES_AS_TOTALS = `
  SELECT ${ofYear("runs.year", "0")} AS year, employeeId, ${ofYear("province", "''")} AS province,
    ${ofYear("payrollAccount", "''")} AS payrollAccount, role, code, amount, ticks
  FROM ${RUN_LINES}`;

export const LINES_AS_RUN_TOTALS = `SELECT runId, province, payrollAccount, role, code, amount, ticks FROM ${RUN_LINES}`;

export function addToTotals(store: Store, runId: number): void {
  const adding =
    "WHERE runs.id = ? ON CONFLICT DO UPDATE SET amount = amount + excluded.amount, ticks = ticks + excluded.ticks";
  store.run(`INSERT INTO totals ${LINES_AS_TOTALS} ${adding}`, runId);
  store.run(`INSERT INTO runTotals ${LINES_AS_RUN_TOTALS} ${adding}`, runId);
}

function add<Key>(sums: Map<Key, number>, key: Key, amount: number): void {
  sums.set(key, cents((sums.get(key) ?? 0) + amount));
}

function accumulate(
  byEmployee: Map<number, Totals>,
  store: Store,
  sql: string,
  ...parameters: (number | string | null)[]
): Map<number, Totals> {
  for (const [employeeId, province, role, code, amount, ticks] of store
    .statement(sql)
    .raw()
    .all(...parameters) as TotalRow[]) {
    const totals = byEmployee.get(employeeId) ?? {};
    byEmployee.set(employeeId, totals);
    totals[role] ??= new Map<string, Cents>();
    add(totals[role], code, amount);
    if (role === "accrual" && ticks !== 0) {
      totals.heldTicks ??= new Map();
      add(totals.heldTicks, code, ticks);
    } else if (code === "assessable") {
      totals.assessedIn ??= new Map();
      add(totals.assessedIn, province, amount);
    }
  }
  return byEmployee;
}

const COLUMNS = "employeeId, province, role, code";

/** The posted totals for a year, of everyone or of some. */
export function postedTotals(
  store: Store,
  year: number,
  employeeIds: readonly number[] | null = null,
): Map<number, Totals> {
  const [chosen, parameter] = among("employeeId", employeeIds);
  return accumulate(
    new Map(),
    store,
    `SELECT ${COLUMNS}, amount, ticks FROM totals WHERE year IN (0, ?) AND ${chosen}`,
    year,
    parameter,
  );
}

export const postedTotalsOf = (store: Store, year: number, employeeId: number): Totals =>
  postedTotals(store, year, [employeeId]).get(employeeId) ?? {};

/** Everyone's totals as they stood just after this run, whatever has been posted since. */
export function totalsAfter(store: Store, run: Run): Map<number, Totals> {
  const totals = postedTotals(store, run.year);
  if (run.postedOrder === null)
    return accumulate(
      totals,
      store,
      `SELECT ${COLUMNS}, amount, ticks FROM (${LINES_AS_TOTALS} WHERE runs.id = ?)`,
      run.id,
    );
  const later = `SELECT ${COLUMNS}, -sum(amount), -sum(ticks) FROM (${LINES_AS_TOTALS} WHERE postedOrder > ?) WHERE year IN (0, ?) GROUP BY ${COLUMNS}`;
  return accumulate(totals, store, later, run.postedOrder, run.year);
}

/** What a deduction has taken from an employee in all years. */
export const takenEver = (store: Store, employeeId: number, code: string): Cents =>
  store.value(
    "SELECT coalesce(sum(amount), 0) FROM totals WHERE year IN (SELECT year FROM runs) AND employeeId = ? AND role = 'deduction' AND code = ?",
    employeeId,
    code,
  );

/** The employer's posted payroll for a year in each province, as health taxes count it. */
export function payrollByProvince(store: Store, year: number): Map<Province, { payroll: number; healthTax: number }> {
  const sql = `SELECT province, sum(amount * (code = iif(province = 'QC', 'quebecTaxable', 'taxable'))) AS payroll,
    sum(amount * (code = 'healthTax')) AS healthTax FROM runs JOIN runTotals ON runId = id WHERE year = ? GROUP BY 1`;
  return new Map(
    store.all<{ province: Province; payroll: number; healthTax: number }>(sql, year).map((row) => [row.province, row]),
  );
}
