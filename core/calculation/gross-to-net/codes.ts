import type { CalendarDate } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import type { Province } from "../../values/province.ts";
import type { PayKind } from "../standards/vacation.ts";
import type { Nature } from "./natures.ts";

interface CodeBase {
  code: string;
  name: string;
  /** A retired code stays on past pays and is left out of new ones. */
  retired: boolean;
}

/** The yearly amounts that are free of tax. Gifts and awards share one, except in Quebec. */
export const TAX_FREE_POOLS = ["gifts", "awards", "death"] as const;
export const TAX_METHODS = ["usual", "bonus", "by-months"] as const;

/** How the law treats an amount. */
export interface SubjectTo {
  tax: boolean;
  quebecTax: boolean;
  cpp: boolean;
  ei: boolean;
  wcb: boolean;
  /** Quebec's QPP, QPIP and workers' compensation. Null is the same as CPP, EI and the other provinces' boards. */
  qpp: boolean | null;
  qpip: boolean | null;
  wcbQuebec: boolean | null;
  /** As far as it is income, it counts for health taxes and for Quebec's labour standards levy. */
  healthTax: boolean;
  labourStandards: boolean;
  /** Tax is withheld from it. Otherwise it is only reported as income. */
  isWithheld: boolean;
  /** `bonus` taxes a benefit by the bonus method. `by-months` spreads an earning that is paid alone over the months since the last. */
  method: (typeof TAX_METHODS)[number];
  /** Quebec taxes it at its flat rate, whatever the CRA does. */
  quebecLumpSum: boolean;
  /** It bears EI and QPIP only in a period that has cash pay. */
  insuredOnlyWithCash: boolean;
  taxFree: { pool: (typeof TAX_FREE_POOLS)[number]; amount: Cents } | null;
  /** The percents of a stock option benefit that the employee deducts, and so that no tax is withheld from. */
  optionDeduction: { federal: string; quebec: string } | null;
}

export const SUBJECT_TO_NOTHING: Readonly<SubjectTo> = {
  tax: false,
  quebecTax: false,
  cpp: false,
  ei: false,
  wcb: false,
  qpp: null,
  qpip: null,
  wcbQuebec: null,
  healthTax: true,
  labourStandards: true,
  isWithheld: true,
  method: "usual",
  quebecLumpSum: false,
  insuredOnlyWithCash: false,
  taxFree: null,
  optionDeduction: null,
};

export const SUBJECT_TO_ALL: Readonly<SubjectTo> = {
  ...SUBJECT_TO_NOTHING,
  tax: true,
  quebecTax: true,
  cpp: true,
  ei: true,
  wcb: true,
};

/** Whether anything is withheld from it, in any province. */
export const bearsDeductions = ({ tax, quebecTax, cpp, qpp, ei, qpip }: SubjectTo): boolean =>
  [tax, quebecTax, cpp, qpp, ei, qpip].some(Boolean);

export const isAssessed = ({ wcb, wcbQuebec }: SubjectTo, province: Province): boolean =>
  province === "QC" ? (wcbQuebec ?? wcb) : wcb;

/** An amount's box on the T4 or T4A, and on the RL-1. Null is none. */
export interface SlipBoxes {
  federal: string | null;
  quebec: string | null;
}

export const ROE_PERIODS = ["for", "in", "averaged", "each-pay"] as const;

/** How an earning counts on a record of employment. */
export interface RoeTreatment {
  /** Its place in block 17 when it is paid on leaving. */
  block: string;
  /** It goes to the period that it is `for` or that it is paid `in`; or it is commission to average, or vacation pay on each pay. */
  period: (typeof ROE_PERIODS)[number];
  /** Being paid it shows that the employee is at work. */
  isWork: boolean;
  /** Paid after the last day, it belongs in block 19. */
  inBlock19: boolean;
}

/** The `payType` of a code that someone has set up by hand on purpose. */
export const CUSTOM = "custom";

/** How an earning's rate is found. For a salary, a fixed rate is the amount of each pay. */
export type RateRule =
  { kind: "normal" } | { kind: "fixed"; rate: string } | { kind: "multiple"; factor: string; of: string };

export type Territory = "NT" | "NU";

interface Typed {
  /**
   * The kind of pay in the catalogue that the code was made from, or null if nobody has said. The code holds its own copy
   * of the treatment, so a later catalogue never changes posted pay.
   */
  payType: string | null;
  /** Null for a code of no kind, whose boxes follow how it is taxed. */
  boxes: SlipBoxes | null;
}

export interface EarningCode extends CodeBase, Typed {
  kind: "earning";
  roe: RoeTreatment | null;
  /** What it is in the law of vacation pay, where each jurisdiction says whether that earns any. */
  earnsVacation: PayKind | null;
  /** It is among the earnings of a deduction or accumulator that names none. Repaid expenses and severance are not. */
  countsAsEarnings: boolean;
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

export const ORDER_KINDS = ["debt", "support"] as const;
export type OrderKind = (typeof ORDER_KINDS)[number];

/** Someone that a deduction is held for, and when they must have it. */
export interface DeductionPayee {
  /** Blank goes by the deduction's name. */
  name: string;
  address: string;
  /** The employer's account or policy number with them. */
  reference: string;
  /** It is due so many days after each pay day, or after the end of each month. */
  after: "pay" | "month";
  days: number;
  /** The first pay date that counts. Null is from the start. */
  since: CalendarDate | null;
}

export interface DeductionCode extends CodeBase, Typed, DeductionLimits {
  kind: "deduction";
  benefitBoxes: SlipBoxes | null;
  /** The employer's part is tips, which earn vacation pay in Quebec and change what is taken first there. */
  isTips: boolean;
  /** It is taken under an order, and leaves the share of pay that the law protects. */
  order: OrderKind | null;
  payee: DeductionPayee | null;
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
  /** A salary counts as its normal hours at its hourly rate, where the method works on hours or a rate. */
  salaryAsHours: boolean;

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
  /** A salary counts as its normal hours at its hourly rate, where the method works on hours or a rate. */
  salaryAsHours: boolean;

  journalize: boolean;
  forNewEmployees: boolean;
  liabilityAccount: string;
  expenseAccount: string;
}

export type PayCode = EarningCode | DeductionCode | AccumulatorCode;
