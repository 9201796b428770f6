import { t } from "../../../values/translate.ts";
import type { Parameters } from "../codes.ts";
import { dollars, percent, plain } from "./figure.ts";
import type { DeductionMethod, Facts, Outcome } from "./method.ts";

export const describeExample = (): string =>
  t(
    "An invented employee, paid 26 times a year: 80 hours at 40.00 and 4 at 60.00, so 3,440.00, with 72,000.00 earlier in the year. They are 80% of full time, their number fields hold 83,200 and 3, and the YMPE is 74,600.",
  );

const FACTS: Facts = {
  earnings: dollars(344_000),
  baseEarnings: dollars(336_000),
  earningsToDate: dollars(7_200_000),
  hours: plain(84),
  days: plain(84),
  insurableHours: plain(84),
  baseRate: dollars(4000),
  multipliedRate: dollars(6000),
  averageRate: dollars(5000),
  otherHourlyEarnings: dollars(0),
  gross: dollars(344_000),
  usualEarnings: dollars(320_000),
  normalHours: plain(80),
  fullTimeShare: percent("80"),
  numberField: (which) => (which.exceeds(1) ? plain(3) : dollars(8_320_000)),
  periods: plain(26),
  ympe: dollars(7_460_000),
  basicExemption: dollars(350_000),
  pensionRate: percent("5.95"),
  pensionable: dollars(344_000),
  pensionableToDate: dollars(7_200_000),
  taxable: dollars(344_000),
  firstPension: dollars(19_667),
  pension: dollars(19_667),
  ei: dollars(5607),
  eiMultiple: plain("1.2"),
  fullEiMultiple: plain("1.4"),
  employerContributions: dollars(26_395),
  statutory: dollars(90_000),
  net: dollars(254_000),
  otherDeductions: dollars(6000),
  otherBenefits: dollars(9000),
};

export const exampleFigures = ({ parameters }: DeductionMethod): Parameters =>
  Object.fromEntries(parameters.map(({ key, example }) => [key, example]));

export const workedExample = (method: DeductionMethod, figures: Parameters): Outcome =>
  method.calculate(figures, FACTS);
