import type { Context } from "../commands/command.ts";
import { readCompany } from "../company/company.ts";
import type { Store } from "../store/store.ts";
import { daysBetween, formatDate, yearOf } from "../values/dates.ts";
import { type PayPeriod, periodAfter } from "../values/pay-calendar.ts";
import { Refusal } from "../values/refusal.ts";
import { t } from "../values/translate.ts";
import { lastPostedRun, type Run, unpostedRun } from "./run.ts";

const FARTHEST_PAY_DATE_DAYS = 366;

const nextNumber = (store: Store, year: number): number =>
  store.value("SELECT coalesce(max(number), 0) + 1 FROM runs WHERE year = ? AND status = 'posted'", year);

/** The open run; or, if there is none, the one that the calendar says comes next. */
export function nextRun(store: Store): Pick<Run, "name" | "status" | "calculation"> & PayPeriod {
  const open = unpostedRun(store);
  if (open) return open;
  const period = periodAfter(readCompany(store), lastPostedRun(store)?.periodEnd);
  const year = yearOf(period.payDate);
  return { ...period, name: `${year}-${nextNumber(store, year)}`, status: "open", calculation: null };
}

function checkDates(store: Store, { periodStart, periodEnd, payDate }: PayPeriod): void {
  const last = lastPostedRun(store);
  if (periodEnd < periodStart) throw new Refusal("invalid", t("The period cannot end before it starts."), "periodEnd");
  if (last && periodStart <= last.periodEnd) {
    const message = t("Run {{name}} paid up to {{date}}. Start this period after that day.", {
      name: last.name,
      date: formatDate(last.periodEnd),
    });
    throw new Refusal("invalid", message, "periodStart");
  }
  if (Math.abs(daysBetween(periodEnd, payDate)) > FARTHEST_PAY_DATE_DAYS) {
    throw new Refusal(
      "invalid",
      t("The pay date is more than a year from the end of the period, {{date}}. Check the year.", {
        date: formatDate(periodEnd),
      }),
      "payDate",
    );
  }
}

export function clearCalculation(store: Store, runId: number): void {
  store.run("DELETE FROM payments WHERE runId = ?", runId);
  store.run("DELETE FROM warnings WHERE runId = ?", runId);
}

export function discardUnpostedRun(store: Store): void {
  const open = unpostedRun(store);
  if (!open) return;
  clearCalculation(store, open.id);
  store.run("DELETE FROM runs WHERE id = ?", open.id);
}

/** Opens the next run if need be, and gives it these dates. Those left out stay as they are. */
export function setUpRun({ store, record }: Context, dates: Partial<PayPeriod>): Run {
  const { periodStart, periodEnd, payDate } = nextRun(store);
  const period = {
    periodStart: dates.periodStart ?? periodStart,
    periodEnd: dates.periodEnd ?? periodEnd,
    payDate: dates.payDate ?? payDate,
  };
  checkDates(store, period);
  const year = yearOf(period.payDate);
  const row = { ...period, year, number: nextNumber(store, year) };
  const open = unpostedRun(store);
  if (open) store.update("runs", row, { id: open.id });
  else store.insert("runs", { ...row, type: "normal", status: "open" });
  record({ subject: `run ${year}-${row.number}`, before: open && { periodStart, periodEnd, payDate }, after: period });
  return unpostedRun(store) as Run;
}
