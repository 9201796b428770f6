import type { EarningCode } from "../../core/calculation/gross-to-net/codes.ts";
import { payRateOn } from "../../core/calculation/gross-to-net/rates.ts";
import type { EmployeeEarning } from "../../core/calculation/gross-to-net/terms.ts";
import type { CalendarDate } from "../../core/values/dates.ts";
import { laterOf, today } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { formatRate, withDecimalMark } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";

/** What a rate is for: an hour, a year or a pay. */
export const unitOfRate = ({ type }: EarningCode, { per }: EmployeeEarning): string =>
  type === "hourly" ? t("an hour") : per === "year" ? t("a year") : t("each pay");

interface Rates {
  /** The day whose rates are the current ones: today, or the start of the next pay's period if that is still to come. */
  day: CalendarDate;
  /** The first day of the next pay's period. */
  periodStart: CalendarDate;
  /** An earning's figure on a day, as it is shown. */
  figureOn(code: EarningCode, own: EmployeeEarning, day: CalendarDate): string;
}

export function useRates(): Rates {
  const scales = useRead("company.earningsTable", {}).data?.scales ?? [];
  const next = useRead("runs.next", {}).data;
  return {
    day: laterOf(today(), next?.periodStart ?? ""),
    periodStart: next?.periodStart ?? today(),
    figureOn(code, own, day) {
      const { amount, rate } = payRateOn(scales, own, day);
      if (code.type === "salary") return amount === null ? "" : formatAmount(amount);
      return rate === null ? "" : withDecimalMark(formatRate(rate));
    },
  };
}
