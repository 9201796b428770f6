import type { Column, ReportRow } from "../../../platform/documents/report.ts";
import { column } from "../../../platform/documents/report.ts";
import { t } from "../../../values/translate.ts";
import type { PaidLine } from "../paid.ts";
import { deductionColumns, isOtherDeduction } from "./figures.ts";

/** As many columns of deductions as fit across a page. */
const ROOM = 9;
const ALWAYS_SHOWN = new Set(["federalTax", "provincialTax", "cpp", "ei"]);
const PREFIX = "deduction ";

/** A payment's deductions that are not the government's, each under a key of its own, to be added to its row. */
export function otherDeductionsOf(lines: readonly PaidLine[]): Record<string, number> {
  const sums: Record<string, number> = {};
  for (const line of lines)
    if (isOtherDeduction(line)) sums[PREFIX + line.code] = (sums[PREFIX + line.code] ?? 0) + line.amount;
  return sums;
}

/**
 * A table for paper, with a column for each deduction in place of "Other". The government's columns that nobody
 * pays make room. If there is still too little, the smallest deductions stay in "Other".
 */
export function withNamedDeductions(
  columns: Column[],
  rows: ReportRow[],
  nameOf: (code: string) => string,
): { columns: Column[]; rows: ReportRow[] } {
  const sizes = new Map<string, number>();
  for (const row of rows)
    for (const [key, amount] of Object.entries(row))
      if (typeof amount === "number" && amount !== 0) sizes.set(key, (sizes.get(key) ?? 0) + Math.abs(amount));
  const isOther = ({ key }: Column): boolean => key === "otherDeductions";
  const statutory = deductionColumns().filter((each) => !isOther(each));
  const unused = new Set(statutory.map(({ key }) => key).filter((key) => !ALWAYS_SHOWN.has(key) && !sizes.has(key)));
  const room = ROOM - (statutory.length - unused.size);
  const largestFirst = [...sizes].filter(([key]) => key.startsWith(PREFIX)).sort(([, a], [, b]) => b - a);
  const allFit = largestFirst.length <= room;
  const named = largestFirst.slice(0, allFit ? room : room - 1).map(([key]) => key);
  const own = named.map((key) => column(key, nameOf(key.slice(PREFIX.length))));
  const outsideQuebec: Record<string, string> = unused.has("qpip") ? { cpp: t("CPP"), cpp2: t("CPP2") } : {};
  return {
    columns: columns
      .filter(({ key }) => !unused.has(key))
      .map((each) => ({ ...each, title: outsideQuebec[each.key] ?? each.title }))
      .flatMap((each) => (isOther(each) ? [...own, ...(allFit ? [] : [each])] : each)),
    rows: allFit
      ? rows
      : rows.map((row) => ({
          ...row,
          otherDeductions: named.reduce((rest, key) => rest - Number(row[key] ?? 0), Number(row.otherDeductions)),
        })),
  };
}
