import { atLeastZero, cents, times, ZERO } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import { bandFor, type Edition } from "./edition.ts";
import type { Taxes } from "./income-tax.ts";
import type { StatutoryInput } from "./input.ts";
import { quebecRatesOf } from "./quebec-tax.ts";
import type { Trace } from "./trace.ts";

/**
 * The tax on a lump sum: one rate on the whole payment. The year's total chooses the CRA's rate, which outside Quebec
 * covers both taxes. The payment alone chooses Quebec's.
 */
export function taxOnLumpSum(
  edition: Edition,
  { lumpSum: gross = ZERO, quebecLumpSum = ZERO, bonus, province, yearToDate }: StatutoryInput,
  trace?: Trace,
): Taxes {
  // What goes straight to an RRSP or a pension plan, beyond any bonus, is not withheld on.
  const lumpSum = atLeastZero(gross - atLeastZero(bonus.retirementSavings - bonus.taxable));
  const savedFromQuebecs = atLeastZero(Math.min(bonus.retirementSavings, bonus.taxable) - bonus.quebecTaxable);
  const inQuebec = cents(lumpSum + atLeastZero(quebecLumpSum - savedFromQuebecs));
  if (lumpSum === 0 && quebecLumpSum <= 0) return { federal: ZERO, provincial: ZERO };
  const band = bandFor(edition.federal.lumpSums, cents(yearToDate.lumpSum + gross));
  const rate = province === "QC" ? band.rateQuebec : band.rate;
  const federal = times(lumpSum, rate);
  trace?.section(t("Income tax on the lump sum"));
  if (lumpSum > 0) {
    trace?.amounts({ lumpSum });
    trace?.amountsIfAny({ earlierLumpSums: yearToDate.lumpSum });
    trace?.rates({ singlePaymentRate: rate });
    trace?.amounts({ lumpSumTax: federal });
  }
  if (province !== "QC") return { federal, provincial: ZERO };

  const quebec = quebecRatesOf(edition).lumpSums;
  const quebecRate = gross + quebecLumpSum > quebec.threshold ? quebec.rateAbove : quebec.rate;
  const provincial = times(inQuebec, quebecRate);
  if (inQuebec !== lumpSum) trace?.amounts({ lumpSum: inQuebec });
  trace?.rates({ T: quebecRate });
  trace?.amounts({ bonusQuebecTax: provincial });
  return { federal, provincial };
}
