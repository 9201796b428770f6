import { isDeepStrictEqual } from "node:util";
import type { EmployeeEarning } from "../../calculation/gross-to-net/terms.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Codes } from "../../records/codes/codes.ts";
import type { CodesAt } from "../../records/codes/past-codes.ts";
import { earlierVersionsOf } from "../../records/employees/past-facts.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { addDays } from "../../values/dates.ts";
import { runsWith } from "../../values/run-types.ts";

// The set-up that posted pay was made under.

/** The run whose set-up a day was paid under, or null if the day is unpaid or its pay was reversed. */
export const orderWhenPaid = (store: Store, employeeId: number, day: CalendarDate): number | null =>
  store.value(
    `SELECT coalesce(
      (SELECT max((SELECT postedOrder FROM runs WHERE id = runId)) FROM standingPayments
        WHERE employeeId = ? AND ${runsWith("isRegular")} AND ? BETWEEN periodStart AND periodEnd),
      (SELECT max(postedOrder) FROM runs WHERE ${runsWith("closesPeriod")} AND ? BETWEEN periodStart AND periodEnd
        AND NOT EXISTS (SELECT 1 FROM payments WHERE runId = runs.id AND employeeId = ?)))`,
    employeeId,
    day,
    day,
    employeeId,
  );

/** The last run that was posted in a year. With none, nothing ties the year to the past, so it is Infinity. */
export const lastOrderIn = (store: Store, year: number): number =>
  store.value<number | null>("SELECT max(postedOrder) FROM runs WHERE year = ?", year) ?? Infinity;

/** Runs that were all paid under the same codes. */
export interface RunsUnderCodes {
  codes: Codes;
  runIds: number[];
  /** The codes that are on those runs. */
  used: Set<string>;
}

/** A year's posted runs, by the codes that they were paid under. A reversal or a correction goes with the run that it puts right. */
export function runsByCodes(store: Store, year: number, codesAt: CodesAt): RunsUnderCodes[] {
  const runs = store.all<{ id: number; paidUnder: number }>(
    `SELECT id, coalesce((SELECT postedOrder FROM runs AS original WHERE name = runs.options ->> 'reverses' AND NOT ${runsWith("calculation", "correction")}),
        (SELECT original.postedOrder FROM corrections CROSS JOIN payments AS own ON own.id = paymentId CROSS JOIN payments AS first ON first.id = originalId
          CROSS JOIN runs AS original ON original.id = first.runId
          WHERE own.runId = coalesce((SELECT id FROM runs AS reversed WHERE name = runs.options ->> 'reverses'), runs.id)),
        postedOrder) AS paidUnder
      FROM runs WHERE year = ? AND status = 'posted' ORDER BY paidUnder`,
    year,
  );
  return [...Map.groupBy(runs, ({ paidUnder }) => codesAt(paidUnder))].map(([codes, same]) => {
    const runIds = same.map(({ id }) => id);
    const sql = "SELECT DISTINCT code FROM runTotals WHERE runId IN (SELECT value FROM json_each(?))";
    return { codes, runIds, used: new Set(store.column<string>(sql, JSON.stringify(runIds))) };
  });
}

/** A rate that was changed without a date, and so from the day after the last one then paid. */
export interface UndatedChange {
  code: string;
  from: CalendarDate;
  before: EmployeeEarning;
  after: EmployeeEarning;
}

/** Whether two versions of an earning start from the same figure. */
export const isSameFigure = (a: EmployeeEarning, b: EmployeeEarning): boolean =>
  isDeepStrictEqual([a.amount, Number(a.rate), a.cell, a.per], [b.amount, Number(b.rate), b.cell, b.per]);

/** The changes that were made to an employee's rates without a date, oldest first. */
export function undatedChangesOf(store: Store, employee: Employee): UndatedChange[] {
  const versions = earlierVersionsOf(store, employee);
  return versions.flatMap(({ throughOrder, employee: was }, index) =>
    was.earnings.flatMap((before) => {
      const after = (versions[index + 1]?.employee ?? employee).earnings.find(({ code }) => code === before.code);
      if (!after || isSameFigure(before, after)) return [];
      const paidTo = store.value<CalendarDate | null>(
        `SELECT max(periodEnd) FROM standingPayments WHERE employeeId = ? AND ${runsWith("isRegular")}
          AND (SELECT postedOrder FROM runs WHERE id = runId) <= ?`,
        employee.id,
        throughOrder,
      );
      return paidTo ? { code: before.code, from: addDays(paidTo, 1), before, after } : [];
    }),
  );
}
