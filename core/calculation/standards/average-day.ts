import type { CalendarDate } from "../../values/dates.ts";
import { shownHours, TICKS_PER_HOUR } from "../../values/hours.ts";
import { type Cents, Decimal, formatAmount, scale, sumOf, toCents } from "../../values/money.ts";
import { withDecimalMark } from "../../values/numbers.ts";
import { t } from "../../values/translate.ts";
import { daysAfter, daysBefore, lengthOf, MONDAY_TO_FRIDAY, type Span, startOfWeek, weekdayOf } from "./calendar.ts";
import type { Rules } from "./edition.ts";
import { type Day, daysIn, isKnown, isPaid, isWorked, WHOLE_DAY, type Worker, type WorkRecord } from "./history.ts";
import { type Law, rulesOn, workWeekOf } from "./law.ts";
import { type Doubt, doubtsOf, type Explained, explained } from "./unconfirmed.ts";
import { shownRate, shownSpan } from "./wording.ts";

type Formula = Rules<"holidays">["pay"];

/** A day's pay, for a holiday or a sick day. */
export interface DayOfPay extends Explained {
  /** Null if the history is too short to tell, so the clerk must be asked. */
  amount: Cents | null;
  /** The time that the pay stands for, which is insurable. */
  ticks: number;
  /** The days that were averaged, each with what it counted for. */
  days: { date: CalendarDate; ticks: number; amount: Cents }[];
  /** It was worked out from pay periods, for lack of daily time. */
  isEstimate: boolean;
}

export const estimateSentence = (): string =>
  t("This is an estimate: with no daily time, each period's pay was spread evenly over the usual workdays.");

export const unknownDay = (question: () => string): DayOfPay => ({
  ...{ amount: null, ticks: 0, days: [], isEstimate: false },
  ...explained([], () => [question()]),
});

export const tooLittleHistory = (span: Span): DayOfPay =>
  unknownDay(() =>
    t("The payroll has too little history from {{first}} to {{last}} to average. Enter the amount.", shownSpan(span)),
  );

export const normalDayOfPay = ({ ticks, wages }: { ticks: number; wages: Cents }, doubts: Doubt[]): DayOfPay => ({
  ...{ amount: wages, ticks, days: [], isEstimate: false },
  ...explained(doubts, () => [
    t("The workdays are all alike, so the pay is a normal day's wages: {{amount}} for {{hours}} hours.", {
      amount: formatAmount(wages),
      hours: shownHours(ticks),
    }),
  ]),
});

function windowOf(law: Law, date: CalendarDate, formula: Formula, worker: Worker, record: WorkRecord): Span {
  if (formula.before === "holiday") return daysBefore(date, formula.days);
  const week = workWeekOf(law, date, worker.weekStarts);
  const plain = daysBefore(week, formula.days);
  if (formula.before === "week") return plain;
  const worked = record.days.filter((day) => day.date < week && isWorked(day));
  const weeks = [...new Set(worked.map((day) => startOfWeek(day.date, weekdayOf(week))))];
  // With too few weeks on record, all the employment is needed to be sure that there were no others.
  const first = weeks.at(-Math.ceil(formula.days / 7)) ?? worker.startDate;
  return first < plain.first ? { first, last: plain.last } : plain;
}

/** The longer average for those paid by commission, where there is one and it applies. */
function formulaFor(law: Law, date: CalendarDate, formula: Formula, worker: Worker, record: WorkRecord): Formula {
  if (!formula.withCommission) return formula;
  const { daysEmployed, days, divideBy } = formula.withCommission;
  const longer = { ...formula, days, divideBy };
  const hasCommission =
    worker.paidByCommission ??
    daysIn(record, windowOf(law, date, longer, worker, record)).some((day) => day.commission > 0);
  const served = lengthOf({ first: worker.startDate, last: daysAfter(date, -1) });
  return hasCommission && served >= daysEmployed ? longer : formula;
}

