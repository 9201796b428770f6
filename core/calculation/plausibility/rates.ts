import type { CalendarDate } from "../../values/dates.ts";
import { concatMap } from "../../values/lists.ts";
import { type Cents, cents, Decimal, dividedBy, formatAmount, toCents, toDollars } from "../../values/money.ts";
import { formatRate, withDecimalMark } from "../../values/numbers.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import type { AccumulatorCode, DeductionCode, EarningCode } from "../gross-to-net/codes.ts";
import type { Rated } from "../gross-to-net/rates.ts";
import { EVENTUALLY, payRateOn } from "../gross-to-net/rates.ts";
import type { EmployeeEarning, KeyedLine, Pricing } from "../gross-to-net/terms.ts";
import { LIKELY } from "./limits.ts";

/** What an employee's figures are judged against. */
export interface Standard extends Pricing {
  deductions: readonly DeductionCode[];
  accumulators: readonly AccumulatorCode[];
  /** The pays in a usual year. */
  periodsPerYear: number;
  /** The day whose rates are judged, with any that are dated later. */
  day: CalendarDate;
}

export function hourlyRateWarnings(name: string, rate: string): Warning[] {
  const isLikely =
    Number(rate) === 0 || (Number(rate) >= LIKELY.leastHourlyRate && Number(rate) <= LIKELY.mostHourlyRate);
  if (isLikely) return [];
  const values = { name, rate: withDecimalMark(formatRate(rate)) };
  return [
    { kind: "unlikely-rate", message: t("{{name}}: {{rate}} an hour is unlikely. Check the decimal point.", values) },
  ];
}

function salaryWarnings(
  code: EarningCode,
  per: EmployeeEarning["per"],
  amount: Cents,
  periodsPerYear: number,
): Warning[] {
  const yearly = per === "year" ? amount : amount * periodsPerYear;
  const isHigh = yearly > (per === "year" ? LIKELY.mostYearlySalary : LIKELY.mostSalaryByThePay);
  // Something small that brings no hours, such as an allowance, is no salary.
  const isLow = per === "year" && amount > 0 && amount < LIKELY.leastYearlySalary && code.insurableHours;
  if (!isHigh && !isLow) return [];
  const values = {
    name: code.name,
    yearly: formatAmount(yearly),
    each: formatAmount(dividedBy(cents(yearly), periodsPerYear)),
  };
  const message =
    per === "year"
      ? t(
          "{{name}}: {{yearly}} a year is {{each}} each pay. Check the figure, and whether it is by the year or by the pay.",
          values,
        )
      : t(
          "{{name}}: {{each}} each pay is {{yearly}} a year. If the figure is the year's, give it by the year.",
          values,
        );
  return [{ kind: "unlikely-rate", message }];
}

/** Warns of a salary or an hourly rate that hardly anyone is paid. */
export function rateWarnings(standard: Standard, { earnings }: Rated): Warning[] {
  return concatMap(earnings, (own) => {
    const code = standard.earnings.get(own.code);
    if (code?.rateRule.kind !== "normal") return [];
    const days = [standard.day, ...own.changes.flatMap(({ from }) => (from > standard.day ? from : []))];
    return concatMap(days, (day) => {
      const { amount, rate } = payRateOn(standard.scales, own, day);
      if (code.type === "salary")
        return amount === null ? [] : salaryWarnings(code, own.per, amount, standard.periodsPerYear);
      return rate === null || !code.insurableHours ? [] : hourlyRateWarnings(code.name, rate);
    });
  });
}

/** Warns of a rate that is keyed on a line. A premium or a piece rate brings no insurable hours, and can be anything. */
export const keyedRateWarnings = ({ earnings }: Pricing, lines: readonly KeyedLine[]): Warning[] =>
  concatMap(lines, ({ code, rate }) => {
    const earning = earnings.get(code);
    return rate !== null && earning?.insurableHours ? hourlyRateWarnings(earning.name, rate) : [];
  });

/** An earning's figure on a day, in dollars by the hour or by the pay. */
function figureOn({ scales, periodsPerYear }: Standard, own: EmployeeEarning, day: CalendarDate): Decimal {
  const { amount, rate } = payRateOn(scales, own, day);
  return rate === null ? toDollars(amount ?? 0).div(own.per === "year" ? periodsPerYear : 1) : new Decimal(rate);
}

/** Warns of a new rate that is several times the old one, or a small part of it. */
export function rateChangeWarnings(standard: Standard, before: Rated, after: Rated): Warning[] {
  return after.earnings.flatMap((own) => {
    const was = before.earnings.find(({ code }) => code === own.code);
    // The same figure by the year instead of by the pay puts a slip right, and `rateWarnings` judges the result.
    if (!was || (was.per !== own.per && was.amount === own.amount)) return [];
    const [old, now] = [figureOn(standard, was, EVENTUALLY), figureOn(standard, own, EVENTUALLY)];
    const [least, most] = [Decimal.min(old, now), Decimal.max(old, now)];
    if (least.isZero() || most.lt(least.times(LIKELY.mostRateChange))) return [];
    const values = {
      name: standard.earnings.get(own.code)?.name ?? own.code,
      old: formatAmount(toCents(old)),
      now: formatAmount(toCents(now)),
    };
    return {
      kind: "unlikely-rate",
      message: t("{{name}} goes from {{old}} to {{now}}. Check the new figure.", values),
    };
  });
}
