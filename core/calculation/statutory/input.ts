import { type Cents, cents, type Ratio, ZERO } from "../../values/money.ts";
import type { Province } from "../../values/province.ts";

/** Pay, by what it is subject to. An exemption is expressed by leaving the matching figure at zero. */
export interface Wages {
  taxable: Cents;
  quebecTaxable: Cents;
  pensionable: Cents;
  insurable: Cents;
  qpipInsurable: Cents;
}

/** The regular or the non-periodic part of a pay, with what is deducted from it before tax. */
export interface PayPart extends Wages {
  /** Contributions to an RPP, an RRSP or the like (F). */
  retirementSavings: Cents;
  /** Union dues and authorised support (U1 and F2), which Quebec does not deduct from taxable pay. */
  duesAndSupport: Cents;
}

export type Claim =
  | { kind: "basic"; extra: Cents }
  | { kind: "amount"; amount: Cents }
  | { kind: "code"; code: number }
  | { kind: "exempt" };

export interface TaxClaims {
  federalClaim: Claim; // TC
  provincialClaim: Claim; // TCP; in Quebec, E
  northernDeduction: Cents; // HD, a year
  authorisedDeductions: Cents; // F1, a year
  quebecDeductions: Cents; // J + J1, a year
  federalCredits: Cents; // K3, a year
  provincialCredits: Cents; // K3P; in Quebec, K1
  labourFundShares: Cents; // bought this pay
  ontarioDependants: number;
}

/** The year's totals before this pay, with this employer. `cpp` is the plan in force now: QPP in Quebec. */
export interface YearToDate {
  pensionable: Cents;
  insurable: Cents;
  exemption: Cents;
  cpp: Cents; // D
  cpp2: Cents; // D2
  otherPlan: Cents;
  otherPlan2: Cents;
  ei: Cents; // D1, at either rate
  qpip: Cents;
  employerQpip: Cents;
  bonus: Cents; // B1
  bonusRetirementSavings: Cents; // F4, with the next
  bonusDuesAndSupport: Cents;
  bonusF5: Cents;
  bonusCpp: Cents;
  bonusEi: Cents;
  bonusQpip: Cents;
  lumpSum: Cents;
  labourFundShares: Cents;
}

export interface StatutoryInput {
  province: Province;
  periodsPerYear: number; // P
  cppMonths: number; // PM
  regular: PayPart; // I
  bonus: PayPart; // B
  /** CPP2 taken beyond what the year's earnings call for. It comes off this pay's. */
  cpp2Overpaid?: Cents;
  /** The last regular pay. A bonus is taxed on top of it, unless this period's own is more. */
  latestRegular?: PayPart;
  /** A retiring allowance or the like, taxed at a flat rate. It is in neither part. */
  lumpSum?: Cents;
  /** Pay that only Quebec taxes at a flat rate, such as an indemnity in lieu of notice. */
  quebecLumpSum?: Cents;
  /** Earlier cheques of the same period: their regular pay, the tax and exemption on it, and the year before them. */
  earlier?: {
    regular: PayPart;
    taxes?: { federal: Cents; provincial: Cents };
    exemption: Cents;
    yearToDate: YearToDate;
  };
  /** From form TD1X: the year's estimated pay (I1) and expenses (E). */
  commission?: { income: Cents; expenses: Cents };
  /** For someone paid irregularly, the days of this year since their last pay (N). */
  daysSincePaid?: number;
  claims: TaxClaims;
  yearToDate: YearToDate;
  /** EI was paid this year at the other rate, Quebec's or the general one. */
  eiRateChanged: boolean;
  employerEiMultiple: Ratio;
}

export const NO_PAY: Readonly<PayPart> = {
  taxable: ZERO,
  quebecTaxable: ZERO,
  pensionable: ZERO,
  insurable: ZERO,
  qpipInsurable: ZERO,
  retirementSavings: ZERO,
  duesAndSupport: ZERO,
};

export const BASIC_CLAIMS: Readonly<TaxClaims> = {
  federalClaim: { kind: "basic", extra: ZERO },
  provincialClaim: { kind: "basic", extra: ZERO },
  northernDeduction: ZERO,
  authorisedDeductions: ZERO,
  quebecDeductions: ZERO,
  federalCredits: ZERO,
  provincialCredits: ZERO,
  labourFundShares: ZERO,
  ontarioDependants: 0,
};

export const START_OF_YEAR: Readonly<YearToDate> = {
  pensionable: ZERO,
  insurable: ZERO,
  exemption: ZERO,
  cpp: ZERO,
  cpp2: ZERO,
  otherPlan: ZERO,
  otherPlan2: ZERO,
  ei: ZERO,
  qpip: ZERO,
  employerQpip: ZERO,
  bonus: ZERO,
  bonusRetirementSavings: ZERO,
  bonusDuesAndSupport: ZERO,
  bonusF5: ZERO,
  bonusCpp: ZERO,
  bonusEi: ZERO,
  bonusQpip: ZERO,
  lumpSum: ZERO,
  labourFundShares: ZERO,
};

export function bothParts(first: PayPart, second: PayPart): PayPart {
  const sum = { ...first };
  for (const key of Object.keys(NO_PAY) as (keyof PayPart)[]) sum[key] = cents(first[key] + second[key]);
  return sum;
}
