import { t } from "../../../values/translate.ts";
import {
  bothOn,
  type DeductionMethod,
  employeePays,
  employerPays,
  MATCH_FACTOR,
  MATCH_PERCENT,
  MOST_BENEFIT,
  MOST_DEDUCTION,
  matched,
  method,
  parameter,
} from "./method.ts";

const HOURS_OF_PAY = [employeePays("hours", "2"), employerPays("hours", "0.5")] as const;
const PERCENT = employeePays("percent", "1.5");
const FIXED = parameter("fixed", () => t("Fixed amount to add"), "amount", "3");
const ROUNDS = parameter("rounds", () => t("Round up to the dollar"), "switch", "1");
const OF_AVERAGE = parameter("ofAverage", () => t("Of the average hourly rate"), "proportion", "200");
const LEAST = parameter("leastDeduction", () => t("Employee's least in a pay"), "amount", "10");
const UP_TO = parameter("below", () => t("Up to the threshold"), "amount", "12");
const PAST = parameter("above", () => t("Above the threshold"), "amount", "24");
const THRESHOLD = parameter("threshold", () => t("Threshold"), "hours", "40");
const MOST_HOURS = parameter("mostHours", () => t("At most this many hours' pay"), "hours", "2.5");
const ON_OTHERS = parameter("onOthers", () => t("Of other hourly earnings"), "percent", "1");

export const DUES_METHODS: DeductionMethod[] = [
  method(
    4,
    () => t("Hours of pay at the base rate"),
    () => t("The number of hours × the base hourly rate."),
    HOURS_OF_PAY,
    (given, { baseRate }) => bothOn(given, baseRate),
  ),
  method(
    11,
    () => t("Hours of pay at the multiplied rate, employee only"),
    () => t("The number of hours × the hourly rate with its multiple, such as the overtime rate."),
    [HOURS_OF_PAY[0]],
    ({ deduction }, { multipliedRate }) => ({ deduction: deduction.times(multipliedRate) }),
  ),
  method(
    12,
    () => t("Hours of pay at the multiplied rate, employer only"),
    () => t("The number of hours × the hourly rate with its multiple, such as the overtime rate."),
    [HOURS_OF_PAY[1]],
    ({ benefit }, { multipliedRate }) => ({ benefit: benefit.times(multipliedRate) }),
  ),
  method(
    15,
    () => t("Hours of pay at the multiplied rate"),
    () => t("The number of hours × the hourly rate with its multiple, such as the overtime rate."),
    HOURS_OF_PAY,
    (given, { multipliedRate }) => bothOn(given, multipliedRate),
  ),
  method(
    41,
    () => t("Hours of pay plus a fixed amount"),
    () =>
      t(
        "The number of hours × the base hourly rate, rounded up to the dollar if chosen, plus the fixed amount. The employer adds a percent of it.",
      ),
    [HOURS_OF_PAY[0], FIXED, ROUNDS, MATCH_PERCENT],
    ({ deduction, fixed, rounds, match }, { baseRate }) => {
      const pay = deduction.times(baseRate);
      return matched((rounds.isZero ? pay : pay.roundedUp()).plus(fixed), match);
    },
  ),
  method(
    52,
    () => t("The lesser of a percent of gross and of the average rate"),
    () =>
      t(
        "The lesser of the first percent × gross pay and the second × gross pay ÷ the hours, but no less than the minimum. With no hours, the first; with no pay, nothing.",
      ),
    [PERCENT, OF_AVERAGE, MATCH_FACTOR, LEAST],
    ({ deduction, ofAverage, match, leastDeduction }, { gross, hours }) =>
      gross.isZero
        ? {}
        : matched(deduction.times(gross).cappedBy(ofAverage.times(gross).over(hours)).atLeast(leastDeduction), match),
  ),
  method(
    64,
    () => t("Percent of the average rate, to a maximum"),
    () =>
      t("The percent × the plain average of the hourly rates that were paid, but no more than the maximum for a pay."),
    [employeePays("proportion", "150"), MOST_DEDUCTION, employerPays("proportion", "50"), MOST_BENEFIT],
    (given, { averageRate }) => ({
      deduction: given.deduction.times(averageRate).cappedBy(given.mostDeduction),
      benefit: given.benefit.times(averageRate).cappedBy(given.mostBenefit),
    }),
  ),
  method(
    70,
    () => t("One of two amounts, by hours"),
    () => t("One amount up to and at the threshold of hours, and another above it. With no hours, nothing."),
    [UP_TO, PAST, THRESHOLD],
    ({ below, above, threshold }, { hours }) =>
      hours.isZero ? {} : { deduction: hours.exceeds(threshold) ? above : below },
  ),
  method(
    79,
    () => t("Hours of pay, from a minimum of hours"),
    () => t("The number of hours × the base hourly rate, in a pay whose hours reach the threshold."),
    [...HOURS_OF_PAY, THRESHOLD],
    (given, { baseRate, hours }) => (given.threshold.exceeds(hours) ? {} : bothOn(given, baseRate)),
  ),
  method(
    85,
    () => t("Hours of pay at the average rate"),
    () => t("The number of hours × the earnings ÷ their insurable hours."),
    HOURS_OF_PAY,
    (given, { earnings, insurableHours }) => bothOn(given, earnings.over(insurableHours)),
  ),
  method(
    86,
    () => t("Steelworkers' dues"),
    () =>
      t(
        "The lesser of the percent × the earnings and the number of hours × the earnings ÷ their insurable hours; plus a percent of the hourly earnings that are not selected.",
      ),
    [PERCENT, MOST_HOURS, ON_OTHERS, MATCH_FACTOR],
    ({ deduction, mostHours, onOthers, match }, { earnings, insurableHours, otherHourlyEarnings }) =>
      matched(
        deduction
          .times(earnings)
          .cappedBy(mostHours.times(earnings).over(insurableHours))
          .plus(onOthers.times(otherHourlyEarnings)),
        match,
      ),
  ),
];
