import type { Cents } from "../../values/money.ts";
import { cents } from "../../values/money.ts";
import type { Province } from "../../values/province.ts";
import type { Wage } from "./wages.ts";
/** A pay's income as slips and levies count it, whether or not tax is withheld from it. */
export interface Income {
  taxable: Cents;
  quebecTaxable: Cents;
  /** Pay that is taxed at a flat rate: by both governments, and by Quebec alone. */
  lumpSum: Cents;
  quebecLumpSum: Cents;
  /** The parts of the above that these levies leave out. */
  outsideHealthTax: Cents;
  outsideLabourStandards: Cents;
}

export function incomeOf(province: Province, wages: readonly Wage[]): Income {
  const income = {
    taxable: 0,
    quebecTaxable: 0,
    lumpSum: 0,
    quebecLumpSum: 0,
    outsideHealthTax: 0,
    outsideLabourStandards: 0,
  };
  const inQuebec = province === "QC";
  for (const { amount, subjectTo, part } of wages) {
    if (part === "lumpSum") {
      if (subjectTo.tax) income.lumpSum += amount;
      continue;
    }
    const isQuebecs = inQuebec && subjectTo.quebecTax;
    if (subjectTo.tax) income.taxable += amount;
    if (isQuebecs) income[subjectTo.quebecLumpSum ? "quebecLumpSum" : "quebecTaxable"] += amount;
    if (!subjectTo.healthTax && (inQuebec ? isQuebecs && !subjectTo.quebecLumpSum : subjectTo.tax))
      income.outsideHealthTax += amount;
    if (!subjectTo.labourStandards && isQuebecs) income.outsideLabourStandards += amount;
  }
  return income as Income;
}

/** Gives a base's total, from lines or from a year's totals. */
type TotalOfBase = (code: keyof Income) => number;

/** What a province's health tax is levied on. */
export const healthTaxBase = (province: string, total: TotalOfBase): Cents =>
  cents(total(province === "QC" ? "quebecTaxable" : "taxable") - total("outsideHealthTax"));

/** What Quebec's labour standards levy is on, before its ceiling. */
export const labourStandardsBase = (total: TotalOfBase): Cents =>
  cents(total("quebecTaxable") + total("quebecLumpSum") - total("outsideLabourStandards"));
