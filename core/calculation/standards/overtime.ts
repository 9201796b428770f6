import { type CalendarDate, formatDate } from "../../values/dates.ts";
import { shownHours, TICKS_PER_HOUR } from "../../values/hours.ts";
import { sumOf } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { daysAfter, groupedInOrder, isWithin, lengthOf, type Span, type Weekday } from "./calendar.ts";
import type { Rules } from "./edition.ts";
import { isPaidAtPremium } from "./holiday-owed.ts";
import { type HolidayChoices, holidaysIn } from "./holidays.ts";
import { type Law, rulesOn, workWeekOf } from "./law.ts";
import { doubtsOf, type Explained, explained } from "./unconfirmed.ts";
import { shownSpan } from "./wording.ts";

/** The company's or the employee's own terms. Limits are in ticks. */
export interface OvertimeTerms {
  /** No overtime is owed, as for most managers. A salary alone does not exempt. */
  isExempt?: boolean;
  daily?: number;
  weekly?: number;
  doubleAfter?: number;
  /** These limits apply even where the law's are lower, for a sector with its own. Otherwise the lower ones do. */
  replacesLaw?: boolean;
  /** A full-time schedule of four long days, which has a higher daily limit in Saskatchewan. */
  worksFourDays?: boolean;
  /** Overtime multiplies the employee's own rate, even where the law multiplies only the minimum wage. */
  multipliesOwnRate?: boolean;
}

/** Time worked. A shift that crosses midnight belongs to the day on which it starts. */
export interface Shift {
  date: CalendarDate;
  ticks: number;
}

/** Ticks by how they are paid. The four add up to the time worked. */
export interface HoursSplit {
  regular: number;
  timeAndHalf: number;
  double: number;
  /** Worked on a holiday at the premium, which `holidayOwed` prices. */
  holiday: number;
}

/** A statutory holiday, or the day given in its place. A holiday that was moved is an ordinary day: leave it out. */
export interface WeekHoliday {
  date: CalendarDate;
  atPremium: boolean;
  /** The hours normally worked on it: a standard day by default, and 0 if it is unpaid or never a workday. */
  paidTicks?: number;
  /** It lowers the week's limit only if it is worked. */
  onlyIfWorked?: boolean;
}

export interface WeekChoices extends Pick<HolidayChoices, "easterMonday" | "added"> {
  weekStarts?: Weekday;
  terms?: OvertimeTerms;
  /** By default, the law's holidays, for someone who qualifies and takes no substitute day. */
  holidays?: readonly WeekHoliday[];
  /** Paid vacation taken, which lowers the week's limit in Quebec. */
  vacation?: readonly Shift[];
}

export interface WeekSplit<Of extends Shift> extends Span, HoursSplit, Explained {
  /** Each shift in order of date, so that a week can be shared between pay periods. */
  shifts: (HoursSplit & { shift: Of })[];
}

const NEVER = Number.POSITIVE_INFINITY;
const STANDARD_DAY = 8 * TICKS_PER_HOUR;
const LONGEST_DAY = 24 * TICKS_PER_HOUR;

interface Limits {
  daily: number;
  doubleAfter: number;
  weekly: number;
}

function limitsOf(rules: Rules<"overtime">, terms: OvertimeTerms): Limits {
  if (terms.isExempt) return { daily: NEVER, doubleAfter: NEVER, weekly: NEVER };
  const chosen = (own: number | undefined, legal: number | null): number =>
    terms.replacesLaw ? (own ?? legal ?? NEVER) : Math.min(own ?? NEVER, legal ?? NEVER);
  const doubleAfter = chosen(terms.doubleAfter, rules.doubleAfter);
  const daily = chosen(terms.daily, (terms.worksFourDays ? rules.dailyOnFourDays : null) ?? rules.daily);
  return { daily: Math.min(daily, doubleAfter), doubleAfter, weekly: chosen(terms.weekly, rules.weekly) };
}

function holidaysOf(law: Law, week: Span, choices: WeekChoices): readonly WeekHoliday[] {
  if (choices.holidays) return choices.holidays.filter(({ date }) => isWithin(date, week));
  return holidaysIn(law, week, choices)
    .filter((holiday) => holiday.isStatutory)
    .map((holiday) => ({
      date: holiday.date,
      atPremium: isPaidAtPremium(law, holiday),
      onlyIfWorked: holiday.onlyIfWorked !== null,
    }));
}

