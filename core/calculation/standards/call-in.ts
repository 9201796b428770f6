import type { CalendarDate } from "../../values/dates.ts";
import { payForTicks, shownHours } from "../../values/hours.ts";
import { atLeastZero, type Cents, Decimal, formatAmount, ZERO } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import { type Law, rulesOn } from "./law.ts";
import { minimumWageOn } from "./minimum-wage.ts";
import { doubtsOf, type Explained, explained } from "./unconfirmed.ts";
import { shownRate } from "./wording.ts";

/** A day on which someone reported for work. */
export interface Reporting {
  date: CalendarDate;
  ticks: number;
  rate: string;
  /** What the time worked earned, if not simply the rate. */
  earned?: Cents;
  scheduledTicks?: number;
  /** Called in outside their schedule. */
  isUnscheduled?: boolean;
  /** Their usual shift is no longer than the minimum. */
  usuallyWorksShortShifts?: boolean;
  /** They left by their own choice, or were not fit to work. */
  wasUnavailable?: boolean;
  /** Fire, storm, a power failure or the like stopped the work. */
  stoppedBeyondControl?: boolean;
}

export interface CallInPay extends Explained {
  /** To add to the pay for the time worked. */
  amount: Cents;
  /** The time that it makes up. It is not time worked, and never counts toward overtime. */
  ticks: number;
}

/** The top-up that a short day is owed. */
export function callInPay(law: Law, day: Reporting): CallInPay {
  const rules = rulesOn(law, "overtime", day.date);
  const { callIn } = rules;
  const none = (): CallInPay => ({
    amount: ZERO,
    ticks: 0,
    ...explained([], () => [t("No minimum pay for reporting to work is owed.")]),
  });

  const usual =
    callIn.longShift && (day.scheduledTicks ?? 0) > callIn.longShift.over ? callIn.longShift.hours : callIn.hours;
  const least = callIn.atMostScheduled ? Math.min(usual, day.scheduledTicks ?? usual) : usual;
  const isExcluded =
    day.wasUnavailable ||
    (callIn.onlyUnscheduled && !day.isUnscheduled) ||
    (callIn.onlyIfUsuallyLonger && day.usuallyWorksShortShifts) ||
    (callIn.notIfBeyondControl && day.stoppedBeyondControl);
  if (isExcluded || day.ticks >= least) return none();

  const minimum = callIn.atMinimumWage || callIn.onlyUnderTwiceMinimumWage ? minimumWageOn(law, day.date) : undefined;
  if (minimum && callIn.onlyUnderTwiceMinimumWage && new Decimal(minimum.rate).times(2).lte(day.rate)) return none();
  const rate = minimum && callIn.atMinimumWage ? minimum.rate : day.rate;
  const earned = day.earned ?? payForTicks(day.ticks, day.rate);
  const ticks = least - day.ticks;
  const amount = atLeastZero(
    Math.max(payForTicks(least, rate) - earned, callIn.paysTimeNotWorked ? payForTicks(ticks, rate) : 0),
  );
  if (amount === 0) return none();
  return {
    ...{ amount, ticks },
    ...explained([...doubtsOf(rules, "call-in"), ...(minimum?.unconfirmed ?? [])], () => [
      t(
        "Reporting to work is paid for at least {{least}} hours at {{rate}}. {{hours}} hours were worked, so {{amount}} is added.",
        {
          ...{ least: shownHours(least), rate: shownRate(rate) },
          ...{ hours: shownHours(day.ticks), amount: formatAmount(amount) },
        },
      ),
    ]),
  };
}