function countedPay(day: Day, { countsOvertime, countsHolidayPay, countsVacationPay, divideBy }: Formula): Cents {
  return sumOf(
    [
      day.wages + day.commission,
      countsOvertime ? day.overtimePay : 0,
      countsHolidayPay ? day.holidayPay + day.premiumPay : 0,
      countsVacationPay === "none" ? 0 : day.vacationPay,
      countsVacationPay === "all" ? day.vacationPayAdded : 0,
      // An average of the days worked has no day to set against paid leave.
      divideBy === "days-worked" ? 0 : day.leavePay,
    ],
    (amount) => amount,
  );
}

/** In parts of `WHOLE_DAY`. */
function divisorOf(days: readonly Day[], formula: Formula): number {
  if (formula.divideBy === "days-paid") return days.filter(isPaid).length * WHOLE_DAY;
  if (formula.divideBy !== "days-worked") return formula.divideBy * WHOLE_DAY;
  // A holiday whose premium does not count must not thin the average either.
  const isLeftOut = (day: Day): boolean =>
    day.premiumPay > 0 && !formula.averagesHours && countedPay(day, formula) === 0;
  return sumOf(days, (day) => (isLeftOut(day) ? 0 : day.worked));
}

/** The one day that the person always works, by their settings. */
function settledDay({ normalDay }: Formula, worker: Worker): Worker["normalDay"] {
  if (!normalDay || !worker.normalDay || worker.paidByCommission) return undefined;
  const weekly = worker.normalDay.ticks * (worker.workdays ?? MONDAY_TO_FRIDAY).length;
  return weekly >= (normalDay.weeklyHours ?? 0) ? worker.normalDay : undefined;
}

/** The one day that the person always works, by their daily time. */
function steadyDay({ normalDay, days: length }: Formula, days: readonly Day[]): Day | undefined {
  const worked = days.filter(isWorked);
  const [first] = worked;
  if (!normalDay || !first || days.some((day) => day.isEstimate || day.overtimePay || day.commission)) return undefined;
  const isFullTime = !normalDay.weeklyHours || worked.length * first.ticks * 7 === normalDay.weeklyHours * length;
  const isAlike = worked.every((day) => day.ticks === first.ticks && day.wages === first.wages);
  return isFullTime && isAlike && first.wages > 0 ? first : undefined;
}

/** The hourly rate of the latest day that shows one. Overtime is taken to have been paid at time and a half. */
function latestRate(days: readonly Day[]): Decimal | undefined {
  const day = days.findLast((each) => each.ticks > 0 && each.wages > 0);
  if (!day) return undefined;
  const straightCents = new Decimal(day.overtimePay).div("1.5").plus(day.wages);
  return straightCents.times(TICKS_PER_HOUR / 100).div(day.ticks);
}

/** The time behind the pay: time worked, scaled to the pay that counted and so without overtime or with leave. */
function ticksFor(amount: Cents, days: readonly Day[], divisor: number): number {
  const plain = days.filter((day) => day.wages > 0 && day.ticks > 0);
  const straightPay = sumOf(plain, (day) => day.wages + day.commission + scale(day.overtimePay + day.premiumPay, 2, 3));
  const ticks = sumOf(plain, (day) => day.ticks);
  const exact =
    straightPay > 0
      ? scale(ticks, amount, straightPay)
      : scale(
          sumOf(days, (day) => day.ticks),
          WHOLE_DAY,
          divisor,
        );
  // Vacation pay on each cheque raises the pay, but cannot make a day longer than the longest worked.
  return toHundredths(Math.min(exact, Math.max(0, ...days.map((day) => day.ticks))));
}

export const toHundredths = (ticks: number): number => scale(ticks, 100, TICKS_PER_HOUR) * (TICKS_PER_HOUR / 100);
export const shownDays = (divisor: number): string =>
  withDecimalMark(new Decimal(divisor).div(WHOLE_DAY).toDecimalPlaces(2).toFixed());

