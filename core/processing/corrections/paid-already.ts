import type { Store } from "../../platform/store/store.ts";
import { type Cents, formatAmount } from "../../values/money.ts";
import { closesPeriod, isCorrection, runsWith } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import type { Run } from "../payments/run.ts";

/** What has been made to pay a payment: its deposits if its run has a bank file, and its cheque's number. */
export const sentMoneyOf = (store: Store, paymentId: number) =>
  store.get(
    `SELECT (SELECT coalesce(sum(amount), 0) FROM deposits WHERE paymentId = payments.id AND amount > 0
        AND EXISTS (SELECT 1 FROM bankFiles WHERE bankFiles.runId = runs.id)) AS deposited,
      coalesce((SELECT CAST(cheques.number AS TEXT) FROM cheques WHERE paymentId = payments.id AND NOT void), options ->> 'chequeNumber', '') AS chequeNumber
      FROM payments JOIN runs ON runs.id = runId WHERE payments.id = ?`,
    paymentId,
  ) as { deposited: Cents; chequeNumber: string };

/** Whether a run's bank file was made before some of its pay was reversed, and so holds more than still stands. */
const fileHoldsReversedPay = (store: Store, runId: number): boolean =>
  store.exists(
    `SELECT 1 FROM bankFiles WHERE runId = ? AND NOT replaced AND parts ->> '$[0].total' >
      (SELECT coalesce(sum(amount), 0) FROM standingPayments JOIN deposits ON paymentId = id WHERE runId = ? AND amount > 0)`,
    runId,
    runId,
  );

/**
 * Those whom a run pays again after their first pay was reversed with its money gone out. The run is for that pay's
 * period or, since a clerk may leave the dates as they come, it is an out-of-cycle run and their next pay of any kind.
 */
export function paidAlready(store: Store, run: Run): { employeeId: number; name: string; message: string }[] {
  const rows = store.all<{ id: number; runId: number; run: string; employeeId: number; name: string; cheque: Cents }>(
    `SELECT original.id, original.runId, first.name AS run, again.employeeId, trim(again.givenName || ' ' || again.surname) AS name, original.cheque,
        reversing.periodEnd BETWEEN ? AND ? AS isSamePeriod
      FROM runs AS reversing CROSS JOIN payments AS reversal ON reversal.runId = reversing.id
      CROSS JOIN payments AS original ON original.id = reversal.reversalOf CROSS JOIN runs AS first ON first.id = original.runId
      CROSS JOIN payments AS again ON again.employeeId = reversal.employeeId
      WHERE reversing.${runsWith("calculation", "reversal")} AND reversing.status = 'posted'
      AND again.runId = ? AND again.id > reversal.id AND again.net > 0
      AND NOT EXISTS (SELECT 1 FROM standingPayments AS other WHERE other.employeeId = again.employeeId
        AND other.id > reversal.id AND other.id < again.id AND (other.periodEnd = reversing.periodEnd OR NOT isSamePeriod))
      AND (isSamePeriod OR ?)`,
    run.periodStart,
    run.periodEnd,
    run.id,
    Number(!closesPeriod(run) && !isCorrection(run)),
  );
  const inFile = new Set([...new Set(rows.map(({ runId }) => runId))].filter((id) => fileHoldsReversedPay(store, id)));
  return rows.flatMap(({ id, runId, run: first, employeeId, name, cheque }) => {
    const { deposited, chequeNumber } = sentMoneyOf(store, id);
    const sent = (inFile.has(runId) ? deposited : 0) + (chequeNumber ? cheque : 0);
    const message = t(
      "{{name}} was already paid {{amount}} in run {{run}}. Reversing that pay did not get the money back, and this pays the whole amount again.",
      { name, amount: formatAmount(sent), run: first },
    );
    return sent > 0 ? { employeeId, name, message } : [];
  });
}

const MOST_NAMED = 10;

/** The same, for someone about to make the run's bank file or cheques. */
export function paidAlreadyMessages(store: Store, run: Run): string[] {
  const all = paidAlready(store, run).map(({ message }) => message);
  return all.length <= MOST_NAMED
    ? all
    : [...all.slice(0, MOST_NAMED), t("Others like these: {{count}}.", { count: all.length - MOST_NAMED })];
}
