import { z } from "zod";
import { accumulatorMethodOf } from "../../calculation/gross-to-net/accumulator-methods.ts";
import { selectedFrom } from "../../calculation/gross-to-net/earnings.ts";
import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import { compensationClassOf } from "../../calculation/gross-to-net/levy-lines.ts";
import type { PayBasis } from "../../calculation/gross-to-net/terms.ts";
import { NO_OVERRIDES } from "../../calculation/gross-to-net/terms.ts";
import { balanceWarnings } from "../../calculation/plausibility/balances.ts";
import type { Context } from "../../platform/commands/command.ts";
import { aboutEmployee } from "../../records/employees/naming.ts";
import { readEmployee } from "../../records/employees/records.ts";
import { yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { formatAmount, percentRatio, sumOf, times } from "../../values/money.ts";
import { refuseProblems, repeats } from "../../values/refusal.ts";
import { isOwnCost } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import { payeeOf } from "../payments/payments.ts";
import type { Run } from "../payments/run.ts";
import { postedInsurableTicks } from "../payments/totals.ts";
import { payrollOf, readHistories } from "../runs/pay-history.ts";
import { readRunTerms } from "../runs/terms.ts";
import type { TotalChange } from "./changes.ts";
import { changeProblems, hoursProblems, openingProblems, totalChangeSchema } from "./changes.ts";
import { adjustmentLines } from "./lines.ts";
import { adjustmentPlan, postAdjustmentRun } from "./run.ts";

export const adjustmentSchema = z.strictObject({
  /** An adjustment, or opening balances, which another system paid, remitted and journalised. */
  type: field.oneOf(["adjustment", "opening"]).default("adjustment"),
  /** The date, which decides the year, the remitting period and the province. */
  date: field.date,
  reason: field.requiredText(200),
  journalize: field.flag(true),
  entries: z
    .array(z.strictObject({ employeeId: field.id, changes: field.list(totalChangeSchema) }))
    .min(1)
    .max(20_000),
});

/** Warns that adjusted earnings build up no vacation pay or the like, unless that balance is adjusted too. */
function accrualWarningsOf({ run, employee }: PayBasis, changes: readonly TotalChange[]): Warning[] {
  return employee.accumulators.flatMap((own) => {
    const code = run.accumulators.find((each) => each.code === own.code);
    if (!code || !accumulatorMethodOf(code).isPercentOfPay || changes.some((change) => change.code === own.code))
      return [];
    const earnings = changes.flatMap(({ role, code: name, amount }) => {
      const earning = role === "earning" ? run.earnings.get(name) : undefined;
      return earning && earning.paidFrom !== code.code ? { code: earning, amount } : [];
    });
    const accrued = times(
      sumOf(selectedFrom(earnings, code.earnings), ({ amount }) => amount),
      percentRatio(own.rate ?? code.rate),
    );
    if (accrued === 0) return [];
    const values = { name: code.name, amount: formatAmount(accrued) };
    return {
      kind: "unlikely-balance",
      message: t(
        "{{name}} stays as it is, though these earnings would change it by {{amount}}. List it too if it should follow.",
        values,
      ),
    };
  });
}

export function adjustTotals(
  context: Context,
  { type, date, reason, journalize, entries }: z.output<typeof adjustmentSchema>,
  { mayOwe = false } = {},
): Run {
  const { store } = context;
  const ids = entries.map(({ employeeId }) => employeeId);
  refuseProblems(
    repeats(
      ids.map(String),
      (index) => `entries.${index}.employeeId`,
      () => t("This employee is listed twice."),
    ),
  );
  const plan = adjustmentPlan(store, type, date, reason);
  const run = readRunTerms(store, plan);
  const histories = readHistories(store, plan, ids);
  const adjusted = entries.map(({ employeeId, changes }, index) => {
    const employee = placedOn(readEmployee(store, employeeId), date);
    const basis = { run, employee, keyed: [], overrides: NO_OVERRIDES, backPay: [], history: histories.of(employee) };
    refuseProblems(changeProblems(basis, changes, `entries.${index}.changes`, mayOwe));
    if (!isOwnCost({ type })) refuseProblems(openingProblems(basis, changes, `entries.${index}.changes`));
    const lines = adjustmentLines(basis, changes, journalize && isOwnCost({ type }), !isOwnCost({ type }));
    refuseProblems(
      hoursProblems(postedInsurableTicks(store, yearOf(date), employeeId), lines, changes, `entries.${index}.changes`),
    );
    const unlikely = [
      ...balanceWarnings(basis, lines),
      ...(isOwnCost({ type }) ? accrualWarningsOf(basis, changes) : []),
    ];
    for (const warning of unlikely) context.warn(aboutEmployee(employee, warning));
    histories.count(employee.province, payrollOf(employee.province, lines));
    const payee = payeeOf(employee, {
      payrollAccount: run.payrollAccount(employee.payrollAccount).number,
      compensationClass: compensationClassOf(run.levies, employee)?.code ?? null,
    });
    return { payee, lines };
  });
  return postAdjustmentRun(context, plan, run.ledger, adjusted);
}
