import { z } from "zod";
import { keepPastCopy, pastCopies, pastReader } from "../../platform/commands/past-set-up.ts";
import { storedRecords } from "../../platform/commands/stored.ts";
import type { Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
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

/** Keeps the groups as they are. Call it before changing or deleting one. */
export const keepPastGroups = (store: Store): void => keepPastCopy(store, "groups", employeeGroups.list(store));

/** The groups as they stood for a posted run. */
export const groupsAt = (store: Store, postedOrder: number): EmployeeGroup[] =>
  pastReader<EmployeeGroup[]>(
    pastCopies(store, "groups"),
    (json) => readJson(z.array(employeeGroups.schema), json),
    employeeGroups.list(store),
  )(postedOrder);
