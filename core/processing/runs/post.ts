import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { linesPaidIn } from "../../records/hours/keyed-for.ts";
import { Refusal } from "../../values/refusal.ts";
import { isAdvance, isCorrection, isReversal } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import type { WarningKind } from "../../values/warnings.ts";
import { warningTraitsOf } from "../../values/warnings.ts";
import { noteBackDating } from "../back-pay/back-dating.ts";
import { keepOverrides } from "../corrections/as-keyed.ts";
import { OVERPAID } from "../corrections/balances.ts";
import { calculatedRun, nextPostedOrder, type Run, unpostedRun } from "../payments/run.ts";
import { noteStep } from "../payments/send-out-steps.ts";
import { addToTotals } from "../payments/totals.ts";
import { writeTimesheetLines } from "../timesheets/lines.ts";
import { settleTime } from "../timesheets/posting.ts";
import { consumeAdvances, consumeKeyed } from "./consume.ts";
import { forgetCalculation } from "./last-calculation.ts";
import { nextRun } from "./set-up.ts";
import { type RunSummary, summarize } from "./summary.ts";

/**
 * Marks retroactive pay to be worked out again after a reversal: what was reversed is owed again, and what made up a
 * reversed pay is overpaid.
 */
function reopenBackPay(store: Store, run: Run): void {
  const sql = `SELECT reversal.employeeId, min(workedOn) AS since
    FROM payments AS reversal JOIN payments AS any USING (employeeId) JOIN lines ON paymentId = any.id
    WHERE reversal.runId = ? AND (retroOf = reversal.reversalOf OR (any.id = reversal.id AND retroOf IS NOT NULL)) GROUP BY 1`;
  for (const { employeeId, since } of store.all<{ employeeId: number; since: string }>(sql, run.id))
    noteBackDating(store, employeeId, since);
}

/**
 * A pay that had been made up by retroactive pay is owed more or less of that once it is corrected. And consent to
 * recover one overpayment is not consent to recover another.
 */
function followCorrection(store: Store, run: Run): void {
  const sql = `SELECT correction.employeeId, min(workedOn) AS since
    FROM payments AS correction JOIN corrections ON corrections.paymentId = coalesce(correction.reversalOf, correction.id)
    JOIN payments AS any USING (employeeId) JOIN lines ON lines.paymentId = any.id
    WHERE correction.runId = ? AND retroOf = originalId GROUP BY 1`;
  for (const { employeeId, since } of store.all<{ employeeId: number; since: string }>(sql, run.id))
    noteBackDating(store, employeeId, since);
  if (!isCorrection(run)) return;
  store.run(
    `DELETE FROM recoveries WHERE employeeId IN (SELECT employeeId FROM payments JOIN lines ON paymentId = id
      WHERE runId = ? AND role = 'arrears' AND code = ? AND amount > 0)`,
    run.id,
    OVERPAID,
  );
}

/** Uses up what the run paid, and reopens what it makes out of date. */
function followRun(context: Context, run: Run): void {
  const { store } = context;
  if (isReversal(run)) reopenBackPay(store, run);
  if (isReversal(run) || isCorrection(run)) followCorrection(store, run);
  else if (isAdvance(run)) consumeAdvances(store, run);
  else {
    keepOverrides(store, run, linesPaidIn(store, run)[0]);
    consumeKeyed(context, run);
  }
}

export const postSchema = z.strictObject({
  /** Posts only if the run is still the calculation that was reviewed. */
  calculation: z.string().optional(),
  /** The kinds of serious warning that the user has checked. If this is given, it must name all that the run has. */
  acknowledged: z.array(z.string().max(40)).max(100).optional(),
});

/** Holds the user to the run's serious warnings, and notes in the audit trail whether they were acknowledged. */
function noteSeriousWarnings({ store, record }: Context, run: Run, acknowledged: readonly string[] | undefined): void {
  const serious = store
    .all<{ kind: WarningKind; count: number }>(
      "SELECT kind, count(*) AS count FROM warnings WHERE runId = ? GROUP BY kind",
      run.id,
    )
    .filter((warning) => warningTraitsOf(warning).isSerious);
  if (acknowledged && serious.some(({ kind }) => !acknowledged.includes(kind)))
    throw new Refusal("wrong-state", t("Tick each serious warning to say that you have checked it."), "acknowledged");
  if (serious.length === 0) return;
  const counts = Object.fromEntries(serious.map(({ kind, count }) => [kind, count]));
  record({
    subject: `run ${run.name}`,
    after: acknowledged ? { warningsAcknowledged: counts } : { warningsNotAcknowledged: counts },
  });
}

/** Makes the calculated run permanent. */
export function postRun(context: Context, { calculation, acknowledged }: z.output<typeof postSchema>): RunSummary {
  const { store, record } = context;
  const open = unpostedRun(store);
  if (!open) throw new Refusal("wrong-state", t("There is no calculated run to post. Calculate one first."));
  const run = calculatedRun(store, open.name);
  if (calculation !== undefined && calculation !== run.calculation) {
    throw new Refusal(
      "conflict",
      t("Run {{name}} was calculated again after you reviewed it. Review it once more.", { name: run.name }),
    );
  }
  noteSeriousWarnings(context, run, acknowledged);
  forgetCalculation(store);
  addToTotals(store, run.id);
  if (!isCorrection(run)) settleTime(store, run);
  followRun(context, run);
  noteStep(context, run, "posted");
  const postedOrder = nextPostedOrder(store);
  store.update("runs", { status: "posted", postedOrder }, { id: run.id });
  writeTimesheetLines(store, nextRun(store));
  const summary = summarize(store, { ...run, status: "posted", postedOrder });
  record({
    subject: `run ${run.name}`,
    after: { status: "posted", payments: summary.payments, gross: summary.gross, net: summary.net },
  });
  return summary;
}
