import { type CalendarDate, formatDate } from "../../values/dates.ts";
import { payForTicks, shownHours } from "../../values/hours.ts";
import { concatMap } from "../../values/lists.ts";
import { type Cents, Decimal, formatAmount, scale, sumOf } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { monthsAfter } from "./calendar.ts";
import { jurisdictionName, type Law, rulesOn } from "./law.ts";
import { minimumWageOn } from "./minimum-wage.ts";
import type { OvertimeTerms, Shift, WeekSplit } from "./overtime.ts";
import { type Doubt, doubtsOf, type Explained, explained } from "./unconfirmed.ts";
import { shownRate } from "./wording.ts";

export interface RatedShift extends Shift {
  rate: string;
  /** An hourly premium on top of the rate, such as for nights. */
  premium?: string;
}

export interface OvertimeLine<Of extends RatedShift> {
  shift: Of;
  kind: "timeAndHalf" | "double";
  ticks: number;
  /** What each of these hours is paid, in all. */
  rate: string;
  amount: Cents;
}

export interface OvertimePay<Of extends RatedShift> extends Explained {
  lines: OvertimeLine<Of>[];
  amount: Cents;
}

/** Prices a week's overtime. Each hour is paid by the rate of the work done in it, never by an average. */
export function overtimePay<Of extends RatedShift>(
  law: Law,
  week: WeekSplit<Of>,
  terms: OvertimeTerms = {},
): OvertimePay<Of> {
  const rules = rulesOn(law, "overtime", week.last);
  const byMinimumWage = rules.multiplies === "minimum-wage" && !terms.multipliesOwnRate;
  const doubts: Doubt[] = [...week.unconfirmed];

  function rateOf({ date, rate, premium = "0" }: Of, kind: OvertimeLine<Of>["kind"]): Decimal {
    const multiple = kind === "double" ? "2" : "1.5";
    const whole = new Decimal(rate).plus(premium);
    if (rules.multiplies === "base-rate") return new Decimal(rate).times(multiple).plus(premium);
    // Where the law has no double time, it is the company's own promise, and so multiplies the company's rate.
    if (!byMinimumWage || kind === "double") return whole.times(multiple);
    const minimum = minimumWageOn(law, date);
    doubts.push(...minimum.unconfirmed);
    return Decimal.max(whole, new Decimal(minimum.rate).times(multiple));
  }

  const lines = concatMap(week.shifts, (split) =>
    (["timeAndHalf", "double"] as const)
      .filter((kind) => split[kind] > 0)
      .map((kind): OvertimeLine<Of> => {
        const { shift } = split;
        const rate = rateOf(shift, kind).toFixed();
        return { shift, kind, ticks: split[kind], rate, amount: payForTicks(split[kind], rate) };
      }),
  );
  if (lines.length > 0) {
    const rates = new Set(week.shifts.map(({ shift }) => shift.rate));
    const hasSeveralRates = new Set([...rates].map((rate) => new Decimal(rate).toFixed())).size > 1;
    doubts.push(...doubtsOf(rules, byMinimumWage && "overtime-rate", hasSeveralRates && "several-rates"));
  }
  return {
    lines,
    amount: sumOf(lines, (line) => line.amount),
    ...explained(doubts, () => [
      ...lines.map(({ shift, ticks, rate, amount }) =>
        t("Overtime on {{date}}: {{hours}} hours × {{rate}} = {{amount}}.", {
          ...{ date: formatDate(shift.date), hours: shownHours(ticks) },
          ...{ rate: shownRate(rate), amount: formatAmount(amount) },
        }),
      ),
      byMinimumWage &&
        lines.length > 0 &&
        t("Overtime is paid at 1.5 times the minimum wage, or at the usual rate if that is more."),
    ]),
  };
}

export interface BankedTime extends Explained {
  /** The time off earned. */
  ticks: number;
  /** What is owed if the time is paid out instead. */
  amount: Cents;
  /** Null where the law sets no limit. */
  useBy: CalendarDate | null;
}

/** What overtime puts in a time bank. Give the lines of one week that fall in one pay period. */
export function bankOvertime(
  law: Law,
  lines: readonly Pick<OvertimeLine<RatedShift>, "kind" | "ticks" | "amount">[],
  ends: { week: CalendarDate; period: CalendarDate },
): BankedTime {
  const rules = rulesOn(law, "overtime", ends.week);
  const { banking } = rules;
  if (!banking)
    throw new Refusal(
      "invalid",
      t("{{place}}: overtime cannot be banked. Pay it instead.", { place: jurisdictionName(law.jurisdiction) }),
    );
  const worked = sumOf(lines, (line) => line.ticks);
  const ticks = banking.hourForHour
    ? worked
    : sumOf(lines, (line) => scale(line.ticks, line.kind === "double" ? 4 : 3, 2));
  const amount = sumOf(lines, (line) => line.amount);
  const useBy = banking.months ? monthsAfter(ends[banking.from], banking.months) : null;
  return {
    ...{ ticks, amount, useBy },
    ...explained(doubtsOf(rules, "banked-time"), () => [
      t("{{worked}} hours of overtime are banked as {{hours}} hours off, or {{amount}} if paid out.", {
        worked: shownHours(worked),
        hours: shownHours(ticks),
        amount: formatAmount(amount),
      }),
      useBy !== null && t("Time that is not taken by {{date}} must be paid.", { date: formatDate(useBy) }),
      t("Banking overtime needs the employee's agreement, normally in writing."),
    ]),
  };
}
