import { bankingDayOnOrAfter } from "./banking-days.ts";
import { addDays, type CalendarDate, plainDate } from "./dates.ts";
import { t } from "./translate.ts";

export const AGENCIES = ["cra", "quebec"] as const;
export type Agency = (typeof AGENCIES)[number];

export const agencyNames = (): Record<Agency, string> => ({
  cra: t("Canada Revenue Agency"),
  quebec: t("Revenu Québec"),
});

/** How often an employer can have to remit. Only Revenu Québec has annual remitters. */
export const REMITTER_TYPES = ["annual", "quarterly", "regular", "threshold-1", "threshold-2"] as const;
export type RemitterType = (typeof REMITTER_TYPES)[number];

export const remitterTypeNames = (): Record<RemitterType, string> => ({
  annual: t("Annual"),
  quarterly: t("Quarterly"),
  regular: t("Regular: monthly"),
  "threshold-1": t("Threshold 1: twice a month"),
  "threshold-2": t("Threshold 2: four times a month"),
});

export interface RemittingPeriod {
  periodStart: CalendarDate;
  periodEnd: CalendarDate;
  dueDate: CalendarDate;
}

const MONTHS = { annual: 12, quarterly: 3, regular: 1 };
const FIRST_DAYS = { "threshold-1": [1, 16], "threshold-2": [1, 8, 15, 22] };

const nextWorkingDay = (date: CalendarDate): CalendarDate => bankingDayOnOrAfter(addDays(date, 1));

/** The period that holds a pay date. */
export function remittingPeriod(type: RemitterType, payDate: CalendarDate): RemittingPeriod {
  const date = plainDate(payDate);
  if (type !== "threshold-1" && type !== "threshold-2") {
    const months = MONTHS[type];
    const start = date.with({ month: date.month - ((date.month - 1) % months), day: 1 });
    const next = start.add({ months });
    return {
      periodStart: start.toString(),
      periodEnd: next.subtract({ days: 1 }).toString(),
      dueDate: bankingDayOnOrAfter(next.with({ day: 15 }).toString()),
    };
  }
  const first = FIRST_DAYS[type].findLast((day) => day <= date.day) ?? 1;
  const last = (FIRST_DAYS[type].find((day) => day > date.day) ?? date.daysInMonth + 1) - 1;
  const periodEnd = date.with({ day: last }).toString();
  // The 25th and the 10th are each ten days after their period.
  const dueDate =
    type === "threshold-1"
      ? bankingDayOnOrAfter(addDays(periodEnd, 10))
      : nextWorkingDay(nextWorkingDay(nextWorkingDay(periodEnd)));
  return { periodStart: date.with({ day: first }).toString(), periodEnd, dueDate };
}
