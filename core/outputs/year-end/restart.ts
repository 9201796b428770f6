import { dirname } from "node:path";
import { z } from "zod";
import { isOnStaffIn } from "../../calculation/gross-to-net/employment.ts";
import { audited } from "../../platform/commands/audit.ts";
import type { Context } from "../../platform/commands/command.ts";
import { unusedPath } from "../../platform/store/folders.ts";
import { createPayroll } from "../../platform/store/payroll-file.ts";
import { settingVersion, writeSetting } from "../../platform/store/settings.ts";
import type { Row, Store } from "../../platform/store/store.ts";
import { adjustTotals } from "../../processing/adjustments/adjust.ts";
import { lastNormalRun } from "../../processing/payments/calendar.ts";
import { takenEver } from "../../processing/payments/totals.ts";
import { HANDED_OVER } from "../../processing/runs/warnings/run.ts";
import type { Codes } from "../../records/codes/codes.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { readCompany, saveCompany } from "../../records/company/company.ts";
import { detailsOf, readEmployees, writeEmployee } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { addDays, formatDate, yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { cents } from "../../values/money.ts";
import { periodContaining } from "../../values/pay-calendar.ts";
import { problemIf, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { balancesAtYearEnd, entriesOf } from "./new-year.ts";
export const restartSchema = z.strictObject({
  name: field.requiredText(100),
  payrollAccount: field.payrollAccount,
  /** The new employer's first day, which starts a pay period. */
  firstDay: field.date,
  /** Accumulators, and deductions with arrears, whose balances the new employer takes over. */
  carry: field.list(field.payCode, 1000),
  /** The new payroll's file. If absent, it goes beside this one. */
  path: z
    .string()
    .min(1)
    .regex(/^[^\0]*$/)
    .optional(),
});

/** What describes the business rather than the employer. Bank, remitter and filing details stay behind. */
const COPIED = {
  glAccounts: "1",
  postingAccounts: "1",
  codes: "1",
  jobs: "1",
  installedEditions: "1",
  typedRates: "1",
  records: "kind IN ('group', 'class')",
  settings: "name IN ('glLayout', 'earningsTable', 'customFields', 'levies', 'practice')",
  users: "1",
  passwordPolicy: "1",
  employees: "status <> 'terminated'",
};

/** An employee's deductions for the new payroll, with each lifetime maximum cut to what is left of it. */
function deductionsLeft(store: Store, { deductions }: Codes, employee: Employee): Employee["deductions"] {
  return employee.deductions.flatMap((own) => {
    const maximum = own.lifetimeMaximum ?? deductions.find(({ code }) => code === own.code)?.lifetimeMaximum;
    if (!maximum) return own;
    const left = cents(maximum - takenEver(store, employee.id, own.code));
    return left > 0 ? { ...own, lifetimeMaximum: left } : [];
  });
}

/**
 * Starts a payroll for a new employer, whose maxima start again. The old payroll remains for the old employer's slips.
 */
export function restartPayroll(
  context: Context,
  input: z.output<typeof restartSchema>,
): { path: string; employees: number } {
  const { store: old } = context;
  const { name, payrollAccount, firstDay, carry } = input;
  const { version: _version, ...company } = readCompany(old);
  const period = periodContaining(company, firstDay);
  refuseProblems([
    ...problemIf(
      payrollAccount.slice(0, 9) === company.payrollAccount.slice(0, 9),
      "payrollAccount",
      t(
        "This is the same business number, so it is the same employer and its maxima carry on. Keep using this payroll.",
      ),
    ),
    ...problemIf(
      period.periodStart !== firstDay,
      "firstDay",
      t("Choose the first day of a pay period, such as {{date}}.", { date: formatDate(addDays(period.periodEnd, 1)) }),
    ),
    ...problemIf(
      firstDay <= (lastNormalRun(old)?.periodEnd ?? ""),
      "firstDay",
      t("This period has already been paid. Choose a later one."),
    ),
  ]);
  const path = input.path ?? unusedPath(name, dirname(old.path));
  const codes = readCodes(old);
  const staying = readEmployees(old).filter(
    (employee) => employee.status !== "terminated" && isOnStaffIn({ ...employee, startDate: null }, period),
  );
  const ids = new Set(staying.map(({ id }) => id));
  const created = createPayroll(path, (store) =>
    audited("yearEnd.restart", { ...context, store }, (fresh) => {
      store.run("DELETE FROM users");
      for (const [table, condition] of Object.entries(COPIED))
        for (const row of old.all<Row>(`SELECT * FROM ${table} WHERE ${condition}`))
          if (table !== "employees" || ids.has(Number(row.id))) store.insert(table, row);
      saveCompany(
        fresh,
        {
          ...company,
          name,
          payrollAccount,
          eiMultiple: "1.4",
          quebecAccount: "",
          otherAccounts: [],
          firstPayDate: period.payDate,
          firstPeriodEnd: period.periodEnd,
        },
        0,
      );
      for (const employee of staying) {
        // The start date stays, for service. A record of employment begins at the rehire date.
        const dates =
          (employee.startDate ?? "") < firstDay
            ? {
                rehireDate: firstDay,
                terminationDate: (employee.terminationDate ?? "") >= firstDay ? employee.terminationDate : null,
                pastSpells: [],
              }
            : {};
        writeEmployee(
          store,
          { ...detailsOf(employee), ...dates, payrollAccount: null, deductions: deductionsLeft(old, codes, employee) },
          employee,
        );
      }
      const entries = entriesOf(
        balancesAtYearEnd(old, yearOf(period.payDate)).filter(
          ({ code, employeeId }) => carry.includes(code) && ids.has(employeeId),
        ),
        1,
      );
      if (entries.length > 0)
        adjustTotals(fresh, {
          type: "opening",
          date: firstDay,
          reason: t("Taken over from {{name}}", { name: company.name }),
          journalize: false,
          entries,
        });
    }),
  );
  created.close();
  const handOver = { name, firstDay, version: settingVersion(old, HANDED_OVER) };
  writeSetting(old, HANDED_OVER, handOver);
  context.record({ subject: "restart", after: { ...input, path: created.path } });
  return { path: created.path, employees: staying.length };
}
