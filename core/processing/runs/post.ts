import type { Context } from "../../platform/commands/command.ts";
import { idFilter, type Store } from "../../platform/store/store.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { detailsOf, readEmployees, writeEmployee } from "../../records/employees/records.ts";
import { overridesOf, writeOverrides } from "../../records/hours/overrides.ts";
import { Refusal } from "../../values/refusal.ts";
import { closesPeriod, isAdvance, isReversal, traitsOf } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import { noteBackDating } from "../back-pay/back-dating.ts";
import { employeesPaidIn } from "../payments/posted-pay.ts";
import { calculatedRun, nextPostedOrder, type Run, unpostedRun } from "../payments/run.ts";
import { addToTotals } from "../payments/totals.ts";
import { PAYING_OUT_THIS_TIME } from "./bases.ts";
import { type RunSummary, summarize } from "./summary.ts";

/** Uses up what was keyed for those in the run. Everyone else's waits for their next one. */
function consumeKeyed({ store, record }: Context, run: Run): void {
  const scope = closesPeriod(run) ? run.options.employeeIds : employeesPaidIn(store, run.id);
  const leaving = new Set(traitsOf(run).paysAhead && run.options.thenOnLeave ? employeesPaidIn(store, run.id) : []);
  const payingOut = (store.statement(PAYING_OUT_THIS_TIME).pluck().all() as number[]).filter(
    (id) => scope?.includes(id) ?? true,
  );
  for (const employee of readEmployees(store, [...payingOut, ...leaving])) {
    const accumulators = employee.accumulators.map((own) =>
      own.pay === "this-time" ? { ...own, pay: "never" as const } : own,
    );
    const status = leaving.has(employee.id) && employee.status === "active" ? "on-leave" : employee.status;
    record({
      subject: `employee ${employee.number}`,
      before: employee,
      after: writeEmployee(store, { ...detailsOf(employee), accumulators, status }, employee),
    });
  }
  const [chosen, parameter] = idFilter("employeeId", scope);
  store.run(`UPDATE keyedLines SET runId = ? WHERE runId IS NULL AND ${chosen}`, run.id, parameter);
  store.run(`DELETE FROM overrides WHERE ${chosen}`, parameter);
  store.run(`DELETE FROM backPay WHERE approved AND ${chosen}`, parameter);
  if (!store.get("SELECT 1 FROM keyedLines WHERE runId IS NULL"))
    store.run("DELETE FROM settings WHERE name = 'batchTotals'");
}

function consumeAdvances(store: Store, run: Run): void {
  const advances = readCodes(store).deductions.flatMap(({ code, advance }) =>
    advance && !run.options.leftOut.includes(code) ? code : [],
  );
  const overridden = store.statement("SELECT employeeId FROM overrides").pluck().all() as number[];
  for (const employeeId of overridden.filter((id) => run.options.employeeIds?.includes(id) ?? true)) {
    const overrides = overridesOf(store, employeeId);
    writeOverrides(store, employeeId, {
      ...overrides,
      deductions: overrides.deductions.filter(({ code }) => !advances.includes(code)),
    });
  }
}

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

/** Makes the calculated run permanent. With `calculation`, only if it is still the one that was reviewed. */
export function postRun(context: Context, calculation: string | undefined): RunSummary {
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
  addToTotals(store, run.id);
  if (isReversal(run)) reopenBackPay(store, run);
  else if (isAdvance(run)) consumeAdvances(store, run);
  else consumeKeyed(context, run);
  const postedOrder = nextPostedOrder(store);
  store.update("runs", { status: "posted", postedOrder }, { id: run.id });
  const summary = summarize(store, { ...run, status: "posted", postedOrder });
  record({
    subject: `run ${run.name}`,
    after: { status: "posted", payments: summary.payments, gross: summary.gross, net: summary.net },
  });
  return summary;
}
