import { z } from "zod";
import { saveCode } from "../../administration/set-up/save-code.ts";
import { saveEmployee } from "../../administration/set-up/save-employee.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { adjustTotals } from "../../processing/adjustments/adjust.ts";
import { codesPostedSince, RUN_LINES } from "../../processing/payments/posted-pay.ts";
import { usualPlan } from "../../processing/runs/set-up.ts";
import { listCodes } from "../../records/codes/codes.ts";
import type { StoredCode } from "../../records/codes/schema.ts";
import { byNumber, detailsOf, readEmployees } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { readEmployeeSetUp } from "../../records/employees/set-up.ts";
import { yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { fromTicks } from "../../values/hours.ts";
import type { Cents } from "../../values/money.ts";
import { cents, sumOf } from "../../values/money.ts";
import type { Problem } from "../../values/refusal.ts";
import { problemIf, refuseProblems } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Balance } from "../reports/pay/balances.ts";
import { updateTaxYear } from "./slips.ts";
export const newYearSchema = z.strictObject({
  /** The year that is ending. */
  year: field.year,
  /** Accumulators, and deductions with arrears, whose balances do not carry. */
  clear: field.list(field.payCode, 1000),
  retireCodes: field.list(field.payCode, 1000),
  retireEmployeeIds: field.list(field.id, 20_000),
});

const leftOf = (then: number, now: number): number =>
  then * now <= 0 ? 0 : Math.sign(then) * Math.min(Math.abs(then), Math.abs(now));

/** What each employee held on December 31 and has not used since. */
export function balancesAtYearEnd(store: Store, year: number): Balance[] {
  const sql = `SELECT employeeId, role, code, totals.amount, totals.ticks, coalesce(later.amount, 0) AS laterAmount, coalesce(later.ticks, 0) AS laterTicks
    FROM totals LEFT JOIN (
      SELECT employeeId, role, code, sum(amount) AS amount, sum(ticks) AS ticks
      FROM ${RUN_LINES}
      WHERE year > ? AND status = 'posted' AND role IN ('accrual', 'arrears') GROUP BY 1, 2, 3) AS later USING (employeeId, role, code)
    WHERE year = 0`;
  return store
    .all<Balance & { laterAmount: Cents; laterTicks: number }>(sql, year)
    .map(({ laterAmount, laterTicks, amount, ticks, ...row }) => ({
      ...row,
      amount: cents(leftOf(amount - laterAmount, amount)),
      ticks: leftOf(ticks - laterTicks, ticks),
    }))
    .filter(({ amount, ticks }) => amount !== 0 || ticks !== 0);
}

/** Balances as the entries of an adjustment that adds them, or with -1 takes them away. */
export const entriesOf = (balances: readonly Balance[], sign: 1 | -1) =>
  [...Map.groupBy(balances, ({ employeeId }) => employeeId)].map(([employeeId, own]) => ({
    employeeId,
    changes: own.map(({ role, code, amount, ticks }) => ({
      role,
      code,
      amount: cents(sign * amount),
      hours: ticks === 0 ? null : fromTicks(sign * ticks),
    })),
  }));

export function clearedIn(store: Store, year: number): string[] | null {
  return JSON.parse(
    store.get<{ cleared: string | null }>("SELECT cleared FROM taxYears WHERE year = ?", year)?.cleared ?? "null",
  );
}

/** Those still on the payroll who left by the end of the year, or who were never paid in it or since. */
function idleEmployees(store: Store, year: number) {
  const sql = `SELECT id, number, surname, givenName, details ->> 'terminationDate' AS leftOn FROM employees
    WHERE status <> 'terminated' AND coalesce(details ->> 'startDate', '') <= ?
    AND (leftOn <= ? AND coalesce(details ->> 'rehireDate', '') <= leftOn
      OR id NOT IN (SELECT employeeId FROM totals WHERE year >= ?))`;
  const lastDay = `${year}-12-31`;
  return store
    .all<Pick<Employee, "id" | "number" | "surname" | "givenName"> & { leftOn: string | null }>(
      sql,
      lastDay,
      lastDay,
      year,
    )
    .sort(byNumber)
    .map(({ id, number, leftOn, ...names }) => ({ id, number, leftOn, name: listedName(names) }));
}

export function describeNewYear(store: Store, year: number) {
  const cleared = clearedIn(store, year);
  const held = Map.groupBy(balancesAtYearEnd(store, year), ({ code }) => code);
  const used = new Set(codesPostedSince(store, year));
  const codes = listCodes(store);
  return {
    isStarted: cleared !== null,
    balances: codes.flatMap(({ code, name, kind }) => {
      const own = cleared?.includes(code) ? [] : (held.get(code) ?? []);
      return own.length === 0
        ? []
        : {
            code,
            name,
            kind,
            employees: own.length,
            amount: sumOf(own, ({ amount }) => amount),
            ticks: sumOf(own, ({ ticks }) => ticks),
          };
    }),
    codes: codes.filter(({ retired }) => !retired).map(({ code, name }) => ({ code, name, isUsed: used.has(code) })),
    employees: idleEmployees(store, year),
  };
}

/**
 * Closes a year. A balance that does not carry is written off on December 31; nothing is purged, and pay does not wait
 * for this.
 */
export function startNewYear(
  context: Context,
  { year, clear, retireCodes, retireEmployeeIds }: z.output<typeof newYearSchema>,
) {
  const { store, record } = context;
  const codes = new Map(listCodes(store).map((code) => [code.code, code]));
  const unknown = (list: string[], at: string): Problem[] =>
    list.flatMap((code) => problemIf(!codes.has(code), at, t("There is no such code as {{code}}.", { code })));
  refuseProblems([
    ...unknown(clear, "clear"),
    ...unknown(retireCodes, "retireCodes"),
    ...problemIf(
      clear.length > 0 && yearOf(usualPlan(store, "normal").payDate) <= year,
      "clear",
      t("Pays of {{year}} are still to come, and would add to these balances. Post the year's last pay first.", {
        year,
      }),
    ),
  ]);
  const already = clearedIn(store, year) ?? [];
  const entries = entriesOf(
    balancesAtYearEnd(store, year).filter(({ code }) => clear.includes(code) && !already.includes(code)),
    -1,
  );
  const reason = t("Not carried into {{year}}", { year: year + 1 });
  const run =
    entries.length > 0
      ? adjustTotals(context, { type: "adjustment", date: `${year}-12-31`, reason, journalize: true, entries }).name
      : null;
  for (const code of new Set(retireCodes)) saveCode(context, { ...(codes.get(code) as StoredCode), retired: true });
  const setUp = readEmployeeSetUp(context);
  for (const employee of readEmployees(store, retireEmployeeIds))
    saveEmployee(context, setUp, { ...detailsOf(employee), status: "terminated" }, employee);
  updateTaxYear(store, year, { cleared: JSON.stringify([...new Set([...already, ...clear])]) });
  record({ subject: `new year ${year + 1}`, after: { clear, run } });
  return { run };
}
