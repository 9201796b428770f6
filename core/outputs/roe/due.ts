import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { byNumber } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { runsWith } from "../../values/run-types.ts";
import { listedName } from "../../values/text.ts";
import { roeDueOn } from "./blocks.ts";
import type { RoeRow } from "./records.ts";
import { isOutOfDate, selectRoes } from "./records.ts";
import type { RoeTerms } from "./set-up.ts";
import { readRoeTerms } from "./set-up.ts";

export interface RoeDue {
  employeeId: number;
  number: string;
  name: string;
  lastDay: CalendarDate;
  dueDate: CalendarDate;
  isOverdue: boolean;
  draftId: number | null;
}

/**
 * Those who have left or gone on leave with insurable pay, and have no record for it. A break of seven days needs one
 * even after they are rehired. The earliest due come first.
 */
export function roesDue(store: Store, { calendarOn }: RoeTerms, today: CalendarDate): RoeDue[] {
  const sql = `WITH leavers AS MATERIALIZED (
      SELECT id, number, surname, givenName, status,
        iif(details ->> 'terminationDate' >= coalesce(details ->> 'rehireDate', '')
          OR details ->> 'rehireDate' > date(details ->> 'terminationDate', '+7 days'), details ->> 'terminationDate', NULL) AS endedOn,
        coalesce(details ->> 'rehireDate' > details ->> 'terminationDate', 0) AS isBack
      FROM employees WHERE status <> 'active' OR NOT instr(details, '"terminationDate":null')),
    reported AS MATERIALIZED (
      SELECT *, (SELECT max(lastDay) FROM roes WHERE employeeId = leavers.id AND status IN ('issued', 'waived')) AS reportedTo
      FROM leavers WHERE status <> 'active' OR endedOn IS NOT NULL),
    withLastDay AS MATERIALIZED (
      SELECT *, iif(isBack AND (endedOn <= reportedTo OR NOT EXISTS (
        SELECT 1 FROM standingPayments WHERE employeeId = reported.id AND periodStart <= endedOn AND ${runsWith("closesPeriod")}
      )), NULL, endedOn) AS leftOn FROM reported),
    waiting AS MATERIALIZED (SELECT * FROM withLastDay WHERE status <> 'active' OR leftOn IS NOT NULL)
    SELECT id AS employeeId, number, surname, givenName, leftOn,
      (SELECT id FROM roes WHERE employeeId = waiting.id AND status = 'draft') AS draftId,
      (SELECT max(periodEnd) FROM standingPayments CROSS JOIN lines ON paymentId = standingPayments.id
       WHERE employeeId = waiting.id AND code = 'insurable' AND (ticks > 0 OR reportedTo IS NULL) AND periodStart > coalesce(reportedTo, '')) AS paidTo
    FROM waiting WHERE leftOn IS NULL OR leftOn > coalesce(reportedTo, '')`;
  return store
    .all<
      Pick<Employee, "number" | "surname" | "givenName"> & {
        employeeId: number;
        leftOn: string | null;
        paidTo: string | null;
        draftId: number | null;
      }
    >(sql)
    .flatMap(({ employeeId, number, leftOn, paidTo, draftId, ...names }) => {
      if (!paidTo) return [];
      const lastDay = leftOn ?? paidTo;
      const calendar = calendarOn(lastDay);
      const dueDate = roeDueOn(calendar.periodType, lastDay, calendar.listedPeriodOf(lastDay).periodEnd);
      return { employeeId, number, name: listedName(names), lastDay, dueDate, isOverdue: dueDate < today, draftId };
    })
    .sort((a, b) => a.dueDate.localeCompare(b.dueDate) || byNumber(a, b));
}

/** Issued records whose employee has had pay posted since, and whose figures that has changed. */
export function outdatedRoes(store: Store, terms: RoeTerms): RoeRow[] {
  const paidSince = `status = 'issued' AND EXISTS (SELECT 1 FROM payments CROSS JOIN runs ON runs.id = runId
    WHERE employeeId = roes.employeeId AND runs.postedOrder > roes.postedOrder
    AND (${runsWith("closesPeriod", false)} OR periodStart <= roes.lastDay OR NOT EXISTS (SELECT 1 FROM roes AS later WHERE later.employeeId = roes.employeeId AND later.lastDay > roes.lastDay)))`;
  return selectRoes(store, paidSince).filter((row) => isOutOfDate(store, terms, row));
}

/** The records of employment, newest first. */
export function listRoes({ store, today }: Context) {
  const terms = readRoeTerms(store);
  const outdated = new Set(outdatedRoes(store, terms).map(({ id }) => id));
  const sql = `SELECT roes.id, employeeId, number, surname, givenName, roes.status, lastDay, reason, serial, issuedOn, replaces
    FROM roes JOIN employees ON employees.id = employeeId ORDER BY roes.status <> 'draft', roes.id DESC`;
  type Listed = Pick<
    RoeRow,
    "id" | "employeeId" | "status" | "lastDay" | "reason" | "serial" | "issuedOn" | "replaces"
  > &
    Pick<Employee, "number" | "surname" | "givenName">;
  const records = store.all<Listed>(sql).map(({ surname, givenName, ...row }) => ({
    ...row,
    name: listedName({ surname, givenName }),
    isOutOfDate: outdated.has(row.id),
  }));
  return { due: roesDue(store, terms, today), records };
}
