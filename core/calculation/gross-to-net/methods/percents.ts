import { t } from "../../../values/translate.ts";
import {
  bothOn,
  type DeductionMethod,
  MOST_BENEFIT,
  MOST_DEDUCTION,
  method,
  ON_NORMAL_HOURS,
  PERCENTS,
  parameter,
  YEARLY_BENEFIT,
  YEARLY_DEDUCTION,
  yearAtBaseRate,
} from "./method.ts";

const [EMPLOYEE, EMPLOYER] = PERCENTS;
const LEAST_DEDUCTION = parameter("leastDeduction", () => t("Employee's least in a pay"), "amount", "20");
const LEAST_BENEFIT = parameter("leastBenefit", () => t("Employer's least in a pay"), "amount", "80");

export const PERCENT_METHODS: DeductionMethod[] = [
  method(
    2,
    () => t("Percent of earnings"),
    () => t("The percent × the earnings."),
    PERCENTS,
    (given, { earnings }) => bothOn(given, earnings),
  ),
  method(
    8,
    () => t("Percent of earnings, the employee's to a yearly maximum"),
    () =>
      t("The percent × the earnings. The employee's part stops at its maximum for the year; the employer's goes on."),
    [...PERCENTS, YEARLY_DEDUCTION],
    (given, { earnings }) => ({ ...given, ...bothOn(given, earnings) }),
  ),
  method(
    9,
    () => t("Percent of earnings to a yearly maximum, employee only"),
    () => t("The percent × the earnings, until the year's maximum has been taken."),
    [EMPLOYEE, YEARLY_DEDUCTION],
    (given, { earnings }) => ({ ...given, deduction: given.deduction.times(earnings) }),
  ),
  method(
    34,
    () => t("Percent of earnings at the base rate"),
    () => t("The percent × the earnings, with overtime and other multiples counted at their base rate."),
    PERCENTS,
    (given, { baseEarnings }) => bothOn(given, baseEarnings),
  ),
  method(
    43,
    () => t("Percent of a month's pay at the hourly rate"),
    () => t("The percent × the base hourly rate × the hours × the pays in the year ÷ 12."),
    [...PERCENTS, ON_NORMAL_HOURS],
    (given, facts) => bothOn(given, yearAtBaseRate(given, facts).over(12)),
  ),
  method(
    58,
    () => t("Percent of earnings, each to a yearly maximum"),
    () => t("The percent × the earnings. Each part stops at its own maximum for the year."),
    [EMPLOYEE, YEARLY_DEDUCTION, EMPLOYER, YEARLY_BENEFIT],
    (given, { earnings }) => ({ ...given, ...bothOn(given, earnings) }),
  ),
  method(
    59,
    () => t("Percent of earnings, to a maximum each pay"),
    () => t("The percent × the earnings, but no more than the maximum for a pay."),
    [EMPLOYEE, MOST_DEDUCTION, EMPLOYER, MOST_BENEFIT],
    (given, { earnings }) => ({
      deduction: given.deduction.times(earnings).cappedBy(given.mostDeduction),
      benefit: given.benefit.times(earnings).cappedBy(given.mostBenefit),
    }),
  ),
  method(
    87,
    () => t("Percent of earnings, with a minimum"),
    () => t("The percent × the earnings, but no less than the minimum for a pay."),
    [EMPLOYEE, LEAST_DEDUCTION, EMPLOYER, LEAST_BENEFIT],
    (given, { earnings }) => ({
      deduction: given.deduction.times(earnings).atLeast(given.leastDeduction),
      benefit: given.benefit.times(earnings).atLeast(given.leastBenefit),
    }),
  ),
  method(
    89,
    () => t("Percent of taxable pay and benefits"),
    () => t("The percent × all taxable earnings and taxable benefits, before any deduction."),
    PERCENTS,
    (given, { taxable }) => bothOn(given, taxable),
    { selects: "nothing", stage: "contributions" },
  ),
];