function loweredBy(rules: Rules<"overtime">, holiday: WeekHoliday, worked: number): number {
  if (holiday.onlyIfWorked && worked === 0) return 0;
  const paid = holiday.paidTicks ?? STANDARD_DAY;
  return {
    nothing: 0,
    "standard-day": STANDARD_DAY,
    "paid-hours": paid,
    "paid-hours-off": worked > 0 ? 0 : paid,
    "hours-worked": holiday.atPremium ? Math.min(worked, STANDARD_DAY) : 0,
  }[rules.holidayLowersWeekBy];
}

/** The week's limits, with its holidays and what they and any vacation take off the weekly one. */
function termsOfWeek(law: Law, week: Span, shifts: readonly Shift[], choices: WeekChoices) {
  // A week in which the law changes follows the law of its last day.
  const rules = rulesOn(law, "overtime", week.last);
  const { terms = {}, vacation = [] } = choices;
  const holidays = holidaysOf(law, week, choices);
  const workedOn = (date: CalendarDate): number => sumOf(shifts, (shift) => (shift.date === date ? shift.ticks : 0));
  const lowered =
    sumOf(holidays, (holiday) => loweredBy(rules, holiday, workedOn(holiday.date))) +
    sumOf(vacation, ({ date, ticks }) => (rules.vacationLowersWeek && isWithin(date, week) ? ticks : 0));
  const limits = limitsOf(rules, terms);
  // Better terms stand against the law's lowered limit, and are not lowered again.
  const weekly =
    terms.isExempt || terms.replacesLaw ? limits.weekly - lowered : Math.min(limits.weekly, rules.weekly - lowered);
  return {
    ...{ rules, holidays, lowered },
    limits: { ...limits, weekly: Math.max(0, weekly) },
    isHolidayWorked: holidays.some(({ date }) => workedOn(date) > 0),
  };
}

/** How much of the stretch from `start` to `start + length` lies past a limit. */
const past = (limit: number, start: number, length: number): number =>
  Math.max(0, Math.min(length, start + length - limit));

function describeWeek(week: Span, limits: Limits, lowered: number, total: HoursSplit): (string | false)[] {
  const { regular, timeAndHalf, double, holiday } = total;
  const hasLimit = limits.weekly !== NEVER;
  return [
    t("Week of {{first}} to {{last}}: {{hours}} hours worked.", {
      ...shownSpan(week),
      hours: shownHours(regular + timeAndHalf + double + holiday),
    }),
    hasLimit
      ? t("Overtime starts after {{hours}} hours in this week.", { hours: shownHours(limits.weekly) })
      : t("This employee is exempt from overtime."),
    hasLimit && lowered > 0 && t("That limit allows for the week's holiday or vacation."),
    limits.daily !== NEVER && t("It also starts after {{hours}} hours in a day.", { hours: shownHours(limits.daily) }),
    t("Regular hours: {{regular}}. Overtime hours: {{overtime}}.", {
      regular: shownHours(regular),
      overtime: shownHours(timeAndHalf),
    }),
    double > 0 &&
      t("Hours at double time, after {{limit}} in a day: {{hours}}.", {
        limit: shownHours(limits.doubleAfter),
        hours: shownHours(double),
      }),
    holiday > 0 && t("Hours at the holiday premium: {{hours}}.", { hours: shownHours(holiday) }),
  ];
}

