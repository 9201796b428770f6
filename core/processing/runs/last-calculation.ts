// What a connection keeps of its last calculation, so that the next can work out only those who have changed.
import { isDeepStrictEqual } from "node:util";
import type { Context } from "../../platform/commands/command.ts";
import type { Reach } from "../../platform/store/change-watch.ts";
import { changedEmployees, othersChanges, stopWatching, watchChanges } from "../../platform/store/change-watch.ts";
import type { Store } from "../../platform/store/store.ts";
import { currentLanguage } from "../../values/translate.ts";
import type { Run, RunPlan } from "../payments/run.ts";
import { unpostedRun } from "../payments/run.ts";
import type { Outcome } from "./payer.ts";
import type { Roster } from "./roster.ts";
import { planOf } from "./set-up.ts";

export interface Calculation {
  roster: Roster;
  /** By place in the roster. Undefined for someone whom the run is not for. */
  outcomes: readonly (Outcome | undefined)[];
  /** A payment's id is this plus the employee's place, so that paying one more person moves nobody else's. */
  firstId: number;
}

const OWN_ROWS = { INSERT: "employeeId", UPDATE: "employeeId", DELETE: "employeeId" };

/**
 * The changes that are known to reach one employee's pay alone. Any other brings a whole calculation, so a table that is
 * left out costs only time. List one only if no calculation reads one employee's rows of it for another.
 */
const REACH: Reach = {
  employees: { UPDATE: "id" },
  keyedLines: OWN_ROWS,
  overrides: OWN_ROWS,
  timeEntries: OWN_ROWS,
  proposalAnswers: OWN_ROWS,
  daysOff: OWN_ROWS,
  departures: OWN_ROWS,
  backPay: OWN_ROWS,
  recoveries: OWN_ROWS,
  // The company's own rows have the id 0, which is everyone.
  pastSetUp: OWN_ROWS,
  // Only the open run can be updated, and it is compared in `circumstancesOf`.
  runs: { UPDATE: null },
  audit: { INSERT: null },
};

/** What must be the same for any of a calculation to stand, beside the rows that are watched. */
const circumstancesOf = ({ store, today }: Context, open: Run | undefined, plan: RunPlan) => ({
  calculation: open?.calculation,
  plans: [open && planOf(open), planOf(plan)].map((each) => JSON.stringify(each)),
  today,
  language: currentLanguage(),
  othersChanges: othersChanges(store),
});

const kept = new WeakMap<Store, { calculation: Calculation; circumstances: ReturnType<typeof circumstancesOf> }>();

/** Call it last in the calculation's transaction. If that then fails, the run's `calculation` no longer matches. */
export function keepCalculation(context: Context, run: Run, calculation: Calculation): void {
  watchChanges(context.store, REACH);
  kept.set(context.store, { calculation, circumstances: circumstancesOf(context, run, run) });
}

export function forgetCalculation(store: Store): void {
  kept.delete(store);
  stopWatching(store);
}

/** The last calculation of this plan and the employees who have changed since, if it is certain that nothing else has. */
export function changesSinceCalculation(
  context: Context,
  plan: RunPlan,
): { last: Calculation; changed: number[] } | undefined {
  const { store } = context;
  const last = kept.get(store);
  if (!last || !isDeepStrictEqual(last.circumstances, circumstancesOf(context, unpostedRun(store), plan)))
    return undefined;
  const changed = changedEmployees(store);
  return changed && { last: last.calculation, changed };
}
