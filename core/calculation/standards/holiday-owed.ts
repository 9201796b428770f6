import { payForTicks, shownHours } from "../../values/hours.ts";
import { type Cents, Decimal, formatAmount, scale, sumOf, ZERO } from "../../values/money.ts";
import { withDecimalMark } from "../../values/numbers.ts";
import { t } from "../../values/translate.ts";
import { MONDAY_TO_FRIDAY, weekdayOf } from "./calendar.ts";
import type { Rules } from "./edition.ts";
import type { Bar } from "./holiday-qualifying.ts";
import type { Holiday } from "./holidays.ts";
import { type Law, rulesOn } from "./law.ts";
import { describeSubstitute, type Schedule, type SubstituteDay, substituteDay } from "./substitute-day.ts";
import { doubtsOf, type Explained, explained } from "./unconfirmed.ts";
import { shownRate } from "./wording.ts";

/** One person's holiday, once any question of `holidayPay` has been answered. */
export interface HolidayFacts extends Schedule {
  qualifies: boolean;
  bar?: Bar | null;
  /** The holiday pay, and the time that it stands for. */
  amount: Cents;
  ticks: number;
  /** The shifts that start on the holiday, in order. At the premium, give the `holiday` time of `splitOvertime`. */
  worked?: readonly { ticks: number; rate: string }[];
  /** A salary already pays for the day. */
  isSalaried?: boolean;
  /** Whether the holiday falls on a day off. By default `workdays` decides. */
  isDayOff?: boolean;
  /** Give another day off, instead of the premium or of pay for a holiday on a day off. */
  substitute?: boolean;
}

export interface WorkedLine {
  ticks: number;
  rate: string;
  multiple: string;
  /** The whole pay for this time. */
  amount: Cents;
}

export interface HolidayOwed extends Explained {
  /** Holiday pay to add to this pay. */
  holidayPay: Cents;
  /** Pay for the time worked, on top of any salary. Unless `atPremium`, `splitOvertime` counts it too: pay it once. */
  worked: WorkedLine[];
  /** The time worked is paid as holiday work, which is what `splitOvertime` asks. */
  atPremium: boolean;
  substituteDay: SubstituteDay | null;
  /** The law allows this only if the employee agrees. */
  needsAgreement: boolean;
  /** The insurable time of all the above, on top of any salary's. A worked holiday counts once, for the longer time. */
  insurableTicks: number;
}

type HolidayRules = Rules<"holidays">;
const NOTHING = {
  holidayPay: ZERO,
  worked: [],
  atPremium: false,
  substituteDay: null,
  needsAgreement: false,
  insurableTicks: 0,
};
const coveredBySalary = (): string => t("The salary already pays for the holiday.");

/** Whether time worked on a holiday is paid at the premium. A time sheet needs this before any pay is known. */
export function isPaidAtPremium(
  law: Law,
  holiday: Holiday,
  { qualifies = true, bar, substitute }: Partial<Pick<HolidayFacts, "qualifies" | "bar" | "substitute">> = {},
): boolean {
  const { worked } = rulesOn(law, "holidays", holiday.date);
  if (!holiday.isStatutory || holiday.onlyIfWorked === "substitute" || new Decimal(worked.multiple).eq(1)) return false;
  return qualifies ? !substitute : worked.premiumIfUnqualified || bar === "not-usual-weekday";
}

function priced(
  shifts: NonNullable<HolidayFacts["worked"]>,
  multiple: string,
  doubleAfter: number | null,
): WorkedLine[] {
  let done = 0;
  return shifts.flatMap(({ ticks, rate }) => {
    const double = doubleAfter === null ? 0 : Math.max(0, Math.min(ticks, done + ticks - doubleAfter));
    done += ticks;
    return [
      { ticks: ticks - double, rate, multiple },
      { ticks: double, rate, multiple: "2" },
    ]
      .filter((line) => line.ticks > 0)
      .map((line) => ({ ...line, amount: payForTicks(line.ticks, new Decimal(rate).times(line.multiple).toFixed()) }));
  });
}

const describeLine = ({ ticks, rate, multiple, amount }: WorkedLine): string =>
  t("Worked on the holiday: {{hours}} hours × {{rate}} × {{multiple}} = {{amount}}.", {
    hours: shownHours(ticks),
    rate: shownRate(rate),
    multiple: withDecimalMark(multiple),
    amount: formatAmount(amount),
  });

