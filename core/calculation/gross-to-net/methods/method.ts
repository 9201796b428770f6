import { toCents } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { Parameters } from "../codes.ts";
import { dollars, type Figure, percent, plain } from "./figure.ts";

/** Saskatchewan's teachers' plans count this many days in a year, and key days as hours. */
export const TEACHING_DAYS = 197;

/** What a method can work from. All are for one pay period, and on the selected earnings unless they say otherwise. */
export interface Facts {
  earnings: Figure;
  /** The earnings, with multiples such as overtime counted at their base rate. */
  baseEarnings: Figure;
  earningsToDate: Figure;
  hours: Figure;
  /** The teaching days, which are keyed as hours. */
  days: Figure;
  insurableHours: Figure;
  /** The employee's rate for the first selected hourly earning, without and with its multiple. */
  baseRate: Figure;
  multipliedRate: Figure;
  averageRate: Figure;
  otherHourlyEarnings: Figure;
  gross: Figure;
  /** The salary and usual hours, whatever was keyed. */
  usualEarnings: Figure;
  normalHours: Figure;
  fullTimeShare: Figure;
  numberField(which: Figure): Figure;
  periods: Figure;
  ympe: Figure;
  basicExemption: Figure;
  pensionRate: Figure;
  pensionable: Figure;
  pensionableToDate: Figure;
  taxable: Figure;
  /** CPP or QPP: the first contribution, and both. */
  firstPension: Figure;
  pension: Figure;
  ei: Figure;
  eiMultiple: Figure;
  fullEiMultiple: Figure;
  employerContributions: Figure;
  /** Income tax, CPP or QPP, EI and QPIP. */
  statutory: Figure;
  /** What is left when this deduction's turn comes. */
  net: Figure;
  otherDeductions: Figure;
  otherBenefits: Figure;
}

export interface Outcome {
  deduction?: Figure;
  benefit?: Figure;
  /** The most that may be deducted in a year. Zero is no limit. */
  yearlyDeduction?: Figure;
  yearlyBenefit?: Figure;
  /** The pay is past the end of the method's table. It bears nothing, and gives back nothing that the period has borne. */
  isPastTable?: boolean;
}

/** The unit of a method's figure. Only a `proportion` can be more than 100%. */
export type ParameterUnit =
  "amount" | "percent" | "proportion" | "rate" | "hours" | "number" | "thousands" | "field" | "switch";

export interface Parameter<Key extends string = string> {
  key: Key;
  label(): string;
  unit: ParameterUnit;
  example: string;
  /** The value that is used when the figure is left blank. */
  usual: string;
}

export const parameter = <Key extends string>(
  key: Key,
  label: () => string,
  unit: ParameterUnit,
  example: string,
  usual = "0",
): Parameter<Key> => ({ key, label, unit, example, usual });

/** What must be known before a method can be worked. */
export type Stage = "earnings" | "contributions" | "net";

export interface DeductionMethod {
  number: number;
  name(): string;
  /** The formula, in words. */
  description(): string;
  parameters: readonly Parameter[];
  selects: "earnings" | "deductions" | "nothing";
  stage: Stage;
  calculate(figures: Parameters, facts: Facts): Outcome;
}

function figureFor({ unit, usual }: Parameter, given: string | undefined): Figure {
  if (unit === "amount") return dollars(toCents(given ?? usual));
  return unit === "percent" || unit === "proportion" ? percent(given ?? usual) : plain(given ?? usual);
}

export function method<const Given extends readonly Parameter[]>(
  number: number,
  name: () => string,
  description: () => string,
  parameters: Given,
  formula: (given: Record<Given[number]["key"], Figure>, facts: Facts) => Outcome,
  { selects = "earnings", stage = "earnings" }: Partial<Pick<DeductionMethod, "selects" | "stage">> = {},
): DeductionMethod {
  const calculate = (figures: Parameters, facts: Facts): Outcome => {
    const given: Record<string, Figure> = {};
    for (const each of parameters) given[each.key] = figureFor(each, figures[each.key]);
    return formula(given, facts);
  };
  return { number, name, description, parameters, selects, stage, calculate };
}

export const UNSELECTED = { selects: "nothing" } as const;

export const employeePays = (unit: ParameterUnit, example: string) =>
  parameter("deduction", () => t("Employee pays"), unit, example);
export const employerPays = (unit: ParameterUnit, example: string) =>
  parameter("benefit", () => t("Employer pays"), unit, example);

export const AMOUNTS = [employeePays("amount", "25"), employerPays("amount", "40")] as const;
export const PERCENTS = [employeePays("percent", "5"), employerPays("percent", "3")] as const;
export const RATES = [employeePays("rate", "0.25"), employerPays("rate", "0.40")] as const;

export const YEARLY_DEDUCTION = parameter("yearlyDeduction", () => t("Employee's most in a year"), "amount", "2500");
export const YEARLY_BENEFIT = parameter("yearlyBenefit", () => t("Employer's most in a year"), "amount", "1500");
export const MOST_DEDUCTION = parameter("mostDeduction", () => t("Employee's most in a pay"), "amount", "90");
export const MOST_BENEFIT = parameter("mostBenefit", () => t("Employer's most in a pay"), "amount", "75");
export const MATCH_PERCENT = parameter("match", () => t("Employer's part, of the employee's"), "proportion", "50");
export const MATCH_FACTOR = parameter("match", () => t("Employer's part, times the employee's"), "number", "1.25");
export const NUMBER_FIELD = parameter("field", () => t("Custom number field"), "field", "1", "1");

export const ON_NORMAL_HOURS = parameter(
  "onNormalHours",
  () => t("On normal hours, whatever is worked"),
  "switch",
  "0",
);

/** A year's pay at the base hourly rate, from the hours of this pay or the normal ones. */
export const yearAtBaseRate = ({ onNormalHours }: { onNormalHours: Figure }, facts: Facts): Figure =>
  facts.baseRate.times(onNormalHours.isZero ? facts.hours : facts.normalHours).times(facts.periods);

/** The employee's figure and the employer's, each times one base. */
export const bothOn = (given: { deduction: Figure; benefit: Figure }, base: Figure): Outcome => ({
  deduction: given.deduction.times(base),
  benefit: given.benefit.isZero ? undefined : given.benefit.times(base),
});

/** A method whose employer's part is worked from the employee's part as it is really taken, to the cent. */
export const matched = (deduction: Figure, match: Figure): Outcome => ({
  deduction,
  benefit: match.times(deduction.toTheCent()),
});
