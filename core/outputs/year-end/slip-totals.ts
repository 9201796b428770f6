import type { Store } from "../../platform/store/store.ts";
import { employeesWithTotals, RUN_LINES } from "../../processing/payments/posted-pay.ts";
import type { Cents } from "../../values/money.ts";
import { scale, sumOf } from "../../values/money.ts";
import type { Province } from "../../values/province.ts";
import { runsWith } from "../../values/run-types.ts";
import type { YearItem } from "./mapping.ts";
import { NO_BOX } from "./mapping.ts";

/** An employee's totals for a year in one province and account: what one slip is made from. */
export class SlipTotals {
  readonly employeeId: number;
  readonly province: Province;
  readonly payrollAccount: string;
  private readonly totals = new Map<string, { amount: Cents; ticks: number }>();

  constructor(employeeId: number, province: Province, payrollAccount: string) {
    this.employeeId = employeeId;
    this.province = province;
    this.payrollAccount = payrollAccount;
  }

  add(role: string, code: string, amount: Cents, ticks: number): void {
    this.totals.set(`${role} ${code}`, { amount, ticks });
  }

  amount(role: string, ...codes: string[]): Cents {
    return sumOf(codes, (code) => this.totals.get(`${role} ${code}`)?.amount ?? 0);
  }

  ticks(role: string, ...codes: string[]): number {
    return sumOf(codes, (code) => this.totals.get(`${role} ${code}`)?.ticks ?? 0);
  }
}

/** The role of totals that the file does not store, and that are worked out for slips. */
export const DERIVED = "derived";

const YEAR_LINES = `${RUN_LINES} WHERE year = ? AND status = 'posted'`;
const SLIP_KEY = "employeeId, province, payrollAccount";
type TotalRow = [
  employeeId: number,
  province: Province,
  payrollAccount: string,
  role: string,
  code: string,
  amount: Cents,
  ticks: number,
];

const rowsOf = (store: Store, sql: string, ...parameters: (string | number | null)[]): TotalRow[] =>
  store
    .statement(sql)
    .raw()
    .all(...parameters) as TotalRow[];

/** An SQL condition that a run is in a list, and its two parameters. With no list, every run is. */
const IN_RUNS = "(? IS NULL OR runs.id IN (SELECT value FROM json_each(?)))";
const runParameters = ({ runIds }: YearItem): (string | null)[] => Array(2).fill(runIds && JSON.stringify(runIds));

/** What accrued in the year, before pay-outs. An adjustment is never taxed, so it counts only where accruals are not. */
export function accruedRows(store: Store, year: number, items: readonly YearItem[]): TotalRow[] {
  const sql = `SELECT ${SLIP_KEY}, role, ?, sum(amount), 0 FROM ${YEAR_LINES} AND ${IN_RUNS} AND role = 'accrual' AND code = ?
    AND iif(series = '', working IS NOT NULL OR iif(reversalOf IS NULL, amount, -amount) > 0,
      ${runsWith("isOwnCost")} AND working IS NULL AND NOT ?) GROUP BY ${SLIP_KEY}`;
  return items
    .filter(
      ({ kind, isTaxed, box, quebecBox }) =>
        kind === "accumulator" && (isTaxed || box !== NO_BOX || quebecBox !== NO_BOX),
    )
    .flatMap((item) => rowsOf(store, sql, item.total, year, ...runParameters(item), item.code, Number(item.isTaxed)));
}

/** The totals of the items that are on only some of the year's runs. */
export function partYearRows(store: Store, year: number, items: readonly YearItem[]): TotalRow[] {
  const sql = `SELECT ${SLIP_KEY}, role, ?, sum(amount), sum(ticks) FROM ${YEAR_LINES} AND ${IN_RUNS} AND role = ? AND code = ?
    GROUP BY ${SLIP_KEY}`;
  return items
    .filter(({ kind, runIds }) => runIds && kind !== "accumulator")
    .flatMap((item) => rowsOf(store, sql, item.total, year, ...runParameters(item), item.role, item.code));
}

