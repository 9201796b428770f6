import type { LeavingReason } from "../../calculation/standards/leaving.ts";
import type { Store } from "../../platform/store/store.ts";
import type { CalendarDate } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";

/** What notice and severance pay depend on. */
export interface Departure {
  lastDay: CalendarDate;
  /** Null if the clerk must be asked. */
  reason: LeavingReason | null;
  noticeDaysGiven: number;
  /** Null leaves a week's wages to be worked out. */
  weeklyWages: Cents | null;
  employerOwesSeverance: boolean;
}

/** The reason that a record of employment's code implies. Most codes cover cases with notice and without. */
function reasonFrom(code: string): LeavingReason | null {
  if (code.startsWith("E")) return "quit";
  return code.startsWith("M") ? "without-cause" : null;
}

/**
 * What is known of a departure: what the clerk has said, or else what its record of employment implies. Undefined for a
 * last day with neither, and for a layoff with a date of recall or a change of owner.
 */
export function readDeparture(store: Store, employeeId: number, lastDay: CalendarDate): Departure | undefined {
  const said = store.get<Omit<Departure, "employerOwesSeverance"> & { employerOwesSeverance: 0 | 1 }>(
    "SELECT lastDay, reason, noticeDaysGiven, weeklyWages, employerOwesSeverance FROM departures WHERE employeeId = ? AND lastDay = ?",
    employeeId,
    lastDay,
  );
  if (said) return { ...said, employerOwesSeverance: said.employerOwesSeverance === 1 };
  const roe = store.get<{ reason: string; recallDate: string | null }>(
    `SELECT reason, edits ->> 'recallDate' AS recallDate FROM roes
      WHERE employeeId = ? AND lastDay = ? AND status IN ('draft', 'issued') ORDER BY id DESC LIMIT 1`,
    employeeId,
    lastDay,
  );
  if (!roe || roe.recallDate || !/^([AEGM]|K00)/.test(roe.reason)) return undefined;
  return {
    lastDay,
    reason: reasonFrom(roe.reason),
    noticeDaysGiven: 0,
    weeklyWages: null,
    employerOwesSeverance: false,
  };
}
