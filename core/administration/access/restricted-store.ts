import type { User } from "../../platform/commands/command.ts";
import { openForReading } from "../../platform/store/payroll-file.ts";
import type { Store } from "../../platform/store/store.ts";
import { unwatched } from "../../platform/store/watcher.ts";
import { LINES_AS_RUN_TOTALS } from "../../processing/payments/totals.ts";
import { listEmployees } from "../../records/employees/list.ts";
import { amountHider, seesKeyedAmounts } from "../../records/hours/hidden-amounts.ts";
import { today } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { hasEveryView, withoutHiddenFields } from "./restricted-employee.ts";
import {
  COLUMNS,
  maySee,
  type Needs,
  RECORDS,
  RUN_OPTIONS,
  SETTINGS,
  type VisibleTable,
  visibleFields,
} from "./visible.ts";

export { restrictedEmployee, withHiddenParts } from "./restricted-employee.ts";

interface Rule {
  where?: string;
  columns?: Record<string, string>;
}

/** A condition that keeps the rows whose name is listed for this user. */
const listedFor = (user: User, column: string, list: Record<string, Needs>): string =>
  Object.keys(list)
    .flatMap((name) => (maySee(user, list[name]) ? `${column} GLOB '${name}'` : []))
    .join(" OR ") || "0";

/** For each table, the rows that this user may see and what replaces any masked column. */
function rulesFor(user: User): Record<VisibleTable, Rule> {
  const { privileges, groupId } = user;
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
  const isOfOutsiders =
    groupId === null ? "0" : "NOT EXISTS (SELECT 1 FROM main.payments WHERE runId = runs.id AND inGroup(employeeId))";
  const keyedAmount =
    "iif(isHiddenAmount((SELECT number FROM main.employees WHERE id = employeeId), code, amount), NULL, amount)";
  const unless = (allowed: boolean | undefined, columns: Record<string, string>) => (allowed ? {} : columns);
  return {
    installedEditions: {},
    typedRates: {},
    usedEditions: {},
    jobs: {},
    glAccounts: {},
    postingAccounts: {},
    runs: { columns: { options: `iif(status = 'posted', shownOptions(options, ${isOfOutsiders}), options)` } },
    settings: { where: listedFor(user, "name", SETTINGS) },
    records: { where: listedFor(user, "kind", RECORDS) },
    codes: { columns: unless(rates, { rules: "json_replace(rules, '$.rateRule.rate', '0')" }) },
    employees: {
      where: groupId === null ? "1" : "inGroup(id)",
      columns: {
        ...unless(identity, { sin: "''" }),
        ...unless(hasEveryView(user), { details: "restricted(details)" }),
      },
    },
    keyedLines: {
      where: pay || privileges.has("hours.key") ? ofOwnGroup : "0",
      columns: { ...unless(rates, { rate: "NULL" }), ...unless(seesKeyedAmounts(user), { amount: keyedAmount }) },
    },
    timeEntries: {
      where: pay || privileges.has("hours.key") ? ofOwnGroup : "0",
      columns: unless(rates, { rate: "NULL" }),
    },
    overrides: { where: ofPay },
    pastSetUp: {
      where: `iif(subject = 'employee', ${ofOwnGroup}, ${Number(rates)} OR subject <> 'earningsTable')`,
      columns: unless(rates, { value: "iif(subject = 'employee', restricted(value), value)" }),
    },
    backPay: { where: rates ? ofPay : "0" },
    // Splitting a time sheet needs the substitute days, which hold no money.
    proposalAnswers: {
      where: rates ? ofPay : `${ofOwnGroup} AND answer = 'substitute'`,
      columns: unless(rates, { proposed: "NULL" }),
    },
    daysOff: { where: ofPay },
    departures: { where: rates ? ofPay : "0" },
    stubFacts: { where: ofPayment },
    // Proposals for someone who is leaving go by the reason on their record of employment.
    roes: {
      where: privileges.has("runs.calculate") ? ofOwnGroup : "0",
      columns: { edits: "json_object('recallDate', edits ->> 'recallDate')", issued: "NULL", history: "NULL" },
    },
    payments: { where: ofPay, columns: unless(identity, { accountsOnFile: "''" }) },
    standingPayments: { where: ofPay, columns: unless(identity, { accountsOnFile: "''" }) },
    lines: { where: ofPayment, columns: unless(rates, { rate: "NULL", working: "NULL" }) },
    deposits: {
      where: ofPayment,
      columns: unless(identity, { institution: "'•••'", transit: "'•••••'", account: "'•••'" }),
    },
    cheques: { where: ofPayment },
    paidOverrides: { where: ofPayment },
    corrections: { where: ofPayment, columns: unless(rates, { request: "NULL", corrected: "NULL" }) },
    unreceived: { where: ofPayment },
    recoveries: { where: ofPay },
    sendOutSteps: {},
    emails: { where: ofPay },
    slipConsents: { where: ofOwnGroup },
    waivedBackPay: { where: ofPayment },
    warnings: {
      where: rates ? ofPay : `${ofPay} AND kind NOT IN ('unlikely-rate', 'past-rate', 'unconverted', 'minimum-wage')`,
    },
    totals: { where: ofPay },
    runTotals: { where: wholeCompany },
    remittances: { where: wholeCompany },
  };
}

export const seesEverything = (user: User): boolean => user.groupId === null && hasEveryView(user);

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
    const { where = "1", columns = {} } = rules[name as VisibleTable] ?? { where: "0" };
    const listed = COLUMNS[name as VisibleTable]?.split(/\s+/) ?? [];
    const shown = store
      .all<{ name: string }>("SELECT name FROM pragma_table_xinfo(?)", name)
      .map(
        ({ name: column }) => `${listed.includes(column) ? (columns[column] ?? `"${column}"`) : "NULL"} AS "${column}"`,
      );
    return `CREATE TEMP VIEW ${name} AS SELECT ${shown.join(", ")} FROM main.${name} WHERE ${where};`;
  });
  const isHidden = amountHider(store, user);
  const path = unwatched(() => store.path);
  return openForReading(path, views.join("\n"), {
    inGroup: (id) => Number(allowed?.has(id as number) ?? true),
    restricted: (details) => JSON.stringify(withoutHiddenFields(JSON.parse(details as string), user)),
    shownOptions: (options, isOfOutsiders) =>
      JSON.stringify(
        visibleFields(
          JSON.parse(options as string),
          RUN_OPTIONS,
          isOfOutsiders ? { privileges: new Set(["company.view"]) } : user,
        ),
      ),
    isHiddenAmount: (number, code, amount) =>
      Number(isHidden(String(number), { code: String(code), amount: amount as Cents | null })),
  });
}

/** The employees of the user's group as it is today. Undefined is everyone. */
export function allowedEmployees(store: Store, { groupId }: User): Set<number> | undefined {
  return groupId === null
    ? undefined
    : new Set(listEmployees({ store, today: today() }, { groupId }).map(({ id }) => id));
}
