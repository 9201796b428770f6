import { t } from "../../../values/translate.ts";
import { type Figure, plain } from "./figure.ts";
import { salaryOnFile } from "./life-insurance.ts";
import type { Facts } from "./method.ts";
import {
  bothOn,
  type DeductionMethod,
  employeePays,
  employerPays,
  MATCH_PERCENT,
  matched,
  method,
  NUMBER_FIELD,
  ON_NORMAL_HOURS,
  parameter,
  UNSELECTED,
  yearAtBaseRate,
} from "./method.ts";

const WEEKS = 52;
/** Method 49 insures two thirds of a month's salary up to this, and half of the rest. */
const FIRST_TIER = 3000;

const twoThirds = (figure: Figure): Figure => figure.times(2).over(3);

const PERCENTS = [employeePays("percent", "1.2"), employerPays("percent", "0.6")] as const;
const PER_TEN = parameter("deduction", () => t("Premium for each 10 dollars"), "rate", "0.45");
const PREMIUM = parameter("deduction", () => t("Premium rate"), "rate", "1.10");
const INSURED = parameter("insured", () => t("Part of pay that is insured"), "percent", "60");
const MOST_BENEFIT = parameter("most", () => t("Most weekly benefit"), "amount", "800");
const MOST_WEEKLY = parameter("most", () => t("Most weekly earnings"), "amount", "1500");
const MOST_MONTHLY = parameter("most", () => t("Most monthly earnings"), "amount", "6000");
const MOST_YEARLY = parameter("most", () => t("Most yearly earnings"), "amount", "90000");
const EMPLOYER_SHARE = parameter("share", () => t("Employer's share of the premium"), "percent", "50");
const WEEKS_A_YEAR = parameter("weeks", () => t("Weeks in a year"), "number", "52", "52");
const DIVISOR = parameter("divisor", () => t("Divide by"), "number", "26", "1");
const WHOLE_PREMIUM = parameter("premium", () => t("Whole premium"), "amount", "45");
const EMPLOYER_PERCENT = employerPays("percent", "1.5");

const MOST_IS_PER_PAY = parameter(
  "mostIsPerPay",
  () => t("The maximum is for a pay, as in GrandMaster"),
  "switch",
  "0",
);

/** A year's earnings by the week or the month, to the maximum. */
const insuredEarnings = (
  { most, mostIsPerPay }: Record<"most" | "mostIsPerPay", Figure>,
  yearly: Figure,
  { periods }: Facts,
  parts: Figure | number,
): Figure =>
  mostIsPerPay.isZero ? yearly.over(parts).cappedBy(most) : yearly.cappedBy(most.times(periods)).over(parts);

