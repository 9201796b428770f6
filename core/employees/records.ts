import type { Row, Store } from "../store/store.ts";
import { Refusal } from "../values/refusal.ts";
import { compareNaturally } from "../values/text.ts";
import { t } from "../values/translate.ts";
import type { Employee, EmployeeDetails } from "./schema.ts";

/** The lists on an employee, each with its table and columns. */
const LISTS = {
  earnings: { table: "employeeEarnings", columns: "code, amount, per, rate, hours" },
  deductions: { table: "employeeDeductions", columns: "code, parameters" },
  accumulators: { table: "employeeAccumulators", columns: "code, percent" },
  bankAccounts: { table: "employeeBankAccounts", columns: "institution, transit, account, amount" },
} as const;
type List = keyof typeof LISTS;
const LIST_NAMES = Object.keys(LISTS) as List[];

/** Employees with ids in a range, in five queries however many they are. */
function readRange(store: Store, first: number, last: number): Employee[] {
  const byId = new Map<unknown, Record<List, unknown[]>>();
  for (const row of store.all<Row>("SELECT * FROM employees WHERE id BETWEEN ? AND ?", first, last)) {
    const parsed = { address: JSON.parse(String(row.address)), tax: JSON.parse(String(row.tax)) };
    byId.set(row.id, Object.assign(row, parsed, { earnings: [], deductions: [], accumulators: [], bankAccounts: [] }));
  }
  for (const list of LIST_NAMES) {
    const { table, columns } = LISTS[list];
    const sql = `SELECT employeeId, ${columns} FROM ${table} WHERE employeeId BETWEEN ? AND ? ORDER BY employeeId, position`;
    for (const { employeeId, ...item } of store.all<Row>(sql, first, last)) {
      byId
        .get(employeeId)
        ?.[list].push(list === "deductions" ? { ...item, parameters: JSON.parse(String(item.parameters)) } : item);
    }
  }
  return [...byId.values()] as Employee[];
}

export const byNumber = (a: { number: string }, b: { number: string }): number => compareNaturally(a.number, b.number);

export const readEmployees = (store: Store): Employee[] => readRange(store, 0, Number.MAX_SAFE_INTEGER).sort(byNumber);

export function readEmployee(store: Store, id: number): Employee {
  const [employee] = readRange(store, id, id);
  if (!employee) throw new Refusal("not-found", t("There is no such employee. They may have been deleted."));
  return employee;
}

/** Inserts the employee, or replaces the one given as `existing`. */
export function writeEmployee(store: Store, details: EmployeeDetails, existing: Employee | undefined): Employee {
  const { earnings, deductions, accumulators, bankAccounts, address, tax, ...columns } = details;
  const version = (existing?.version ?? 0) + 1;
  const row = { ...columns, address: JSON.stringify(address), tax: JSON.stringify(tax), version };
  if (existing) store.update("employees", row, { id: existing.id });
  const id = existing?.id ?? store.insert("employees", row);

  const rows: Record<List, Row[]> = {
    earnings,
    accumulators,
    bankAccounts,
    deductions: deductions.map(({ code, parameters }) => ({ code, parameters: JSON.stringify(parameters) })),
  };
  for (const list of LIST_NAMES) {
    const { table } = LISTS[list];
    if (existing) store.run(`DELETE FROM ${table} WHERE employeeId = ?`, id);
    for (const [position, item] of rows[list].entries()) store.insert(table, { employeeId: id, position, ...item });
  }
  return { ...details, id, version };
}
