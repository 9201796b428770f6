import { t } from "../../../values/translate.ts";
import type { Figure } from "./figure.ts";
import {
  type DeductionMethod,
  employeePays,
  type Facts,
  MATCH_FACTOR,
  MATCH_PERCENT,
  matched,
  method,
  parameter,
  TEACHING_DAYS,
} from "./method.ts";

const TIERS = [
  parameter("below", () => t("Up to the YMPE"), "percent", "6"),
  parameter("above", () => t("Above the YMPE"), "percent", "9"),
] as const;
const EMPLOYER_TIERS = [
  parameter("benefitBelow", () => t("Employer, up to the YMPE"), "percent", "7"),
  parameter("benefitAbove", () => t("Employer, above the YMPE"), "percent", "10"),
] as const;
const BANDS = [
  parameter("inside", () => t("On earnings that bear CPP"), "percent", "6"),
  parameter("outside", () => t("On the rest"), "percent", "9"),
] as const;
const OWN_YMPE = parameter("ceiling", () => t("YMPE to use"), "amount", "52000");
const VACATION = parameter("vacation", () => t("Vacation pay to add"), "percent", "4");
const OFFSET = parameter("offset", () => t("Of the earnings that bore CPP"), "percent", "2");
const GROSS_RATE = employeePays("percent", "8");
const AFTER_CONTRIBUTIONS = { stage: "contributions" } as const;
const ON_PENSIONABLE = { ...AFTER_CONTRIBUTIONS, selects: "nothing" } as const;

const tiered = ({ below, above }: { below: Figure; above: Figure }, earnings: Figure, ceiling: Figure): Figure =>
  below.times(earnings.atMost(ceiling)).plus(above.times(earnings.less(ceiling)));

/** A contribution by bands of yearly earnings. `shareOf` cuts a yearly figure down to this pay. */
function banded(
  { inside, outside }: { inside: Figure; outside: Figure },
  facts: Facts,
  shareOf: (yearly: Figure) => Figure,
): Figure {
  const band = facts.earnings.atMost(shareOf(facts.ympe)).less(shareOf(facts.basicExemption));
  return inside.times(band).plus(outside.times(facts.earnings.minus(band)));
}

const forThePay = ({ ympe, periods }: Facts): Figure => ympe.over(periods);
const forPartTime = ({ fullTimeShare, periods }: Facts, yearly: Figure): Figure =>
  yearly.times(fullTimeShare).over(periods);
const forTheDays = ({ days }: Facts, yearly: Figure): Figure => yearly.times(days).over(TEACHING_DAYS);
const onPensionable = (
  given: { below: Figure; above: Figure },
  { pensionable, pensionableToDate, ympe }: Facts,
): Figure => tiered(given, pensionable, ympe.less(pensionableToDate));

const byTheDay = (number: number, name: () => string): DeductionMethod =>
  method(
    number,
    name,
    () =>
      t(
        "Days are entered as hours. The first percent × the earnings up to the YMPE × the days ÷ 197, and the second × the rest.",
      ),
    TIERS,
    (given, facts) => ({ deduction: tiered(given, facts.earnings, forTheDays(facts, facts.ympe)) }),
  );