export const DISABILITY_METHODS: DeductionMethod[] = [
  method(
    32,
    () => t("Weekly indemnity on usual earnings"),
    () =>
      t(
        "The premium is the rate × a tenth of the weekly benefit, which is the insured percent × the usual earnings × the pays in the year ÷ 52, to the maximum. The employer pays its share, and the employee the rest.",
      ),
    [PER_TEN, INSURED, MOST_BENEFIT, EMPLOYER_SHARE],
    (given, { usualEarnings, periods }) => {
      const premium = given.deduction
        .times(given.insured.times(usualEarnings).times(periods).over(WEEKS).cappedBy(given.most))
        .over(10);
      const benefit = given.share.atMost(1).times(premium.toTheCent());
      return { deduction: premium.less(benefit.toTheCent()), benefit };
    },
  ),
  method(
    38,
    () => t("Weekly indemnity on the hourly rate"),
    () =>
      t(
        "The rate × a tenth of two thirds of weekly earnings. Those are the base hourly rate × the hours × the pays in the year ÷ the weeks, to the maximum. The employer adds a percent of it.",
      ),
    [WEEKS_A_YEAR, MOST_WEEKLY, PER_TEN, MATCH_PERCENT, ON_NORMAL_HOURS, MOST_IS_PER_PAY],
    (given, facts) => {
      const weekly = insuredEarnings(given, yearAtBaseRate(given, facts), facts, given.weeks);
      return matched(given.deduction.times(twoThirds(weekly)).over(10), given.match);
    },
  ),
  method(
    39,
    () => t("Monthly indemnity on earnings"),
    () =>
      t(
        "The percent × two thirds of monthly earnings. Those are the earnings × the pays in the year ÷ 12, to the maximum. The employer adds a percent of it.",
      ),
    [MOST_MONTHLY, PERCENTS[0], MATCH_PERCENT, MOST_IS_PER_PAY],
    (given, facts) => {
      const monthly = insuredEarnings(given, facts.earnings.times(facts.periods), facts, 12);
      return matched(given.deduction.times(twoThirds(monthly)), given.match);
    },
  ),
  method(
    49,
    () => t("Long term, in two tiers"),
    () =>
      t(
        "The rate × the monthly benefit ÷ 200. The benefit is two thirds of the first 3,000 a month in custom number field 1 and half of the rest, rounded up to the dollar.",
      ),
    [PREMIUM],
    ({ deduction }, facts) => {
      const monthly = facts.numberField(plain(1)).over(12);
      return {
        deduction: deduction
          .times(twoThirds(monthly.atMost(FIRST_TIER)).plus(monthly.less(FIRST_TIER).over(2)).roundedUp())
          .over(200),
      };
    },
    UNSELECTED,
  ),
  method(
    50,
    () => t("Short term, shared equally"),
    () =>
      t(
        "The rate × the weekly benefit ÷ 40, from each side. The benefit is three quarters of custom number field 1 ÷ 52, rounded up to the dollar, to the maximum.",
      ),
    [PREMIUM, MOST_BENEFIT],
    ({ deduction, most }, facts) =>
      bothOn(
        { deduction, benefit: deduction },
        facts.numberField(plain(1)).times(3).over(4).over(WEEKS).roundedUp().cappedBy(most).over(40),
      ),
    UNSELECTED,
  ),
  method(
    63,
    () => t("Long term, as a percent of the salary on file"),
    () => t("The percent × the yearly salary in a custom number field ÷ the divisor."),
    [NUMBER_FIELD, ...PERCENTS, DIVISOR],
    (given, facts) => bothOn(given, facts.numberField(given.field).over(given.divisor)),
    UNSELECTED,
  ),
  method(
    66,
    () => t("Long term, on a weekly benefit"),
    () =>
      t(
        "The rate × the weekly benefit ÷ 40. The benefit is two thirds of the salary on file ÷ 52, to the maximum. The salary is read as in method 75.",
      ),
    [employeePays("rate", "0.45"), employerPays("rate", "0.30"), MOST_BENEFIT, NUMBER_FIELD],
    (given, facts) =>
      bothOn(given, twoThirds(salaryOnFile(facts, given.field).over(WEEKS)).cappedBy(given.most).over(40)),
    UNSELECTED,
  ),
  method(
    67,
    () => t("Long term, on a quarter of a monthly benefit"),
    () =>
      t(
        "The percent × two thirds of monthly earnings ÷ 4. Those are the salary on file ÷ 12, to the maximum. The salary is read as in method 75.",
      ),
    [...PERCENTS, MOST_MONTHLY, NUMBER_FIELD],
    (given, facts) => bothOn(given, twoThirds(salaryOnFile(facts, given.field).over(12).cappedBy(given.most)).over(4)),
    UNSELECTED,
  ),
  method(
    74,
    () => t("Long term, on a monthly benefit"),
    () =>
      t("The percent × two thirds of the salary on file, to the maximum, ÷ 12. The salary is read as in method 75."),
    [...PERCENTS, MOST_YEARLY, NUMBER_FIELD],
    (given, facts) => bothOn(given, twoThirds(salaryOnFile(facts, given.field).cappedBy(given.most).over(12))),
    UNSELECTED,
  ),
  method(
    91,
    () => t("Group plan, the employer's part capped"),
    () => t("The employer pays the percent × the earnings, up to the whole premium. The employee pays the rest of it."),
    [EMPLOYER_PERCENT, WHOLE_PREMIUM],
    ({ benefit, premium }, { earnings }) => {
      const employer = benefit.times(earnings).cappedBy(premium);
      return { benefit: employer, deduction: premium.less(employer.toTheCent()) };
    },
  ),
  method(
    92,
    () => t("Group plan, topped up by the employee"),
    () =>
      t(
        "The employer pays the percent × the earnings, with no limit. The employee pays what that leaves of the premium.",
      ),
    [EMPLOYER_PERCENT, WHOLE_PREMIUM],
    ({ benefit, premium }, { earnings }) => ({
      benefit: benefit.times(earnings),
      deduction: premium.less(benefit.times(earnings).toTheCent()),
    }),
  ),
];
