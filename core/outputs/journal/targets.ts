import type { z } from "zod";
import { storedSetting } from "../../platform/commands/stored.ts";
import * as field from "../../values/fields.ts";
import { t } from "../../values/translate.ts";
import { accountRuleSchema, ruleSchema } from "./translation.ts";

const MOST_RULES = 2000;

const shape = {
  accounts: field.list(accountRuleSchema, MOST_RULES),
  departments: field.list(ruleSchema, MOST_RULES),
  jobs: field.list(ruleSchema, MOST_RULES),
  /** The order of a date's parts. Null is the format's usual one. */
  dateOrder: field.orNull(field.oneOf(["mdy", "dmy", "ymd"])),
  encoding: field.orNull(field.oneOf(["utf-8", "windows-1252"])),
  /** `class` also makes the department a QuickBooks class or a Xero tracking option. */
  departmentsAs: field.oneOf(["lines", "class", "merged"]).default("lines"),
  taxRate: field.requiredText(50).default("Tax Exempt"),
  departmentTracking: field.requiredText(100).default("Department"),
  jobTracking: field.requiredText(100).default("Job"),
  sourceLedger: field.matching(/^[A-Z0-9]{2}$/, () => t("Use two letters or digits.")).default("GL"),
  sourceType: field.matching(/^[A-Z0-9]{2}$/, () => t("Use two letters or digits.")).default("JE"),
  optionalFieldsRow: field.flag(true),
  longLineNumbers: field.flag(),
};

export const targetSettingName = (key: string): string => `journal target ${key}`;

/** How the payroll's codes and dates are put for one format. */
export const targetOf = (key: string) => storedSetting(targetSettingName(key), shape);

export const targetSchema = targetOf("").schema;
export type Target = z.output<typeof targetSchema>;
