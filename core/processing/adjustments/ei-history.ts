import { z } from "zod";
import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import { payLine } from "../../calculation/gross-to-net/lines.ts";
import { hasFigure } from "../../calculation/gross-to-net/pay.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { readCompany } from "../../records/company/company.ts";
import { readSchedules } from "../../records/company/schedules.ts";
import { readEmployee } from "../../records/employees/records.ts";
import { type CalendarDate, formatDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { fromTicks, toTicks } from "../../values/hours.ts";
import { type Cents, cents } from "../../values/money.ts";
import { periodContaining } from "../../values/pay-calendar.ts";
import { problemIf, Refusal, refuseProblems, repeats } from "../../values/refusal.ts";
import { runsWith } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import { payeeOf } from "../payments/payments.ts";
import { EMPLOYEE_LINES } from "../payments/posted-pay.ts";
import { lastPostedRun } from "../payments/run.ts";
import { nextRun } from "../runs/set-up.ts";
import { readLedger } from "../runs/terms.ts";
import { adjustmentPlan, postAdjustmentRun } from "./run.ts";

export interface InsurablePeriod {
  periodEnd: CalendarDate;
  hours: string;
  amount: Cents;
}

/** Insurable hours and earnings by period, newest first. An opening balance is a lump, so it is in no period. */
export function eiHistoryOf(store: Store, employeeId: number): InsurablePeriod[] {
  const sql = `SELECT coalesce(workedOn, periodEnd) AS periodEnd, sum(ticks) AS ticks, sum(amount) AS amount
    FROM ${EMPLOYEE_LINES}
    WHERE employeeId = ? AND status = 'posted' AND (code = 'insurableHistory' OR (code = 'insurable' AND ${runsWith("isOwnCost")}))
    GROUP BY 1 ORDER BY 1 DESC`;
  return store
    .all<{ periodEnd: CalendarDate; ticks: number; amount: Cents }>(sql, employeeId)
    .map(({ periodEnd, ticks, amount }) => ({ periodEnd, hours: fromTicks(ticks), amount }));
}

/** A correction of EI history. Each period that is listed is brought to these figures. */
export const eiHistorySchema = z.strictObject({
  employeeId: field.id,
  reason: field.requiredText(200),
  periods: field.list(
    z.strictObject({ periodEnd: field.date, hours: field.unsignedHours, amount: field.amount }),
    2000,
  ),
});

/** Posts corrections that only records of employment read. Premiums and slips stay as they are. */
export function correctEiHistory(
  context: Context,
  { employeeId, reason, periods }: z.output<typeof eiHistorySchema>,
): InsurablePeriod[] {
  const { store } = context;
  const [company, scheduleOn] = [readCompany(store), readSchedules(store)];
  const known = new Map(eiHistoryOf(store, employeeId).map((period) => [period.periodEnd, period]));
  refuseProblems([
    ...repeats(
      periods.map(({ periodEnd }) => periodEnd),
      (index) => `periods.${index}.periodEnd`,
      (code) => t("{{code}} is listed twice. Remove one.", { code }),
    ),
    ...periods.flatMap(({ periodEnd }, index) => {
      const end = periodContaining(scheduleOn(periodEnd), periodEnd).periodEnd;
      return problemIf(
        end !== periodEnd && !known.has(periodEnd),
        `periods.${index}.periodEnd`,
        t("No period ends on this day. The next to end is on {{date}}.", { date: formatDate(end) }),
      );
    }),
  ]);
  const lines = periods
    .map(({ periodEnd, hours, amount }) => {
      const was = known.get(periodEnd);
      return payLine("base", "insurableHistory", cents(amount - (was?.amount ?? 0)), {
        ticks: toTicks(hours) - toTicks(was?.hours ?? "0"),
        workedOn: periodEnd,
      });
    })
    .filter(hasFigure);
  if (lines.length === 0) throw new Refusal("invalid", t("Enter what to change."));
  const plan = adjustmentPlan(store, "adjustment", (lastPostedRun(store) ?? nextRun(store)).payDate, reason);
  const employee = placedOn(readEmployee(store, employeeId), plan.payDate);
  postAdjustmentRun(context, plan, readLedger(store), [
    { payee: payeeOf(employee, { payrollAccount: employee.payrollAccount ?? company.payrollAccount }), lines },
  ]);
  return eiHistoryOf(store, employeeId);
}
