import type { CalendarDate } from "../../values/dates.ts";
import type { Cents, Ratio } from "../../values/money.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import type { Province } from "../../values/province.ts";
import type { Weekday } from "../standards/calendar.ts";
import type { PensionFacts } from "../statutory/contributory-months.ts";
import type { Edition } from "../statutory/edition.ts";
import type { Claim, PayPart, StatutoryInput } from "../statutory/input.ts";
import type { HealthTaxTerms } from "../statutory/levies.ts";
import type { CarUse } from "./car.ts";
import type { AccumulatorCode, DeductionCode, DeductionLimits, EarningCode, OrderKind, Parameters } from "./codes.ts";
import type { ExemptShare } from "./exempt-share.ts";
import type { Ledger } from "./ledger.ts";
import type { PayLine, Totals } from "./lines.ts";
import type { OwnAccount, PostingAccounts } from "./posting.ts";

/** A place in the earnings table, by the ids of its row and column. */
export interface TableCell {
  row: number;
  column: number;
}

/** Figures keyed `row:column`. The first scale has no date; a cell that a later one leaves out keeps its figure. */
export type Scales = readonly { from: CalendarDate | null; cells: Record<string, string> }[];

/** What earnings are priced from. */
export interface Pricing {
  earnings: ReadonlyMap<string, EarningCode>;
  scales: Scales;
}

export interface LevyAccounts {
  journalize: boolean;
  accounts: OwnAccount[];
}

export interface CompensationClass extends LevyAccounts {
  code: string;
  province: Exclude<Province, "ZZ">;
  /** Dollars for each hundred of assessable earnings. */
  rate: string;
}

export interface LevyTerms {
  classes: readonly CompensationClass[];
  healthTaxes: ReadonlyMap<Province, HealthTaxTerms & LevyAccounts>;
  labourStandards: boolean;
}

export interface PayrollAccountTerms {
  number: string;
  eiMultiple: Ratio;
  accounts: PostingAccounts;
}

/** What is the same for everyone in a run. */
export interface RunTerms extends PayPeriod, Pricing {
  /** A normal or extra run, which pays salaries and usual hours. */
  isRegular: boolean;
  edition: Edition;
  periodsPerYear: number;
  /** What a yearly salary is divided by. */
  salaryPeriods: number;
  paysLeftFrom(date: CalendarDate): number;
  /** The hours of a pay, where the employee has none of their own. */
  normalTicks: number;
  timeBanks?: readonly TimeBank[];
  /** The company's deductions, in order of priority. */
  deductions: readonly DeductionCode[];
  accumulators: readonly AccumulatorCode[];
  /** Codes that count in this run only where something is keyed for them. */
  leftOut: ReadonlySet<string>;
  arrearsOnZeroGross: boolean;
  allByCheque: boolean;
  /** The terms of a CRA payroll account. Null gives the company's main account. */
  payrollAccount(number: string | null): PayrollAccountTerms;
  levies: LevyTerms;
  /** The share of pay that a province protects from an order, if it is known. */
  exemptShare(order: OrderKind, province: Province): ExemptShare | undefined;
  /** A job's burden: a percent of the wages charged to it. */
  burdenOf(job: string): string | null;
  ledger: Ledger;
}

/**
 * An employee's rate for one earning. A salary has an amount and an hourly earning a rate, unless it is linked to a
 * cell.
 */
export interface PayRate {
  amount: Cents | null;
  rate: string | null;
  cell: TableCell | null;
}

/** Where wages are charged. Each is blank where the usual one will do. */
export interface Charge {
  department: string;
  glAccount: string;
  job: string;
}

/** A part of an earning: a percent of it, or so many dollars or hours of each regular pay. It has one of the three. */
export interface Share extends Charge {
  percent: string | null;
  amount: Cents | null;
  hours: string | null;
}

export interface EmployeeEarning extends PayRate {
  code: string;
  per: "pay" | "year";
  /** The hours of an hourly earning, if they are the same every pay. */
  hours: string | null;
  /** Later rates, each with the day that it takes effect. */
  changes: (PayRate & { from: CalendarDate })[];
  /** How the earning is shared among departments, accounts and jobs. What the shares leave over is charged as usual. */
  distribution: Share[];
}

