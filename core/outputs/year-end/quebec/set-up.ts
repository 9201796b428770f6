import { z } from "zod";
import type { Context } from "../../../platform/commands/command.ts";
import { storedSetting } from "../../../platform/commands/stored.ts";
import type { Store } from "../../../platform/store/store.ts";
import * as field from "../../../values/fields.ts";
import { ZERO } from "../../../values/money.ts";
import type { Problem } from "../../../values/refusal.ts";
import { problemIf } from "../../../values/refusal.ts";
import { tidy } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";

const shaped = (shape: RegExp, message: () => string) =>
  field.matching(new RegExp(`^$|^${shape.source}$`), message).default("");
const identifier = field.matching(/^$|^[!-~]{16}$/, () => t("This identifier has 16 characters."), tidy).default("");

/** The numbers that a file of RL-1s needs. None can be made up. */
export const filingNumbersSchema = z.strictObject({
  transmitter: shaped(/NP\d{6}/, () => t("A transmitter number is NP and six digits.")),
  firstSlip: shaped(/\d{8}/, () => t("Give the first eight digits of the series, without the check digit.")),
  certification: field
    .matching(
      /^$|^RQ-\d{2}-[A-Z0-9]{2}-[A-Z0-9]{3}$/,
      () => t("A certification number looks like RQ-26-01-000."),
      (text) => tidy(text).toUpperCase(),
    )
    .default(""),
  partnerId: identifier,
  productId: identifier,
});
export type FilingNumbers = z.output<typeof filingNumbersSchema>;

const amount = field.largeAmount.default(ZERO);

/** What a year's RL-1s and their summary need beyond pay. */
export const quebecSetUp = (year: number) =>
  storedSetting(`quebec ${year}`, {
    ...filingNumbersSchema.shape,
    lastSlip: shaped(/\d{8}/, () => t("Give the last eight digits of the series, without the check digit.")),
    associatedPayroll: amount,
    /** Line 60.1: municipal or transit, school, daycare, or health and social services. */
    employerType: field.orNull(field.oneOf(["1", "2", "3", "4"])),
    isLabourStandardsExempt: field.flag(),
    /** What to add to the pay that bears the levy, such as damages; below zero, what to take off. */
    labourStandardsChange: field.signedAmount.default(ZERO),
    trainingSpending: amount,
    trainingCarried: amount,
    hasTrainingCertificate: field.flag(),
  });

export const quebecSetUpSchema = quebecSetUp(0).schema.extend({ year: field.year });
export type QuebecSetUp = z.output<typeof quebecSetUpSchema>;

export const readQuebecSetUp = (store: Store, year: number): QuebecSetUp => ({
  ...quebecSetUp(year).read(store),
  year,
});

export const saveQuebecSetUp = (context: Context, { year, ...setUp }: QuebecSetUp): QuebecSetUp => ({
  ...quebecSetUp(year).save(context, setUp),
  year,
});

export const missingNumbers = (numbers: FilingNumbers): Problem[] => [
  ...problemIf(
    !numbers.transmitter,
    "transmitter",
    t("The file needs your transmitter number, which Revenu Québec gives on form ED-430."),
  ),
  ...problemIf(
    !numbers.firstSlip,
    "firstSlip",
    t("The file needs your series of slip numbers, which Revenu Québec gives on form ED-430."),
  ),
  ...problemIf(
    !numbers.certification,
    "certification",
    t(
      "The file needs a certification number, which Tamarack does not hold. Without one, enter the RL-1 worksheet into Revenu Québec's online service.",
    ),
  ),
  ...problemIf(
    !numbers.partnerId,
    "partnerId",
    t("The file needs the partner identifier that comes with the certification."),
  ),
  ...problemIf(
    !numbers.productId,
    "productId",
    t("The file needs the product identifier that comes with the certification."),
  ),
];
