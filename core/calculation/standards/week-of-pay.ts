import type { CalendarDate } from "../../values/dates.ts";
import { type Cents, dividedBy, formatAmount, sumOf } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import { estimateSentence, tooLittleHistory } from "./average-day.ts";
import { daysAfter, daysBefore, groupedInOrder, startOfWeek, weekdayOf } from "./calendar.ts";
import { type Day, isKnown, isWorked, payForTimeOff, type Worker, type WorkRecord } from "./history.ts";
import { type Law, rulesOn, workWeekOf } from "./law.ts";
import { doubtsOf, type Explained, explained } from "./unconfirmed.ts";
import { shownSpan } from "./wording.ts";

export interface WeekOfPay extends Explained {
  /** Null if the law has no formula or the history is too short, so the clerk must be asked. */
  amount: Cents | null;
  isEstimate: boolean;
}

/** A week's wages for pay in lieu and severance, for someone whose pay varies. Only whole work weeks count. */
export function weekOfPay(law: Law, lastDay: CalendarDate, worker: Worker, record: WorkRecord): WeekOfPay {
  const rules = rulesOn(law, "leaving", lastDay);
  const formula = rules.weekOfPay;
  if (!formula)
    return {
      amount: null,
      isEstimate: false,
      ...explained([], () => [t("Enter what the employee would have earned in a week of notice.")]),
    };

  const lastWeek = workWeekOf(law, lastDay, worker.weekStarts);
  const end = daysAfter(lastWeek, 6) === lastDay ? daysAfter(lastDay, 1) : lastWeek;
  const calendar = daysBefore(end, formula.weeks * 7);
  const counts = ([first, days]: [CalendarDate, Day[]]): boolean =>
    first < end &&
    first >= (formula.of === "calendar" ? calendar.first : first) &&
    days.some(isWorked) &&
    !(formula.of === "unbroken" && days.some((day) => payForTimeOff(day) > 0));
  const weeks = groupedInOrder(record.days, ({ date }) => startOfWeek(date, weekdayOf(end)))
    .filter(counts)
    .slice(-formula.weeks);
  const span =
    formula.of === "calendar"
      ? calendar
      : { first: weeks.at(-formula.weeks)?.[0] ?? worker.startDate, last: calendar.last };
  if (weeks.length === 0 || !isKnown(record, worker, span)) {
    const { amount, isEstimate, unconfirmed, working } = tooLittleHistory(span);
    return { amount, isEstimate, unconfirmed, working };
  }

  const days = weeks.flatMap(([, ofWeek]) => ofWeek);
  const total = sumOf(days, (day) => day.wages + day.commission + (formula.countsOvertime ? day.overtimePay : 0));
  const amount = dividedBy(total, weeks.length);
  const isEstimate = days.some((day) => day.isEstimate);
  return {
    ...{ amount, isEstimate },
    ...explained(doubtsOf(rules, "week-of-pay"), () => [
      t("Weeks averaged from {{first}} to {{last}}: {{weeks}}. Their wages of {{total}} give {{amount}} a week.", {
        ...shownSpan(span),
        ...{ weeks: weeks.length, total: formatAmount(total), amount: formatAmount(amount) },
      }),
      isEstimate && estimateSentence(),
    ]),
  };
}
