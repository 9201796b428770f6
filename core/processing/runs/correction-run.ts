import { randomUUID } from "node:crypto";
import { hasFigure } from "../../calculation/gross-to-net/pay.ts";
import type { Context } from "../../platform/commands/command.ts";
import { inLanguage } from "../../platform/store/language.ts";
import type { Store } from "../../platform/store/store.ts";
import { formatDate } from "../../values/dates.ts";
import { formatAmount } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { workOutCorrection } from "../corrections/correct.ts";
import type { Correction, Surroundings } from "../corrections/correction.ts";
import { netOf } from "../corrections/money.ts";
import { requestOf } from "../corrections/records.ts";
import type { StoredRequest } from "../corrections/request.ts";
import { workOutRepayment } from "../corrections/returned.ts";
import { addPayment, payeeOf } from "../payments/payments.ts";
import type { Run } from "../payments/run.ts";
import { snapshotOf, USUAL_OPTIONS, unpostedRun } from "../payments/run.ts";
import { readHistories } from "./pay-history.ts";
import { clearCalculation, openRun, usualPlan } from "./set-up.ts";
import { readLedger, readRunTerms, takeSnapshot } from "./terms.ts";
import { addWarnings, payDateWarning } from "./warnings/warning.ts";

export const surroundingsOf = ({ store, today }: Context): Surroundings => ({
  store,
  today,
  nextPayDate: usualPlan(store, "normal").payDate,
  present: (plan, employee) => ({
    run: readRunTerms(store, plan),
    history: readHistories(store, plan, [employee.id]).of(employee),
  }),
});

export function workOut(context: Context, request: StoredRequest): Correction {
  const surroundings = surroundingsOf(context);
  const correction =
    "returned" in request ? workOutRepayment(surroundings, request) : workOutCorrection(surroundings, request);
  const late = correction.pay.deposits.some(({ amount }) => amount > 0) && payDateWarning(correction.payDate);
  return late
    ? { ...correction, warnings: [...correction.warnings, { kind: "not-banking-day", message: late }] }
    : correction;
}

/** What the stub tells the employee. */
function stubMessage({ original: { run }, before, difference, outcome, unreceived, corrected }: Correction): string {
  const pay = { run: run.name, date: formatDate(run.payDate) };
  if (!corrected)
    return t("Your deposit of {{date}} (run {{run}}) came back from the bank, and is paid again here.", pay);
  const [was, change] = [netOf(before), netOf(difference)];
  return [
    t(
      "This corrects your pay of {{date}} (run {{run}}). Its net was {{before}} and should have been {{after}}. The lines above show only the difference.",
      { ...pay, before: formatAmount(was), after: formatAmount(was + change) },
    ),
    unreceived.length > 0 && t("That pay never reached you, so the whole amount is paid now."),
    outcome.overpaid > 0 &&
      t("You were overpaid {{amount}}. Nothing is taken from your pay without your consent.", {
        amount: formatAmount(outcome.overpaid),
      }),
    outcome.forNextPay > 0 && t("{{amount}} comes with your next pay.", { amount: formatAmount(outcome.forNextPay) }),
  ]
    .filter(Boolean)
    .join(" ");
}

function writePayment(store: Store, run: Run, request: StoredRequest, correction: Correction): void {
  const { original, employee, corrected, unreceived } = correction;
  const { id: originalId, province, department, payrollAccount, compensationClass } = original.payment;
  const message = inLanguage(employee.language, () => stubMessage(correction));
  const payee = payeeOf(employee, { province, department, payrollAccount, compensationClass, message });
  addPayment(store, run.id, payee, correction.pay);
  const paymentId = store.value<number>("SELECT id FROM payments WHERE runId = ?", run.id);
  store.insert("corrections", {
    paymentId,
    originalId,
    request: JSON.stringify({ ...request, run: original.run.name }),
    corrected: corrected && JSON.stringify(corrected),
  });
  for (const { position } of unreceived) store.insert("unreceived", { paymentId, originalId, position });
}

/** Makes a correction the open run, calculated and ready to post. A normal run that was set up waits for it. */
export function calculateCorrection(context: Context, request: StoredRequest): { run: Run; correction: Correction } {
  const { store, record } = context;
  const correction = workOut(context, request);
  const { original, employee, payDate, difference, unreceived, outcome } = correction;
  if (!difference.some(hasFigure) && unreceived.length === 0)
    throw new Refusal(
      "invalid",
      t("This is the pay as it stands, so there is nothing to correct. Change what was wrong."),
    );
  const { periodStart, periodEnd } = original.run;
  const options = { ...USUAL_OPTIONS, employeeIds: [employee.id], message: request.reason };
  const run = openRun(context, { type: "correction", periodStart, periodEnd, payDate, options });
  clearCalculation(store, run.id);
  writePayment(store, run, request, correction);
  addWarnings(store, run, employee.id, correction.warnings);
  const [now, then] = [takeSnapshot(store, run.id, run.year, readLedger(store), null), snapshotOf(store, original.run)];
  const snapshot = { ...now, accountNames: [...new Map([...then.accountNames, ...now.accountNames])] };
  store.update(
    "runs",
    { status: "calculated", calculation: randomUUID(), snapshot: JSON.stringify(snapshot) },
    { id: run.id },
  );
  record({
    subject: `employee ${employee.number}`,
    after: { run: run.name, corrects: original.run.name, reason: request.reason, net: netOf(difference), ...outcome },
  });
  return { run: unpostedRun(store) as Run, correction };
}

/** Calculates the open correction again, from what was asked for. */
export function recalculateCorrection(context: Context, open: Run, payDate: string | undefined): Run {
  const request = requestOf(context.store, open) as StoredRequest;
  return calculateCorrection(context, { ...request, payDate: payDate ?? request.payDate }).run;
}
