import { randomUUID } from "node:crypto";
import { advancePay } from "../../calculation/gross-to-net/advance.ts";
import { grossToNet } from "../../calculation/gross-to-net/gross-to-net.ts";
import { compensationClassOf } from "../../calculation/gross-to-net/levy-lines.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { naming } from "../../records/employees/naming.ts";
import { readEmployees } from "../../records/employees/records.ts";
import { linesPaidIn } from "../../records/hours/keyed-for.ts";
import { linesLeftWaiting } from "../../records/hours/keyed-lines.ts";
import { storeEdition } from "../../records/rates/editions.ts";
import { Refusal } from "../../values/refusal.ts";
import { closesPeriod, isAdvance, isCorrection, isReversal, traitsOf } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import { readSettler } from "../corrections/balances.ts";
import { paidAlready } from "../corrections/paid-already.ts";
import { addingPayments, payeeOf } from "../payments/payments.ts";
import type { RunPlan } from "../payments/run.ts";
import { type Run, type RunSnapshot, unpostedRun } from "../payments/run.ts";
import { stubFactKeeper } from "../proposals/stub-facts.ts";
import { employeesWithSomethingKeyed, readBases } from "./bases.ts";
import { recalculateCorrection } from "./correction-run.ts";
import { reversePayments } from "./reverse.ts";
import { clearCalculation, type SetUp, setUpRun } from "./set-up.ts";
import { readRunTerms, takeSnapshot } from "./terms.ts";
import { employeeWarner } from "./warnings/employee.ts";
import { recoveryWarnings } from "./warnings/pay.ts";
import { runWarnings } from "./warnings/run.ts";
import { standardsWarner } from "./warnings/standards.ts";
import { addWarnings } from "./warnings/warning.ts";

/** The employees whom a run is for. Null is everyone. */
export const scopeOf = (store: Store, run: RunPlan): number[] | null =>
  run.options.employeeIds ??
  (traitsOf(run).includes === "everyone" ? null : employeesWithSomethingKeyed(store, linesPaidIn(store, run)));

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

function payEmployees({ store, progress }: Context, run: Run): RunSnapshot {
  const terms = readRunTerms(store, run);
  const scope = scopeOf(store, run);
  const everyone = readEmployees(store);
  const chosen = new Set(scope);
  const employees = scope ? everyone.filter(({ id }) => chosen.has(id)) : everyone;
  const bases = readBases(store, terms, linesPaidIn(store, run), scope);
  const warningsOf = employeeWarner(store, run, terms, everyone, scope);
  const settled = readSettler(store);
  const standards = isAdvance(run) ? undefined : standardsWarner(store, terms, scope);
  const stubFacts = stubFactKeeper(store, terms, scope);
  let paid = 0;
  addingPayments(store, run.id, (add) => {
    for (const [index, employee] of employees.entries()) {
      progress(index, employees.length);
      const basis = naming(employee, () => bases.of(employee));
      const earned = naming(employee, () => (isAdvance(run) ? advancePay(basis) : grossToNet(basis)));
      const warnings = warningsOf(basis, earned);
      addWarnings(store, run, employee.id, standards?.ofEmployee(basis, earned, warnings) ?? warnings);
      const pay = settled(employee.id, basis, earned);
      if (!pay) continue;
      addWarnings(store, run, employee.id, recoveryWarnings(pay));
      const payee = payeeOf(basis.employee, {
        payrollAccount: terms.payrollAccount(employee.payrollAccount).number,
        compensationClass: compensationClassOf(terms.levies, basis.employee)?.code ?? null,
        message: basis.overrides.message || employee.message,
      });
      add(payee, pay);
      stubFacts.note(basis, pay);
      bases.count(payee.province, pay.lines);
      paid += 1;
    }
  });
  if (paid === 0 && !closesPeriod(run)) throw nobodyToPay(store, run);
  for (const { employeeId, message } of paidAlready(store, run))
    addWarnings(store, run, employeeId, [{ kind: "paid-already", message }]);
  stubFacts.save(run.id);
  addWarnings(store, run, null, standards?.ofRun() ?? []);
  addWarnings(store, run, null, runWarnings(store, run, terms, everyone));
  return takeSnapshot(store, run.id, run.year, terms.ledger, storeEdition(store, run.payDate));
}

/** Calculates the open run, or opens the next. What was keyed is only read, so this can be done any number of times. */
export function calculateRun(context: Context, setUp: SetUp): Run {
  const { store } = context;
  const open = unpostedRun(store);
  if (open && isCorrection(open) && !setUp.type) return recalculateCorrection(context, open, setUp.payDate);
  const run = setUpRun(context, setUp);
  clearCalculation(store, run.id);
  const snapshot = isReversal(run) ? reversePayments(store, run) : payEmployees(context, run);
  store.update(
    "runs",
    { status: "calculated", calculation: randomUUID(), snapshot: JSON.stringify(snapshot) },
    { id: run.id },
  );
  return unpostedRun(store) as Run;
}
