import { z } from "zod";
import { payableBalances } from "../../calculation/gross-to-net/accumulators.ts";
import { bankFileOf } from "../../outputs/banking/bank-files.ts";
import { creditsOf } from "../../outputs/banking/credits.ts";
import { readStatements } from "../../outputs/remittances/statements.ts";
import { outdatedRoes, roesDue } from "../../outputs/roe/due.ts";
import { readRoeTerms } from "../../outputs/roe/set-up.ts";
import { slipsDue, yearsChangedSinceFiling } from "../../outputs/year-end/checklist.ts";
import { command } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { lastPostedRun, selectRuns } from "../../processing/payments/run.ts";
import { postedTotals } from "../../processing/payments/totals.ts";
import { nextRun } from "../../processing/runs/set-up.ts";
import { summarize } from "../../processing/runs/summary.ts";
import { describeBalances, hasLeftBy } from "../../processing/runs/warnings/leaving.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { readEmployees } from "../../records/employees/records.ts";
import { ratesNotice } from "../../records/rates/notice.ts";
import { type CalendarDate, daysBetween, laterOf } from "../../values/dates.ts";
import { sumOf } from "../../values/money.ts";
import { AGENCIES } from "../../values/remitting.ts";
import { runsWith } from "../../values/run-types.ts";
import { listedName } from "../../values/text.ts";

const RUNS_CHARTED = 13;

function runAwaitingBankFile(store: Store): string | null {
  const run = lastPostedRun(store);
  return run && !bankFileOf(store, run) && creditsOf(store, run).length > 0 ? run.name : null;
}

/** Each agency's balance over all periods, with the due date of the oldest that is short, and how much is due then. */
function remittancesOwing(store: Store, today: CalendarDate) {
  const statements = readStatements(store);
  return AGENCIES.flatMap((agency) => {
    const own = statements.filter((statement) => statement.agency === agency);
    const dueDate = own.find(({ balance }) => balance > 0)?.dueDate ?? null;
    const balance = sumOf(own, (statement) => statement.balance);
    const dueThen = sumOf(own, (statement) => (dueDate && statement.dueDate <= dueDate ? statement.balance : 0));
    return balance === 0 && !dueDate
      ? []
      : { agency, balance, dueDate, dueThen, isOverdue: dueDate !== null && dueDate < today };
  });
}

/** How many records of employment are due or out of date, and the first of each. */
function roeReminders(store: Store, today: CalendarDate) {
  const terms = readRoeTerms(store);
  const [due, outdated] = [roesDue(store, terms, today), outdatedRoes(store, terms)];
  return { due: due.length, firstDue: due[0] ?? null, outOfDate: outdated.length };
}

/** Those who have left, or leave in the next period, and what is still held for them. */
function leaversOwed(store: Store, periodEnd: CalendarDate) {
  const codes = readCodes(store);
  const ids = store.column<number>(
    `SELECT id FROM employees WHERE (status = 'terminated' OR NOT instr(details, '"terminationDate":null'))
      AND id IN (SELECT employeeId FROM totals WHERE year = 0 AND role = 'accrual' AND (amount > 0 OR ticks > 0))`,
  );
  const totals = postedTotals(store, 0, ids);
  return readEmployees(store, ids).flatMap((employee) => {
    const balances = hasLeftBy(employee, periodEnd) ? payableBalances(codes, totals.get(employee.id) ?? {}) : [];
    const isPayingOut = balances.every(({ accumulator }) =>
      employee.accumulators.some(({ code, pay }) => code === accumulator.code && pay !== "never"),
    );
    return balances.length === 0
      ? []
      : { employeeId: employee.id, name: listedName(employee), owed: describeBalances(balances), isPayingOut };
  });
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
        leavers: leaversOwed(store, periodEnd),
        recentRuns: recent.reverse().map((run) => summarize(store, run)),
      };
    },
  }),
};
