import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { firstDifference, noteBackDating } from "../../processing/back-pay/back-dating.ts";
import { unmarkIfSettled } from "../../processing/back-pay/owed.ts";
import { hasPostedPay } from "../../processing/payments/posted-pay.ts";
import { readEmployee, writeEmployee } from "../../records/employees/records.ts";
import { employeeProblems } from "../../records/employees/rules.ts";
import type { Employee, EmployeeInput } from "../../records/employees/schema.ts";
import type { EmployeeSetUp } from "../../records/employees/set-up.ts";
import { withDefaults } from "../../records/employees/set-up.ts";
import { type Problem, Refusal, refuseProblems } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";

function numberProblems(store: Store, number: string, id: number): Problem[] {
  const holder = store.get<Employee>(
    "SELECT surname, givenName FROM employees WHERE number = ? AND id <> ?",
    number,
    id,
  );
  if (!holder) return [];
  return [
    {
      field: "number",
      message: t("Number {{number}} belongs to {{name}}. Use another.", { number, name: listedName(holder) }),
    },
  ];
}

const rateChangesOf = ({ earnings }: Employee) =>
  earnings.flatMap(({ code, changes }) => changes.map((change) => ({ code, ...change })));

export function saveEmployee(
  { store, record }: Context,
  setUp: EmployeeSetUp,
  input: EmployeeInput,
  existing?: Employee,
): Employee {
  const details = withDefaults(input, setUp, existing);
  refuseProblems([...numberProblems(store, details.number, existing?.id ?? 0), ...employeeProblems(details, setUp)]);
  if (existing) unmarkIfSettled(store, setUp.codes, existing);
  const saved = writeEmployee(store, details, existing);
  if (existing) noteBackDating(store, saved.id, firstDifference(rateChangesOf(existing), rateChangesOf(saved)));
  record({ subject: `employee ${saved.number}`, before: existing, after: saved });
  return saved;
}

/** Deletes an employee who was added by mistake. Anyone who has been paid stays on file. */
export function deleteEmployee({ store, record }: Context, id: number): null {
  const before = readEmployee(store, id);
  if (hasPostedPay(store, id)) {
    throw new Refusal(
      "wrong-state",
      t("{{name}} has been paid, so their record is kept. Set their status to terminated instead.", {
        name: listedName(before),
      }),
    );
  }
  store.run("DELETE FROM payments WHERE employeeId = ?", id);
  store.run("DELETE FROM employees WHERE id = ?", id);
  record({ subject: `employee ${before.number}`, before });
  return null;
}
