import { isDeepStrictEqual } from "node:util";
import type { Context, User } from "../../platform/commands/command.ts";
import { withStoredDefaults } from "../../platform/store/stored-json.ts";
import { type Employee, type EmployeeInput, employeeSchema } from "../../records/employees/schema.ts";
import { EVERY_VIEW } from "../../values/privileges.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { EARNING_FIELDS, EMPLOYEE_FIELDS, maySee, visibleFields } from "./visible.ts";

type Viewer = Pick<User, "privileges">;

export const hasEveryView = ({ privileges }: Viewer): boolean => EVERY_VIEW.every((each) => privileges.has(each));

/** An employee's record, or the stored part of one, without the fields that are hidden from this user. */
export function withoutHiddenFields(employee: Partial<Employee>, user: Viewer): object {
  const earnings = employee.earnings?.map((earning) => ({
    ...visibleFields(earning, EARNING_FIELDS, user),
    // Shares in dollars add up to the salary.
    ...(!maySee(user, "rates.view") && {
      distribution: earning.distribution?.map((share) => ({ ...share, amount: null })),
    }),
  }));
  return { ...visibleFields(employee, EMPLOYEE_FIELDS, user), earnings };
}

/** What someone may see of an employee's record. A hidden field is blank. */
export const restrictedEmployee = (employee: Employee, user: Viewer): Employee =>
  hasEveryView(user) ? employee : (withStoredDefaults(employeeSchema, withoutHiddenFields(employee, user)) as Employee);

/** Refuses a number that is taken without saying whose it is, since they may be outside the user's group. */
function checkNumber({ store, user }: Context, number: string, existing: Employee | undefined): void {
  if (
    user.groupId !== null &&
    store.exists("SELECT 1 FROM employees WHERE number = ? AND id <> ?", number, existing?.id ?? 0)
  )
    throw new Refusal("invalid", t("Number {{number}} is taken. Use another.", { number }), "number");
}

/** Puts back what was hidden from whoever made the change. A change that cannot be kept is refused, never dropped. */
export function withHiddenParts(input: EmployeeInput, existing: Employee | undefined, context: Context): EmployeeInput {
  const { user, require } = context;
  checkNumber(context, input.number, existing);
  if (hasEveryView(user)) return input;
  const shown = restrictedEmployee(existing ?? ({ earnings: [] } as Partial<Employee> as Employee), user);
  const kept: Partial<Record<keyof Employee, unknown>> = {};
  for (const key of Object.keys(input) as (keyof EmployeeInput)[]) {
    // Each earning holds its rate, so none can be changed without seeing that.
    const needs = key === "earnings" ? "rates.view" : EMPLOYEE_FIELDS[key];
    if (maySee(user, needs)) continue;
    if (!isDeepStrictEqual(input[key], shown[key]))
      for (const each of needs === "all" ? EVERY_VIEW : [needs]) require(each);
    if (existing) kept[key] = existing[key];
  }
  return { ...input, ...kept } as EmployeeInput;
}
