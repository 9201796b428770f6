import { z } from "zod";
import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import { compensationClassOf } from "../../calculation/gross-to-net/levy-lines.ts";
import { NO_OVERRIDES } from "../../calculation/gross-to-net/terms.ts";
import type { Context } from "../../platform/commands/command.ts";
import { readEmployee } from "../../records/employees/records.ts";
import { yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { refuseProblems, repeats } from "../../values/refusal.ts";
import { isOwnCost } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import { payeeOf } from "../payments/payments.ts";
import type { Run } from "../payments/run.ts";
import { postedInsurableTicks } from "../payments/totals.ts";
import { readHistories } from "../runs/pay-history.ts";
import { readRunTerms } from "../runs/terms.ts";
import { adjustmentLines, changeProblems, hoursProblems, openingProblems, totalChangeSchema } from "./lines.ts";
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

export function adjustTotals(
  context: Context,
  { type, date, reason, journalize, entries }: z.output<typeof adjustmentSchema>,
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
    const basis = { run, employee, keyed: [], overrides: NO_OVERRIDES, backPay: [], history: histories.of(employeeId) };
    refuseProblems(changeProblems(basis, changes, `entries.${index}.changes`));
    if (!isOwnCost({ type })) refuseProblems(openingProblems(basis, changes, `entries.${index}.changes`));
    const lines = adjustmentLines(basis, changes, journalize && isOwnCost({ type }));
    refuseProblems(
      hoursProblems(postedInsurableTicks(store, yearOf(date), employeeId), lines, changes, `entries.${index}.changes`),
    );
    histories.count(employee.province, lines);
    const payee = payeeOf(employee, {
      payrollAccount: run.payrollAccount(employee.payrollAccount).number,
      compensationClass: compensationClassOf(run.levies, employee)?.code ?? null,
    });
    return { payee, lines };
  });
  return postAdjustmentRun(context, plan, run.ledger, adjusted);
}
