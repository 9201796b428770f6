import { concatMap } from "../../values/lists.ts";
import { type Cents, cents, sumOf } from "../../values/money.ts";
import { accumulatorMethodOf } from "./accumulator-methods.ts";
import type { EarningCode, SubjectTo, Territory } from "./codes.ts";
import type { PlannedDeduction } from "./deductions.ts";
import type { PayLine } from "./lines.ts";
import { isFlatTaxed } from "./natures.ts";
import type { RunTerms } from "./terms.ts";

/** Anything that the law counts as pay: an earning, a taxable benefit, or an accrual that is taxed as it accrues. */
export interface Wage {
  amount: Cents;
  subjectTo: SubjectTo;
  part: "regular" | "bonus" | "lumpSum";
  territory: Territory | null;
  /** The earning, where its tax goes by when it was last paid. */
  byMonthsOf?: string;
}

export const wageOfEarning = (code: EarningCode, amount: Cents): Wage => ({
  amount,
  subjectTo: code.subjectTo,
  part: isFlatTaxed(code) ? "lumpSum" : code.periodic ? "regular" : "bonus",
  territory: code.territory,
  byMonthsOf: code.subjectTo.method === "by-months" ? code.code : undefined,
});

export const regularWage = (subjectTo: SubjectTo, amount: Cents): Wage => ({
  amount,
  subjectTo,
  part: "regular",
  territory: null,
});

export const wagesOfBenefit = ({ code, benefit, benefitOnBonus }: PlannedDeduction): Wage[] => [
  regularWage(code.benefitSubjectTo, cents(benefit.amount - benefitOnBonus)),
  { ...regularWage(code.benefitSubjectTo, benefitOnBonus), part: "bonus" },
];

export const wagesOfAccruals = ({ accumulators }: RunTerms, accruals: readonly PayLine[]): Wage[] =>
  concatMap(accumulators, (accumulator) => {
    const { taxedAs } = accumulatorMethodOf(accumulator);
    return taxedAs
      ? [
          regularWage(
            taxedAs,
            sumOf(accruals, ({ code, amount }) => (code === accumulator.code ? amount : 0)),
          ),
        ]
      : [];
  });
