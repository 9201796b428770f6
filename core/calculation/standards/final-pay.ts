import { type CalendarDate, formatDate } from "../../values/dates.ts";
import { t } from "../../values/translate.ts";
import { daysAfter, MONDAY_TO_FRIDAY, weekdayOf } from "./calendar.ts";
import type { Deadline } from "./edition.ts";
import { type Law, rulesOn } from "./law.ts";
import type { LeavingReason } from "./leaving.ts";
import { doubtsOf, type Explained, explained } from "./unconfirmed.ts";

/** The last day employed, and the pay calendar around it. */
export interface FinalPayDates {
  endDate: CalendarDate;
  reason: LeavingReason;
  /** The end of the pay period that holds the last day, and of the one after it. */
  periodEnd: CalendarDate;
  nextPeriodEnd: CalendarDate;
  /** The regular pay day for the period that holds the last day. */
  nextPayDay: CalendarDate;
}

const PARTS = ["wages", "vacationPay", "payInLieu"] as const;
type Part = (typeof PARTS)[number];

export interface FinalPayDeadline extends Explained {
  /** Everything must be paid by this day. */
  dueBy: CalendarDate;
  /** The parts that are due sooner. */
  sooner: Partial<Record<Part, CalendarDate>>;
}

/** Holidays are counted as working days, which can only bring a deadline forward. */
function workingDaysAfter(date: CalendarDate, count: number): CalendarDate {
  if (count === 0) return date;
  const next = daysAfter(date, 1);
  return workingDaysAfter(next, MONDAY_TO_FRIDAY.includes(weekdayOf(next)) ? count - 1 : count);
}

function dateOfDeadline({ take, of }: Deadline, dates: FinalPayDates): CalendarDate {
  const starts = {
    "last-day": dates.endDate,
    "period-end": dates.periodEnd,
    "next-period-end": dates.nextPeriodEnd,
    "next-pay-day": dates.nextPayDay,
  };
  const limits = of.map(({ from, days, workingDays }) =>
    (workingDays ? workingDaysAfter : daysAfter)(starts[from], days),
  );
  return limits.sort().at(take === "earliest" ? 0 : -1) as CalendarDate;
}

export function finalPayDeadline(law: Law, dates: FinalPayDates): FinalPayDeadline {
  const rules = rulesOn(law, "leaving", dates.endDate);
  const { finalPay } = rules;
  const dueBy = dateOfDeadline((dates.reason === "quit" ? finalPay.ifQuit : null) ?? finalPay.all, dates);
  const sooner: FinalPayDeadline["sooner"] = {};
  for (const part of dates.reason === "without-cause" ? PARTS : PARTS.filter((each) => each !== "payInLieu")) {
    const date = finalPay[part] && dateOfDeadline(finalPay[part], dates);
    if (date && date < dueBy) sooner[part] = date;
  }
  const { wages, vacationPay, payInLieu } = sooner;
  return {
    ...{ dueBy, sooner },
    ...explained(doubtsOf(rules, "final-pay"), () => [
      t("The final pay is due by {{date}}.", { date: formatDate(dueBy) }),
      wages !== undefined && t("Wages are due sooner, by {{date}}.", { date: formatDate(wages) }),
      vacationPay !== undefined && t("Vacation pay is due sooner, by {{date}}.", { date: formatDate(vacationPay) }),
      payInLieu !== undefined &&
        t("Pay in lieu of notice is due sooner, by {{date}}.", { date: formatDate(payInLieu) }),
    ]),
  };
}
