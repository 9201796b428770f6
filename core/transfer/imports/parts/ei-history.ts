import { placedOn } from "../../../calculation/gross-to-net/employment.ts";
import type { PayLine } from "../../../calculation/gross-to-net/lines.ts";
import { payLine } from "../../../calculation/gross-to-net/lines.ts";
import { hasFigure } from "../../../calculation/gross-to-net/pay.ts";
import type { InsurablePeriod } from "../../../processing/adjustments/ei-history.ts";
import { eiHistoryOf, eiHistorySchema } from "../../../processing/adjustments/ei-history.ts";
import { adjustmentPlan, postAdjustmentRun } from "../../../processing/adjustments/run.ts";
import { payeeOf } from "../../../processing/payments/payments.ts";
import { lastPostedRun } from "../../../processing/payments/run.ts";
import { nextRun } from "../../../processing/runs/set-up.ts";
import { readLedger } from "../../../processing/runs/terms.ts";
import { readCompany } from "../../../records/company/company.ts";
import { readSchedules } from "../../../records/company/schedules.ts";
import { byNumber } from "../../../records/employees/records.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import { formatDate } from "../../../values/dates.ts";
import { validated } from "../../../values/fields.ts";
import { toTicks } from "../../../values/hours.ts";
import { cents, formatAmount } from "../../../values/money.ts";
import { periodContaining } from "../../../values/pay-calendar.ts";
import { t } from "../../../values/translate.ts";
import { placing, refuseCell } from "../rows.ts";
import type { Part, Pass } from "./part.ts";
import { recordForUndo, repeatGuard } from "./part.ts";

/** Brings each period that is listed to its insurable hours and earnings, all in one run. */
export function eiHistoryPart(pass: Pass): Part {
  const { store } = pass.context;
  const [company, scheduleOn] = [readCompany(store), readSchedules(store)];
  const entries = new Map<
    number,
    { employee: Employee; known: Map<CalendarDate, InsurablePeriod>; lines: PayLine[] }
  >();
  const ends = new Map<CalendarDate, CalendarDate>();
  const refuseRepeat = repeatGuard();
  const periodSchema = eiHistorySchema.shape.periods.unwrap().element;
  const text = ({ hours, amount }: InsurablePeriod): string =>
    `${t("{{hours}} hours", { hours })} · ${formatAmount(amount)}`;
  return {
    take(row, employee) {
      const entry = entries.get(employee.id) ?? {
        employee,
        known: new Map(eiHistoryOf(store, employee.id).map((period) => [period.periodEnd, period])),
        lines: [],
      };
      entries.set(employee.id, entry);
      const was = entry.known.get(row.text("periodEnd") ?? "");
      const keys: Record<string, string> = { hours: "periodHours", amount: "periodEarnings" };
      const period = placing(
        row,
        (path) => keys[path] ?? path,
        () =>
          validated(periodSchema, {
            periodEnd: row.text("periodEnd"),
            hours: row.text("periodHours") ?? was?.hours,
            amount: row.amount("periodEarnings") ?? was?.amount,
          }),
      );
      const { periodEnd } = period;
      const end = ends.get(periodEnd) ?? periodContaining(scheduleOn(periodEnd), periodEnd).periodEnd;
      ends.set(periodEnd, end);
      if (end !== periodEnd && !was)
        refuseCell(
          row,
          "periodEnd",
          t("No period ends on this day. The next to end is on {{date}}.", { date: formatDate(end) }),
        );
      refuseRepeat(row, `${employee.id} ${periodEnd}`, "periodEnd");
      const line = payLine("base", "insurableHistory", cents(period.amount - (was?.amount ?? 0)), {
        ticks: toTicks(period.hours) - toTicks(was?.hours ?? "0"),
        workedOn: periodEnd,
      });
      if (!hasFigure(line)) return;
      entry.lines.push(line);
      pass.count(row.line, was ? "changed" : "added");
      pass.show(row.line, employee, () => [[periodEnd, was ? text(was) : "", text(period)]]);
    },
    save() {
      const changed = [...entries.values()]
        .filter(({ lines }) => lines.length > 0)
        .sort((a, b) => byNumber(a.employee, b.employee));
      if (changed.length === 0) return {};
      const plan = adjustmentPlan(
        store,
        "opening",
        (lastPostedRun(store) ?? nextRun(store)).payDate,
        t("EI history from {{file}}", { file: pass.fileName || t("a file with no name") }).slice(0, 200),
      );
      const payments = changed.map(({ employee, lines }) => {
        recordForUndo(pass, employee.id, "totals");
        return {
          payee: payeeOf(placedOn(employee, plan.payDate), {
            payrollAccount: employee.payrollAccount ?? company.payrollAccount,
          }),
          lines,
        };
      });
      return { run: postAdjustmentRun(pass.context, plan, readLedger(store), payments) };
    },
  };
}
