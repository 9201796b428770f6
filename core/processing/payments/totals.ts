import type { Role, Totals } from "../../calculation/gross-to-net/lines.ts";
import { idFilter, type Store } from "../../platform/store/store.ts";
import { type Cents, cents } from "../../values/money.ts";
import type { Province } from "../../values/province.ts";
import { RUN_LINES } from "./posted-pay.ts";
import type { Run } from "./run.ts";

type TotalRow = [province: Province, role: Role, code: string, amount: Cents, ticks: number];

const ofYear = (column: string, otherwise: string): string =>
  `iif(role IN ('accrual', 'arrears'), ${otherwise}, ${column})`;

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

function add<Key>(sums: Map<Key, Cents>, key: Key, amount: Cents): void {
  sums.set(key, cents((sums.get(key) ?? 0) + amount));
}

function addRows(totals: Totals, json: string): Totals {
  for (const [province, role, code, amount, ticks] of JSON.parse(json) as TotalRow[]) {
    totals[role] ??= new Map<string, Cents>();
    add(totals[role], code, amount);
    if (role === "accrual" && ticks !== 0) {
      totals.heldTicks ??= new Map();
      totals.heldTicks.set(code, (totals.heldTicks.get(code) ?? 0) + ticks);
    } else if (code === "assessable") {
      totals.assessedIn ??= new Map();
      add(totals.assessedIn, province, amount);
    }
  }
  return totals;
}

/** Each employee's totals as one piece of JSON, which is quicker to read than rows and a tenth the size to hold. */
function packedRows(store: Store, from: string, ...parameters: (number | string | null)[]) {
  const sql = `SELECT employeeId, json_group_array(json_array(province, role, code, amount, ticks)) AS json FROM ${from} GROUP BY year, employeeId`;
  return store.all<{ employeeId: number; json: string }>(sql, ...parameters);
}

/** Totals by employee, unpacked afresh each time that they are asked for. */
export interface TotalsByEmployee extends Iterable<[employeeId: number, totals: Totals]> {
  get(employeeId: number): Totals | undefined;
}

function byEmployee(rows: ReturnType<typeof packedRows>): TotalsByEmployee {
  const packed = Map.groupBy(rows, ({ employeeId }) => employeeId);
  const unpack = (own: typeof rows): Totals => own.reduce((totals, { json }) => addRows(totals, json), {});
  return {
    get(employeeId) {
      const own = packed.get(employeeId);
      return own && unpack(own);
    },
    *[Symbol.iterator]() {
      for (const [employeeId, own] of packed) yield [employeeId, unpack(own)];
    },
  };
}

function postedRows(store: Store, year: number, employeeIds: readonly number[] | null) {
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  return packedRows(store, `totals WHERE year IN (0, ?) AND ${chosen}`, year, parameter);
}

/** The posted totals for a year, of everyone or of some. */
export const postedTotals = (
  store: Store,
  year: number,
  employeeIds: readonly number[] | null = null,
): TotalsByEmployee => byEmployee(postedRows(store, year, employeeIds));

export const postedTotalsOf = (store: Store, year: number, employeeId: number): Totals =>
  postedTotals(store, year, [employeeId]).get(employeeId) ?? {};

/** Everyone's totals as they stood just after this run, whatever has been posted since. */
export function totalsAfter(store: Store, run: Run): TotalsByEmployee {
  const later = `(SELECT year, employeeId, province, role, code, -sum(amount) AS amount, -sum(ticks) AS ticks
    FROM (${LINES_AS_TOTALS} WHERE postedOrder > ?) WHERE year IN (0, ?) GROUP BY 1, 2, 3, 4, 5)`;
  const difference =
    run.postedOrder === null
      ? packedRows(store, `(${LINES_AS_TOTALS} WHERE runs.id = ?)`, run.id)
      : packedRows(store, later, run.postedOrder, run.year);
  return byEmployee([...postedRows(store, run.year, null), ...difference]);
}

export const postedInsurableTicks = (store: Store, year: number, employeeId: number): number =>
  store.value(
    "SELECT coalesce(sum(ticks), 0) FROM totals WHERE year = ? AND employeeId = ? AND code = 'insurable'",
    year,
    employeeId,
  );

/** What a deduction has taken from an employee in all years. */
export const takenEver = (store: Store, employeeId: number, code: string): Cents =>
  store.value(
    "SELECT coalesce(sum(amount), 0) FROM totals WHERE year IN (SELECT year FROM runs) AND employeeId = ? AND role = 'deduction' AND code = ?",
    employeeId,
    code,
  );

/** The employer's posted payroll for a year in each province, as health taxes count it. */
export function payrollByProvince(store: Store, year: number): Map<Province, { payroll: Cents; healthTax: Cents }> {
  const sql = `SELECT province, sum(amount * ((code = iif(province = 'QC', 'quebecTaxable', 'taxable')) - (code = 'outsideHealthTax'))) AS payroll,
    sum(amount * (code = 'healthTax')) AS healthTax FROM runs JOIN runTotals ON runId = id WHERE year = ? GROUP BY 1`;
  return new Map(
    store.all<{ province: Province; payroll: Cents; healthTax: Cents }>(sql, year).map((row) => [row.province, row]),
  );
}
