import { STATUTORY_COLUMNS } from "../../../calculation/gross-to-net/statutory-columns.ts";
import type { Column } from "../../../platform/documents/report.ts";
import { column } from "../../../platform/documents/report.ts";
import { t } from "../../../values/translate.ts";
import type { PaidLine } from "../paid.ts";

const COLUMN_OF: Record<string, string> = Object.fromEntries(
  Object.entries(STATUTORY_COLUMNS).flatMap(([key, codes]) => codes.map((code) => [code, key])),
);

export const deductionColumns = (): Column[] => [
  column("federalTax", t("Federal tax")),
  column("provincialTax", t("Provincial tax")),
  column("cpp", t("CPP/QPP")),
  column("cpp2", t("CPP2/QPP2")),
  column("ei", t("EI")),
  column("qpip", t("QPIP")),
  column("otherDeductions", t("Other")),
];

export const isOtherDeduction = ({ role, code }: PaidLine): boolean => role === "deduction" && !COLUMN_OF[code];

/** The sums of a payment's lines that reports have columns for. */
export function figuresOf(lines: readonly PaidLine[]) {
  const sums = {
    hours: 0,
    gross: 0,
    federalTax: 0,
    provincialTax: 0,
    cpp: 0,
    cpp2: 0,
    ei: 0,
    qpip: 0,
    otherDeductions: 0,
    deductions: 0,
    net: 0,
    employerCost: 0,
    taxable: 0,
    pensionable: 0,
    insurable: 0,
    insurableHours: 0,
  };
  for (const { role, code, amount, ticks } of lines) {
    if (role === "earning") {
      sums.gross += amount;
      sums.hours += ticks;
    } else if (role === "deduction") {
      sums[(COLUMN_OF[code] ?? "otherDeductions") as "otherDeductions"] += amount;
      sums.deductions += amount;
    } else if (role === "net") sums.net += amount;
    else if (role === "employer") sums.employerCost += amount;
    else if (code === "taxable" || code === "pensionable" || code === "insurable") sums[code] += amount;
    if (code === "insurable") sums.insurableHours += ticks;
  }
  return sums;
}
export type Figures = ReturnType<typeof figuresOf>;
