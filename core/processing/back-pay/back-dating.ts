import type { Store } from "../../platform/store/store.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { isPaidThrough } from "../payments/posted-pay.ts";

/** The earliest date of the facts that are in only one of the lists. */
export function firstDifference(
  before: readonly { from: CalendarDate }[],
  after: readonly { from: CalendarDate }[],
): CalendarDate | undefined {
  const onlyIn = (some: typeof before, others: typeof before): CalendarDate[] => {
    const known = new Set(others.map((fact) => JSON.stringify(fact)));
    return some.flatMap((fact) => (known.has(JSON.stringify(fact)) ? [] : fact.from));
  };
  return [...onlyIn(before, after), ...onlyIn(after, before)].sort()[0];
}

/**
 * Notes that an employee's rates have changed for periods already paid, so that only such employees need their past
 * pays read.
 */
export function noteBackDating(store: Store, employeeId: number, since: CalendarDate | undefined): void {
  if (!since || !isPaidThrough(store, employeeId, since)) return;
  store.run(
    "INSERT INTO backPay VALUES (?, ?, 0) ON CONFLICT DO UPDATE SET since = min(since, excluded.since), approved = 0",
    employeeId,
    since,
  );
}