export interface EmployeeDeduction extends DeductionLimits {
  code: string;
  group: string | null;
  parameters: Parameters;
  /** Fixed amounts that take the place of the method's. */
  deduction: Cents | null;
  benefit: Cents | null;
  /** Percents of earnings that take the place of the method's figures. Under an order, it is a percent of net pay. */
  deductionPercent: string | null;
  benefitPercent: string | null;
  /** The employer adds this percent of what the employee pays, counting no more than `upTo` percent of earnings. */
  match: { percent: string; upTo: string | null } | null;
  /** The benefit is this yearly percent of what is left of the loan that another deduction repays. */
  interest: { on: string; percent: string } | null;
  /** The benefit is the personal use of this car. */
  car: CarUse | null;
  /** What an order must leave. Null is the province's share. */
  exempt: ExemptShare | null;
  /** The court's file number, or the member's number in the plan. */
  reference: string;
  glAccount: string;
}

export interface EmployeeAccumulator {
  code: string;
  rate: string | null;
  pay: "never" | "always" | "this-time";
  glAccount: string;
}

export interface BankAccount {
  institution: string;
  transit: string;
  account: string;
  /** The most to deposit here; null takes all that is left. */
  amount: Cents | null;
}

export type TaxMethod =
  | { kind: "formula" | "exempt" }
  | { kind: "fixed" | "net-cheque"; amount: Cents }
  | { kind: "percent" | "salesperson"; percent: string };

export const AUTHORISATIONS = [
  "authorisedDeductions",
  "federalCredits",
  "provincialCredits",
  "quebecDeductions",
] as const;

export interface TaxFacts extends Pick<PensionFacts, "elections" | "disabilities"> {
  federalClaim: Claim;
  provincialClaim: Claim;
  federalMethod: TaxMethod;
  provincialMethod: TaxMethod;
  nonResident: boolean;
  additionalTax: Cents;
  additionalQuebecTax: Cents;
  northernDeduction: Cents;
  /** Quebec deductions for the year, from form TP-1015.3. */
  quebecDeductions: Cents;
  /** Labour-sponsored fund shares bought each pay, other than through a deduction. */
  labourFundShares: Cents;
  ontarioDependants: number;
  /** Deductions and credits that a tax office has authorised. Each holds from its date to the end of that year. */
  authorisations: { kind: (typeof AUTHORISATIONS)[number]; amount: Cents; from: CalendarDate }[];
  commission: { income: Cents; expenses: Cents } | null;
  /** Whether Quebec's tax is averaged over the year, as it must be for pay that varies. */
  quebecAveraging: "on-commission" | "always" | "never";
  cppExempt: boolean;
  eiExempt: boolean;
  qpipExempt: boolean;
}

/** What the calculation needs to know of an employee. */
export interface EmployeeTerms {
  status: "active" | "on-leave" | "terminated";
  /** The province of employment, until the first move. */
  province: Province;
  moves: { from: CalendarDate; province: Province; provincialClaim: Claim }[];
  payrollAccount: string | null;
  department: string;
  glAccount: string;
  accounts: OwnAccount[];
  /** The workers' compensation class. Null is the province's first. */
  compensationClass: string | null;
  compensationExempt: boolean;
  birthDate: CalendarDate | null;
  deathDate: CalendarDate | null;
  startDate: CalendarDate | null;
  terminationDate: CalendarDate | null;
  rehireDate: CalendarDate | null;
  /** Spells of employment that the three dates above no longer show, oldest first. */
  pastSpells: { from: CalendarDate | null; to: CalendarDate }[];
  hoursPerPay: string | null;
  /** With no workdays given, they are Monday to Friday. */
  standards?: { workdays: readonly Weekday[] };
  fullTimePercent: string;
  /** The values of the company's custom fields, by key, such as `number1`. */
  custom: Record<string, string>;
  tax: TaxFacts;
  earnings: EmployeeEarning[];
  deductions: EmployeeDeduction[];
  accumulators: EmployeeAccumulator[];
  bankAccounts: BankAccount[];
}

