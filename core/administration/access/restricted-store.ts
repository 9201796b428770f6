import type { Context, User } from "../../platform/commands/command.ts";
import { openForReading } from "../../platform/store/payroll-file.ts";
import type { Store } from "../../platform/store/store.ts";
import { LINES_AS_RUN_TOTALS } from "../../processing/payments/totals.ts";
import { listEmployees } from "../../records/employees/list.ts";
import type { Employee, EmployeeInput } from "../../records/employees/schema.ts";
import { today } from "../../values/dates.ts";
import { EVERY_VIEW } from "../../values/privileges.ts";

/** What someone may see of an employee's record. */
export function restrictedEmployee<Part extends Partial<Employee>>(
  employee: Part,
  { privileges }: Pick<User, "privileges">,
): Part {
  const unrated = { amount: null, rate: null, cell: null, changes: [] };
  return {
    ...employee,
    ...(!privileges.has("identity.view") && { ...("sin" in employee && { sin: "" }), bankAccounts: [] }),
    ...(!privileges.has("rates.view") && {
      earnings: employee.earnings?.map((earning) => ({ ...earning, ...unrated })),
    }),
  };
}

/** Puts back what was hidden from whoever made the change. They cannot have meant to change it. */
export function withHiddenParts(
  input: EmployeeInput,
  existing: Employee | undefined,
  { user: { privileges }, require }: Context,
): EmployeeInput {
  // What they could not have been shown, they typed. It is refused, not dropped.
  if (input.sin || input.bankAccounts.length > 0) require("identity.view");
  if (input.earnings.some(({ amount, rate, cell, changes }) => (amount ?? rate ?? cell) !== null || changes.length > 0))
    require("rates.view");
  return {
    ...input,
    ...(!privileges.has("identity.view") && { sin: existing?.sin ?? "", bankAccounts: existing?.bankAccounts ?? [] }),
    ...(!privileges.has("rates.view") && { earnings: existing?.earnings ?? [] }),
  };
}

/**
 * For each table, the rows that this user may see and what replaces any hidden column. A table that is not named here
 * shows nothing.
 */
function rulesFor({ privileges, groupId }: User): Record<string, { where?: string; columns?: Record<string, string> }> {
  const [pay, rates, identity] = (["pay.view", "rates.view", "identity.view"] as const).map((each) =>
    privileges.has(each),
  );
  const ofOwnGroup = groupId === null ? "1" : "inGroup(employeeId)";
  const ofPay = pay ? ofOwnGroup : "0";
  const ofPayment = !pay
    ? "0"
    : groupId === null
      ? "1"
      : "inGroup((SELECT employeeId FROM main.payments WHERE id = paymentId))";
  const wholeCompany = pay && groupId === null ? "1" : "0";
  const unless = (allowed: boolean | undefined, columns: Record<string, string>) => (allowed ? {} : columns);
  return {
    ...Object.fromEntries(
      ["installedEditions", "typedRates", "usedEditions", "jobs", "glAccounts", "postingAccounts", "runs"].map(
        (table) => [table, {}],
      ),
    ),
    settings: {
      where: `(${Number(rates)} OR name NOT IN ('earningsTable', 'unconverted')) AND name NOT LIKE '%bank%'`,
    },
    records: { where: "kind NOT LIKE '%bank%'" },
    codes: { columns: unless(rates, { rules: "json_replace(rules, '$.rateRule.rate', '0')" }) },
    employees: {
      where: groupId === null ? "1" : "inGroup(id)",
      columns: { ...unless(identity, { sin: "''" }), ...unless(rates && identity, { details: "restricted(details)" }) },
    },
    keyedLines: {
      where: pay || privileges.has("hours.key") ? ofOwnGroup : "0",
      columns: unless(rates, { rate: "NULL" }),
    },
    overrides: { where: ofPay },
    pastSetUp: {
      where: `iif(subject = 'employee', ${ofOwnGroup}, ${Number(rates)} OR subject <> 'earningsTable')`,
      columns: unless(rates, { value: "iif(subject = 'employee', restricted(value), value)" }),
    },
    backPay: { where: rates ? ofPay : "0" },
    payments: { where: ofPay, columns: unless(identity, { accountsOnFile: "''" }) },
    standingPayments: { where: ofPay, columns: unless(identity, { accountsOnFile: "''" }) },
    lines: { where: ofPayment, columns: unless(rates, { rate: "NULL", working: "NULL" }) },
    deposits: {
      where: ofPayment,
      columns: unless(identity, { institution: "'•••'", transit: "'•••••'", account: "'•••'" }),
    },
    cheques: { where: ofPayment },
    waivedBackPay: { where: ofPayment },
    warnings: { where: rates ? ofPay : `${ofPay} AND kind NOT IN ('unlikely-rate', 'past-rate', 'unconverted')` },
    totals: { where: ofPay },
    runTotals: { where: wholeCompany },
    remittances: { where: wholeCompany },
  };
}

export const seesEverything = ({ privileges, groupId }: User): boolean =>
  groupId === null && EVERY_VIEW.every((each) => privileges.has(each));

/**
 * A connection on which every table is hidden behind a view of what this user may see. Commands read through it, so a
 * report or a search obeys the user's privileges without knowing of them.
 */
export function restrictedStore(store: Store, user: User): Store {
  const allowed = allowedEmployees(store, user);
  const rules = rulesFor(user);
  const tables = store.all<{ name: string }>(
    "SELECT name FROM sqlite_schema WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite%'",
  );
  const views = tables.map(({ name }) => {
    // A group's part of each run's totals is added up afresh.
    if (name === "runTotals" && allowed)
      return `CREATE TEMP VIEW runTotals AS SELECT runId, province, payrollAccount, role, code, sum(amount) AS amount, sum(ticks) AS ticks
        FROM (${LINES_AS_RUN_TOTALS} WHERE status = 'posted') GROUP BY 1, 2, 3, 4, 5;`;
    const { where = "1", columns = {} } = rules[name] ?? { where: "0" };
    const shown = store
      .all<{ name: string }>("SELECT name FROM pragma_table_xinfo(?)", name)
      .map((column) => `${columns[column.name] ?? `"${column.name}"`} AS "${column.name}"`);
    return `CREATE TEMP VIEW ${name} AS SELECT ${shown.join(", ")} FROM main.${name} WHERE ${where};`;
  });
  return openForReading(store.path, views.join("\n"), {
    inGroup: (id) => Number(allowed?.has(id as number) ?? true),
    restricted: (details) => JSON.stringify(restrictedEmployee(JSON.parse(details as string), user)),
  });
}

/** The employees of the user's group as it is today. Undefined is everyone. */
export function allowedEmployees(store: Store, { groupId }: User): Set<number> | undefined {
  return groupId === null
    ? undefined
    : new Set(listEmployees({ store, today: today() }, { groupId }).map(({ id }) => id));
}
