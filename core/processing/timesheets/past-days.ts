import type { Store } from "../../platform/store/store.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { closesPeriod, runsWith } from "../../values/run-types.ts";
import { lastNormalRun, nextPeriod } from "../payments/calendar.ts";
import { unpostedRun } from "../payments/run.ts";

/**
 * Where a day stands. A `late` one is in a period that has been paid without it. One that is `already paid` was before
 * this payroll began, or in a period whose hours were keyed as totals.
 */
export type DayStanding = "on time" | "late" | "already paid";

export function readDayStanding(store: Store): (employeeId: number, date: CalendarDate) => DayStanding {
  const [paidTo, open] = [lastNormalRun(store)?.periodEnd ?? "", unpostedRun(store)];
  const begins =
    store.value<string | null>(
      `SELECT min(periodStart) FROM runs WHERE status = 'posted' AND ${runsWith("closesPeriod")}`,
    ) ?? (open && closesPeriod(open) ? open : nextPeriod(store)).periodStart;
  const isPaidByTotals = (employeeId: number, date: CalendarDate): boolean =>
    store.exists(
      `SELECT 1 FROM standingPayments AS paid WHERE employeeId = ? AND ? BETWEEN periodStart AND periodEnd
        AND EXISTS (SELECT 1 FROM lines WHERE paymentId = paid.id AND role = 'earning' AND ticks > 0)
        AND NOT EXISTS (SELECT 1 FROM timeEntries WHERE employeeId = paid.employeeId AND through IS NULL
          AND runId IS NOT NULL AND NOT isReversed AND date BETWEEN periodStart AND periodEnd)`,
      ...[employeeId, date],
    );
  return (employeeId, date) => {
    if (date < begins) return "already paid";
    if (date > paidTo) return "on time";
    return isPaidByTotals(employeeId, date) ? "already paid" : "late";
  };
}
