import { z } from "zod";
import { saveEmployee } from "../../administration/set-up/save-employee.ts";
import { balanceOf, payOutCodeOf } from "../../calculation/gross-to-net/accumulators.ts";
import { BLANK_LINE, usualEarningsOf } from "../../calculation/gross-to-net/earnings.ts";
import { normalTicksOf } from "../../calculation/gross-to-net/employment.ts";
import { lastDayOf } from "../../calculation/gross-to-net/spells.ts";
import type { KeyedLine } from "../../calculation/gross-to-net/terms.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { isPaidAheadThrough } from "../../processing/payments/posted-pay.ts";
import { lastPostedRun, unpostedRun } from "../../processing/payments/run.ts";
import { postedTotalsOf } from "../../processing/payments/totals.ts";
import { readBases } from "../../processing/runs/bases.ts";
import { setUpRun, usualPlan } from "../../processing/runs/set-up.ts";
import { readRunTerms } from "../../processing/runs/terms.ts";
import { readSchedules } from "../../records/company/schedules.ts";
import { detailsOf, readEmployee } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { employeeAccumulatorSchema } from "../../records/employees/schema.ts";
import { readEmployeeSetUp } from "../../records/employees/set-up.ts";
import { linesPaidIn } from "../../records/hours/keyed-for.ts";
import { addKeyedLine, waitingLinesOf } from "../../records/hours/keyed-lines.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { formatDate, laterOf, weekdaysIn } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { fromTicks, TICKS_PER_HOUR } from "../../values/hours.ts";
import { scale, sumOf } from "../../values/money.ts";
import { periodContaining } from "../../values/pay-calendar.ts";
import { problemIf, Refusal, refuseProblems } from "../../values/refusal.ts";
import { closesPeriod, runTitle } from "../../values/run-types.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { reasonCode } from "./blocks.ts";
import { endsEmployment, isPermanentDeparture } from "./codes.ts";
import { editDraft, startRoe } from "./drafts.ts";
import { isOutOfDate, selectRoes } from "./records.ts";
import { readRoeTerms } from "./set-up.ts";
export const leavingSchema = z.strictObject({
  employeeId: field.id,
  lastDay: field.date,
  reason: reasonCode,
  recallDate: field.orNull(field.date),
});
export const finalPaySchema = z.strictObject({
  employeeId: field.id,
  /** Accumulators to pay out in full. */
  payOut: field.list(field.payCode),
  /** Cuts a salary, and usual hours, to the weekdays worked. */
  prorate: field.flag(true),
  /** Sets up a run for this employee alone, so that they need not wait for pay day. */
  payNow: field.flag(),
});

/** Dates the departure, and starts its record of employment. */
export function recordLeaving(
  context: Context,
  { employeeId, lastDay, reason, recallDate }: z.output<typeof leavingSchema>,
): null {
  const { store } = context;
  const employee = readEmployee(store, employeeId);
  const hired = laterOf(employee.startDate ?? "", employee.rehireDate ?? "");
  refuseProblems([
    ...problemIf(
      !endsEmployment(reason),
      "reason",
      t("With this reason they stay on staff. Make the record of employment by itself."),
    ),
    ...problemIf(
      lastDay < hired,
      "lastDay",
      t("The last day cannot come before they started, on {{date}}.", { date: hired && formatDate(hired) }),
    ),
    ...problemIf(
      recallDate !== null && isPermanentDeparture(reason),
      "recallDate",
      t("Someone who quit, retired or was dismissed has no date of recall."),
    ),
    ...problemIf(
      recallDate !== null && recallDate <= lastDay,
      "recallDate",
      t("Block 14 needs a date of recall after the last day paid."),
    ),
  ]);
  // Someone on leave stays so until their last day, or their salary would start again.
  const status = isPermanentDeparture(reason) && employee.status !== "on-leave" ? "terminated" : employee.status;
  saveEmployee(
    context,
    readEmployeeSetUp(context),
    { ...detailsOf(employee), terminationDate: lastDay, status },
    employee,
  );
  const draft = startRoe(context, readRoeTerms(store), { employeeId, lastDay, reason });
  if (recallDate || draft.edits.recallDate)
    editDraft(context, draft, { recall: recallDate ? "Y" : isPermanentDeparture(reason) ? "N" : "U", recallDate });
  return null;
}

/** Whether the last day's period is paid, is the next to be, or lies further ahead. */
function finalPeriodOf(store: Store, employeeId: number, lastDay: CalendarDate): "paid" | "next" | "later" {
  const next = usualPlan(store, "normal");
  if (lastDay > next.periodEnd) return "later";
  const isPaidEarly = isPaidAheadThrough(store, employeeId, lastDay);
  return lastDay < next.periodStart || isPaidEarly ? "paid" : "next";
}

