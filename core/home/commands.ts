import { z } from "zod";
import { bankFileOf } from "../banking/bank-files.ts";
import { command } from "../commands/command.ts";
import { shippedEditions } from "../rates/editions.ts";
import { lastPostedRun, type Run, SELECT_RUNS } from "../runs/run.ts";
import { nextRun } from "../runs/set-up.ts";
import { summarize } from "../runs/summary.ts";
import type { Store } from "../store/store.ts";
import { type CalendarDate, daysBetween, formatDate } from "../values/dates.ts";
import { t } from "../values/translate.ts";

const RUNS_CHARTED = 13;
const DAYS_OF_NOTICE = 45;

/** Says when the rates on hand will stop covering this payroll, if that is near. */
function ratesNotice(store: Store, payDate: CalendarDate): string | null {
  const inQuebec = store.get("SELECT 1 FROM employees WHERE province = 'QC' AND status = 'active'") !== undefined;
  const lastDay = shippedEditions().findLast((edition) => !inQuebec || edition.quebecTax)?.lastDay ?? payDate;
  if (daysBetween(payDate, lastDay) > DAYS_OF_NOTICE) return null;
  const values = { date: formatDate(lastDay) };
  return lastDay === shippedEditions().at(-1)?.lastDay
    ? t("The tax rates in this version end on {{date}}. Update Tamarack before a later pay.", values)
    : t("The Quebec tax rates in this version end on {{date}}. Update Tamarack before a later pay in Quebec.", values);
}

function runAwaitingBankFile(store: Store): string | null {
  const run = lastPostedRun(store);
  const hasDeposits =
    run && store.get("SELECT 1 FROM payments JOIN deposits ON paymentId = id WHERE runId = ?", run.id);
  return run && hasDeposits && !bankFileOf(store, run) ? run.name : null;
}

export const homeCommands = {
  "home.overview": command({
    input: z.strictObject({}),
    privilege: "pay.view",
    effect: "read",
    handle({ store, today }) {
      const { name, status, periodStart, periodEnd, payDate } = nextRun(store);
      const recent = store.all<Run>(
        `${SELECT_RUNS} WHERE status = 'posted' ORDER BY postedOrder DESC LIMIT ?`,
        RUNS_CHARTED,
      );
      return {
        next: { name, status, periodStart, periodEnd, payDate, daysAway: daysBetween(today, payDate) },
        activeEmployees: store.value<number>("SELECT count(*) FROM employees WHERE status = 'active'"),
        awaitingBankFile: runAwaitingBankFile(store),
        ratesNotice: ratesNotice(store, payDate),
        recentRuns: recent.reverse().map((run) => summarize(store, run)),
      };
    },
  }),
};
