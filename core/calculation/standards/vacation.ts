import { type CalendarDate, dateOf, formatDate, laterOf, monthOf, yearOf } from "../../values/dates.ts";
import { atLeastZero, type Cents, formatAmount, plainAmount, type Ratio, sumOf, times } from "../../values/money.ts";
import { withDecimalMark } from "../../values/numbers.ts";
import { t } from "../../values/translate.ts";
import { completedYears, datesIn, daysAfter, lengthOf, type Span } from "./calendar.ts";
import { type Rules, VARYING_PAY_KINDS } from "./edition.ts";
import { findRules, type Law, rulesOn } from "./law.ts";
import { doubtsOf, type Explained, explained } from "./unconfirmed.ts";
import { shownSpan } from "./wording.ts";

type VacationRules = Rules<"vacation">;

/** A rate as a percent to two decimals, for showing. Saskatchewan's 3/52 is never rounded in a calculation. */
export const percentOf = (rate: Ratio): string => plainAmount(times(10_000, rate));
const shownPercent = (rate: Ratio): string => withDecimalMark(percentOf(rate));
const isHigher = (a: Ratio, b: Ratio): boolean => a.numerator * b.denominator > b.numerator * a.denominator;

// A file is refused unless its first step is at 0 years.
const rateAt = ({ steps }: VacationRules, years: number): Ratio =>
  steps.findLast((step) => step.years <= years)?.rate as Ratio;

export interface VacationRate extends Explained {
  rate: Ratio;
  completedYears: number;
  /** False in the first days of a job, where someone who leaves so soon is owed nothing. */
  isOwed: boolean;
}

/** The least rate owed if the vacation year ended on `date`. Where a step does not reach back, that of the day's pay. */
export function vacationRateOn(law: Law, startDate: CalendarDate, date: CalendarDate): VacationRate {
  const rules = rulesOn(law, "vacation", date);
  const years = completedYears({ first: startDate, last: rules.appliesToWholeYear ? date : daysAfter(date, -1) });
  const rate = rateAt(rules, years);
  const isOwed = lengthOf({ first: startDate, last: date }) >= rules.daysEmployed;
  return {
    ...{ rate, completedYears: years, isOwed },
    ...explained(doubtsOf(rules, "vacation-rate", !isOwed && "vacation-waiting"), () => [
      t("Completed years of service: {{years}}. Vacation pay is at least {{percent}}%.", {
        years,
        percent: shownPercent(rate),
      }),
      !isOwed && t("None is owed until the employment has lasted {{days}} days.", { days: rules.daysEmployed }),
    ]),
  };
}

export interface VacationService {
  startDate: CalendarDate;
  endDate?: CalendarDate;
  /** The month and day on which the company's common vacation year starts, such as `01-01`. */
  yearStarts?: string;
}

/** The first day of the vacation year that holds a date. */
function vacationYearOf(
  rules: VacationRules,
  { startDate, yearStarts }: VacationService,
  date: CalendarDate,
): CalendarDate {
  const start = `2000-${yearStarts ?? rules.yearStarts ?? startDate.slice(5)}`;
  const startIn = (year: number): CalendarDate =>
    dateOf(year, monthOf(start), Number(start.slice(8))) ?? `${year}-03-01`;
  const thisYear = startIn(yearOf(date));
  return laterOf(thisYear <= date ? thisYear : startIn(yearOf(date) - 1), startDate);
}

export interface StepUp extends Explained {
  /** The anniversary, or the day on which the law changed. */
  date: CalendarDate;
  before: Ratio;
  rate: Ratio;
  /** The days before `date` whose pay is owed the new rate too. Null if there are none. */
  topUp: Span | null;
}

