import { z } from "zod";
import { bankFileOf } from "../../outputs/banking/bank-files.ts";
import { creditsOf } from "../../outputs/banking/credits.ts";
import { readStatements } from "../../outputs/remittances/statements.ts";
import { outdatedRoes, roesDue } from "../../outputs/roe/due.ts";
import { readRoeTerms } from "../../outputs/roe/set-up.ts";
import { slipsDue, yearsChangedSinceFiling } from "../../outputs/year-end/checklist.ts";
import { command } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { lastPostedRun, selectRuns } from "../../processing/payments/run.ts";
import { nextRun } from "../../processing/runs/set-up.ts";
import { summarize } from "../../processing/runs/summary.ts";
import { ratesNotice } from "../../records/rates/notice.ts";
import { type CalendarDate, daysBetween, laterOf } from "../../values/dates.ts";
import { sumOf } from "../../values/money.ts";
import { AGENCIES } from "../../values/remitting.ts";
import { runsWith } from "../../values/run-types.ts";

const RUNS_CHARTED = 13;

function runAwaitingBankFile(store: Store): string | null {
  const run = lastPostedRun(store);
  return run && !bankFileOf(store, run) && creditsOf(store, run).length > 0 ? run.name : null;
}

/** Each agency's balance over all periods, with the due date of the oldest that is short. */
function remittancesOwing(store: Store, today: CalendarDate) {
  const statements = readStatements(store);
  return AGENCIES.flatMap((agency) => {
    const own = statements.filter((statement) => statement.agency === agency);
    const dueDate = own.find(({ balance }) => balance > 0)?.dueDate ?? null;
    const balance = sumOf(own, (statement) => statement.balance);
    return balance === 0 && !dueDate
      ? []
      : { agency, balance, dueDate, isOverdue: dueDate !== null && dueDate < today };
  });
}

/** How many records of employment are due or out of date, and the first of each. */
function roeReminders(store: Store, today: CalendarDate) {
  const terms = readRoeTerms(store);
  const [due, outdated] = [roesDue(store, terms, today), outdatedRoes(store, terms)];
  return { due: due.length, firstDue: due[0] ?? null, outOfDate: outdated.length };
}

export const homeCommands = {
  "home.overview": command({
    input: z.strictObject({}),
    privilege: "pay.view",
    effect: "read",
    handle({ store, today, user: { privileges } }) {
      const isFiler = privileges.has("yearEnd");
      const { name, type, status, periodStart, periodEnd, payDate } = nextRun(store);
      const recent = selectRuns(
        store,
        `status = 'posted' AND ${runsWith("closesPeriod")} ORDER BY postedOrder DESC LIMIT ?`,
        RUNS_CHARTED,
      );
      return {
        next: { name, type, status, periodStart, periodEnd, payDate, daysAway: daysBetween(today, payDate) },
        activeEmployees: store.value<number>("SELECT count(*) FROM employees WHERE status = 'active'"),
        awaitingBankFile: privileges.has("banking") ? runAwaitingBankFile(store) : null,
        remittances: privileges.has("remittances.record") ? remittancesOwing(store, today) : [],
        ratesNotice: ratesNotice(store, laterOf(payDate, today)),
        slipsDue: isFiler ? slipsDue(store, today) : null,
        yearsToAmend: isFiler ? yearsChangedSinceFiling(store) : [],
        roes: isFiler ? roeReminders(store, today) : { due: 0, firstDue: null, outOfDate: 0 },
        recentRuns: recent.reverse().map((run) => summarize(store, run)),
      };
    },
  }),
};