function owedForWork(law: Law, rules: HolidayRules, holiday: Holiday, facts: HolidayFacts): HolidayOwed {
  const { qualifies, isSalaried = false } = facts;
  const shifts = [...(facts.worked ?? [])];
  const ticks = sumOf(shifts, (shift) => shift.ticks);
  const atPremium = isPaidAtPremium(law, holiday, facts);
  const isMoved = qualifies && Boolean(facts.substitute || holiday.onlyIfWorked === "substitute");
  const isAllInOne = atPremium && rules.worked.includesHolidayPay && !isSalaried && ticks >= facts.ticks;
  const multiple = atPremium && (isAllInOne || !rules.worked.includesHolidayPay) ? rules.worked.multiple : "1";

  const halfDayShort = holiday.onlyIfWorked === "premium" && atPremium ? scale(facts.ticks, 1, 2) - ticks : 0;
  if (halfDayShort > 0) shifts.push({ ticks: halfDayShort, rate: shifts.at(-1)?.rate ?? "0" });
  // A salary pays for either the holiday or the work, so the work is extra only where both are owed.
  const isInSalary = isSalaried && !atPremium && (isMoved || !qualifies) && !isOnDayOff(holiday, facts);
  const worked = isInSalary ? [] : priced(shifts, multiple, atPremium ? rules.worked.doubleAfter : null);

  const paysHoliday = qualifies && !isMoved && !isAllInOne && !isSalaried;
  const inSalary = isSalaried && !isOnDayOff(holiday, facts) ? facts.ticks : 0;
  const substitute = isMoved
    ? substituteDay(holiday.date, holiday.substituteWhen ?? rules.worked.substituteWhen, facts)
    : null;
  const isChosenMove = isMoved && holiday.isStatutory && !holiday.onlyIfWorked;
  const needsAgreement = isChosenMove
    ? rules.worked.substitute === "by-agreement"
    : qualifies && atPremium && rules.worked.premiumNeedsAgreement;
  const doubts = doubtsOf(rules, !qualifies && "holiday-worked-unqualified", isChosenMove && "substitute-day");
  return {
    ...{ worked, atPremium, needsAgreement },
    holidayPay: paysHoliday ? facts.amount : ZERO,
    substituteDay: substitute,
    insurableTicks: isInSalary ? 0 : Math.max(ticks, paysHoliday ? facts.ticks : inSalary) - inSalary,
    ...explained([...holiday.unconfirmed, ...doubts], () => [
      ...worked.map(describeLine),
      halfDayShort > 0 && t("At least half a normal day is paid at the premium."),
      paysHoliday && t("Holiday pay of {{amount}} is owed as well.", { amount: formatAmount(facts.amount) }),
      isAllInOne && t("This includes the holiday pay."),
      isSalaried && coveredBySalary(),
      substitute !== null && describeSubstitute(substitute),
      isChosenMove &&
        rules.worked.substitute === "some-employers" &&
        t("Only some kinds of employer may give another day instead of the premium."),
      needsAgreement &&
        (isMoved
          ? t("Giving another day needs the employee's agreement.")
          : t("Paying this instead of giving another day off needs the employee's written agreement.")),
    ]),
  };
}

const isOnDayOff = ({ date }: Holiday, { isDayOff, workdays = MONDAY_TO_FRIDAY }: HolidayFacts): boolean =>
  isDayOff ?? !workdays.includes(weekdayOf(date));

function owedForDayOff({ dayOff, ...rules }: HolidayRules, holiday: Holiday, facts: HolidayFacts): HolidayOwed {
  const doubts = [...holiday.unconfirmed, ...doubtsOf(rules, "holiday-day-off")];
  const opening = (): string => t("The holiday falls on a day off.");
  if (dayOff.owed === "nothing")
    return { ...NOTHING, ...explained(doubts, () => [opening(), t("Nothing is owed for it.")]) };

  if (facts.substitute || facts.isSalaried) {
    const isWeekend = !MONDAY_TO_FRIDAY.includes(weekdayOf(holiday.date));
    const when = holiday.substituteWhen ?? (isWeekend ? dayOff.whenOnWeekend : null) ?? dayOff.when;
    const substitute = substituteDay(holiday.date, when, facts);
    const needsAgreement = holiday.isStatutory && dayOff.owed === "pay";
    return {
      ...{ ...NOTHING, substituteDay: substitute, needsAgreement },
      ...explained(doubts, () => [
        opening(),
        describeSubstitute(substitute),
        needsAgreement && t("The law gives a day's pay here. Pay it unless the employee agrees to another day."),
      ]),
    };
  }

  const owesDay = holiday.isStatutory && dayOff.owed === "day";
  return {
    ...{ ...NOTHING, holidayPay: facts.amount, insurableTicks: facts.ticks },
    needsAgreement: owesDay && dayOff.payByAgreement,
    ...explained(doubts, () => [
      opening(),
      t("Holiday pay of {{amount}} is owed.", { amount: formatAmount(facts.amount) }),
      owesDay &&
        (dayOff.payByAgreement
          ? t("Paying this instead of giving another day off needs the employee's written agreement.")
          : t("The law gives another day off with this pay.")),
    ]),
  };
}

/**
 * What a holiday adds to a pay. By default, work on it earns the premium as well as holiday pay, and one that falls on a
 * day off is paid.
 */
export function holidayOwed(law: Law, holiday: Holiday, facts: HolidayFacts): HolidayOwed {
  const rules = rulesOn(law, "holidays", holiday.date);
  if (facts.worked?.some(({ ticks }) => ticks > 0)) return owedForWork(law, rules, holiday, facts);
  if (!facts.qualifies || holiday.onlyIfWorked)
    return { ...NOTHING, ...explained([], () => [t("Nothing is owed for it.")]) };
  // Where only usual workdays are paid, qualifying has shown that this is one, unless the caller knows better.
  const isDayOff = rules.qualifying.usualWeekday && !facts.workdays ? facts.isDayOff : isOnDayOff(holiday, facts);
  if (isDayOff) return owedForDayOff(rules, holiday, facts);
  if (facts.isSalaried) return { ...NOTHING, ...explained([], () => [coveredBySalary()]) };
  return {
    ...{ ...NOTHING, holidayPay: facts.amount, insurableTicks: facts.ticks },
    ...explained(holiday.unconfirmed, () => [
      t("Holiday pay of {{amount}} is owed.", { amount: formatAmount(facts.amount) }),
    ]),
  };
}
