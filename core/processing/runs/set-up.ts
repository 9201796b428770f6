import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { readSetting, writeSetting } from "../../platform/store/settings.ts";
import type { Store } from "../../platform/store/store.ts";
import { yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import { Refusal } from "../../values/refusal.ts";
import {
  closesPeriod,
  isAdvance,
  isCorrection,
  isRegular,
  isReversal,
  PAY_RUN_TYPES,
  paysEmployees,
  type RunType,
  traitsOf,
} from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import { lastNormalRun, nextPeriod } from "../payments/calendar.ts";
import {
  lastPostedRun,
  nextRunNumber,
  postedRun,
  type Run,
  type RunOptions,
  type RunPlan,
  runOptionFields,
  selectRuns,
  storedRunOptions,
  USUAL_OPTIONS,
  unpostedRun,
} from "../payments/run.ts";
import { writeTimesheetLines } from "../timesheets/lines.ts";
import { checkPlan } from "./plan-problems.ts";

/** The setting in which a normal run that has been set up waits while another type goes first. */
const PARKED = "parkedRun";
export const parkedRunSchema = z.strictObject({
  type: field.oneOf(PAY_RUN_TYPES),
  periodStart: field.date,
  periodEnd: field.date,
  payDate: field.date,
  options: storedRunOptions,
});

/** A run's set-up. What is left out stays as it is in the open run, or else is the usual for the type. */
export const setUpSchema = z
  .strictObject({
    type: field.oneOf(PAY_RUN_TYPES),
    periodStart: field.date,
    periodEnd: field.date,
    payDate: field.date,
    ...runOptionFields,
  })
  .partial();

export type SetUp = z.output<typeof setUpSchema>;

const periodOf = ({ periodStart, periodEnd, payDate }: PayPeriod): PayPeriod => ({ periodStart, periodEnd, payDate });
export const planOf = (run: RunPlan): RunPlan => ({ ...periodOf(run), type: run.type, options: run.options });

/** The run whose pay is being put right, if the last run reversed it and this one is for the same people. */
function planToRepay(store: Store, employeeIds: number[] | null | undefined): Run | undefined {
  const last = lastPostedRun(store);
  const reversed = last && isReversal(last) ? last.options.employeeIds : null;
  const isForThem =
    employeeIds === undefined || (employeeIds?.length && employeeIds.every((id) => reversed?.includes(id)));
  if (!reversed || !isForThem) return undefined;
  const original = postedRun(store, last?.options.reverses ?? undefined);
  return isRegular(original)
    ? { ...original, options: { ...USUAL_OPTIONS, leftOut: original.options.leftOut, employeeIds: reversed } }
    : undefined;
}

/** The dates and options that a run of this type starts with. */
export function usualPlan(
  store: Store,
  type: RunType,
  reverses: string | null = null,
  employeeIds?: number[] | null,
): RunPlan {
  const open = unpostedRun(store);
  const traits = traitsOf({ type });
  if (open?.type === type && (reverses === null || reverses === open.options.reverses)) return planOf(open);
  if (isReversal({ type })) {
    const original = reverses
      ? postedRun(store, reverses)
      : selectRuns(store, "status = 'posted' ORDER BY postedOrder DESC").find(paysEmployees);
    if (!original)
      throw new Refusal("not-found", t("No run has been posted, so there is nothing to reverse."), "reverses");
    return { ...periodOf(original), type, options: { ...USUAL_OPTIONS, employeeIds: [], reverses: original.name } };
  }
  const last = lastNormalRun(store);
  const parked = open && closesPeriod(open) ? open : readSetting(store, PARKED, parkedRunSchema);
  const next = parked
    ? planOf(parked)
    : {
        ...nextPeriod(store),
        options: { ...USUAL_OPTIONS, leftOut: last?.options.leftOut ?? [] },
      };
  if (closesPeriod({ type })) return { ...next, type };
  const repaid = !isAdvance({ type }) && planToRepay(store, employeeIds);
  if (repaid)
    return { ...planOf(repaid), type, payDate: (traits.period === "last" && last?.payDate) || repaid.payDate };
  const addsToLast = traits.period === "last" && last;
  return {
    ...periodOf(addsToLast || next),
    type,
    options: { ...USUAL_OPTIONS, leftOut: isAdvance({ type }) ? [] : next.options.leftOut },
  };
}

export type NextRun = RunPlan & Pick<Run, "name" | "status" | "calculation">;

/** The open run; or, if there is none, the one that the calendar says comes next. */
export function nextRun(store: Store): NextRun {
  const open = unpostedRun(store);
  if (open) return open;
  const plan = usualPlan(store, "normal");
  const year = yearOf(plan.payDate);
  return { ...plan, name: `${year}-${nextRunNumber(store, year, "")}`, status: "open", calculation: null };
}

export function clearCalculation(store: Store, runId: number): void {
  store.run("DELETE FROM payments WHERE runId = ?", runId);
  store.run("DELETE FROM warnings WHERE runId = ?", runId);
}

const unpark = (store: Store): void => void store.run("DELETE FROM settings WHERE name = ?", PARKED);

/** Drops the open run and its calculation. Nothing that was keyed is lost. */
export function discardUnpostedRun(store: Store, { evenParked = false } = {}): void {
  if (evenParked) unpark(store);
  const open = unpostedRun(store);
  if (!open) return;
  clearCalculation(store, open.id);
  store.run("DELETE FROM runs WHERE id = ?", open.id);
  writeTimesheetLines(store, nextRun(store));
}

const given = <T extends object>(values: T): Partial<T> =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;

/** The open or next run with this type, these dates and these options. */
export function checkedPlan(
  store: Store,
  { type: wanted, periodStart, periodEnd, payDate, ...chosen }: SetUp,
): RunPlan {
  const type = wanted ?? unpostedRun(store)?.type ?? "normal";
  if (isCorrection({ type }))
    throw new Refusal("wrong-state", t("A correction is open. Post it or discard it first, or choose a type of run."));
  const usual = usualPlan(store, type, chosen.reverses, chosen.employeeIds);
  const options: RunOptions = { ...usual.options, ...given(chosen), reverses: usual.options.reverses };
  if (options.employeeIds?.length === 0) options.employeeIds = null;
  const plan = {
    ...usual,
    ...given(isReversal({ type }) ? { payDate } : { periodStart, periodEnd, payDate }),
    options,
  };
  checkPlan(store, plan, usualPlan(store, "normal"));
  return plan;
}

/** Opens the next run if need be, and sets it up. */
export const setUpRun = (context: Context, setUp: SetUp): Run => openRun(context, checkedPlan(context.store, setUp));

/** Makes this plan the open run, with the lines of the time sheets that it pays. */
export function openRun(context: Context, plan: RunPlan): Run {
  const run = savePlan(context, plan);
  writeTimesheetLines(context.store, plan);
  return run;
}

/** Stores the open run's plan. A normal run that was open waits with its dates. */
export function savePlan({ store, record }: Context, plan: RunPlan): Run {
  const open = unpostedRun(store);
  if (closesPeriod(plan)) unpark(store);
  else if (open && closesPeriod(open)) writeSetting(store, PARKED, { ...planOf(open), version: 0 });
  const year = yearOf(plan.payDate);
  const row = { ...plan, options: JSON.stringify(plan.options), year, number: nextRunNumber(store, year, "") };
  if (open) store.update("runs", row, { id: open.id });
  else store.insert("runs", { ...row, series: "", status: "open" });

  record({ subject: `run ${year}-${row.number}`, before: open && planOf(open), after: plan });
  return unpostedRun(store) as Run;
}
