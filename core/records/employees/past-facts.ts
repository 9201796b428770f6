import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { keepPastCopy, pastCopies, pastReader } from "../../platform/commands/past-set-up.ts";
import type { Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import type { Employee, EmployeeDetails } from "./schema.ts";
import { employeeSchema } from "./schema.ts";
import { taxSchema } from "./tax-schema.ts";

/** What past pay is priced, grouped or reported by, and a payment does not keep. */
export const pastFactsSchema = z
  .strictObject(employeeSchema.shape)
  .pick({
    status: true,
    province: true,
    department: true,
    surveyType: true,
    surveyRegion: true,
    earnings: true,
    deductions: true,
    accumulators: true,
  })
  .extend({ tax: taxSchema.optional() });

const FACTS = Object.keys(pastFactsSchema.shape) as (keyof typeof pastFactsSchema.shape)[];

/** Keeps an employee's facts, if this change is about to alter them. */
export function keepPastFacts(store: Store, before: Employee, after: EmployeeDetails): void {
  if (FACTS.every((key) => isDeepStrictEqual(before[key], after[key]))) return;
  if (store.exists("SELECT 1 FROM payments WHERE employeeId = ?", before.id))
    keepPastCopy(store, "employee", Object.fromEntries(FACTS.map((key) => [key, before[key]])), before.id);
}

const withFacts = (employee: Employee, json: string): Employee =>
  ({ ...employee, ...readJson(pastFactsSchema, json) }) as Employee;

/** Gives the employee with the facts that they had for a posted run. Their name and their dates are today's. */
export const readPastFacts = (store: Store, employee: Employee): ((postedOrder: number) => Employee) =>
  pastReader(pastCopies(store, "employee", employee.id), (json) => withFacts(employee, json), employee);

/** The employee before each change to their facts, oldest first. */
export const earlierVersionsOf = (store: Store, employee: Employee): { throughOrder: number; employee: Employee }[] =>
  pastCopies(store, "employee", employee.id).map(({ throughOrder, json }) => ({
    throughOrder,
    employee: withFacts(employee, json),
  }));
