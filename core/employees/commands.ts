import { z } from "zod";
import { type Context, command, reading } from "../commands/command.ts";
import { checkVersion } from "../store/versions.ts";
import * as field from "../values/fields.ts";
import { changeMany, changeManySchema } from "./change-many.ts";
import { employeeClasses, saveEmployeeClass } from "./classes.ts";
import { employeeGroups } from "./groups.ts";
import { listEmployees, nextEmployeeNumber } from "./list.ts";
import { readEmployee } from "./records.ts";
import { deleteEmployee, saveEmployee, withDefaults } from "./save.ts";
import { type EmployeeDetails, employeeSchema } from "./schema.ts";
import { readEmployeeSetUp } from "./set-up.ts";

const byId = z.strictObject({ id: field.id });
const CHANGE = { privilege: "employees.change", effect: "edit" } as const;

function blankEmployee(context: Context, { classId }: { classId?: number }): EmployeeDetails {
  const chosen = classId ? employeeClasses.get(context.store, classId) : undefined;
  const { id: _id, name: _name, version: _version, ...defaults } = chosen ?? {};
  const blank = employeeSchema.parse({ number: nextEmployeeNumber(context.store), surname: "-", ...defaults });
  return { ...withDefaults(blank, readEmployeeSetUp(context)), surname: "" };
}

export const employeeCommands = {
  "employees.list": command({
    input: z.strictObject({ search: z.string().max(200).default(""), groupId: field.orNull(field.id) }),
    privilege: "employees.view",
    effect: "read",
    handle: listEmployees,
  }),
  "employees.get": command({
    input: byId,
    privilege: "employees.view",
    effect: "read",
    handle: ({ store }, { id }) => readEmployee(store, id),
  }),
  /** A new employee's form, filled with the company's defaults or those of a class. */
  "employees.blank": command({
    input: z.strictObject({ classId: field.id.optional() }),
    privilege: "employees.change",
    effect: "read",
    handle: blankEmployee,
  }),
  "employees.add": command({
    input: employeeSchema,
    ...CHANGE,
    handle: (context, input) => saveEmployee(context, readEmployeeSetUp(context), input),
  }),
  "employees.change": command({
    input: employeeSchema.extend({ id: field.id, version: z.int() }),
    ...CHANGE,
    handle(context, { id, version, ...input }) {
      const existing = readEmployee(context.store, id);
      checkVersion(existing.version, version);
      return saveEmployee(context, readEmployeeSetUp(context), input, existing);
    },
  }),
  "employees.delete": command({
    input: byId,
    privilege: "employees.delete",
    effect: "edit",
    handle: (context, { id }) => deleteEmployee(context, id),
  }),
  "employees.previewMany": command({
    input: changeManySchema,
    privilege: "employees.change",
    effect: "rehearse",
    handle: changeMany,
  }),
  "employees.changeMany": command({ input: changeManySchema, ...CHANGE, handle: changeMany }),

  "groups.list": reading("employees.view", employeeGroups.list),
  "groups.save": command({
    input: employeeGroups.schema,
    privilege: "employees.change",
    effect: "write",
    handle: employeeGroups.save,
  }),
  "groups.delete": command({
    input: byId,
    privilege: "employees.change",
    effect: "write",
    handle: employeeGroups.remove,
  }),

  "classes.list": reading("company.view", employeeClasses.list),
  "classes.save": command({
    input: employeeClasses.schema,
    privilege: "company.change",
    effect: "write",
    handle: saveEmployeeClass,
  }),
  "classes.delete": command({
    input: byId,
    privilege: "company.change",
    effect: "write",
    handle: employeeClasses.remove,
  }),
};
