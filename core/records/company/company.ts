import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { readSetting, writeSetting } from "../../platform/store/settings.ts";
import type { Store } from "../../platform/store/store.ts";
import { daysBetween } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { FREQUENCIES } from "../../values/pay-calendar.ts";
import { problemIf, Refusal, refuseProblems, repeats } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { ownAccountsSchema, unknownOwnAccounts } from "./gl-accounts.ts";
import { employeeWith } from "./mentions.ts";

const FARTHEST_PAY_DATE_DAYS = 45;

const accountFields = {
  /** The employer's EI as a multiple of the employee's. It is 1.4 in law; an approved wage-loss plan lowers it. */
  eiMultiple: field.decimal("1", "1.4").default("1.4"),
  quebecAccount: field
    .matching(/^$|^\d{10}RS\d{4}$/, () => t("A Revenu Québec account is ten digits, RS and four digits."))
    .default(""),
};

export const companySchema = z.strictObject({
  name: field.requiredText(100),
  address: field.address,
  payrollAccount: field.payrollAccount,
  ...accountFields,
  /** Other CRA accounts, for employees with another EI multiple or who are remitted for apart. */
  otherAccounts: field.list(
    z.strictObject({
      number: field.payrollAccount,
      name: field.requiredText(40),
      ...accountFields,
      accounts: ownAccountsSchema,
    }),
    20,
  ),
  /** The review warns of a net above this, and of one that moves by more than the percent. */
  maximumNet: field.orNull(field.positiveAmount),
  largeChangePercent: field.wholeNumber(1, 1000).default(25),
  arrearsOnZeroGross: field.flag(),
  /** The province of employment that new employees start with. */
  province: field.province,
  frequency: field.oneOf(FREQUENCIES),
  firstPayDate: field.date,
  firstPeriodEnd: field.date.nullable().default(null),
  weeklyHours: field.decimal("1", "168").default("40"),
  /**
   * What a yearly salary does in a year of 27 or 53 pays: `spread` over all of them, or `keep` each pay as in other
   * years. Null has not been chosen, and spreads it.
   */
  longYearSalaries: field.orNull(field.oneOf(["spread", "keep"])),
});

export type CompanyInput = z.output<typeof companySchema>;
export type Company = Omit<CompanyInput, "firstPeriodEnd"> & { firstPeriodEnd: string; version: number };

const savedCompany = (store: Store): Company | undefined =>
  readSetting(store, "company", companySchema) as Company | undefined;

export const readCompany = (store: Store): Company => savedCompany(store) as Company;

export function completeCompany(input: CompanyInput): Omit<Company, "version"> {
  const firstPeriodEnd = input.firstPeriodEnd ?? input.firstPayDate;
  if (Math.abs(daysBetween(firstPeriodEnd, input.firstPayDate)) > FARTHEST_PAY_DATE_DAYS) {
    const message = t("The first period must end within {{days}} days of the first pay date. Check both dates.", {
      days: FARTHEST_PAY_DATE_DAYS,
    });
    throw new Refusal("invalid", message, "firstPeriodEnd");
  }
  return { ...input, firstPeriodEnd };
}

function checkAccounts(
  store: Store,
  { payrollAccount, otherAccounts }: CompanyInput,
  before: Company | undefined,
): void {
  const numbers = otherAccounts.map(({ number }) => number);
  const dropped = before?.otherAccounts.filter(({ number }) => !numbers.includes(number)) ?? [];
  refuseProblems([
    ...repeats(
      [payrollAccount, ...numbers],
      (index) => `otherAccounts.${index - 1}.number`,
      (code) => t("{{code}} is listed twice. Remove one.", { code }),
    ),
    ...otherAccounts.flatMap(({ number, accounts }, index) => [
      // Maxima start again with each employer, so one file cannot serve two.
      ...problemIf(
        number.slice(0, 9) !== payrollAccount.slice(0, 9),
        `otherAccounts.${index}.number`,
        t("This is another business number. Each employer needs a payroll of its own."),
      ),
      ...unknownOwnAccounts(store, accounts, `otherAccounts.${index}.accounts`),
    ]),
    ...dropped.flatMap(({ number: account }) => {
      const number = employeeWith(store, "payrollAccount", account);
      return number
        ? {
            field: "otherAccounts",
            message: t("Employee {{number}} is on account {{account}}. Move them before removing it.", {
              number,
              account,
            }),
          }
        : [];
    }),
  ]);
}

export function saveCompany({ store, record }: Context, input: CompanyInput, version: number): Company {
  const before = savedCompany(store);
  checkAccounts(store, input, before);
  writeSetting(store, "company", { ...completeCompany(input), version });
  const after = readCompany(store);
  record({ subject: "company", before, after });
  return after;
}
