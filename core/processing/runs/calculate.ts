import { randomUUID } from "node:crypto";
import type { RunTerms } from "../../calculation/gross-to-net/terms.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { readEmployees } from "../../records/employees/records.ts";
import { linesPaidIn } from "../../records/hours/keyed-for.ts";
import { linesLeftWaiting } from "../../records/hours/keyed-lines.ts";
import { storeEdition } from "../../records/rates/editions.ts";
import { Refusal } from "../../values/refusal.ts";
import { closesPeriod, isAdvance, isCorrection, isReversal, traitsOf } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import { paidAlready } from "../corrections/paid-already.ts";
import { type Run, type RunSnapshot, unpostedRun } from "../payments/run.ts";
import { writeTimesheetLines } from "../timesheets/lines.ts";
import { recalculateCorrection } from "./correction-run.ts";
import type { Calculation } from "./last-calculation.ts";
import { changesSinceCalculation, forgetCalculation, keepCalculation } from "./last-calculation.ts";
import type { Outcome } from "./payer.ts";
import { addingPayables, preparePayer } from "./payer.ts";
import { payChanged } from "./recalculate.ts";
import { reversePayments } from "./reverse.ts";
import { colleagueOf } from "./roster.ts";
import { checkedPlan, clearCalculation, type SetUp, savePlan } from "./set-up.ts";
import { readRunTerms, takeSnapshot } from "./terms.ts";
import { runWarnings } from "./warnings/run.ts";
import { runStandardsWarnings } from "./warnings/standards.ts";
import { addWarnings } from "./warnings/warning.ts";

function nobodyToPay(store: Store, run: Run): Refusal {
  const message = isAdvance(run)
    ? t("Nobody in this run has an advance. Give them a deduction that is an advance, with its amount.")
    : traitsOf(run).paysAhead
      ? t("This run pays nobody. Choose employees who have not been paid for the period, or enter their hours.")
      : t("This run pays nobody. It pays only what is entered, so enter hours or an amount first.");
  const isWaiting = !isAdvance(run) && linesLeftWaiting(store, linesPaidIn(store, run)).size > 0;
  const waiting = t(
    "Some lines are waiting, because they were entered for the normal run or are dated after this period. See Hours.",
  );
  return new Refusal("wrong-state", isWaiting ? `${message} ${waiting}` : message);
}

function payEveryone({ store, progress }: Context, run: Run, terms: RunTerms): Calculation {
  clearCalculation(store, run.id);

  const everyone = readEmployees(store);
  const roster = everyone.map((employee) => colleagueOf(employee, run));
  const payer = preparePayer(store, run, terms, roster, null);
  const total = roster.filter(({ id }) => payer.includes(id)).length;
  const firstId = store.value<number>("SELECT coalesce(max(id), 0) + 1 FROM payments");
  const outcomes: (Outcome | undefined)[] = Array(roster.length).fill(undefined);
  let done = 0;
  addingPayables(store, run, (add) => {
    for (const [place, employee] of everyone.entries()) {
      if (!payer.includes(employee.id)) continue;
      progress(done++, total);
      const { outcome, payable } = payer.pay(employee);
      if (payable) add(firstId + place, payable);
      if (outcome.payroll) payer.count(outcome.payroll.province, outcome.payroll);
      outcomes[place] = outcome;
    }
  });
  return { roster, outcomes, firstId };
}

function writeWarnings(store: Store, run: Run, terms: RunTerms, { roster, outcomes }: Calculation): void {
  store.run("DELETE FROM warnings WHERE runId = ?", run.id);
  for (const [place, { id }] of roster.entries()) addWarnings(store, run, id, outcomes[place]?.warnings ?? []);
  for (const { employeeId, message } of paidAlready(store, run))
    addWarnings(store, run, employeeId, [{ kind: "paid-already", message }]);
  const notes = outcomes.flatMap((outcome) => outcome?.standards ?? []);
  addWarnings(store, run, null, runStandardsWarnings(store, terms, notes));
  addWarnings(store, run, null, runWarnings(store, run, terms, roster));
}

function markCalculated(store: Store, run: Run, snapshot: RunSnapshot): Run {
  store.update(
    "runs",
    { status: "calculated", calculation: randomUUID(), snapshot: JSON.stringify(snapshot) },
    { id: run.id },
  );
  return unpostedRun(store) as Run;
}

/** Does what depends on everyone, once their payments are in the file. */
function finish(context: Context, open: Run, terms: RunTerms, calculation: Calculation): Run {
  const { store } = context;
  if (!calculation.outcomes.some((outcome) => outcome?.payroll) && !closesPeriod(open)) throw nobodyToPay(store, open);
  writeWarnings(store, open, terms, calculation);
  const run = markCalculated(
    store,
    open,
    takeSnapshot(store, open.id, open.year, terms.ledger, storeEdition(store, open.payDate)),
  );
  keepCalculation(context, run, calculation);
  return run;
}

function calculateWhole(context: Context, run: Run): Run {
  const { store } = context;
  if (isReversal(run)) {
    writeTimesheetLines(store, run);
    clearCalculation(store, run.id);
    return markCalculated(store, run, reversePayments(store, run));
  }
  const terms = readRunTerms(store, run);
  return finish(context, run, terms, payEveryone(context, run, terms));
}

/** Past this many changed employees, a whole calculation holds less in memory. */
const MOST_CHANGED = 1000;

/** Calculates the open run, or opens the next. What was keyed is only read, so this can be done any number of times. */
export function calculateRun(context: Context, setUp: SetUp): Run {
  const { store } = context;
  const open = unpostedRun(store);
  if (open && isCorrection(open) && !setUp.type) return recalculateCorrection(context, open, setUp.payDate);
  const plan = checkedPlan(store, setUp);
  const since = changesSinceCalculation(context, plan);
  const run = savePlan(context, plan);
  if (since && since.changed.length <= MOST_CHANGED) {
    const terms = readRunTerms(store, run);
    const calculation = payChanged(context, run, terms, since.last, since.changed);
    if (calculation) return finish(context, run, terms, calculation);
  }
  forgetCalculation(store);
  return calculateWhole(context, run);
}
