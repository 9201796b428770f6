import { t } from "../../../values/translate.ts";
import {
  AMOUNTS,
  bothOn,
  type DeductionMethod,
  employeePays,
  employerPays,
  MATCH_PERCENT,
  matched,
  method,
  NUMBER_FIELD,
  parameter,
  UNSELECTED,
  YEARLY_BENEFIT,
  YEARLY_DEDUCTION,
} from "./method.ts";

const LEAST_EARNINGS = parameter("threshold", () => t("Earnings to exceed"), "amount", "500");

export const AMOUNT_METHODS: DeductionMethod[] = [
  method(
    1,
    () => t("Fixed amount"),
    () => t("The same amounts every pay."),
    AMOUNTS,
    (given) => given,
    UNSELECTED,
  ),
  method(
    13,
    () => t("Fixed amount, to a yearly maximum"),
    () => t("The same amount every pay, until the year's maximum has been taken."),
    [AMOUNTS[0], YEARLY_DEDUCTION],
    (given) => given,
    UNSELECTED,
  ),
  method(
    46,
    () => t("Fixed amount, matched by the employer"),
    () => t("The same amount every pay. The employer adds a percent of it."),
    [AMOUNTS[0], MATCH_PERCENT],
    ({ deduction, match }) => matched(deduction, match),
    UNSELECTED,
  ),
  method(
    53,
    () => t("Amount by full-time equivalent"),
    () => t("The full-time amount × the employee's percent of full time."),
    [employeePays("rate", "25"), employerPays("rate", "40")],
    (given, { fullTimeShare }) => bothOn(given, fullTimeShare),
    UNSELECTED,
  ),
  method(
    54,
    () => t("Fixed amount, above some earnings"),
    () => t("The same amounts in every pay whose earnings exceed the threshold, and nothing in others."),
    [...AMOUNTS, LEAST_EARNINGS],
    ({ deduction, benefit, threshold }, { earnings }) => (earnings.exceeds(threshold) ? { deduction, benefit } : {}),
  ),
  method(
    57,
    () => t("Rate for each unit"),
    () => t("The rate × the units in one of the employee's custom number fields."),
    [employeePays("rate", "4.50"), employerPays("rate", "6"), { ...NUMBER_FIELD, example: "2" }],
    (given, facts) => bothOn(given, facts.numberField(given.field)),
    UNSELECTED,
  ),
  method(
    82,
    () => t("Fixed amounts, each to a yearly maximum"),
    () => t("The same amounts every pay, each until its maximum for the year. A blank maximum is the YMPE."),
    [AMOUNTS[0], YEARLY_DEDUCTION, AMOUNTS[1], YEARLY_BENEFIT],
    (given, { ympe }) => ({
      ...given,
      yearlyDeduction: given.yearlyDeduction.or(ympe),
      yearlyBenefit: given.yearlyBenefit.or(ympe),
    }),
    UNSELECTED,
  ),
];
