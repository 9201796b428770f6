import { t } from "../../../values/translate.ts";
import { type Figure, plain } from "./figure.ts";
import type { Outcome } from "./method.ts";
import {
  bothOn,
  type DeductionMethod,
  type Facts,
  method,
  NUMBER_FIELD,
  ON_NORMAL_HOURS,
  parameter,
  UNSELECTED,
  yearAtBaseRate,
} from "./method.ts";

const EMPLOYEE = parameter("deduction", () => t("Employee pays, a thousand"), "rate", "0.12");
const EMPLOYER = parameter("benefit", () => t("Employer pays, a thousand"), "rate", "0.08");
const MULTIPLE = parameter("multiple", () => t("Cover, times a year's pay"), "number", "2", "1");
const EMPLOYER_MULTIPLE = parameter(
  "benefitMultiple",
  () => t("Employer's cover, times a year's pay"),
  "number",
  "1",
  "1",
);
const MOST = parameter("most", () => t("Most cover"), "thousands", "500");
const LEAST = parameter("least", () => t("Least cover"), "thousands", "25");

/** A year's pay from a custom field. A figure under 100 is an hourly rate. */
export function salaryOnFile(facts: Facts, field: Figure): Figure {
  const figure = facts.numberField(field);
  return plain(100).exceeds(figure) ? figure.times(facts.normalHours).times(facts.periods) : figure;
}

const fromEarnings = ({ earnings, periods }: Facts): Figure => earnings.times(periods);

const thousands = (salary: Figure, multiple: Figure | number): Figure => salary.times(multiple).over(1000);

const exactly = (cover: Figure): Figure => cover;
const upToThousand = (cover: Figure): Figure => cover.roundedUp();
/**
 * Rounds cover to the nearest 500 dollars: up to 250 is dropped, up to 750 becomes 500, and more becomes a thousand.
 */
const toFiveHundred = (cover: Figure): Figure => cover.times(2).minus(0.5).roundedUp().over(2);

const COVER = [EMPLOYEE, EMPLOYER, MULTIPLE, MOST, LEAST] as const;
type Rounding = (cover: Figure) => Figure;

const premiumOn = (given: Record<(typeof COVER)[number]["key"], Figure>, salary: Figure, rounded: Rounding): Outcome =>
  bothOn(given, rounded(thousands(salary, given.multiple)).cappedBy(given.most).atLeast(given.least));

const onEarnings = (
  number: number,
  name: () => string,
  description: () => string,
  rounded: Rounding,
): DeductionMethod =>
  method(number, name, description, COVER, (given, facts) => premiumOn(given, fromEarnings(facts), rounded));

const onRate = (number: number, name: () => string, description: () => string, rounded: Rounding): DeductionMethod =>
  method(number, name, description, [...COVER, ON_NORMAL_HOURS], (given, facts) =>
    premiumOn(given, yearAtBaseRate(given, facts), rounded),
  );

const ON_FILE = [EMPLOYEE, EMPLOYER, MULTIPLE, MOST, NUMBER_FIELD] as const;
const coverOnFile = ({ field, multiple, most }: Record<"field" | "multiple" | "most", Figure>, facts: Facts): Figure =>
  thousands(salaryOnFile(facts, field), multiple).roundedUp().cappedBy(most);

export const LIFE_INSURANCE_METHODS: DeductionMethod[] = [
  onEarnings(
    20,
    () => t("On earnings"),
    () =>
      t(
        "The rate × each thousand of cover. Cover is the earnings × the pays in the year × the multiple, rounded up to a thousand, and kept between the least and the most.",
      ),
    upToThousand,
  ),
  method(
    33,
    () => t("On base earnings, with a cover for each side"),
    () =>
      t(
        "As method 20, with multiples counted at their base rate. Each side has its own cover, and only the employee's has a maximum.",
      ),
    [EMPLOYEE, EMPLOYER, MULTIPLE, EMPLOYER_MULTIPLE, MOST],
    (given, { baseEarnings, periods }) => ({
      deduction: given.deduction.times(
        thousands(baseEarnings.times(periods), given.multiple).roundedUp().cappedBy(given.most),
      ),
      benefit: given.benefit.times(thousands(baseEarnings.times(periods), given.benefitMultiple).roundedUp()),
    }),
  ),
  onRate(
    42,
    () => t("On the hourly rate, unrounded"),
    () => t("As method 71, with the cover left unrounded."),
    exactly,
  ),
  onEarnings(
    45,
    () => t("On earnings, second plan"),
    () => t("The same as method 20."),
    upToThousand,
  ),
  method(
    48,
    () => t("Five times the salary on file"),
    () =>
      t(
        "The rate × each 4,000 of cover, from each side. Cover is 5 × custom number field 1, rounded up to a thousand, to the maximum.",
      ),
    [parameter("deduction", () => t("Each side pays, for 4,000"), "rate", "0.30"), MOST],
    ({ deduction, most }, facts) =>
      bothOn(
        { deduction, benefit: deduction },
        thousands(facts.numberField(plain(1)), 5)
          .roundedUp()
          .cappedBy(most)
          .over(4),
      ),
    UNSELECTED,
  ),
  onEarnings(
    55,
    () => t("On earnings, unrounded"),
    () => t("As method 20, with the cover left unrounded."),
    exactly,
  ),
  method(
    61,
    () => t("The employer's to a limit, the employee's above it"),
    () =>
      t(
        "Cover is as in method 20. The employer pays its rate on the thousands up to the limit, and the employee on those above it.",
      ),
    [
      EMPLOYEE,
      EMPLOYER,
      MULTIPLE,
      parameter("most", () => t("Most cover that the employer pays for"), "thousands", "100"),
    ],
    (given, facts) => {
      const cover = thousands(fromEarnings(facts), given.multiple).roundedUp();
      return {
        deduction: given.deduction.times(cover.minus(cover.cappedBy(given.most))),
        benefit: given.benefit.times(cover.cappedBy(given.most)),
      };
    },
  ),
  method(
    65,
    () => t("On the salary on file, halved"),
    () => t("Half of method 75, for a monthly premium that is taken twice a month."),
    ON_FILE,
    (given, facts) => bothOn(given, coverOnFile(given, facts).over(2)),
    UNSELECTED,
  ),
  onRate(
    71,
    () => t("On the hourly rate"),
    () => t("As method 20, on the base hourly rate × the hours."),
    upToThousand,
  ),
  method(
    75,
    () => t("On the salary on file"),
    () =>
      t(
        "The rate × each thousand of cover. Cover is the yearly salary in a custom number field × the multiple, rounded up to a thousand, to the maximum. A figure under 100 is an hourly rate, for the normal hours of a year.",
      ),
    ON_FILE,
    (given, facts) => bothOn(given, coverOnFile(given, facts)),
    UNSELECTED,
  ),
  onEarnings(
    76,
    () => t("On earnings, to the nearest 500"),
    () => t("As method 20, with the cover rounded to the nearest 500. Exactly 250 and 750 go down."),
    toFiveHundred,
  ),
];
