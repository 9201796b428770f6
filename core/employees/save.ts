import { type Codes, readCodes } from "../codes/codes.ts";
import type { Context } from "../commands/command.ts";
import { readCompany } from "../company/company.ts";
import type { Store } from "../store/store.ts";
import type { CalendarDate } from "../values/dates.ts";
import type { Province } from "../values/province.ts";
import { type Problem, Refusal, refuseProblems } from "../values/refusal.ts";
import { listedName } from "../values/text.ts";
import { t } from "../values/translate.ts";
import { readEmployee, writeEmployee } from "./records.ts";
import { employeeProblems } from "./rules.ts";
import type { Employee, EmployeeDetails, EmployeeInput } from "./schema.ts";

/** What employees are completed from and checked against. Read it once for a whole batch. */
export interface EmployeeSetUp {
  codes: Codes;
  province: Province;
  today: CalendarDate;
}

export const readEmployeeSetUp = ({ store, today }: Context): EmployeeSetUp => ({
  codes: readCodes(store),
  province: readCompany(store).province,
  today,
});

export function withDefaults(
  input: EmployeeInput,
  { codes, province }: EmployeeSetUp,
  existing?: Employee,
): EmployeeDetails {
  const forNewEmployees = codes.accumulators.filter((code) => code.forNewEmployees && !code.retired);
  return {
    ...input,
    province: input.province ?? existing?.province ?? province,
    accumulators:
      input.accumulators ?? existing?.accumulators ?? forNewEmployees.map(({ code }) => ({ code, percent: null })),
  };
}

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

export function saveEmployee(
  { store, record }: Context,
  setUp: EmployeeSetUp,
  input: EmployeeInput,
  existing?: Employee,
): Employee {
  const details = withDefaults(input, setUp, existing);
  refuseProblems([
    ...numberProblems(store, details.number, existing?.id ?? 0),
    ...employeeProblems(details, setUp.codes, setUp.today),
  ]);
  const saved = writeEmployee(store, details, existing);
  record({ subject: `employee ${saved.number}`, before: existing, after: saved });
  return saved;
}

/** Only for someone added by mistake: anyone who has been paid stays on file. */
export function deleteEmployee({ store, record }: Context, id: number): null {
  const before = readEmployee(store, id);
  if (store.get("SELECT 1 FROM payments JOIN runs ON runs.id = runId WHERE employeeId = ? AND status = 'posted'", id)) {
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
