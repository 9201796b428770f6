import { z } from "zod";
import { command, reading } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { isAdjustment, PAY_RUN_TYPES } from "../../values/run-types.ts";
import { paysInYear } from "../payments/calendar.ts";
import { calculatedRun, runName, selectRuns, unpostedRun } from "../payments/run.ts";
import { calculateRun } from "./calculate.ts";
import { explainPay } from "./explain.ts";
import { payHistory } from "./history.ts";
import { postRun, postSchema } from "./post.ts";
import { previewPay, previewSchema } from "./preview.ts";
import { reviewRun } from "./review.ts";
import { discardUnpostedRun, nextRun, setUpRun, setUpSchema, usualPlan } from "./set-up.ts";
import { summarize } from "./summary.ts";
import { payDateWarning } from "./warnings/warning.ts";

/** Names a run. If absent, it is the last one posted. */
const ofRun = z.strictObject({ run: runName.optional() });
const VIEW = { privilege: "pay.view", effect: "read" } as const;

function describeNextRun(store: Store) {
  const { name, type, options, status, periodStart, periodEnd, payDate } = nextRun(store);
  return {
    ...{ name, type, options, status, periodStart, periodEnd, payDate },
    isSetUp: unpostedRun(store) !== undefined,
    keyedLines: store.value<number>("SELECT count(*) FROM keyedLines WHERE runId IS NULL"),
    /** Its calculation warned of proposals that have not been answered. */
    hasUnanswered: store.exists(
      `SELECT 1 FROM runs JOIN warnings ON runId = runs.id
        WHERE status = 'calculated' AND kind IN ('unanswered-pay', 'unanswered-entitlement', 'part-period')`,
    ),
    periodsPerYear: paysInYear(store, yearOf(payDate)).periodsPerYear,
    warning: payDateWarning(payDate) ?? null,
  };
}

export const runCommands = {
  "runs.next": reading("company.view", describeNextRun),
  /** The dates and options that a run of a type would start with. */
  "runs.plan": command({
    input: z.strictObject({ type: field.oneOf(PAY_RUN_TYPES), reverses: field.orNull(runName) }),
    privilege: "runs.calculate",
    effect: "read",
    handle: ({ store }, { type, reverses }) => usualPlan(store, type, reverses),
  }),
  "runs.setUp": command({ input: setUpSchema, privilege: "runs.calculate", effect: "change-pay", handle: setUpRun }),
  "runs.discard": command({
    input: z.strictObject({}),
    privilege: "runs.calculate",
    effect: "change-other",
    handle({ store, record }) {
      const before = unpostedRun(store);
      if (before) record({ subject: `run ${before.name}`, before });
      discardUnpostedRun(store);
      return null;
    },
  }),
  "runs.calculate": command({
    input: setUpSchema,
    privilege: "runs.calculate",
    effect: "change-other",
    handle: (context, input) => summarize(context.store, calculateRun(context, input)),
  }),
  "runs.preview": command({
    input: previewSchema,
    ...VIEW,
    handle(context, input) {
      context.require("rates.view");
      return previewPay(context, input);
    },
  }),
  "runs.review": command({
    input: ofRun,
    ...VIEW,
    handle: ({ store }, { run }) => reviewRun(store, calculatedRun(store, run)),
  }),
  "runs.summary": command({
    input: ofRun,
    ...VIEW,
    handle: ({ store }, { run }) => summarize(store, calculatedRun(store, run)),
  }),
  "runs.explain": command({
    input: ofRun.extend({ employeeId: field.id }),
    ...VIEW,
    handle: ({ store }, { run, employeeId }) => explainPay(store, calculatedRun(store, run), employeeId),
  }),
  "runs.post": command({
    input: postSchema,
    privilege: "runs.post",
    snapshot: "posting",
    effect: "change-other",
    handle: postRun,
  }),
  /** Runs that have figures, newest first. */
  "runs.list": reading("company.view", (store) =>
    selectRuns(store, "status IN ('calculated', 'posted') ORDER BY postedOrder DESC NULLS FIRST").map((run) => ({
      ...run,
      /** False for an adjustment that the books never see, such as one of EI history. */
      hasEntry:
        !isAdjustment(run) ||
        store.exists(
          "SELECT 1 FROM payments JOIN lines ON paymentId = id WHERE runId = ? AND coalesce(debit, credit) IS NOT NULL",
          run.id,
        ),
    })),
  ),
  "runs.history": command({
    input: z.strictObject({ employeeId: field.id, year: field.year.optional() }),
    ...VIEW,
    handle: ({ store }, { employeeId, year }) => payHistory(store, employeeId, year),
  }),
};
