import { z } from "zod";
import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import { lastPostedOrder } from "../../platform/commands/run-digests.ts";
import { readSetting, settingVersion, writeSetting } from "../../platform/store/settings.ts";
import type { Store } from "../../platform/store/store.ts";
import { lastOrderIn } from "../../processing/payments/as-paid.ts";
import { groupsAt, memberTest } from "../../records/employees/groups.ts";
import { readPastFacts } from "../../records/employees/past-facts.ts";
import { readEmployees } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";

/** Who is in the groups that give dental codes, and in the pension plans. */
export interface Membership {
  isInGroup(groupId: number, employee: Employee): boolean;
  isInPlan(code: string, employee: Employee): boolean;
}

const idsByKey = z.record(z.string(), z.array(z.int()));

/** The members as they were when a year's set-up was saved. They hold until another run is posted in that year. */
export const savedMembersSchema = z.strictObject({ afterOrder: z.int(), groups: idsByKey, plans: idsByKey });

const settingOf = (year: number): string => `members ${year}`;

/** The members by the groups and the employees' records as they stood for a posted run. Infinity is today. */
export function membershipAt(store: Store, year: number, order: number): Membership {
  const tests = new Map(groupsAt(store, order).map((group) => [group.id, memberTest(group)]));
  const then = (employee: Employee): Employee =>
    order === Infinity ? employee : readPastFacts(store, employee)(order);
  return {
    isInGroup: (groupId, employee) => tests.get(groupId)?.(placedOn(then(employee), `${year}-12-31`)) ?? false,
    isInPlan: (code, employee) => then(employee).deductions.some((own) => own.code === code),
  };
}

/** The members for a year's slips: as at its last run, unless its set-up has been saved since. */
export function membershipInYear(store: Store, year: number): Membership {
  const order = lastOrderIn(store, year);
  const saved = readSetting(store, settingOf(year), savedMembersSchema);
  if (!saved || saved.afterOrder < order) return membershipAt(store, year, order);
  const setsOf = (lists: Record<string, number[]>) =>
    new Map(Object.entries(lists).map(([key, ids]) => [key, new Set(ids)]));
  const [groups, plans] = [setsOf(saved.groups), setsOf(saved.plans)];
  const atLastRun = membershipAt(store, year, order);
  return {
    isInGroup: (groupId, employee) =>
      groups.get(String(groupId))?.has(employee.id) ?? atLastRun.isInGroup(groupId, employee),
    isInPlan: (code, employee) => plans.get(code)?.has(employee.id) ?? atLastRun.isInPlan(code, employee),
  };
}

/** Makes today's members the year's. */
export function saveMembers(
  store: Store,
  year: number,
  groupIds: readonly number[],
  planCodes: readonly string[],
): void {
  const today = membershipAt(store, year, Infinity);
  const everyone = groupIds.length + planCodes.length > 0 ? readEmployees(store) : [];
  const idsOf = (isMember: (employee: Employee) => boolean): number[] => everyone.filter(isMember).map(({ id }) => id);
  const saved = {
    afterOrder: lastPostedOrder(store),
    groups: Object.fromEntries(groupIds.map((id) => [id, idsOf((employee) => today.isInGroup(id, employee))])),
    plans: Object.fromEntries(planCodes.map((code) => [code, idsOf((employee) => today.isInPlan(code, employee))])),
    version: settingVersion(store, settingOf(year)),
  };
  writeSetting(store, settingOf(year), saved);
}