/** The employee's usual earnings as lines for the weekdays worked in the next pay, where nothing is keyed for them. */
function proratedLines(store: Store, employee: Employee, lastDay: CalendarDate): KeyedLine[] {
  const plan = usualPlan(store, "normal");
  const [worked, whole] = [
    weekdaysIn(laterOf(plan.periodStart, laterOf(employee.startDate ?? "", employee.rehireDate ?? "")), lastDay),
    weekdaysIn(plan.periodStart, plan.periodEnd),
  ];
  if (worked >= whole) return [];
  const basis = readBases(store, readRunTerms(store, plan), linesPaidIn(store, plan), [employee.id]).of(employee);
  const usual = usualEarningsOf(basis).filter(
    ({ code }) =>
      (code.type === "hourly" || code.rateRule.kind !== "multiple") &&
      !basis.keyed.some((line) => line.code === code.code),
  );
  const hoursOf = (ticks: number): string =>
    fromTicks(scale(ticks, worked, whole * (TICKS_PER_HOUR / 100)) * (TICKS_PER_HOUR / 100));
  // A salary's normal hours are given once, however many salaries there are.
  const withHours = usual.find(({ code }) => code.type === "salary" && code.insurableHours)?.code;
  return [...Map.groupBy(usual, ({ code }) => code)].map(([code, same]) => ({
    ...BLANK_LINE,
    code: code.code,
    amount:
      code.type === "salary"
        ? scale(
            sumOf(same, ({ line }) => line.amount),
            worked,
            whole,
          )
        : null,
    hours:
      code.type === "hourly"
        ? hoursOf(sumOf(same, ({ line }) => line.ticks))
        : code === withHours
          ? hoursOf(normalTicksOf(basis))
          : null,
  }));
}

export function prepareFinalPay(
  context: Context,
  { employeeId, payOut, prorate, payNow }: z.output<typeof finalPaySchema>,
): { run: string | null } {
  const { store, record } = context;
  const employee = readEmployee(store, employeeId);
  const lastDay = lastDayOf(employee);
  if (!lastDay) throw new Refusal("wrong-state", t("Record the last day first."));
  const period = finalPeriodOf(store, employeeId, lastDay);
  if (period === "later")
    throw new Refusal(
      "wrong-state",
      t("The last day is after the next pay period. Prepare the final pay once its period is the next."),
    );
  const added = payOut
    .filter((code) => !employee.accumulators.some((own) => own.code === code))
    .map((code) => employeeAccumulatorSchema.parse({ code, rate: "0" }));
  const accumulators = [...employee.accumulators, ...added].map((own) =>
    own.pay === "always"
      ? own
      : { ...own, pay: payOut.includes(own.code) ? ("this-time" as const) : ("never" as const) },
  );
  saveEmployee(context, readEmployeeSetUp(context), { ...detailsOf(employee), accumulators }, employee);
  const lines = prorate && period === "next" ? proratedLines(store, employee, lastDay) : [];
  for (const line of lines) addKeyedLine(store, employeeId, line, null, "normal");
  if (lines.length > 0) record({ subject: `employee ${employee.number}`, after: { lines } });
  if (!payNow) return { run: null };
  const open = unpostedRun(store);
  if (open && !closesPeriod(open) && open.options.employeeIds?.join() !== String(employeeId))
    throw new Refusal("wrong-state", t("Run {{name}} is open. Post or discard it first.", { name: runTitle(open) }));
  const { periodStart, periodEnd } = periodContaining(readSchedules(store)(lastDay), lastDay);
  const dates =
    period === "paid" ? { periodStart, periodEnd, payDate: laterOf(lastDay, lastPostedRun(store)?.payDate ?? "") } : {};
  return {
    run: setUpRun(context, { type: period === "paid" ? "additional" : "extra", employeeIds: [employeeId], ...dates })
      .name,
  };
}

/** How far an employee's departure has been dealt with. */
export function describeLeaving(store: Store, employeeId: number) {
  const employee = readEmployee(store, employeeId);
  const lastDay = lastDayOf(employee);
  const terms = readRoeTerms(store);
  const totals = postedTotalsOf(store, 0, employeeId);
  const [roe] = lastDay
    ? selectRoes(
        store,
        "employeeId = ? AND status IN ('draft', 'issued') AND lastDay >= ? ORDER BY id DESC LIMIT 1",
        employeeId,
        lastDay,
      )
    : [];
  return {
    name: listedName(employee),
    lastDay,
    finalPeriod: lastDay && finalPeriodOf(store, employeeId, lastDay),
    accumulators: terms.codes.accumulators.flatMap((accumulator) => {
      const { code, name, unit } = accumulator;
      const [own, balance, paidAs] = [
        employee.accumulators.find((each) => each.code === code),
        balanceOf(totals, accumulator),
        payOutCodeOf(terms.codes, accumulator),
      ];
      return paidAs && own?.pay !== "always" && (own || balance > 0)
        ? {
            code,
            name,
            unit,
            balance,
            isVacation: terms.blockOf(paidAs, terms.codes) === "vacation",
            isPayingOut: own?.pay === "this-time",
          }
        : [];
    }),
    hasKeyedPay: waitingLinesOf(store, employeeId).length > 0,
    roe: roe
      ? {
          id: roe.id,
          status: roe.status,
          reason: roe.reason,
          recallDate: roe.edits.recallDate ?? null,
          isOutOfDate: isOutOfDate(store, terms, roe),
        }
      : null,
  };
}
