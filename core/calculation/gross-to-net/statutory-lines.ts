import {
  atLeastZero,
  type Cents,
  cents,
  formatAmount,
  lesser,
  percentRatio,
  scale,
  times,
  ZERO,
} from "../../values/money.ts";
import type { Province } from "../../values/province.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { StatutoryResult } from "../statutory/calculate.ts";
import type { Contributions } from "../statutory/contributions.ts";
import type { StatutoryInput } from "../statutory/input.ts";
import type { BuiltInCode } from "./built-in-codes.ts";
import { builtInNames } from "./built-in-codes.ts";
import { isRegularPay } from "./employment.ts";
import type { Income } from "./income.ts";
import { amountOf, type PayLine, payLine, totalOf } from "./lines.ts";
import { type OwnAccount, type PostingPurpose, STATUTORY_POSTINGS, type StatutoryCode } from "./posting.ts";
import type { PayBasis, TaxMethod } from "./terms.ts";

type Poster = Pick<PayBasis, "run" | "employee">;

export const statutoryCodesIn = (province: Province) =>
  province === "QC"
    ? ({ provincialTax: "quebecTax", cpp: "qpp", cpp2: "qpp2", ei: "eiQuebec" } as const)
    : ({ provincialTax: "provincialTax", cpp: "cpp", cpp2: "cpp2", ei: "ei" } as const);

const accountFor = ({ run, employee }: Poster, purpose: PostingPurpose, own: readonly OwnAccount[] = []): string =>
  own.find((each) => each.purpose === purpose)?.glAccount ??
  run.payrollAccount(employee.payrollAccount).accounts[purpose];

export const netLine = (basis: Poster, net: Cents): PayLine =>
  payLine("net", "net", net, { credit: basis.run.ledger.whole(accountFor(basis, "netPay")) });

export const withheldLine = (
  basis: Poster,
  code: StatutoryCode,
  amount: Cents,
  { working, limitedBy }: Partial<Pick<PayLine, "working" | "limitedBy">> = {},
): PayLine =>
  payLine("deduction", code, amount, {
    working,
    limitedBy,
    credit: basis.run.ledger.whole(accountFor(basis, STATUTORY_POSTINGS[code].payable)),
  });

/** A cost that is yet to be booked. */
export function employerLine(
  basis: Poster,
  code: StatutoryCode,
  amount: Cents,
  working: string | null = null,
  own: readonly OwnAccount[] = [],
): PayLine {
  const { expense, payable } = STATUTORY_POSTINGS[code];
  return payLine("employer", code, amount, {
    working,
    debit: expense && accountFor(basis, expense, own),
    credit: accountFor(basis, payable, own),
  });
}

function overridable(
  basis: PayBasis,
  code: StatutoryCode,
  override: Cents | null,
  amount: Cents,
  details?: Partial<PayLine>,
): PayLine {
  if (override === null) return withheldLine(basis, code, amount, details);
  const taken = totalOf(basis.history.totals, "deduction", code);
  if (taken + override < 0)
    throw new Refusal(
      "invalid",
      t("{{name}}: the override refunds more than the {{taken}} taken this year.", {
        name: builtInNames()[code],
        taken: formatAmount(taken),
      }),
    );
  return withheldLine(basis, code, override, { limitedBy: "override" });
}

/** The employee's CPP, EI and QPIP lines, in the order in which they are taken when pay runs short. */
export function contributionLines(basis: PayBasis, paid: Contributions): PayLine[] {
  const codes = statutoryCodesIn(basis.employee.province);
  const { statutory } = basis.overrides;
  return [
    overridable(basis, codes.cpp, statutory.cpp, paid.cpp.total),
    overridable(basis, codes.cpp2, statutory.cpp2, paid.cpp2),
    overridable(basis, codes.ei, statutory.ei, paid.ei.total),
    overridable(basis, "qpip", basis.employee.province === "QC" ? statutory.qpip : null, paid.qpip.total),
  ];
}

/**
 * The tax by the employee's chosen method. For a wanted net cheque it starts at zero, and later takes whatever is left
 * above that net.
 */
function taxBy(
  basis: PayBasis,
  method: TaxMethod,
  formula: Cents,
  taxable: Cents,
): Pick<PayLine, "amount" | "working" | "limitedBy"> {
  if ("percent" in method)
    return {
      amount: times(atLeastZero(taxable), percentRatio(method.percent)),
      working: `${method.percent}% × ${formatAmount(atLeastZero(taxable))}`,
      limitedBy: "override",
    };
  if (method.kind === "formula" || (method.kind === "net-cheque" && !isRegularPay(basis)))
    return { amount: formula, working: null, limitedBy: null };
  return {
    amount: method.kind === "fixed" && isRegularPay(basis) ? method.amount : ZERO,
    working: null,
    limitedBy: "override",
  };
}