/** Each payment's tax is shared between the T4 and the T4A by the taxable amounts that go to each. */
function t4aTaxRows(store: Store, year: number, items: readonly YearItem[]): TotalRow[] {
  const sql = `SELECT ${SLIP_KEY}, sum(amount * (role || ' ' || code || ' ' || runId IN (SELECT value FROM json_each(?)))) AS part,
    sum(amount * (code IN ('taxable', 'lumpSum'))) AS whole, sum(amount * (code IN ('federalTax', 'provincialTax'))) AS tax
    FROM ${YEAR_LINES} AND employeeId IN (SELECT employeeId FROM totals WHERE year = ? AND role || ' ' || code IN (SELECT value FROM json_each(?)))
    GROUP BY payments.id HAVING part <> 0 AND whole <> 0`;
  const onT4a = items.filter(({ isTaxed, box }) => isTaxed && /^\d{3}$/.test(box));
  if (onT4a.length === 0) return [];
  const everyRun = store.column<number>("SELECT id FROM runs WHERE year = ?", year);
  const keys = onT4a.map(({ role, code }) => `${role} ${code}`);
  const keysByRun = onT4a.flatMap(({ role, code, runIds }) =>
    (runIds ?? everyRun).map((id) => `${role} ${code} ${id}`),
  );
  type Share = Pick<SlipTotals, "employeeId" | "province" | "payrollAccount"> & {
    part: Cents;
    whole: Cents;
    tax: Cents;
  };
  const shares = store.all<Share>(sql, JSON.stringify(keysByRun), year, year, JSON.stringify(keys));
  return [...Map.groupBy(shares, (row) => `${row.employeeId} ${row.province} ${row.payrollAccount}`).values()].map(
    (same) => {
      const [{ employeeId, province, payrollAccount }] = same as [Share];
      const tax = sumOf(same, ({ part, whole, tax }) =>
        scale(tax, Math.min(Math.abs(part), Math.abs(whole)), Math.abs(whole)),
      );
      return [employeeId, province, payrollAccount, DERIVED, "t4aTax", tax, 0];
    },
  );
}

function slipTotalsFrom(rows: readonly TotalRow[]): SlipTotals[] {
  const totalsBySlip: SlipTotals[] = [];
  for (const [employeeId, province, payrollAccount, role, code, amount, ticks] of rows) {
    const slipTotals =
      totalsBySlip.find((each) => each.province === province && each.payrollAccount === payrollAccount) ??
      new SlipTotals(employeeId, province, payrollAccount);
    if (!totalsBySlip.includes(slipTotals)) totalsBySlip.push(slipTotals);
    slipTotals.add(role, code, amount, ticks);
  }
  return totalsBySlip;
}

/** The employees who have totals, and a way to read each one's, since everyone's are too many to hold at once. */
export function readSlipTotals(
  store: Store,
  year: number,
  items: readonly YearItem[],
): { employeeIds: number[]; of(employeeId: number): SlipTotals[] } {
  const openings = `SELECT ${SLIP_KEY}, '${DERIVED}', code, sum(amount), 0 FROM ${YEAR_LINES} AND ${runsWith("isOwnCost", false)} AND code IN ('pensionable', 'cppExemption') GROUP BY ${SLIP_KEY}, code`;
  const derived = Map.groupBy(
    [
      ...rowsOf(store, openings, year),
      ...accruedRows(store, year, items),
      ...partYearRows(store, year, items),
      ...t4aTaxRows(store, year, items),
    ],
    ([employeeId]) => employeeId,
  );
  const withTotals = employeesWithTotals(store, year);
  const totals = `SELECT json_group_array(json_array(${SLIP_KEY}, role, code, amount, ticks)) FROM totals WHERE year = ? AND employeeId = ?`;
  return {
    employeeIds: [...new Set([...withTotals, ...derived.keys()])],
    of: (employeeId) =>
      slipTotalsFrom([...JSON.parse(store.value(totals, year, employeeId)), ...(derived.get(employeeId) ?? [])]),
  };
}
