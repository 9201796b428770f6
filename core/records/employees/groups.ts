import type { z } from "zod";
import { storedRecords } from "../../platform/commands/stored.ts";
import * as field from "../../values/fields.ts";
import { fold } from "../../values/text.ts";
import { type Employee, employeeStatus } from "./schema.ts";

export const employeeGroups = storedRecords("group", {
  departments: field.list(field.requiredText(40)),
  provinces: field.list(field.province),
  statuses: field.list(employeeStatus),
  employeeIds: field.list(field.id, 20_000),
});

export type EmployeeGroup = z.output<typeof employeeGroups.schema>;

/** A test of who is in a group: those who are named, and those who meet every condition that is given. */
export function memberTest({
  departments,
  provinces,
  statuses,
  employeeIds,
}: EmployeeGroup): (employee: Pick<Employee, "id" | "department" | "province" | "status">) => boolean {
  const named = new Set(employeeIds);
  const folded = departments.map(fold);
  const hasConditions = departments.length + provinces.length + statuses.length > 0;
  const allows = (wanted: readonly string[], value: string): boolean => wanted.length === 0 || wanted.includes(value);
  return ({ id, department, province, status }) =>
    named.has(id) ||
    (hasConditions && allows(folded, fold(department)) && allows(provinces, province) && allows(statuses, status));
}
