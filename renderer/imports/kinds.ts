import type { Output } from "../../core/api.ts";
import type { Separator } from "../../core/platform/files/grid.ts";
import type { CodeKind, Kind } from "../../core/transfer/imports/layout.ts";
import { t } from "../../core/values/translate.ts";
import type { Choices } from "../forms/fields.tsx";
import { choicesOf } from "../forms/fields.tsx";

export type AnyKind = Kind | "timesheet";
export type Inspection = Output<"imports.inspect">;

export const kindNames = (): Record<Exclude<AnyKind, "mixed">, string> => ({
  employees: t("Employees"),
  hours: t("Hours"),
  timesheet: t("Time sheet or time clock"),
  rates: t("Rates of pay"),
  deductions: t("Deductions"),
  accumulators: t("Vacation and other balances"),
  "opening-balances": t("Opening balances"),
  "ei-history": t("EI history"),
});

export const kindName = (kind: AnyKind): string => (kind === "mixed" ? t("GrandMaster form") : kindNames()[kind]);

export const usualColumns = (): Record<AnyKind, string> => ({
  timesheet: t(
    "Employee (a number, a name or an email address), Date, and Hours or In, Out and Break; or a time clock's export as it is. Overtime is split off by the law.",
  ),
  employees: t(
    "Number, Surname, Given name, SIN, Birth date, Start date, Province, Salary, Annual salary, Hourly rate, Department, Address, Institution, Transit, Account, and more. A known number updates that employee.",
  ),
  hours: t(
    "Employee, Earning, Hours, Rate, Amount, Date, Department, GL account, Job; or a column for each earning. The lines go to the next run.",
  ),
  rates: t("Employee, Earning, Hourly rate, Salary or Annual salary, and Effective date."),
  deductions: t("Employee, Deduction, Amount or Percent, Benefit, Group, Yearly maximum."),
  accumulators: t("Employee, Code, Balance, Rate. Each balance is brought to the file's figure."),
  "opening-balances": t(
    "Employee, then a column for each earning, deduction and balance, with Federal tax, CPP, EI and the rest; or Employee, Code, Amount.",
  ),
  "ei-history": t("Employee, Period end, Insurable hours, Insurable earnings: a row for each past period."),
  mixed: t("The form says what each column holds."),
});

export const separatorNames = (): Record<Separator, string> => ({
  ",": t("Commas"),
  ";": t("Semicolons"),
  "\t": t("Tabs"),
  "|": t("Bars"),
  fixed: t("Fixed widths"),
});

export const codeKindNames = (): Record<CodeKind, string> => ({
  earning: t("Earning"),
  deduction: t("Deduction"),
  accumulator: t("Kind of balance"),
});

export const choicesOfKind = (codes: readonly { kind: string; code: string; name: string }[], kind: string): Choices =>
  codes.flatMap((each) => (each.kind === kind ? { value: each.code, label: `${each.code} · ${each.name}` } : []));

export const encodingChoices = (): Choices =>
  choicesOf({
    "utf-8": "UTF-8",
    "windows-1252": t("Western Windows"),
    cp850: t("DOS 850"),
    cp863: t("DOS 863"),
    macroman: t("Mac Roman"),
    "windows-1250": t("Central European"),
    "windows-1251": t("Cyrillic"),
    gbk: t("Simplified Chinese"),
    big5: t("Traditional Chinese"),
    cp932: t("Japanese"),
    cp949: t("Korean"),
  });
