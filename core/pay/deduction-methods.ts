import { fromTicks, payForTicks } from "../values/hours.ts";
import { type Cents, formatAmount, toCents, toDollars } from "../values/money.ts";
import { formatRate } from "../values/numbers.ts";
import { t } from "../values/translate.ts";

/** The selected earnings of one pay. */
export interface MethodBase {
  earnings: Cents;
  ticks: number;
}

export interface Worked {
  amount: Cents;
  working: string | null;
}

export type ParameterUnit = "amount" | "percent" | "rate";

export interface DeductionMethod {
  name(): string;
  parameters: { key: string; label(): string; unit: ParameterUnit }[];
  /** What the method works on. Only a deduction on earnings is partly taken from a bonus. */
  worksOn: "nothing" | "earnings" | "hours";
  calculate(parameters: Record<string, string>, base: MethodBase): { deduction: Worked; benefit: Worked };
}

type Formula = (figure: string, base: MethodBase) => Worked;

export const percentOf = (percent: string, amount: Cents): Worked => ({
  amount: toCents(toDollars(amount).times(percent).div(100)),
  working: `${percent}% × ${formatAmount(amount)}`,
});

/** A method that applies one formula to the employee's figure and to the employer's. */
function bothSides(
  name: () => string,
  unit: ParameterUnit,
  worksOn: DeductionMethod["worksOn"],
  formula: Formula,
): DeductionMethod {
  return {
    name,
    worksOn,
    parameters: [
      { key: "deduction", label: () => t("Employee pays"), unit },
      { key: "benefit", label: () => t("Employer pays"), unit },
    ],
    calculate: ({ deduction = "0", benefit = "0" }, base) => ({
      deduction: formula(deduction, base),
      benefit: formula(benefit, base),
    }),
  };
}

/** By their numbers in GrandMaster II. */
export const DEDUCTION_METHODS: ReadonlyMap<number, DeductionMethod> = new Map([
  [
    1,
    bothSides(
      () => t("Fixed amount"),
      "amount",
      "nothing",
      (amount) => ({ amount: toCents(amount), working: null }),
    ),
  ],
  [
    2,
    bothSides(
      () => t("Percent of earnings"),
      "percent",
      "earnings",
      (percent, base) => percentOf(percent, base.earnings),
    ),
  ],
  [
    3,
    bothSides(
      () => t("Rate for each hour"),
      "rate",
      "hours",
      (rate, { ticks }) => ({
        amount: payForTicks(ticks, rate),
        working: `${fromTicks(ticks)} × ${formatRate(rate)}`,
      }),
    ),
  ],
]);
