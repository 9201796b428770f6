import { t } from "../../values/translate.ts";

export const reasonNames = () => ({
  A00: t("Shortage of work, or end of contract or season"),
  A01: t("Bankruptcy or receivership"),
  B00: t("Strike or lockout"),
  D00: t("Illness or injury"),
  E00: t("Quit"),
  E02: t("Quit: to follow a spouse"),
  E03: t("Quit: back to school"),
  E04: t("Quit: health"),
  E05: t("Quit: voluntary retirement"),
  E06: t("Quit: another job"),
  E09: t("Quit: the employer moved"),
  E10: t("Quit: to care for a dependant"),
  E11: t("Quit: self-employment"),
  F00: t("Maternity"),
  G00: t("Mandatory retirement"),
  G07: t("Retirement under an approved workforce reduction"),
  H00: t("Work-sharing"),
  J00: t("Apprentice training"),
  K00: t("Other"),
  K12: t("Change of pay frequency"),
  K13: t("Change of ownership"),
  K14: t("Asked for by Employment Insurance"),
  K15: t("Canadian Forces regulations or orders"),
  K16: t("Asked for by the employee"),
  K17: t("Change of payroll provider"),
  M00: t("Dismissal"),
  M08: t("Dismissal during probation"),
  N00: t("Leave of absence"),
  P00: t("Parental"),
  Z00: t("Compassionate care or family caregiver"),
});

/** Whether the reason is that they quit, retired or were dismissed, so that there is no recall. */
export const isPermanentDeparture = (reason: string): boolean => /^[EGM]/.test(reason);
/** Whether the reason ends the job. For the others, the employee stays on staff. */
export const endsEmployment = (reason: string): boolean => isPermanentDeparture(reason) || /^(A|K00|K13)/.test(reason);

/** The kinds of other money in block 17C, by code. */
export const otherMoneyNames = () => ({
  B05: t("Holiday bonus"),
  B06: t("Production or incentive bonus"),
  B07: t("Event bonus"),
  B08: t("Staying or end-of-contract bonus"),
  B09: t("Separation or retirement bonus"),
  B10: t("Closure bonus"),
  B11: t("Other bonus"),
  E00: t("Severance pay"),
  G00: t("Gratuities"),
  H00: t("Honorarium"),
  I00: t("Sick leave credits"),
  J00: t("Retroactive pay"),
  O00: t("Other"),
  Q00: t("Profit sharing"),
  R00: t("Retiring allowance"),
  S00: t("Settlement pay"),
  T00: t("Banked overtime"),
  U12: t("Top-up: maternity, parental or caregiver"),
  U13: t("Top-up: layoff"),
  U14: t("Top-up: illness"),
  U15: t("Top-up: training"),
  Y00: t("Pay in lieu of notice"),
});

/** How many of a start and an end date ROE Web allows with a 17C code. */
export const datesAllowedFor = (code: string): number =>
  ["B06", "H00", "O00", "S00"].includes(code) ? 2 : ["B05", "B07", "I00"].includes(code) ? 1 : 0;

export const vacationNames = () => ({
  "1": t("Included with each pay"),
  "2": t("Paid because no longer working"),
  "3": t("Paid for a period of leave"),
  "4": t("Anniversary payment"),
});

export const specialPaymentNames = () => ({
  PSL01: t("Paid sick leave"),
  WLI01: t("Wage-loss plan, not insurable"),
  WLI02: t("Wage-loss plan, insurable"),
  MAT01: t("Maternity, parental or caregiver leave"),
});

export const recallNames = () => ({ U: t("Unknown"), N: t("Not returning"), Y: t("Returning on a known date") });

export const periodTypeNames = () => ({
  W: t("Weekly"),
  B: t("Every two weeks"),
  S: t("Twice a month"),
  E: t("Twice a month, non-standard"),
  M: t("Monthly"),
  O: t("Monthly, non-standard"),
  H: t("Thirteen a year"),
});
export type PeriodType = keyof ReturnType<typeof periodTypeNames>;

/** The periods in blocks 15A and 15C, those in 15B, and the most days from block 11 to block 12. */
export const PERIOD_RULES: Record<PeriodType, { listed: number; totalled: number; days: number }> = {
  W: { listed: 53, totalled: 27, days: 6 },
  B: { listed: 27, totalled: 14, days: 13 },
  S: { listed: 25, totalled: 13, days: 15 },
  E: { listed: 25, totalled: 13, days: 15 },
  M: { listed: 13, totalled: 7, days: 30 },
  O: { listed: 13, totalled: 7, days: 30 },
  H: { listed: 14, totalled: 7, days: 27 },
};
