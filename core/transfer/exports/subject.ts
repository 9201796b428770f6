import type { Totals } from "../../calculation/gross-to-net/lines.ts";
import type { Payment } from "../../processing/payments/payments.ts";
import type { Run } from "../../processing/payments/run.ts";
import type { Codes } from "../../records/codes/codes.ts";
import type { Company } from "../../records/company/company.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import type { GlLayout } from "../../values/gl-code.ts";
import { plainAmount } from "../../values/money.ts";
import { t } from "../../values/translate.ts";

/** One employee, with the pay and the totals that an export is about. */
export interface Subject {
  employee: Employee;
  /** The run that is exported. There is none before the first is posted. */
  run: Run | undefined;
  payment: Payment | undefined;
  chequeNumber: string;
  totals: Totals;
  /** The day for which rates and the province are given. */
  date: CalendarDate;
  company: Company;
  codes: Codes;
  glLayout: GlLayout;
  /** The profile has a column for the second line of an address. */
  splitsAddress: boolean;
  isFixedWidth: boolean;
  /** The profile is laid out as GrandMaster's forms are: no header, and dates as ddmmyy. */
  isForm: boolean;
  /** The message that waits for the next pay only. */
  nextMessage: string;
}

/** The type of an exported field. An `id` is never cut short, and a `number` is a decimal string. */
export type ExportType = "text" | "id" | "number" | "date";

export interface ExportField {
  title: string;
  type: ExportType;
  /** Its length in GrandMaster. */
  width: number;
  /** Decimals that a number is written with, at the least. */
  places: number;
  /** A column of it may be for one code. With none, it is for all of them. */
  of?: "earning" | "deduction";
  value(subject: Subject, code: string): string | null | undefined;
}

export type ExportFields = Record<string, ExportField>;
type ValueOf = ExportField["value"];

export const textField = (title: string, width: number, value: ValueOf): ExportField => ({
  title,
  type: "text",
  width,
  places: 0,
  value,
});
export const idField = (title: string, width: number, value: ValueOf): ExportField => ({
  title,
  type: "id",
  width,
  places: 0,
  value,
});
export const figureField = (title: string, width: number, places: number, value: ValueOf): ExportField => ({
  title,
  type: "number",
  width,
  places,
  value,
});

export const amountField = (
  title: string,
  amountOf: (subject: Subject, code: string) => number | null | undefined,
): ExportField => figureField(title, 9, 2, (subject, code) => plainAmount(amountOf(subject, code) ?? 0));

/** A date, and its day, month and year as fields of their own. */
export function dateFields(whole: string, stem: string, name: string, value: ValueOf): ExportFields {
  const piece = (title: string, from: number): ExportField =>
    idField(title, 2, (subject) => value(subject, "")?.slice(from, from + 2));
  return {
    [whole]: { title: name, type: "date", width: 6, places: 0, value },
    [`${stem}-DD`]: piece(t("{{name}}: day", { name }), 8),
    [`${stem}-MM`]: piece(t("{{name}}: month", { name }), 5),
    [`${stem}-YY`]: piece(t("{{name}}: year", { name }), 2),
  };
}
