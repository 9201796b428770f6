import type { StatutoryResult } from "../statutory/calculate.ts";
import type { StatutoryInput } from "../statutory/input.ts";
import { type Cents, cents, formatAmount } from "../values/money.ts";
import type { BuiltInCode, PostingAccounts } from "./codes.ts";
import { type PayLine, payLine } from "./lines.ts";
import type { TaxFacts } from "./terms.ts";

function contributionCodes(input: StatutoryInput, accounts: PostingAccounts) {
  return input.province === "QC"
    ? ({ pension: "qpp", pension2: "qpp2", insurance: "eiQuebec", pensionPayable: accounts.qppPayable } as const)
    : ({ pension: "cpp", pension2: "cpp2", insurance: "ei", pensionPayable: accounts.cppPayable } as const);
}

function taxLine(code: BuiltInCode, tax: Cents, additional: Cents, credit: string): PayLine {
  const working = additional > 0 ? `${formatAmount(tax)} + ${formatAmount(additional)}` : null;
  return payLine("deduction", code, cents(tax + additional), { working, credit });
}

/** What is withheld from the employee, in the order in which it is taken when pay runs short. */
export function withholdingLines(
  input: StatutoryInput,
  result: StatutoryResult,
  tax: TaxFacts,
  accounts: PostingAccounts,
): PayLine[] {
  const { pension, pension2, insurance, pensionPayable } = contributionCodes(input, accounts);
  const paid = result.contributions;
  return [
    payLine("deduction", pension, paid.cpp.total, { credit: pensionPayable }),
    payLine("deduction", pension2, paid.cpp2, { credit: pensionPayable }),
    payLine("deduction", insurance, paid.ei.total, { credit: accounts.eiPayable }),
    payLine("deduction", "qpip", paid.qpip.total, { credit: accounts.qpipPayable }),
    taxLine("federalTax", result.federalTax, tax.additionalTax, accounts.taxPayable),
    input.province === "QC"
      ? taxLine("quebecTax", result.provincialTax, tax.additionalQuebecTax, accounts.quebecTaxPayable)
      : payLine("deduction", "provincialTax", result.provincialTax, { credit: accounts.taxPayable }),
  ];
}

export function employerShareLines(
  input: StatutoryInput,
  { contributions: paid }: StatutoryResult,
  accounts: PostingAccounts,
): PayLine[] {
  const { pension, pension2, insurance, pensionPayable } = contributionCodes(input, accounts);
  const { numerator, denominator } = input.employerEiMultiple;
  return [
    payLine("employer", pension, paid.cpp.total, { debit: accounts.cppExpense, credit: pensionPayable }),
    payLine("employer", pension2, paid.cpp2, { debit: accounts.cppExpense, credit: pensionPayable }),
    payLine("employer", insurance, paid.employerEi, {
      working: `${numerator / denominator} × ${formatAmount(paid.ei.total)}`,
      debit: accounts.eiExpense,
      credit: accounts.eiPayable,
    }),
    payLine("employer", "qpip", paid.employerQpip, { debit: accounts.qpipExpense, credit: accounts.qpipPayable }),
  ];
}

/** The figures that later pays, slips and records of employment are worked from. */
export function baseLines(
  { regular, bonus }: StatutoryInput,
  { contributions: paid }: StatutoryResult,
  insurableTicks: number,
): PayLine[] {
  const base = (code: BuiltInCode, amount: number, ticks = 0): PayLine =>
    payLine("base", code, cents(amount), { ticks });
  return [
    base("taxable", regular.taxable + bonus.taxable),
    base("quebecTaxable", regular.quebecTaxable + bonus.quebecTaxable),
    base("pensionable", regular.pensionable + bonus.pensionable),
    base("insurable", regular.insurable + bonus.insurable, insurableTicks),
    base("qpipInsurable", regular.qpipInsurable + bonus.qpipInsurable),
    base("cppExemption", paid.exemptionUsed),
    base("bonus", bonus.taxable),
    base("bonusRetirementSavings", bonus.retirementSavings),
    base("bonusDuesAndSupport", bonus.duesAndSupport),
    base("bonusF5", paid.bonusF5),
    base("bonusCpp", paid.cpp.total - paid.cpp.regular),
    base("bonusEi", paid.ei.total - paid.ei.regular),
    base("bonusQpip", paid.qpip.total - paid.qpip.regular),
  ];
}
