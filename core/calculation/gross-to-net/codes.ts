import type { Cents } from "../../values/money.ts";
import type { Nature } from "./natures.ts";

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
  /** EI, and with it QPIP. */
  ei: boolean;
  wcb: boolean;
}

export const SUBJECT_TO_NOTHING: Readonly<SubjectTo> = {
  tax: false,
  quebecTax: false,
  cpp: false,
  ei: false,
  wcb: false,
};

/** How an earning's rate is found. For a salary, a fixed rate is the amount of each pay. */
export type RateRule =
  { kind: "normal" } | { kind: "fixed"; rate: string } | { kind: "multiple"; factor: string; of: string };

export type Territory = "NT" | "NU";

export interface EarningCode extends CodeBase {
  kind: "earning";
  type: "salary" | "hourly";
  rateRule: RateRule;
  /** What kind of pay this is in law, which decides how it is taxed and reported. */
  nature: Nature;
  /** It is part of regular pay. Otherwise it is taxed by the bonus method, unless its nature has a flat rate. */
  periodic: boolean;
  subjectTo: SubjectTo;
  insurableHours: boolean;
  /** The accumulator that this earning is paid out of. */
  paidFrom: string | null;
  /** The territory whose payroll tax is due, for work done there by someone who is employed elsewhere. */
  territory: Territory | null;
  /** Only the premium of a multiple goes to its own account, and the rest to its base's. */
  splitPremium: boolean;
  expenseAccount: string;
}

export const TAX_TREATMENTS = ["none", "rpp", "rrsp", "union", "support"] as const;

/** A method's figures by key, as decimal strings. */
export type Parameters = Record<string, string>;

/** Limits on what the employee pays of a deduction. An employee's own limits take the place of the code's. */
export interface DeductionLimits {
  payMaximum: Cents | null;
  yearlyMaximum: Cents | null;
  lifetimeMaximum: Cents | null;
  /** The net that this deduction must leave in a period. */
  protectedNet: Cents | null;
  /** The same, as a percent of the pay after statutory deductions. */
  protectedPercent: string | null;
}

export interface DeductionCode extends CodeBase, DeductionLimits {
  kind: "deduction";
  method: number;
  parameters: Parameters;
  groups: { name: string; parameters: Parameters }[];
  /** The earnings that the method works on; all of them if empty. */
  earnings: string[];
  /** The deductions that the method works on, if it works on any; all that come before it if empty. */
  deductions: string[];
  taxTreatment: (typeof TAX_TREATMENTS)[number];
  /** What is taken buys labour-sponsored fund shares, which earn a tax credit. */
  labourFund: boolean;
  /** Its amount is paid out by an advance run, and only what was advanced is taken back. */
  advance: boolean;
  benefitSubjectTo: SubjectTo;
  /** The employer's part is paid to the employee, as an allowance. */
  benefitInCash: boolean;
  /** The employer's part goes on during leave, and in periods with no earnings. */
  benefitWithoutPay: boolean;
  journalizeBenefit: boolean;
  printBenefit: boolean;
  carriesArrears: boolean;
  /** When pay runs short, lower numbers are taken first. */
  priority: number;
  liabilityAccount: string;
  expenseAccount: string;
}

export interface AccumulatorCode extends CodeBase {
  kind: "accumulator";
  method: number;
  unit: "dollars" | "hours";
  rate: string;
  earnings: string[];
  /** The hourly earning whose rate turns hours into dollars, or dollars into hours. */
  baseEarning: string | null;
  /** The largest balance, in the accumulator's unit. */
  maximum: string | null;
  allowNegative: boolean;
  journalize: boolean;
  forNewEmployees: boolean;
  liabilityAccount: string;
  expenseAccount: string;
}

export type PayCode = EarningCode | DeductionCode | AccumulatorCode;
