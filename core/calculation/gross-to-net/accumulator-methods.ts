import { t } from "../../values/translate.ts";
import { type AccumulatorCode, SUBJECT_TO_NOTHING, type SubjectTo } from "./codes.ts";
import { type Figure, NIL, percent, plain } from "./methods/figure.ts";

export interface AccrualFacts {
  earnings: Figure;
  hours: Figure;
  normalHours: Figure;
  baseRate: Figure;
}

type Unit = AccumulatorCode["unit"];

export interface AccumulatorMethod {
  name(): string;
  /** The label of the rate's field. Absent if the method has no rate. */
  rateLabel?(): string;
  units: readonly Unit[];
  /** It needs an hourly rate, because it counts hours and holds dollars, or the other way round. */
  needsBaseRate?: Unit;
  /** It works on hours, which a salary has only where the accumulator says so. */
  isOnHours?: boolean;
  /** It adds the same each period, however many cheques there are. */
  isFixed?: boolean;
  /** Its rate is so much for each pay, and so depends on the pay frequency. */
  isRateByThePay?: boolean;
  /** Its rate is a percent of earnings, as vacation pay is. */
  isPercentOfPay?: boolean;
  /** What is withheld on it as it accrues, and so not again when it is paid. */
  taxedAs?: SubjectTo;
  accrue(rate: string, facts: AccrualFacts, unit: Unit): Figure;
}

const EITHER = ["dollars", "hours"] as const;
const TAXED: SubjectTo = { ...SUBJECT_TO_NOTHING, tax: true, quebecTax: true, cpp: true, ei: true };

const valued = (hours: Figure, { baseRate }: AccrualFacts, unit: Unit): Figure =>
  unit === "hours" ? hours : hours.times(baseRate);

const ON_EARNINGS = {
  isPercentOfPay: true,
  rateLabel: () => t("Percent"),
  units: ["dollars"],
  accrue: (rate, { earnings }) => percent(rate).times(earnings),
} satisfies Partial<AccumulatorMethod>;

/** The ways in which an accumulator accrues, by their numbers in GrandMaster II. */
export const ACCUMULATOR_METHODS: ReadonlyMap<number, AccumulatorMethod> = new Map<number, AccumulatorMethod>([
  [1, { ...ON_EARNINGS, name: () => t("Percent of earnings") }],
  [2, { ...ON_EARNINGS, name: () => t("Percent of earnings, taxed as it accrues"), taxedAs: TAXED }],
  [
    3,
    {
      name: () => t("Percent of hours"),
      isOnHours: true,
      rateLabel: () => t("Percent"),
      units: EITHER,
      needsBaseRate: "dollars",
      accrue: (rate, facts, unit) => valued(percent(rate).times(facts.hours), facts, unit),
    },
  ],
  [
    4,
    {
      name: () => t("Fixed amount each pay"),
      rateLabel: () => t("Each pay"),
      units: EITHER,
      isFixed: true,
      isRateByThePay: true,
      accrue: plain,
    },
  ],
  [5, { name: () => t("No calculation: changed by adjustments"), units: EITHER, accrue: () => NIL }],
  [
    6,
    {
      name: () => t("Fixed hours each pay"),
      rateLabel: () => t("Hours each pay"),
      units: EITHER,
      needsBaseRate: "dollars",
      isFixed: true,
      isRateByThePay: true,
      accrue: (rate, facts, unit) => valued(plain(rate), facts, unit),
    },
  ],
  [
    7,
    {
      name: () => t("Rate × hours ÷ normal hours"),
      isOnHours: true,
      rateLabel: () => t("For a full pay"),
      isRateByThePay: true,
      units: EITHER,
      accrue: (rate, { hours, normalHours }) => plain(rate).times(hours).over(normalHours),
    },
  ],
  [
    8,
    {
      ...ON_EARNINGS,
      name: () => t("Percent of earnings, taxed and assessed as it accrues"),
      taxedAs: { ...TAXED, wcb: true },
    },
  ],
  [
    10,
    {
      name: () => t("Percent of earnings ÷ the base rate"),
      rateLabel: () => t("Percent"),
      units: ["hours"],
      needsBaseRate: "hours",
      accrue: (rate, { earnings, baseRate }) => percent(rate).times(earnings).over(baseRate),
    },
  ],
]);

export const accumulatorMethodOf = (code: { method: number }): AccumulatorMethod =>
  ACCUMULATOR_METHODS.get(code.method) as AccumulatorMethod;
