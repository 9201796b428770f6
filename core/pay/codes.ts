import type { Cents } from "../values/money.ts";
import { t } from "../values/translate.ts";

interface CodeBase {
  code: string;
  name: string;
  /** A retired code stays on past pays and is left out of new ones. */
  retired: boolean;
}

export interface SubjectTo {
  tax: boolean;
  quebecTax: boolean;
  cpp: boolean;
  /** QPIP follows this one. */
  ei: boolean;
}

export type RateRule =
  { kind: "normal" } | { kind: "fixed"; rate: string } | { kind: "multiple"; factor: string; of: string };

export interface EarningCode extends CodeBase {
  kind: "earning";
  type: "salary" | "hourly";
  rateRule: RateRule;
  /** Non-periodic earnings are taxed by the bonus method. */
  periodic: boolean;
  subjectTo: SubjectTo;
  insurableHours: boolean;
  /** The accumulator that this earning is paid out of. */
  paidFrom: string | null;
  expenseAccount: string;
}

export const TAX_TREATMENTS = ["none", "rpp", "rrsp", "union", "support"] as const;

export interface DeductionCode extends CodeBase {
  kind: "deduction";
  method: number;
  parameters: Record<string, string>;
  /** The earnings that the method works on; all of them if empty. */
  earnings: string[];
  taxTreatment: (typeof TAX_TREATMENTS)[number];
  benefitSubjectTo: SubjectTo;
  yearlyMaximum: Cents | null;
  carriesArrears: boolean;
  /** When pay runs short, lower numbers are taken first. */
  priority: number;
  liabilityAccount: string;
  expenseAccount: string;
}

export interface AccumulatorCode extends CodeBase {
  kind: "accumulator";
  percent: string;
  earnings: string[];
  forNewEmployees: boolean;
  liabilityAccount: string;
  expenseAccount: string;
}

export type PayCode = EarningCode | DeductionCode | AccumulatorCode;

export const POSTING_PURPOSES = [
  "netPay",
  "taxPayable",
  "cppPayable",
  "eiPayable",
  "quebecTaxPayable",
  "qppPayable",
  "qpipPayable",
  "cppExpense",
  "eiExpense",
  "qpipExpense",
] as const;
export type PostingPurpose = (typeof POSTING_PURPOSES)[number];
export type PostingAccounts = Record<PostingPurpose, string>;

export const postingPurposeNames = (): Record<PostingPurpose, string> => ({
  netPay: t("Net pay"),
  taxPayable: t("Income tax payable"),
  cppPayable: t("CPP payable"),
  eiPayable: t("EI payable"),
  quebecTaxPayable: t("Quebec income tax payable"),
  qppPayable: t("QPP payable"),
  qpipPayable: t("QPIP payable"),
  cppExpense: t("CPP and QPP expense"),
  eiExpense: t("EI expense"),
  qpipExpense: t("QPIP expense"),
});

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
  net: t("Net pay"),
  taxable: t("Taxable earnings"),
  quebecTaxable: t("Quebec taxable earnings"),
  pensionable: t("Pensionable earnings"),
  insurable: t("Insurable earnings"),
  qpipInsurable: t("QPIP insurable earnings"),
  cppExemption: t("Basic exemption used"),
  bonus: t("Non-periodic pay"),
  bonusRetirementSavings: t("Pension and RRSP on non-periodic pay"),
  bonusDuesAndSupport: t("Dues and support on non-periodic pay"),
  bonusF5: t("Additional contributions on non-periodic pay"),
  bonusCpp: t("CPP or QPP on non-periodic pay"),
  bonusEi: t("EI on non-periodic pay"),
  bonusQpip: t("QPIP on non-periodic pay"),
});
export type BuiltInCode = keyof ReturnType<typeof builtInNames>;

export const isBuiltIn = (code: string): boolean => /^[a-z]/.test(code);
