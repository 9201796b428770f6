import { z } from "zod";
import type { Context, User } from "../../platform/commands/command.ts";
import type { Report } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { runName } from "../../processing/payments/run.ts";
import { employeeStatus } from "../../records/employees/schema.ts";
import * as field from "../../values/fields.ts";
import type { Privilege } from "../../values/privileges.ts";
import { AGENCIES } from "../../values/remitting.ts";
import { t } from "../../values/translate.ts";

const optionValue = z.union([z.string().max(500), z.boolean()]);
export type OptionValue = z.output<typeof optionValue>;

const bound = z.string().trim().max(60).optional();

/** Each of these narrows a report to some employees. */
export const EMPLOYEE_FILTERS = {
  employeeId: field.id.optional(),
  employeeIds: z.array(field.id).max(20_000).optional(),
  groupId: field.id.optional(),
  department: bound,
  province: field.province.optional(),
  provinces: z.array(field.province).optional(),
  statuses: z.array(employeeStatus).optional(),
  account: z.string().max(15).optional(),
  numberFrom: bound,
  numberTo: bound,
  surnameFrom: bound,
  surnameTo: bound,
  departmentFrom: bound,
  departmentTo: bound,
};

export const employeeOrder = field.matching(
  /^(number|name|department|department-name|province|city|(text|number|date)\d+(-name)?)$/,
  () => t("Sort by number, name, department, department-name, province, city, or a custom field such as text1."),
  String,
);

/** All that can be asked of a report. Each takes what its definition names, and ignores the rest. */
export const REPORT_CHOICES = {
  run: runName.optional(),
  /** With `run`, the last of a range of runs. */
  toRun: runName.optional(),
  /** A range of pay dates, in place of a run. */
  from: field.date.optional(),
  to: field.date.optional(),
  /** The whole year. For a report of one run, that year's last posted run. */
  year: field.year.optional(),
  /** The day that a report of balances goes by, or a day in a remitting period. */
  date: field.date.optional(),
  ...EMPLOYEE_FILTERS,
  sort: employeeOrder.optional(),
  /** Adds a subtotal at each change of the department, province or field that is sorted by. */
  subtotals: z.boolean().optional(),
  newPage: z.boolean().optional(),
  codes: z.array(field.payCode).max(1000).optional(),
  agency: field.oneOf(AGENCIES).optional(),
  /** The report's own options, by key. */
  options: z.record(z.string(), optionValue).default({}),
};
export type Choices = z.output<z.ZodObject<typeof REPORT_CHOICES>> & Pick<Context, "today" | "progress">;

/**
 * An option of one report, which the window draws. A switch starts off, a text empty, and a choice at its first value.
 */
export type ReportOption = {
  key: string;
  label: string;
  /** It is offered only while another option has this value. */
  when?: [key: string, value: OptionValue];
} & ({ kind: "switch" | "text" } | { kind: "choice"; choices: { value: string; label: string }[] });

export type ReportFamily = "pay" | "costs" | "employees" | "government" | "banking" | "set-up" | "custom";

export interface ReportDefinition {
  name: string;
  title: string;
  description: string;
  family: ReportFamily;
  /**
   * What the report covers: one run; a run, a year or a range (`spanOf`); that, or what is keyed and not yet paid; a
   * range of days; a year; a day; or the payroll as it is now.
   */
  period: "run" | "span" | "keyed" | "dates" | "year" | "day" | "none";
  /** It can be narrowed to some employees, and sorted by their facts unless it has an order of its own. */
  byEmployee?: boolean | "narrowed";
  /** It can be narrowed to some codes of this kind. */
  byCode?: "earning" | "deduction" | "accumulator";
  /** The privilege that it needs, in place of its family's. */
  privilege?: Privilege;
  /** Its PDF is a form with a layout of its own. */
  isForm?: boolean;
  options?: ReportOption[];
  /** Makes the report. `choices.options` has been checked, and has a value for every option. */
  build(store: Store, choices: Choices, user: User): Report;
}

export const switchOption = (key: string, label: string): ReportOption => ({ key, label, kind: "switch" });

export const choiceOption = (key: string, label: string, labels: Record<string, string>): ReportOption => ({
  key,
  label,
  kind: "choice",
  choices: Object.entries(labels).map(([value, text]) => ({ value, label: text })),
});
