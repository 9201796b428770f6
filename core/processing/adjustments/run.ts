import type { Ledger } from "../../calculation/gross-to-net/ledger.ts";
import { amountOf, type PayLine } from "../../calculation/gross-to-net/lines.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { readSchedules } from "../../records/company/schedules.ts";
import { type CalendarDate, yearOf } from "../../values/dates.ts";
import { ZERO } from "../../values/money.ts";
import { periodContaining } from "../../values/pay-calendar.ts";
import { addPayment, type Payee } from "../payments/payments.ts";
import { nextPostedOrder, nextRunNumber, type Run, type RunPlan, selectRuns, USUAL_OPTIONS } from "../payments/run.ts";
import { addToTotals } from "../payments/totals.ts";
import { takeSnapshot } from "../runs/terms.ts";

export const adjustmentPlan = (
  store: Store,
  type: "adjustment" | "opening",
  date: CalendarDate,
  reason: string,
): RunPlan => ({
  ...periodContaining(readSchedules(store)(date), date),
  payDate: date,
  type,
  options: { ...USUAL_OPTIONS, message: reason },
});

/** Posts lines that move no money, as a run of their own, so that totals are still sums of posted lines. */
export function postAdjustmentRun(
  { store, record }: Context,
  plan: RunPlan,
  ledger: Ledger,
  entries: readonly { payee: Payee; lines: PayLine[] }[],
): Run {
  const year = yearOf(plan.payDate);
  // Its snapshot needs its lines, and a posted run cannot be changed, so the lines go in first.
  store.run("PRAGMA defer_foreign_keys = ON");
  const id = store.value<number>("SELECT coalesce(max(seq), 0) + 1 FROM sqlite_sequence WHERE name = 'runs'");
  for (const { payee, lines } of entries) {
    const pay = {
      gross: amountOf(lines, "earning"),
      net: amountOf(lines, "net"),
      cheque: ZERO,
      deposits: [],
      lines,
      statutory: null,
    };
    addPayment(store, id, { ...payee, message: plan.options.message }, pay);
  }
  const snapshot = JSON.stringify(takeSnapshot(store, id, year, ledger, null));
  store.insert("runs", {
    ...plan,
    id,
    options: JSON.stringify(plan.options),
    year,
    series: "A",
    number: nextRunNumber(store, year, "A"),
    status: "posted",
    postedOrder: nextPostedOrder(store),
    snapshot,
  });
  addToTotals(store, id);
  const run = selectRuns(store, "id = ?", id)[0] as Run;
  for (const { payee, lines } of entries) {
    record({
      subject: `employee ${payee.number}`,
      after: {
        run: run.name,
        reason: plan.options.message,
        changes: lines.map(({ role, code, amount, ticks }) => ({ role, code, amount, ticks })),
      },
    });
  }
  return run;
}