/** A line keyed or imported for the next pay. */
export interface KeyedLine extends Charge {
  code: string;
  hours: string | null;
  rate: string | null;
  amount: Cents | null;
  workedOn: CalendarDate | null;
  /** It was worked out from a time sheet, and is changed there. */
  isFromTimesheet?: 0 | 1;
}

/** An accumulator of hours, the one that holds their value, and the earning that puts overtime into them. */
export interface TimeBank {
  hours: string;
  value: string;
  filledBy: string | null;
}

export const OVERRIDABLE = ["federalTax", "provincialTax", "cpp", "cpp2", "ei", "qpip"] as const;

/** Changes for one pay only. Null leaves a figure to the calculation. */
export interface Overrides {
  deductions: { code: string; off: boolean; deduction: Cents | null; benefit: Cents | null; glAccount: string }[];
  statutory: Record<(typeof OVERRIDABLE)[number], Cents | null>;
  insurableHours: string | null;
  insurableEarnings: Cents | null;
  /** Pays as much of this earning as makes the cheque come to this net. */
  grossUp: { code: string; net: Cents } | null;
  message: string;
}

export const NO_OVERRIDES: Readonly<Overrides> = {
  deductions: [],
  statutory: { federalTax: null, provincialTax: null, cpp: null, cpp2: null, ei: null, qpip: null },
  insurableHours: null,
  insurableEarnings: null,
  grossUp: null,
  message: "",
};

/** A posted pay of the same period. */
export interface EarlierPay {
  isRegular: boolean;
  isThisYear: boolean;
  lines: readonly PayLine[];
  statutory: StatutoryInput;
}

/** The codes, the earnings table and one employee's own rates, as at some moment. */
export interface Rates extends Pricing {
  employee: Pick<EmployeeTerms, "earnings">;
}

/** What was paid before. The functions are asked only in the few cases that need them. */
export interface PayHistory {
  totals: Totals;
  inPeriod: readonly EarlierPay[];
  latestRegular(): PayPart | undefined;
  lastPayDate(): CalendarDate | undefined;
  /** The last pay date on which this earning was paid. */
  lastPaid(code: string): CalendarDate | undefined;
  takenEver(code: string): Cents;
  /** The year's pays and adjustments in Quebec, and this period's number among those that they stand for. */
  yearInQuebec(beforePayment?: number): {
    period: number;
    pays: { statutory: StatutoryInput | null; lines: readonly PayLine[] }[];
  };
  /** The rates for a day of a period that has been paid, if any has been changed since without a date. */
  ratesWhenPaid(day: CalendarDate): Rates | undefined;
  /** The year's opening balances, if they gave pensionable earnings and no CPP basic exemption. */
  opening: { pensionable: Cents; cpp: Cents; qpp: Cents } | undefined;
  /** The year's earnings and benefits in a province that were paid with no workers' compensation class. */
  unassessedIn(province: Province): Pick<PayLine, "role" | "code" | "amount">[];
  /** The employer's payroll in a province so far this year, those before this employee in the run included. */
  payrollIn(province: Province): EmployerPayroll;
}

/** All that one pay is worked from. */
export interface PayBasis {
  run: RunTerms;
  /** The employee, with the province of the pay date: see `placedOn`. */
  employee: EmployeeTerms;
  keyed: readonly KeyedLine[];
  overrides: Overrides;
  /** Retroactive pay that has been approved. */
  backPay: readonly PayLine[];
  /** Vacation pay that the law adds to an accumulator, and that has been accepted. */
  topUps?: readonly { code: string; amount: Cents }[];
  /** Under their law, as in Quebec, tips earn vacation pay and count toward holiday pay. */
  tipsAreWages?: boolean;
  history: PayHistory;
}

/** The employer's payroll in a province, and the health tax on it. */
export interface EmployerPayroll {
  payroll: Cents;
  healthTax: Cents;
}
