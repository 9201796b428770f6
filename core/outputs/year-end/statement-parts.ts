import type { Cents } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { StaffMember } from "../reports/selection.ts";

export const STATEMENT_PARTS = ["earning", "deduction", "net", "employer"] as const;

export interface YearStatement {
  person: StaffMember;
  lines: { role: (typeof STATEMENT_PARTS)[number]; code: string; name: string; amount: Cents; ticks: number }[];
}

export const statementPartNames = (): Record<(typeof STATEMENT_PARTS)[number], string> => ({
  earning: t("Earnings"),
  deduction: t("Deductions"),
  net: t("Net pay"),
  employer: t("Employer-paid benefits"),
});