function splitWeek<Of extends Shift>(
  law: Law,
  first: CalendarDate,
  shifts: readonly Of[],
  choices: WeekChoices,
): WeekSplit<Of> {
  const week = { first, last: daysAfter(first, 6) };
  const { rules, holidays, lowered, limits, isHolidayWorked } = termsOfWeek(law, week, shifts, choices);
  const splits: WeekSplit<Of>["shifts"] = [];
  let [towardWeek, dailyOvertime] = [0, 0];
  for (const [date, ofDay] of groupedInOrder(shifts, (shift) => shift.date)) {
    const atPremium = holidays.some((holiday) => holiday.date === date && holiday.atPremium);
    let today = 0;
    for (const shift of ofDay) {
      const hasDailyLimit = !atPremium || rules.longHolidayIsOvertime;
      const overDay = hasDailyLimit ? past(limits.daily, today, shift.ticks) : 0;
      const double = hasDailyLimit ? past(limits.doubleAfter, today, shift.ticks) : 0;
      const holiday = atPremium ? shift.ticks - overDay : 0;
      const counted = shift.ticks - overDay - holiday;
      const overWeek = past(limits.weekly, towardWeek, counted);
      splits.push({ shift, regular: counted - overWeek, timeAndHalf: overDay - double + overWeek, double, holiday });
      today += shift.ticks;
      towardWeek += counted;
      dailyOvertime += overDay;
    }
  }
  const sum = (kind: keyof HoursSplit): number => sumOf(splits, (each) => each[kind]);
  const total = {
    regular: sum("regular"),
    timeAndHalf: sum("timeAndHalf"),
    double: sum("double"),
    holiday: sum("holiday"),
  };
  const worked = sumOf(shifts, (shift) => shift.ticks);
  // An ordinary week is the same under any reading of the law, and so draws no doubt.
  const isLong = worked + STANDARD_DAY * holidays.length > rules.weekly || dailyOvertime > 0;
  const hasOvertime = total.timeAndHalf + total.double > 0;
  const doubts = doubtsOf(
    rules,
    hasOvertime && "overtime-hours",
    hasOvertime && (choices.weekStarts ?? "sunday") !== "sunday" && "work-week",
    dailyOvertime > 0 && worked > limits.weekly && "overtime-combined",
    isLong && holidays.length > 0 && "holiday-week",
    isLong && isHolidayWorked && "holiday-hours",
  );
  return {
    ...{ ...week, ...total, shifts: splits },
    ...explained(choices.terms?.isExempt ? [] : doubts, () => describeWeek(week, limits, lowered, total)),
  };
}

/**
 * Splits time worked by the day and the work week. Give every shift of each week, those of other pay periods too, and
 * a day's shifts in the order in which they were worked. Each comes back with whatever else the caller put on it.
 */
export function splitOvertime<Of extends Shift>(
  law: Law,
  shifts: readonly Of[],
  choices: WeekChoices = {},
): WeekSplit<Of>[] {
  const negative = shifts.find(({ ticks }) => ticks < 0);
  if (negative)
    throw new Refusal(
      "invalid",
      t("The hours worked on {{date}} cannot be negative.", { date: formatDate(negative.date) }),
    );
  return groupedInOrder(shifts, ({ date }) => workWeekOf(law, date, choices.weekStarts)).map(([first, ofWeek]) =>
    splitWeek(law, first, ofWeek, choices),
  );
}

/** Splits a week's total, for someone who keys no days. It must leave out hours paid at the holiday premium. */
export function splitWeekTotal(
  law: Law,
  first: CalendarDate,
  ticks: number,
  choices: WeekChoices = {},
): HoursSplit & Explained {
  const week = { first, last: daysAfter(first, 6) };
  const { rules, holidays, lowered, limits } = termsOfWeek(law, week, [], choices);
  const timeAndHalf = past(limits.weekly, 0, ticks);
  const total = { regular: ticks - timeAndHalf, timeAndHalf, double: 0, holiday: 0 };
  const doubts = timeAndHalf > 0 ? doubtsOf(rules, "overtime-hours", holidays.length > 0 && "holiday-week") : [];
  return {
    ...total,
    ...explained(doubts, () => [
      ...describeWeek(week, { ...limits, daily: NEVER }, lowered, total),
      limits.daily !== NEVER && t("A week's total cannot show daily overtime. Enter the days to find it."),
    ]),
  };
}

/**
 * The most regular time that a pay period can hold, counting its weeks from its first day. A larger total has overtime
 * in it. Null for someone who is exempt.
 */
export function mostRegularTicks(law: Law, period: Span, terms: OvertimeTerms = {}): number | null {
  if (terms.isExempt) return null;
  let most = 0;
  for (let first = period.first; first <= period.last; first = daysAfter(first, 7)) {
    const days = Math.min(7, lengthOf({ first, last: period.last }));
    const { daily, weekly } = limitsOf(rulesOn(law, "overtime", daysAfter(first, days - 1)), terms);
    most += Math.min(weekly, days * Math.min(daily, LONGEST_DAY));
  }
  return most;
}
