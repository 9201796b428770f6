import { findRules, type Law } from "../../calculation/standards/law.ts";
import { type SickDays, sickDaysOn } from "../../calculation/standards/sick-days.ts";
import { idFilter, type Store } from "../../platform/store/store.ts";
import { type CalendarDate, yearOf } from "../../values/dates.ts";
import type { DayOffKind } from "../../values/proposals.ts";

/** A day that the clerk has recorded as taken off. */
export interface DayOff {
  employeeId: number;
  date: CalendarDate;
  kind: DayOffKind;
}

/** Days off by employee, in order. Unpaid leave before `unpaidSince` is left out, as nothing depends on it. */
export function readDaysOff(
  store: Store,
  unpaidSince: CalendarDate,
  employeeIds: readonly number[] | null,
): Map<number, DayOff[]> {
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  const sql = `SELECT employeeId, date, kind FROM daysOff WHERE ${chosen} AND (kind <> 'unpaid' OR date >= ?) ORDER BY 1, 2`;
  return Map.groupBy(store.all<DayOff>(sql, parameter, unpaidSince), ({ employeeId }) => employeeId);
}

/**
 * The statutory paid sick days at the end of a day, or undefined where the law gives none. Each recorded sick day uses
 * one if any is left then. Days are carried over from the years since `knownSince`, where the law carries them.
 */
export function sickBalance(
  law: Law,
  { startDate, knownSince }: { startDate: CalendarDate; knownSince: CalendarDate },
  daysOff: readonly DayOff[],
  date: CalendarDate,
): (SickDays & { paidDates: CalendarDate[] }) | undefined {
  const rules = findRules(law, "sickDays", date);
  if (!rules?.steps.length) return undefined;
  const year = yearOf(date);
  const leftLastYear =
    rules.monthlyUpTo && year > Math.max(yearOf(startDate), yearOf(knownSince))
      ? sickBalance(law, { startDate, knownSince }, daysOff, `${year - 1}-12-31`)?.left
      : 0;
  const paidDates: CalendarDate[] = [];
  const balanceOn = (day: CalendarDate): SickDays =>
    sickDaysOn(law, day, { startDate, taken: paidDates.length, leftLastYear });
  for (const day of daysOff) {
    const counts = day.kind === "sick" && yearOf(day.date) === year && startDate <= day.date && day.date <= date;
    if (counts && findRules(law, "sickDays", day.date) && balanceOn(day.date).left > 0) paidDates.push(day.date);
  }
  return { ...balanceOn(date), paidDates };
}

/** A day off that is owed for a holiday. */
export interface SubstituteOwed {
  employeeId: number;
  /** The holiday. */
  date: CalendarDate;
  dueBy: CalendarDate | null;
}

/** The substitute days that were ever granted, by employee, oldest first. One for a holiday after their last day lapses. */
export function readSubstitutes(store: Store, employeeIds: readonly number[] | null): Map<number, SubstituteOwed[]> {
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  const sql = `SELECT employeeId, date, dueBy FROM proposalAnswers WHERE ${chosen} AND answer = 'substitute'
    AND NOT EXISTS (SELECT 1 FROM employees WHERE employees.id = employeeId AND details ->> 'terminationDate' < date
      AND coalesce(details ->> 'rehireDate', '') NOT BETWEEN details ->> 'terminationDate' AND date)
    ORDER BY 1, 2`;
  return Map.groupBy(store.all<SubstituteOwed>(sql, parameter), ({ employeeId }) => employeeId);
}

/** Those that are still owed. The oldest is taken first. */
export const stillOwed = (granted: readonly SubstituteOwed[] = [], daysOff: readonly DayOff[] = []): SubstituteOwed[] =>
  granted.slice(daysOff.filter(({ kind }) => kind === "substitute").length);