function doubtsAbout(rules: Rules<"holidays">, days: readonly Day[]): Doubt[] {
  const has = (amountOf: (day: Day) => number): boolean => !rules.pay.averagesHours && days.some(amountOf);
  return doubtsOf(
    rules,
    "holiday-pay",
    has((day) => day.overtimePay) && "holiday-pay-overtime",
    has((day) => day.vacationPay + day.vacationPayAdded) && "holiday-pay-vacation",
    has((day) => day.vacationPayAdded) && "holiday-pay-vacation-added",
    has((day) => day.holidayPay) && "holiday-pay-holiday",
    has((day) => day.premiumPay) && "holiday-pay-premium",
    has((day) => day.commission) && "holiday-pay-commission",
  );
}

/** The pay for a holiday on this date, whether or not the person qualifies. It is rounded once, at the end. */
export function averageDay(law: Law, date: CalendarDate, worker: Worker, record: WorkRecord): DayOfPay {
  const rules = rulesOn(law, "holidays", date);
  const settled = settledDay(rules.pay, worker);
  if (settled) return normalDayOfPay(settled, doubtsOf(rules, "holiday-pay"));

  const formula = formulaFor(law, date, rules.pay, worker, record);
  const window = windowOf(law, date, formula, worker, record);
  const days = daysIn(record, window);
  const divisor = divisorOf(days, formula);
  if (divisor === 0 || !isKnown(record, worker, window)) return tooLittleHistory(window);

  const counted = days
    .map((day) => ({ date: day.date, ticks: day.ticks, amount: countedPay(day, formula) }))
    .filter((day) => day.ticks !== 0 || day.amount !== 0);
  const steady = steadyDay(formula, days);
  if (steady) return { ...normalDayOfPay(steady, doubtsOf(rules, "holiday-pay")), days: counted };

  const isEstimate = days.some((day) => day.isEstimate);
  const result = (amount: Cents, ticks: number, sentence: () => string): DayOfPay => ({
    ...{ amount, ticks, days: counted, isEstimate },
    ...explained(doubtsAbout(rules, days), () => [sentence(), isEstimate && estimateSentence()]),
  });

  if (formula.averagesHours) {
    const rate = worker.hourlyRate ? new Decimal(worker.hourlyRate) : latestRate(days);
    if (!rate) return unknownDay(() => t("There is no hourly rate to pay the day at. Enter the amount."));
    const ticks = sumOf(days, (day) => day.ticks);
    const amount = toCents(rate.times(ticks).times(WHOLE_DAY).div(new Decimal(divisor).times(TICKS_PER_HOUR)));
    return result(amount, toHundredths(scale(ticks, WHOLE_DAY, divisor)), () =>
      t("From {{first}} to {{last}}: {{hours}} hours ÷ {{days}} days worked × {{rate}} an hour = {{amount}}.", {
        ...shownSpan(window),
        ...{ hours: shownHours(ticks), days: shownDays(divisor), amount: formatAmount(amount) },
        rate: shownRate(rate.toDecimalPlaces(4).toFixed()),
      }),
    );
  }

  const total = Math.max(
    0,
    sumOf(counted, (day) => day.amount),
  );
  const amount = scale(total, WHOLE_DAY, divisor);
  return result(amount, ticksFor(amount, days, divisor), () => {
    const figures = {
      ...shownSpan(window),
      total: formatAmount(total),
      days: shownDays(divisor),
      amount: formatAmount(amount),
    };
    return typeof formula.divideBy === "number"
      ? t(
          "The pay that counts from {{first}} to {{last}} is {{total}}. Divided by {{days}}, that is {{amount}}.",
          figures,
        )
      : t(
          "The pay that counts from {{first}} to {{last}} is {{total}}. Over {{days}} days, that is {{amount}} a day.",
          figures,
        );
  });
}
