import { z } from "zod";
import { runName } from "../runs/run.ts";
import type { Store } from "../store/store.ts";
import type { CalendarDate } from "../values/dates.ts";
import * as field from "../values/fields.ts";
import { AGENCIES } from "../values/remitting.ts";
import type { Report } from "./report.ts";

export const EMPLOYEE_ORDERS = ["number", "name", "department", "department-name", "province"] as const;
export type EmployeeOrder = (typeof EMPLOYEE_ORDERS)[number];

const optionValue = z.union([z.string().max(500), z.boolean()]);
export type OptionValue = z.output<typeof optionValue>;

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
  employeeId: field.id.optional(),
  employeeIds: z.array(field.id).optional(),
  groupId: field.id.optional(),
  department: z.string().max(60).optional(),
  province: field.province.optional(),
  sort: field.oneOf(EMPLOYEE_ORDERS).optional(),
  agency: field.oneOf(AGENCIES).optional(),
  account: z.string().max(15).optional(),
  /** The report's own options, by key. */
  options: z.record(z.string(), optionValue).default({}),
};
export type Choices = z.output<z.ZodObject<typeof REPORT_CHOICES>> & { today: CalendarDate };

/** The window draws these. A switch starts off, a text empty, and a choice at its first value. */
export type ReportOption = { key: string; label: string } & (
  | { kind: "switch" | "text" }
  | { kind: "choice"; choices: { value: string; label: string }[] }
);

export type ReportFamily = "pay" | "costs" | "employees" | "government" | "banking" | "set-up" | "custom";

export interface ReportDefinition {
  name: string;
  title: string;
  description: string;
  family: ReportFamily;
  /** One run; a run, a year or a range (`spanOf`); a year; a day; or the payroll as it stands. */
  period: "run" | "span" | "year" | "day" | "none";
  /** It can be sorted and narrowed by employee. */
  byEmployee?: boolean;
  options?: ReportOption[];
  /** `choices.options` has been checked, and has a value for every option. */
  build(store: Store, choices: Choices): Report;
}
