import { idFilter, type Store } from "../../platform/store/store.ts";
import { withStoredDefaults } from "../../platform/store/stored-json.ts";
import { Refusal } from "../../values/refusal.ts";
import { compareNaturally } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { keepPastFacts } from "./past-facts.ts";
import type { Employee, EmployeeDetails } from "./schema.ts";
import { employeeSchema } from "./schema.ts";

export const byNumber = (a: { number: string }, b: { number: string }): number => compareNaturally(a.number, b.number);

/** Everyone, or those with these ids, in order of number. */
export function readEmployees(store: Store, ids: readonly number[] | null = null): Employee[] {
  const [chosen, parameter] = idFilter("id", ids);
  return store
    .all<{ moves: string; details: string }>(`SELECT * FROM employees WHERE ${chosen}`, parameter)
    .map(
      ({ moves, details, ...columns }): Employee =>
        withStoredDefaults(
          employeeSchema,
          Object.assign(JSON.parse(details), columns, { moves: JSON.parse(moves) }),
        ) as Employee,
    )
    .sort(byNumber);
}

const AT_A_TIME = 200;

/** Everyone's ids, or those of these that exist, in order of number. */
export function idsByNumber(store: Store, ids: readonly number[] | null = null): number[] {
  const [chosen, parameter] = idFilter("id", ids);
  return store
    .all<{ id: number; number: string }>(`SELECT id, number FROM employees WHERE ${chosen}`, parameter)
    .sort(byNumber)
    .map(({ id }) => id);
}

/** Employees in order of number, read a few at a time for work that need not hold them all. */
export function* employeesInBatches(store: Store, ids: readonly number[] | null = null): Generator<Employee[]> {
  const ordered = idsByNumber(store, ids);
  for (let first = 0; first < ordered.length; first += AT_A_TIME)
    yield readEmployees(store, ordered.slice(first, first + AT_A_TIME));
}

export function* eachEmployee(store: Store, ids: readonly number[] | null = null): Generator<Employee> {
  for (const batch of employeesInBatches(store, ids)) yield* batch;
}

export function readEmployee(store: Store, id: number): Employee {
  const [employee] = readEmployees(store, [id]);
  if (!employee) throw new Refusal("not-found", t("There is no such employee. They may have been deleted."));
  return employee;
}

export const detailsOf = ({ id: _id, version: _version, ...details }: Employee): EmployeeDetails => details;

/** Inserts the employee, or replaces the one given as `existing`. What lists need has columns of its own. */
export function writeEmployee(store: Store, details: EmployeeDetails, existing: Employee | undefined): Employee {
  const { number, surname, givenName, sin, status, province, department, position, moves, ...rest } = details;
  const version = (existing?.version ?? 0) + 1;
  const row = {
    number,
    surname,
    givenName,
    sin,
    status,
    province,
    department,
    position,
    moves: JSON.stringify(moves),
    version,
    details: JSON.stringify(rest),
  };
  if (existing) keepPastFacts(store, existing, details);
  if (existing) store.update("employees", row, { id: existing.id });
  return { ...details, id: existing?.id ?? store.insert("employees", row), version };
}
