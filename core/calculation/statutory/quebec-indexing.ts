import { Decimal } from "../../values/money.ts";
import type { EditionFile } from "./edition.ts";

type QuebecFigures = NonNullable<EditionFile["quebecTax"]>;

/**
 * Quebec's income tax for a year, from the year before and its indexation rate (Taxation Act, s. 750.2 and 31.1).
 * Rates are not indexed.
 */
export function indexedQuebecTax(before: QuebecFigures, percent: string): QuebecFigures {
  const factor = new Decimal(percent).div(100);
  const indexed = (dollars: string, step: number): string =>
    factor.plus(1).times(dollars).toNearest(step, Decimal.ROUND_HALF_UP).toFixed();
  const basicAmount = indexed(before.basicAmount, 1);
  let constant = new Decimal(0);
  return {
    ...before,
    ...("indexRate" in before && { indexRate: factor.toFixed() }),
    brackets: before.brackets.map(({ from: was, rate }, index) => {
      const from = indexed(was, 5);
      constant = constant.plus(new Decimal(rate).minus(before.brackets[index - 1]?.rate ?? 0).times(from));
      return { from, rate, k: constant.floor().toFixed() };
    }),
    basicAmount,
    workersDeduction: { ...before.workersDeduction, max: indexed(before.workersDeduction.max, 5) },
    bonusFlat: { ...before.bonusFlat, threshold: basicAmount },
  };
}
