import { type CalendarDate, yearOf } from "../../values/dates.ts";
import { formatAmount, scale, sumOf } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import {
  averageDay,
  type DayOfPay,
  estimateSentence,
  normalDayOfPay,
  shownDays,
  toHundredths,
  tooLittleHistory,
  unknownDay,
} from "./average-day.ts";
import { daysAfter, hasServed, monthsAfter } from "./calendar.ts";
import type { Rules } from "./edition.ts";
import { isKnown, isWorked, WHOLE_DAY, type Worker, type WorkRecord } from "./history.ts";
import { type Law, rulesOn } from "./law.ts";
import { doubtsOf, type Explained, explained } from "./unconfirmed.ts";
import { shownSpan } from "./wording.ts";

export interface SickDayUse {
  startDate: CalendarDate;
  /** Paid sick days taken so far in this calendar year. */
  taken?: number;
  /** The days left on December 31. They count only where the law carries them over. */
  leftLastYear?: number;
}

export interface SickDays extends Explained {
  /** Earned so far in this calendar year. */
  earned: number;
  carriedOver: number;
  left: number;
}

/** The first step once, then a day on the first of each month that follows a further whole month. */
function earnedMonthly({ steps: [step] }: Rules<"sickDays">, startDate: CalendarDate, date: CalendarDate): number {
  if (!step) return 0;
  const firstEarned = daysAfter(monthsAfter(startDate, step.after.months), step.after.days);
  const monthlyFrom = monthsAfter(firstEarned, 1);
  const year = yearOf(date);
  const monthStarts = Array.from({ length: 12 }, (_, index) => `${year}-${String(index + 1).padStart(2, "0")}-01`);
  const opening = yearOf(firstEarned) === year && firstEarned <= date ? step.days : 0;
  return opening + monthStarts.filter((start) => monthlyFrom <= start && start <= date).length;
}

/** The statutory paid sick days that someone has at the start of a day. */
export function sickDaysOn(
  law: Law,
  date: CalendarDate,
  { startDate, taken = 0, leftLastYear = 0 }: SickDayUse,
): SickDays {
  const rules = rulesOn(law, "sickDays", date);
  const { steps, monthlyUpTo } = rules;
  const served = { first: startDate, last: daysAfter(date, -1) };
  const carriedOver = Math.min(leftLastYear, monthlyUpTo ?? 0);
  const earned = monthlyUpTo
    ? Math.min(monthlyUpTo - carriedOver, earnedMonthly(rules, startDate, date))
    : (steps.findLast(({ after }) => hasServed(served, after))?.days ?? 0);
  const left = Math.max(0, earned + carriedOver - taken);
  return {
    ...{ earned, carriedOver, left },
    ...explained(doubtsOf(rules, "sick-days"), () => [
      steps.length === 0
        ? t("The law gives no paid sick days here.")
        : t(
            "Paid sick days in {{year}}: {{earned}} earned, {{carriedOver}} carried over, {{taken}} taken, {{left}} left.",
            {
              ...{ year: yearOf(date), earned, carriedOver, taken, left },
            },
          ),
    ]),
  };
}

/** The pay for one statutory sick day. */
export function sickDayPay(law: Law, date: CalendarDate, worker: Worker, record: WorkRecord): DayOfPay {
  const rules = rulesOn(law, "sickDays", date);
  const doubts = doubtsOf(rules, "sick-pay");
  if (rules.pay === "as-holiday") {
    const day = averageDay(law, date, worker, record);
    return { ...day, ...explained([...day.unconfirmed, ...doubts], day.working) };
  }
  if (worker.normalDay) return normalDayOfPay(worker.normalDay, doubts);
  if (rules.pay === "normal-day")
    return unknownDay(() => t("A sick day is paid as a regular day. Enter the hours that were missed."));

  const { lastDaysWorked } = rules.pay;
  const worked = record.days.filter((day) => day.date < date && isWorked(day)).slice(-lastDaysWorked);
  const span = { first: worked.at(-lastDaysWorked)?.date ?? worker.startDate, last: daysAfter(date, -1) };
  if (worked.length === 0 || !isKnown(record, worker, span)) return tooLittleHistory(span);
  const days = worked.map((day) => ({
    date: day.date,
    ticks: day.ticks,
    amount: sumOf([day.wages, day.commission], Number),
  }));
  const divisor = sumOf(worked, (day) => day.worked);
  const total = sumOf(days, (day) => day.amount);
  const amount = scale(total, WHOLE_DAY, divisor);
  const isEstimate = worked.some((day) => day.isEstimate);
  return {
    ...{ amount, days, isEstimate },
    ticks: toHundredths(
      scale(
        sumOf(days, (day) => day.ticks),
        WHOLE_DAY,
        divisor,
      ),
    ),
    ...explained(doubts, () => [
      t("The pay that counts from {{first}} to {{last}} is {{total}}. Over {{days}} days, that is {{amount}} a day.", {
        ...shownSpan(span),
        ...{ total: formatAmount(total), days: shownDays(divisor), amount: formatAmount(amount) },
      }),
      isEstimate && estimateSentence(),
    ]),
  };
}