export function taxLines(
  basis: PayBasis,
  { regular, bonus, lumpSum = ZERO, quebecLumpSum = ZERO }: StatutoryInput,
  result: StatutoryResult,
): PayLine[] {
  const { tax, province } = basis.employee;
  const { statutory } = basis.overrides;
  const inQuebec = province === "QC";
  const afterSavings = lumpSum - regular.retirementSavings - bonus.retirementSavings;
  const taxable = afterSavings + regular.taxable + bonus.taxable - regular.duesAndSupport - bonus.duesAndSupport;
  const line = (
    code: StatutoryCode,
    override: Cents | null,
    { amount, working, limitedBy }: ReturnType<typeof taxBy>,
    asked: Cents,
  ): PayLine => {
    // Additional tax is asked for by the period, and comes out of a pay that has some earnings.
    const additional = isRegularPay(basis) && regular.taxable + bonus.taxable > 0 ? asked : 0;
    return overridable(basis, code, override, cents(amount + additional), {
      limitedBy,
      working: additional > 0 ? `${working ?? formatAmount(amount)} + ${formatAmount(additional)}` : working,
    });
  };
  return [
    line(
      "federalTax",
      statutory.federalTax,
      taxBy(basis, tax.federalMethod, result.federalTax, cents(taxable)),
      tax.additionalTax,
    ),
    line(
      statutoryCodesIn(province).provincialTax,
      statutory.provincialTax,
      taxBy(
        basis,
        tax.provincialMethod,
        result.provincialTax,
        inQuebec ? cents(afterSavings + regular.quebecTaxable + bonus.quebecTaxable + quebecLumpSum) : cents(taxable),
      ),
      inQuebec ? tax.additionalQuebecTax : ZERO,
    ),
  ];
}

/** The employer's CPP, EI and QPIP, worked from what was really withheld. */
export function employerShareLines(basis: PayBasis, paid: Contributions, withheld: readonly PayLine[]): PayLine[] {
  const codes = statutoryCodesIn(basis.employee.province);
  const taken = (code: StatutoryCode): Cents => amountOf(withheld, "deduction", code);
  const multiple = basis.run.payrollAccount(basis.employee.payrollAccount).eiMultiple;
  const { max, maxEmployer } = basis.run.edition.qpip;
  return [
    employerLine(basis, codes.cpp, taken(codes.cpp)),
    employerLine(basis, codes.cpp2, taken(codes.cpp2)),
    employerLine(
      basis,
      codes.ei,
      times(taken(codes.ei), multiple),
      `${multiple.numerator / multiple.denominator} × ${formatAmount(taken(codes.ei))}`,
    ),
    employerLine(
      basis,
      "qpip",
      taken("qpip") === paid.qpip.total ? paid.employerQpip : scale(taken("qpip"), maxEmployer, max),
    ),
  ];
}

export const baseLine = (code: BuiltInCode, amount: Cents, ticks = 0): PayLine =>
  payLine("base", code, cents(amount), { ticks });

const SELDOM_BASES = ["lumpSum", "quebecLumpSum", "outsideHealthTax", "outsideLabourStandards"] as const;

/** The figures that slips and records of employment are worked from. */
export const wageBaseLines = (
  { regular, bonus }: Pick<StatutoryInput, "regular" | "bonus">,
  income: Income,
  insurableTicks: number,
): PayLine[] => [
  baseLine("taxable", income.taxable),
  baseLine("quebecTaxable", income.quebecTaxable),
  baseLine("pensionable", cents(regular.pensionable + bonus.pensionable)),
  baseLine("insurable", cents(regular.insurable + bonus.insurable), insurableTicks),
  baseLine("qpipInsurable", cents(regular.qpipInsurable + bonus.qpipInsurable)),
  baseLine("bonus", bonus.taxable),
  ...SELDOM_BASES.filter((code) => income[code] !== 0).map((code) => baseLine(code, income[code])),
];

/** The figures that later pays of the year are worked from. */
export const carriedBaseLines = ({ bonus, claims }: StatutoryInput, paid: Contributions): PayLine[] => [
  baseLine("cppExemption", paid.exemptionUsed),
  baseLine("labourFundShares", claims.labourFundShares),
  baseLine(
    "bonusRetirementSavings",
    bonus.taxable < 0 ? bonus.retirementSavings : lesser(bonus.retirementSavings, bonus.taxable),
  ),
  baseLine("bonusDuesAndSupport", bonus.duesAndSupport),
  baseLine("bonusF5", paid.bonusF5),
  baseLine("bonusCpp", cents(paid.cpp.total - paid.cpp.regular)),
  baseLine("bonusEi", cents(paid.ei.total - paid.ei.regular)),
  baseLine("bonusQpip", cents(paid.qpip.total - paid.qpip.regular)),
];
