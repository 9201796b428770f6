import { idFilter, type Store } from "../../platform/store/store.ts";
import { closesPeriod, isReversal } from "../../values/run-types.ts";
import { employeesPaidIn } from "../payments/posted-pay.ts";
import type { Run } from "../payments/run.ts";
import { lastDayPaidIn, WAITING_TIME } from "./due.ts";

/**
 * Marks the time that a run pays, just before it is posted. The time of a reversed pay stays on record, and is not paid
 * again until it is given again.
 */
export function settleTime(store: Store, run: Run): void {
  if (isReversal(run)) {
    store.run(
      `UPDATE timeEntries SET isReversed = 1 WHERE (employeeId, runId) IN (SELECT paid.employeeId, paid.runId
        FROM payments AS reversal JOIN payments AS paid ON paid.id = reversal.reversalOf WHERE reversal.runId = ?)`,
      run.id,
    );
    return;
  }
  const [chosen, parameter] = idFilter(
    "employeeId",
    closesPeriod(run) ? run.options.employeeIds : employeesPaidIn(store, run.id),
  );
  store.run(
    `UPDATE timeEntries SET runId = ? WHERE ${WAITING_TIME} AND date <= ? AND ${chosen}`,
    ...[run.id, lastDayPaidIn(store, run) ?? "", parameter],
  );
}
