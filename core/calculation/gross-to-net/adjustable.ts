import type { BuiltInCode } from "./built-in-codes.ts";
import type { Role } from "./lines.ts";

const CONTRIBUTIONS = ["cpp", "cpp2", "qpp", "qpp2", "ei", "eiQuebec", "qpip"] as const;

/** The built-in totals that an adjustment can name. */
export const ADJUSTABLE: Partial<Record<Role, readonly BuiltInCode[]>> = {
  deduction: ["federalTax", "provincialTax", "quebecTax", ...CONTRIBUTIONS, "payrollTaxNT", "payrollTaxNU"],
  employer: [...CONTRIBUTIONS, "wcb", "healthTax", "labourStandards"],
  base: [
    "taxable",
    "quebecTaxable",
    "pensionable",
    "insurable",
    "qpipInsurable",
    "assessable",
    "cppExemption",
    "bonus",
    "bonusRetirementSavings",
    "bonusDuesAndSupport",
    "bonusF5",
    "bonusCpp",
    "bonusEi",
    "bonusQpip",
    "lumpSum",
  ],
};
