import { z } from "zod";
import { type Context, command, reading } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { checkVersion } from "../../platform/store/versions.ts";
import { undatedChangesOf } from "../../processing/payments/as-paid.ts";
import { employeeClasses, saveEmployeeClass } from "../../records/employees/classes.ts";
import { employeeGroups, keepPastGroups } from "../../records/employees/groups.ts";
import { listEmployees, nextEmployeeNumber } from "../../records/employees/list.ts";
import { listPay } from "../../records/employees/listed-pay.ts";
import { readEmployee } from "../../records/employees/records.ts";
import type { Employee, EmployeeInput } from "../../records/employees/schema.ts";
import { type EmployeeDetails, employeeSchema } from "../../records/employees/schema.ts";
import { readEmployeeSetUp, withDefaults } from "../../records/employees/set-up.ts";
import { addDays } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { restrictedEmployee, withHiddenParts } from "../access/restricted-store.ts";
import { changeMany, changeManySchema } from "./change-many.ts";
import { hiredEmployee, hireSchema, rehire, rehireSchema } from "./hire.ts";
import { giveRaise, raiseSchema } from "./raise.ts";
import { deleteEmployee, payOutBalances, saveEmployee } from "./save-employee.ts";

const byId = z.strictObject({ id: field.id });
const CHANGE = { privilege: "employees.change", effect: "change-pay", warns: true } as const;

function blankEmployee(context: Context, { classId }: { classId?: number }): EmployeeDetails {
  const chosen = classId ? employeeClasses.get(context.store, classId) : undefined;
  const { id: _id, name: _name, version: _version, ...defaults } = chosen ?? {};
  const blank = employeeSchema.parse({ number: nextEmployeeNumber(context.store), surname: "-", ...defaults });
  return { ...withDefaults(blank, readEmployeeSetUp(context)), surname: "" };
}

function saveAsShown(context: Context, input: EmployeeInput, existing?: Employee): Employee {
  const { user } = context;
  return restrictedEmployee(
    saveEmployee(context, readEmployeeSetUp(context), withHiddenParts(input, existing, context), existing),
    user,
  );
}

function changeManyWithRates(
  context: Context,
  input: z.output<typeof changeManySchema>,
): ReturnType<typeof changeMany> {
  context.require("rates.view");
  return changeMany(context, input);
}

const confines = (store: Store, groupId: number): string | undefined =>
  store.get<{ id: string }>("SELECT id FROM users WHERE groupId = ?", groupId)?.id;

export const employeeCommands = {
  "employees.list": command({
    input: z.strictObject({ search: z.string().max(200).default(""), groupId: field.orNull(field.id) }),
    privilege: "company.view",
    effect: "read",
    handle: listEmployees,
  }),
  "employees.listPay": command({ input: z.strictObject({}), privilege: "rates.view", effect: "read", handle: listPay }),
  "employees.get": command({
    input: byId,
    privilege: "employees.view",
    effect: "read",
    handle: ({ store }, { id }) => readEmployee(store, id),
  }),
  /** A new employee's form, filled with the company's defaults or those of a class. */
  "employees.blank": command({
    input: z.strictObject({ classId: field.id.optional() }),
    privilege: "employees.add",
    effect: "read",
    handle: blankEmployee,
  }),
  "employees.add": command({
    input: employeeSchema,
    privilege: "employees.add",
    effect: "change-pay",
    warns: true,
    handle: saveAsShown,
  }),
  "employees.hire": command({
    input: hireSchema,
    privilege: "employees.add",
    effect: "change-pay",
    warns: true,
    handle: (context, input) => saveAsShown(context, hiredEmployee(context, input)),
  }),
  "employees.raise": command({
    input: raiseSchema,
    ...CHANGE,
    affectedEmployees: ({ id }) => [id],
    handle: (context, input) => restrictedEmployee(giveRaise(context, input), context.user),
  }),
  "employees.rehire": command({
    input: rehireSchema,
    ...CHANGE,
    affectedEmployees: ({ id }) => [id],
    handle: (context, input) => restrictedEmployee(rehire(context, input), context.user),
  }),
  "employees.change": command({
    input: employeeSchema.extend({ id: field.id, version: z.int() }),
    ...CHANGE,
    affectedEmployees: ({ id }) => [id],
    handle(context, { id, version, ...input }) {
      const existing = readEmployee(context.store, id);
      checkVersion(existing.version, version);
      return saveAsShown(context, input, existing);
    },
  }),
  /** The rates that an employee had before changes that were made without a date. */
  "employees.pastRates": command({
    input: byId,
    privilege: "rates.view",
    effect: "read",
    handle: ({ store }, { id }) =>
      undatedChangesOf(store, readEmployee(store, id)).map(({ code, from, before: { amount, rate, per } }) => ({
        code,
        until: addDays(from, -1),
        amount,
        rate,
        per,
      })),
  }),

  "employees.payOut": command({
    input: byId,
    ...CHANGE,
    affectedEmployees: ({ id }) => [id],
    handle: (context, { id }) => payOutBalances(context, id),
  }),

  "employees.delete": command({
    input: byId,
    privilege: "employees.delete",
    effect: "change-pay",
    handle: (context, { id }) => deleteEmployee(context, id),
  }),
  "employees.previewMany": command({
    input: changeManySchema,
    privilege: "employees.change",
    effect: "dry-run",
    handle: changeManyWithRates,
  }),
  "employees.changeMany": command({ input: changeManySchema, ...CHANGE, handle: changeManyWithRates }),

  "groups.list": reading("company.view", employeeGroups.list),
  "groups.save": command({
    input: employeeGroups.schema,
    privilege: "employees.change",
    effect: "change-other",
    handle(context, group) {
      // Widening such a group widens what a user may see.
      if (confines(context.store, group.id)) context.require("supervise");
      keepPastGroups(context.store);
      return employeeGroups.save(context, group);
    },
  }),
  "groups.delete": command({
    input: byId,
    privilege: "employees.change",
    effect: "change-other",
    handle(context, input) {
      const id = confines(context.store, input.id);
      if (id) throw new Refusal("wrong-state", t("User {{id}} is confined to this group. Change that first.", { id }));
      keepPastGroups(context.store);
      return employeeGroups.remove(context, input);
    },
  }),

  "classes.list": reading("company.view", employeeClasses.list),
  "classes.save": command({
    input: employeeClasses.schema,
    privilege: "company.change",
    effect: "change-other",
    handle: saveEmployeeClass,
  }),
  "classes.delete": command({
    input: byId,
    privilege: "company.change",
    effect: "change-other",
    handle: employeeClasses.remove,
  }),
};
