import { t } from "../../values/translate.ts";

/** The codes that every payroll has. They start in lower case, which a company's own codes cannot. */
export const builtInNames = () => ({
  federalTax: t("Federal tax"),
  provincialTax: t("Provincial tax"),
  quebecTax: t("Quebec tax"),
  cpp: t("CPP"),
  cpp2: t("CPP2"),
  qpp: t("QPP"),
  qpp2: t("QPP2"),
  ei: t("EI"),
  eiQuebec: t("EI (Quebec rate)"),
  qpip: t("QPIP"),
  payrollTaxNT: t("Northwest Territories payroll tax"),
  payrollTaxNU: t("Nunavut payroll tax"),
  wcb: t("Workers' compensation"),
  healthTax: t("Employer health tax"),
  labourStandards: t("Labour standards"),
  overpaid: t("Overpayment"),
  forNextPay: t("Correction paid with the next pay"),
  net: t("Net pay"),
  taxable: t("Taxable earnings"),
  quebecTaxable: t("Quebec taxable earnings"),
  pensionable: t("Pensionable earnings"),
  insurable: t("Insurable earnings"),
  qpipInsurable: t("QPIP insurable earnings"),
  assessable: t("Assessable earnings"),
  aboveAssessable: t("Earnings above the assessable maximum"),
  earnedInNT: t("Earned in the Northwest Territories"),
  earnedInNU: t("Earned in Nunavut"),
  insurableHistory: t("Correction to the EI history"),
  burden: t("Job burden"),
  cppExemption: t("Basic exemption used"),
  lumpSum: t("Lump sums"),
  quebecLumpSum: t("Lump sums for Quebec only"),
  outsideHealthTax: t("Income that bears no health tax"),
  outsideLabourStandards: t("Income that bears no labour standards levy"),
  taxFreeGifts: t("Tax-free gifts and awards"),
  taxFreeGiftsQuebec: t("Gifts free of Quebec tax"),
  taxFreeAwardsQuebec: t("Awards free of Quebec tax"),
  taxFreeDeathBenefit: t("Tax-free death benefit"),
  optionDeduction: t("Stock option deduction"),
  optionDeductionQuebec: t("Quebec stock option deduction"),
  labourFundShares: t("Labour-sponsored fund shares"),
  bonus: t("Non-periodic pay"),
  bonusRetirementSavings: t("Pension and RRSP on non-periodic pay"),
  bonusDuesAndSupport: t("Dues and support on non-periodic pay"),
  bonusF5: t("Additional contributions on non-periodic pay"),
  bonusCpp: t("CPP or QPP on non-periodic pay"),
  bonusEi: t("EI on non-periodic pay"),
  bonusQpip: t("QPIP on non-periodic pay"),
});

export type BuiltInCode = keyof ReturnType<typeof builtInNames>;

const LOWER_CASE_A = 97;

export const isBuiltIn = (code: string): boolean => code.charCodeAt(0) >= LOWER_CASE_A;
