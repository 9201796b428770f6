import { z } from "zod";
import type { Context } from "../commands/command.ts";
import { readSetting, writeSetting } from "../store/settings.ts";
import type { Store } from "../store/store.ts";
import { daysBetween } from "../values/dates.ts";
import * as field from "../values/fields.ts";
import { FREQUENCIES } from "../values/pay-calendar.ts";
import { Refusal } from "../values/refusal.ts";
import { t } from "../values/translate.ts";

const FARTHEST_PAY_DATE_DAYS = 45;

export const companySchema = z.strictObject({
  name: field.requiredText(100),
  address: field.address,
  payrollAccount: field.payrollAccount,
  /** The law's multiple is 1.4; an approved wage-loss plan lowers it. */
  eiMultiple: field.decimal("1", "1.4").default("1.4"),
  /** The province of employment that new employees start with. */
  province: field.province,
  frequency: field.oneOf(FREQUENCIES),
  firstPayDate: field.date,
  firstPeriodEnd: field.date.nullable().default(null),
  weeklyHours: field.decimal("1", "168").default("40"),
});

export type CompanyInput = z.output<typeof companySchema>;
export type Company = Omit<CompanyInput, "firstPeriodEnd"> & { firstPeriodEnd: string; version: number };

export const readCompany = (store: Store): Company => readSetting<Company>(store, "company") as Company;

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

export function saveCompany({ store, record }: Context, input: CompanyInput, version: number): Company {
  const before = readSetting<Company>(store, "company");
  writeSetting(store, "company", { ...completeCompany(input), version });
  const after = readCompany(store);
  record({ subject: "company", before, after });
  return after;
}
