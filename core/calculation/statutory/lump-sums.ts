import { atLeastZero, cents, times, ZERO } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import { bandFor, type Edition } from "./edition.ts";
import type { Taxes } from "./income-tax.ts";
import type { StatutoryInput } from "./input.ts";
import { quebecRatesOf } from "./quebec-tax.ts";
import type { Trace } from "./trace.ts";

/**
 * The tax on a lump sum: one rate on the whole payment, chosen by the year's total. Outside Quebec it covers both
 * taxes.
 */
export function taxOnLumpSum(
  edition: Edition,
  { lumpSum: gross = ZERO, bonus, province, yearToDate }: StatutoryInput,
  trace?: Trace,
): Taxes {
  // What goes straight to an RRSP or a pension plan, beyond any bonus, is not withheld on.
  const lumpSum = cents(gross - atLeastZero(bonus.retirementSavings - bonus.taxable));
  if (lumpSum <= 0) return { federal: ZERO, provincial: ZERO };
  const total = yearToDate.lumpSum + gross;
  const band = bandFor(edition.federal.lumpSums, cents(total));
  const rate = province === "QC" ? band.rateQuebec : band.rate;
  const federal = times(lumpSum, rate);
  trace?.section(t("Income tax on the lump sum"));
  trace?.amounts({ lumpSum });
  trace?.amountsIfAny({ earlierLumpSums: yearToDate.lumpSum });
  trace?.rates({ singlePaymentRate: rate });
  trace?.amounts({ lumpSumTax: federal });
  if (province !== "QC") return { federal, provincial: ZERO };
  const quebec = quebecRatesOf(edition).lumpSums;
  const quebecRate = total > quebec.threshold ? quebec.rateAbove : quebec.rate;
  const provincial = times(lumpSum, quebecRate);
  trace?.rates({ T: quebecRate });
  trace?.amounts({ bonusQuebecTax: provincial });
  return { federal, provincial };
}
