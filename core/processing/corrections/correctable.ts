import { keyedLineProblem } from "../../calculation/gross-to-net/earnings.ts";
import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import type { Store } from "../../platform/store/store.ts";
import { readChargeChecker } from "../../records/company/charges.ts";
import { readEmployee } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { overrideProblems } from "../../records/hours/overrides.ts";
import { Refusal, refuseProblems } from "../../values/refusal.ts";
import { traitsOf } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import { isSettlement } from "./balances.ts";
import type { Surroundings } from "./correction.ts";
import type { PastBasis, Present } from "./past-basis.ts";
import { readPastBasis } from "./past-basis.ts";
import type { Corrected, PayInputs, PostedPay } from "./records.ts";
import { correctedPay, originalOf, standingPay } from "./records.ts";
import type { CorrectionRequest } from "./request.ts";

interface Correctable extends PostedPay {
  employee: Employee;
  now: Present;
  past: PastBasis;
  /** What the pay was last worked from, and what that came to. */
  standing: Pick<Corrected, "inputs" | "lines">;
}

/** The pay that a request is about. Naming a correction means the pay that it corrected. */
export function readCorrectable(
  { store, present }: Surroundings,
  { run: name, employeeId }: Pick<CorrectionRequest, "run" | "employeeId">,
): Correctable {
  const employee = readEmployee(store, employeeId);
  let pay = standingPay(store, name, employeeId);
  for (let earlier = originalOf(store, pay.payment.id); earlier; earlier = originalOf(store, earlier.id))
    pay = standingPay(store, earlier.run, employeeId);
  const isWorkedOut = store.exists("SELECT 1 FROM payments WHERE id = ? AND statutory IS NOT NULL", pay.payment.id);
  if (traitsOf(pay.run).calculation !== "gross-to-net" || !isWorkedOut)
    throw new Refusal("invalid", t("This payment has no earnings to correct. Reverse it if it was wrong."), "run");
  const now = present(pay.run, employee);
  const past = readPastBasis(store, pay, employee, now);
  const asPosted = { inputs: past.asKeyed, lines: pay.payment.lines.filter((line) => !isSettlement(line)) };
  return { ...pay, employee, now, past, standing: correctedPay(store, pay.payment.id) ?? asPosted };
}

/** What the pay should have been worked from, checked. */
export function inputsOf(
  store: Store,
  { run, employee, past, standing }: Correctable,
  request: CorrectionRequest,
): PayInputs {
  const { lines = standing.inputs.lines, overrides = standing.inputs.overrides } = request;
  const { earnings, deductions, accumulators, tax } = placedOn(employee, run.payDate);
  const was = standing.inputs.facts;
  // Whether a balance is paid out belongs to the pay, and not to today's record.
  const asPaid = accumulators.map((own) => ({
    ...own,
    pay: was.accumulators.find(({ code }) => code === own.code)?.pay ?? (own.pay === "always" ? own.pay : "never"),
  }));
  const facts = request.usesRecord ? { earnings, deductions, accumulators: asPaid, tax } : was;
  const inputs = { lines, overrides, facts: { ...facts, tax: request.tax ?? facts.tax } };
  const basis = past.with(inputs);
  const chargeProblems = readChargeChecker(store);
  // A job or an account that has been retired since is still right for what was charged to it.
  const isOld = ({ job, glAccount }: { job: string; glAccount: string }): boolean =>
    standing.inputs.lines.some((old) => old.job === job && old.glAccount === glAccount);
  refuseProblems([
    ...lines.flatMap((line, index) => {
      const [problem, at] = [keyedLineProblem(basis.run, basis.employee, line), `lines.${index}.`];
      return [
        ...(problem ? [{ ...problem, field: at + problem.field }] : []),
        ...(isOld(line) ? [] : chargeProblems(line, at)),
      ];
    }),
    ...(request.overrides ? overrideProblems(store, overrides) : []),
  ]);
  return inputs;
}