/** The step up in the rate that falls in a pay period, if any. */
export function vacationStepUpIn(law: Law, service: VacationService, period: Span): StepUp | undefined {
  const { startDate, endDate } = service;
  const rateFrom = (date: CalendarDate, rules: VacationRules): Ratio =>
    rateAt(rules, completedYears({ first: startDate, last: daysAfter(date, -1) }));
  const last = endDate && endDate < period.last ? endDate : period.last;
  if (last < period.first) return undefined;
  const rules = rulesOn(law, "vacation", last);
  const eve = daysAfter(period.first, -1);
  const before = rateFrom(eve, findRules(law, "vacation", eve) ?? rules);
  // Someone whose last day completes the year has reached the step, though they never see the anniversary.
  const reach = endDate === last && rules.appliesToWholeYear ? daysAfter(last, 1) : last;
  const rate = rateFrom(reach, rules);
  if (!isHigher(rate, before) || startDate >= period.first) return undefined;

  const date =
    datesIn({ first: period.first, last }).find((day) =>
      isHigher(rateFrom(day, rulesOn(law, "vacation", day)), before),
    ) ?? reach;
  const dayBefore = daysAfter(date, -1);
  // A year of service is complete on the day before the anniversary, but a new law reaches nobody before its first day.
  const isNewLaw = isHigher(rateFrom(dayBefore, rules), before);
  const first = vacationYearOf(rules, service, isNewLaw ? date : dayBefore);
  const topUp = rules.appliesToWholeYear && first < date ? { first, last: dayBefore } : null;
  return {
    ...{ date, before, rate, topUp },
    ...explained(doubtsOf(rules, "vacation-rate", "vacation-top-up"), () => [
      t("Vacation pay rises from {{before}}% to {{percent}}% on {{date}}.", {
        before: shownPercent(before),
        percent: shownPercent(rate),
        date: formatDate(date),
      }),
      topUp
        ? t("The new rate also applies to the pay from {{first}} to {{last}}.", shownSpan(topUp))
        : t("Earlier pay stays at the old rate."),
    ]),
  };
}

/** The top-up for the days of `step.topUp`, given their pay that earns vacation pay and the vacation pay it has had. */
export function vacationTopUp(
  step: StepUp,
  year: { earnings: Cents; vacationPay: Cents },
): Explained & { amount: Cents } {
  const amount = atLeastZero(step.topUp ? times(year.earnings, step.rate) - year.vacationPay : 0);
  return {
    amount,
    ...explained(step.unconfirmed, () => [
      ...step.working(),
      step.topUp !== null &&
        t("{{percent}}% of {{earnings}}, less the {{earned}} already earned, leaves {{amount}}.", {
          ...{ percent: shownPercent(step.rate), earnings: formatAmount(year.earnings) },
          ...{ earned: formatAmount(year.vacationPay), amount: formatAmount(amount) },
        }),
    ]),
  };
}

/**
 * Kinds of pay, by whether they earn vacation pay. `wages` takes in salary, call-in pay, shift premiums, retroactive
 * pay, work-related bonuses and commission. `other` is gifts, expenses and severance, which never earn it.
 */
export const PAY_KINDS = ["wages", ...VARYING_PAY_KINDS, "other"] as const;
export type PayKind = (typeof PAY_KINDS)[number];

const earns = (rules: VacationRules, kind: PayKind): boolean =>
  kind === "wages" || (kind !== "other" && rules.earnedOn.includes(kind));

export const earnsVacationPay = (law: Law, date: CalendarDate, kind: PayKind): boolean =>
  earns(rulesOn(law, "vacation", date), kind);

export interface VacationPay extends Explained {
  /** The part of the pay that earns vacation pay. */
  earnings: Cents;
  amount: Cents;
}

/** The vacation pay that some pay earns, at the law's rate or the company's better one. */
export function vacationPayOn(
  law: Law,
  date: CalendarDate,
  rate: Ratio,
  pay: readonly { kind: PayKind; amount: Cents }[],
): VacationPay {
  const rules = rulesOn(law, "vacation", date);
  const earnings = sumOf(pay, (line) => (earns(rules, line.kind) ? line.amount : 0));
  const leftOut = sumOf(pay, (line) => line.amount) - earnings;
  const amount = times(earnings, rate);
  const used = pay.map(
    ({ kind, amount: paid }) =>
      paid !== 0 && kind !== "wages" && kind !== "other" && kind !== "tips" && (`vacation-on-${kind}` as const),
  );
  return {
    ...{ earnings, amount },
    ...explained(doubtsOf(rules, ...used), () => [
      t("Vacation pay: {{percent}}% of {{earnings}} = {{amount}}.", {
        percent: shownPercent(rate),
        earnings: formatAmount(earnings),
        amount: formatAmount(amount),
      }),
      leftOut !== 0 && t("Pay of {{amount}} earns no vacation pay.", { amount: formatAmount(leftOut) }),
    ]),
  };
}
