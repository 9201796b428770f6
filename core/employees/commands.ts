import { z } from "zod";
import { command } from "../commands/command.ts";
import type { Store } from "../store/store.ts";
import { checkVersion } from "../store/versions.ts";
import * as field from "../values/fields.ts";
import { fold, listedName, matcherFor } from "../values/text.ts";
import { byNumber, readEmployee } from "./records.ts";
import { deleteEmployee, readEmployeeSetUp, saveEmployee, withDefaults } from "./save.ts";
import { type Employee, employeeSchema } from "./schema.ts";

type Listed = Pick<
  Employee,
  "id" | "number" | "surname" | "givenName" | "status" | "province" | "department" | "position"
>;

function listEmployees(store: Store, search: string) {
  const matches = matcherFor(search);
  return store
    .all<Listed>("SELECT id, number, surname, givenName, status, province, department, position FROM employees")
    .map(({ surname, givenName, ...row }) => ({ ...row, name: listedName({ surname, givenName }) }))
    .filter((row) => !search || matches(fold(`${row.number} ${row.name} ${row.department} ${row.position}`)))
    .sort(byNumber);
}

/** One more than the highest number made of digits alone, to the same width. */
function nextNumber(store: Store): string {
  const sql =
    "SELECT number FROM employees WHERE number NOT GLOB '*[^0-9]*' AND length(number) < 16 ORDER BY CAST(number AS INTEGER) DESC LIMIT 1";
  const highest = store.get<{ number: string }>(sql)?.number ?? "000";
  return String(Number(highest) + 1).padStart(highest.length, "0");
}

export const employeeCommands = {
  "employees.list": command({
    input: z.strictObject({ search: z.string().max(200).default("") }),
    privilege: "employees.view",
    effect: "read",
    handle: ({ store }, { search }) => listEmployees(store, search),
  }),
  "employees.get": command({
    input: z.strictObject({ id: field.id }),
    privilege: "employees.view",
    effect: "read",
    handle: ({ store }, { id }) => readEmployee(store, id),
  }),
  /** A new employee's form, filled with the company's defaults. */
  "employees.blank": command({
    input: z.strictObject({}),
    privilege: "employees.change",
    effect: "read",
    handle(context) {
      const blank = employeeSchema.parse({ number: nextNumber(context.store), surname: "-" });
      return { ...withDefaults(blank, readEmployeeSetUp(context)), surname: "" };
    },
  }),
  "employees.add": command({
    input: employeeSchema,
    privilege: "employees.change",
    effect: "edit",
    handle: (context, input) => saveEmployee(context, readEmployeeSetUp(context), input),
  }),
  "employees.change": command({
    input: employeeSchema.extend({ id: field.id, version: z.int() }),
    privilege: "employees.change",
    effect: "edit",
    handle(context, { id, version, ...input }) {
      const existing = readEmployee(context.store, id);
      checkVersion(existing.version, version);
      return saveEmployee(context, readEmployeeSetUp(context), input, existing);
    },
  }),
  "employees.delete": command({
    input: z.strictObject({ id: field.id }),
    privilege: "employees.delete",
    effect: "edit",
    handle: (context, { id }) => deleteEmployee(context, id),
  }),
};
