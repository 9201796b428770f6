import { z } from "zod";
import { employeeEarningOf } from "../../calculation/gross-to-net/rates.ts";
import type { Context } from "../../platform/commands/command.ts";
import { nextPeriod } from "../../processing/payments/calendar.ts";
import { detailsOf, readEmployee } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { readEmployeeSetUp } from "../../records/employees/set-up.ts";
import * as field from "../../values/fields.ts";
import { problemIf, Refusal, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { saveEmployee } from "./save-employee.ts";

export const raiseSchema = z.strictObject({
  id: field.id,
  code: field.payCode,
  /** The first day of the new figure. With none, it starts with the next period. */
  from: field.orNull(field.date),
  /** A new salary, for a pay or a year as the old one is. */
  amount: field.orNull(field.positiveAmount),
  rate: field.orNull(field.rate),
});

/** Gives one of an employee's earnings a new figure from a day. */
export function giveRaise(
  context: Context,
  { id, code, amount, rate, ...input }: z.output<typeof raiseSchema>,
): Employee {
  context.require("rates.view");
  const [setUp, employee] = [readEmployeeSetUp(context), readEmployee(context.store, id)];
  const earning = setUp.codes.earnings.get(code);
  if (earning?.rateRule.kind !== "normal" || !employeeEarningOf(employee, earning))
    throw new Refusal("invalid", t("They have no rate of their own for {{code}}.", { code }), "code");
  refuseProblems(
    earning.type === "salary"
      ? problemIf(amount === null, "amount", t("Enter the amount."))
      : problemIf(rate === null, "rate", t("Enter the hourly rate.")),
  );
  const from = input.from ?? nextPeriod(context.store).periodStart;
  const earnings = employee.earnings.map((own) => {
    if (own.code !== code) return own;
    const changes = [...own.changes.filter((change) => change.from !== from), { from, amount, rate, cell: null }];
    return { ...own, changes: changes.sort((a, b) => a.from.localeCompare(b.from)) };
  });
  return saveEmployee(context, setUp, { ...detailsOf(employee), earnings }, employee);
}
