import { t } from "../../values/translate.ts";

export const postingPurposeNames = () => ({
  netPay: t("Net pay"),
  taxPayable: t("Income tax payable"),
  cppPayable: t("CPP payable"),
  eiPayable: t("EI payable"),
  quebecTaxPayable: t("Quebec income tax payable"),
  qppPayable: t("QPP payable"),
  qpipPayable: t("QPIP payable"),
  wcbPayable: t("Workers' compensation payable"),
  healthTaxPayable: t("Health tax and levies payable"),
  territorialTaxPayable: t("Territorial payroll tax payable"),
  cppExpense: t("CPP and QPP expense"),
  eiExpense: t("EI expense"),
  qpipExpense: t("QPIP expense"),
  wcbExpense: t("Workers' compensation expense"),
  healthTaxExpense: t("Health tax and levies expense"),
});

export type PostingPurpose = keyof ReturnType<typeof postingPurposeNames>;
export type PostingAccounts = Record<PostingPurpose, string>;

export const POSTING_PURPOSES = Object.keys(postingPurposeNames()) as PostingPurpose[];
export const EXPENSE_PURPOSES = POSTING_PURPOSES.filter((purpose) => purpose.endsWith("Expense"));

/** An account to use for one purpose in place of the company's. */
export interface OwnAccount {
  purpose: PostingPurpose;
  glAccount: string;
}

/** Where each statutory amount is owed, and where the employer's share of it is charged. */
export const STATUTORY_POSTINGS = {
  federalTax: { payable: "taxPayable", expense: null },
  provincialTax: { payable: "taxPayable", expense: null },
  quebecTax: { payable: "quebecTaxPayable", expense: null },
  cpp: { payable: "cppPayable", expense: "cppExpense" },
  cpp2: { payable: "cppPayable", expense: "cppExpense" },
  qpp: { payable: "qppPayable", expense: "cppExpense" },
  qpp2: { payable: "qppPayable", expense: "cppExpense" },
  ei: { payable: "eiPayable", expense: "eiExpense" },
  eiQuebec: { payable: "eiPayable", expense: "eiExpense" },
  qpip: { payable: "qpipPayable", expense: "qpipExpense" },
  payrollTaxNT: { payable: "territorialTaxPayable", expense: null },
  payrollTaxNU: { payable: "territorialTaxPayable", expense: null },
  wcb: { payable: "wcbPayable", expense: "wcbExpense" },
  healthTax: { payable: "healthTaxPayable", expense: "healthTaxExpense" },
  labourStandards: { payable: "healthTaxPayable", expense: "healthTaxExpense" },
} satisfies Record<string, { payable: PostingPurpose; expense: PostingPurpose | null }>;

export type StatutoryCode = keyof typeof STATUTORY_POSTINGS;

export const isStatutory = (code: string): code is StatutoryCode => Object.hasOwn(STATUTORY_POSTINGS, code);