export const PENSION_METHODS: DeductionMethod[] = [
  method(
    14,
    () => t("Split at the YMPE"),
    () =>
      t(
        "The first percent × the earnings up to the YMPE ÷ the pays in the year, and the second × the rest. The employer adds a multiple of it.",
      ),
    [...TIERS, MATCH_FACTOR],
    (given, facts) => matched(tiered(given, facts.earnings, forThePay(facts)), given.match),
  ),
  method(
    21,
    () => t("Percent of earnings, less CPP"),
    () =>
      t(
        "The percent × the earnings, less the pay's CPP or QPP, both contributions. The employer adds a percent of it.",
      ),
    [GROSS_RATE, MATCH_PERCENT],
    ({ deduction, match }, { earnings, pension }) => matched(deduction.times(earnings).less(pension), match),
    AFTER_CONTRIBUTIONS,
  ),
  method(
    22,
    () => t("Percent of earnings, less a percent of those that bore CPP"),
    () =>
      t(
        "The first percent × the earnings, less the second × the pay's first CPP or QPP contribution ÷ its rate. The employer adds a percent of it.",
      ),
    [GROSS_RATE, OFFSET, MATCH_PERCENT],
    ({ deduction, offset, match }, { earnings, firstPension, pensionRate }) =>
      matched(deduction.times(earnings).less(offset.times(firstPension).over(pensionRate)), match),
    AFTER_CONTRIBUTIONS,
  ),
  method(
    25,
    () => t("Saskatchewan teachers: split at the YMPE, for part time"),
    () =>
      t(
        "The first percent × the earnings up to the YMPE × the percent of full time ÷ the pays in the year, and the second × the rest. The 197 days of the year cancel out.",
      ),
    TIERS,
    (given, facts) => ({ deduction: tiered(given, facts.earnings, forPartTime(facts, facts.ympe)) }),
  ),
  byTheDay(26, () => t("Saskatchewan teachers: split at the YMPE, by the day")),
  method(
    29,
    () => t("Ontario hospitals: split at the YMPE"),
    () =>
      t(
        "The first percent × the earnings up to the YMPE ÷ the pays in the year, and the second × the rest. The employer adds a percent of it.",
      ),
    [...TIERS, MATCH_PERCENT],
    (given, facts) => matched(tiered(given, facts.earnings, forThePay(facts)), given.match),
  ),
  method(
    30,
    () => t("Alberta local authorities: split at the YMPE, for each side"),
    () =>
      t(
        "The first percent × the earnings up to the YMPE ÷ the pays in the year, and the second × the rest. The employer has two percents of its own.",
      ),
    [...TIERS, ...EMPLOYER_TIERS],
    (given, facts) => ({
      deduction: tiered(given, facts.earnings, forThePay(facts)),
      benefit: tiered({ below: given.benefitBelow, above: given.benefitAbove }, facts.earnings, forThePay(facts)),
    }),
  ),
  method(
    31,
    () => t("Alberta teachers: split at the YMPE, for part time"),
    () =>
      t(
        "The first percent × the earnings up to the YMPE × the percent of full time ÷ the pays in the year, and the second × the rest. The employer adds a multiple of it.",
      ),
    [...TIERS, MATCH_FACTOR],
    (given, facts) => matched(tiered(given, facts.earnings, forPartTime(facts, facts.ympe)), given.match),
  ),
  method(
    35,
    () => t("Split at the YMPE, at the base rate"),
    () => t("As method 14, with overtime and other multiples counted at their base rate."),
    [...TIERS, MATCH_FACTOR],
    (given, facts) => matched(tiered(given, facts.baseEarnings, forThePay(facts)), given.match),
  ),
  method(
    44,
    () => t("Ontario hospitals: split at the YMPE, on the hourly rate"),
    () => t("As method 29, on the base hourly rate × the hours."),
    [...TIERS, MATCH_PERCENT],
    (given, facts) => matched(tiered(given, facts.baseRate.times(facts.hours), forThePay(facts)), given.match),
  ),
  method(
    47,
    () => t("Split at the YMPE over the year, on pensionable pay"),
    () =>
      t(
        "The first percent × pensionable earnings and benefits until the year's reach the YMPE, and the second after that, even for someone who pays no CPP or QPP. The employer adds a percent of it.",
      ),
    [...TIERS, MATCH_PERCENT],
    (given, facts) => matched(onPensionable(given, facts), given.match),
    ON_PENSIONABLE,
  ),
  method(
    56,
    () => t("Split at a YMPE of your own, for part time"),
    () => t("As method 31, with the YMPE that you enter. Blank is the year's own."),
    [...TIERS, MATCH_FACTOR, OWN_YMPE],
    (given, facts) =>
      matched(tiered(given, facts.earnings, forPartTime(facts, given.ceiling.or(facts.ympe))), given.match),
  ),
  method(
    60,
    () => t("Split at the YMPE over the year"),
    () =>
      t(
        "The first percent × the earnings until the year's reach the YMPE, and the second after that. The employer adds a percent of it.",
      ),
    [...TIERS, MATCH_PERCENT],
    (given, { earnings, earningsToDate, ympe }) =>
      matched(tiered(given, earnings, ympe.less(earningsToDate)), given.match),
  ),
  method(
    62,
    () => t("Ontario hospitals: split at the YMPE, by the hour"),
    () => t("As method 77, on the earnings plus the vacation percent. With no hours, as method 29."),
    [...TIERS, MATCH_PERCENT, VACATION],
    (given, facts) => {
      const { earnings, hours, normalHours } = facts;
      return matched(
        hours.isZero
          ? tiered(given, earnings, forThePay(facts))
          : tiered(
              given,
              earnings.plus(given.vacation.times(earnings)),
              forThePay(facts).times(hours).over(normalHours),
            ),
        given.match,
      );
    },
  ),
  byTheDay(69, () => t("Saskatchewan substitutes: split at the YMPE, by the day")),
  method(
    72,
    () => t("Saskatchewan teachers: inside and outside CPP, for part time"),
    () => t("As method 90, with both limits × the percent of full time. The employer adds a percent of it."),
    [...BANDS, MATCH_PERCENT],
    (given, facts) =>
      matched(
        banded(given, facts, (yearly) => forPartTime(facts, yearly)),
        given.match,
      ),
  ),
  method(
    73,
    () => t("Saskatchewan teachers: inside and outside CPP, by the day"),
    () =>
      t(
        "Days are entered as hours. As method 90, with each yearly limit × the days ÷ 197. The employer adds a percent of it.",
      ),
    [...BANDS, MATCH_PERCENT],
    (given, facts) =>
      matched(
        banded(given, facts, (yearly) => forTheDays(facts, yearly)),
        given.match,
      ),
  ),
  method(
    77,
    () => t("Split at the YMPE, prorated by hours"),
    () =>
      t(
        "The first percent × the earnings up to the YMPE ÷ the pays in the year × the hours ÷ the normal hours, and the second × the rest. The employer adds a percent of it.",
      ),
    [...TIERS, MATCH_PERCENT],
    (given, facts) =>
      matched(tiered(given, facts.earnings, forThePay(facts).times(facts.hours).over(facts.normalHours)), given.match),
  ),
  method(
    83,
    () => t("Split at the YMPE over the year, employer only"),
    () =>
      t(
        "The first percent × pensionable earnings and benefits until the year's reach the YMPE, and the second after that.",
      ),
    TIERS,
    (given, facts) => ({ benefit: onPensionable(given, facts) }),
    ON_PENSIONABLE,
  ),
  method(
    84,
    () => t("Split at the YMPE, employer only"),
    () => t("The first percent × the earnings up to the YMPE ÷ the pays in the year, and the second × the rest."),
    TIERS,
    (given, facts) => ({ benefit: tiered(given, facts.earnings, forThePay(facts)) }),
  ),
  method(
    90,
    () => t("Inside and outside CPP"),
    () =>
      t(
        "The first percent × the earnings between the basic exemption and the YMPE, each ÷ the pays in the year, and the second × those below and above. The employer adds a multiple of it.",
      ),
    [...BANDS, MATCH_FACTOR],
    (given, facts) =>
      matched(
        banded(given, facts, (yearly) => yearly.over(facts.periods)),
        given.match,
      ),
  ),
];
