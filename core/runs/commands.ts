import { z } from "zod";
import { command } from "../commands/command.ts";
import { readCompany } from "../company/company.ts";
import { yearOf } from "../values/dates.ts";
import * as field from "../values/fields.ts";
import { periodsInYear } from "../values/pay-calendar.ts";
import { calculateRun } from "./calculate.ts";
import { explainPay } from "./explain.ts";
import { payHistory } from "./history.ts";
import { postRun } from "./post.ts";
import { reviewRun } from "./review.ts";
import { calculatedRun, type Run, runName, SELECT_RUNS, unpostedRun } from "./run.ts";
import { nextRun, setUpRun } from "./set-up.ts";
import { summarize } from "./summary.ts";
import { payDateWarning } from "./warnings.ts";

const dates = z.strictObject({ periodStart: field.date, periodEnd: field.date, payDate: field.date }).partial();
/** The last posted run if absent. */
const run = runName.optional();

export const runCommands = {
  "runs.next": command({
    input: z.strictObject({}),
    privilege: "hours.key",
    effect: "read",
    handle({ store }) {
      const { name, status, periodStart, periodEnd, payDate } = nextRun(store);
      return {
        name,
        status,
        periodStart,
        periodEnd,
        payDate,
        isSetUp: unpostedRun(store) !== undefined,
        keyedLines: store.value<number>("SELECT count(*) FROM keyedLines WHERE runId IS NULL"),
        periodsPerYear: periodsInYear(readCompany(store), yearOf(payDate)),
        warning: payDateWarning(payDate) ?? null,
      };
    },
  }),
  "runs.setUp": command({ input: dates, privilege: "runs.calculate", effect: "edit", handle: setUpRun }),
  "runs.calculate": command({
    input: dates,
    privilege: "runs.calculate",
    effect: "write",
    handle: (context, input) => summarize(context.store, calculateRun(context, input)),
  }),
  "runs.review": command({
    input: z.strictObject({ run }),
    privilege: "pay.view",
    effect: "read",
    handle: ({ store }, input) => reviewRun(store, calculatedRun(store, input.run)),
  }),
  "runs.summary": command({
    input: z.strictObject({ run }),
    privilege: "pay.view",
    effect: "read",
    handle: ({ store }, input) => summarize(store, calculatedRun(store, input.run)),
  }),
  "runs.explain": command({
    input: z.strictObject({ run, employeeId: field.id }),
    privilege: "pay.view",
    effect: "read",
    handle: ({ store }, input) => explainPay(store, calculatedRun(store, input.run), input.employeeId),
  }),
  "runs.post": command({
    input: z.strictObject({ calculation: z.string().optional() }),
    privilege: "runs.post",
    effect: "write",
    handle: (context, { calculation }) => postRun(context, calculation),
  }),
  /** Runs that have figures, newest first. */
  "runs.list": command({
    input: z.strictObject({}),
    privilege: "pay.view",
    effect: "read",
    handle: ({ store }) =>
      store.all<Run>(`${SELECT_RUNS} WHERE status IN ('calculated', 'posted') ORDER BY postedOrder DESC NULLS FIRST`),
  }),
  "runs.history": command({
    input: z.strictObject({ employeeId: field.id }),
    privilege: "pay.view",
    effect: "read",
    handle: ({ store }, { employeeId }) => payHistory(store, employeeId),
  }),
};
