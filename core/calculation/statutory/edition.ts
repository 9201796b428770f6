import { z } from "zod";
import { type CalendarDate, formatDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { Cents } from "../../values/money.ts";
import { ratio, ratioOf, toCents } from "../../values/money.ts";
import { PROVINCES } from "../../values/province.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

// An edition's file holds decimal strings; parsing turns them into cents and exact fractions once.
const shaped = (shape: RegExp, message: () => string) =>
  z.string({ error: message }).regex(shape, { error: message, abort: true });
const figure = shaped(/^\d{1,6}(\.\d{1,6})?$/, () => t("Give a number such as 1.4."));
export const dollars = shaped(/^\d{1,9}(\.\d{1,2})?$/, () => t("Give dollars, such as 54345.")).transform(toCents);
const rate = shaped(/^0(\.\d{1,6})?$/, () => t("Give a rate below 100%. In a file, 14% is 0.14.")).transform(ratio);
const divisor = figure
  .transform(ratio)
  .refine(({ numerator }) => numerator > 0, { error: () => t("This cannot be zero.") });
const rows = <Row extends z.ZodType>(row: Row) =>
  z
    .array(row)
    .min(1, { error: () => t("Give at least one row.") })
    .max(30);
const brackets = rows(z.object({ from: dollars, rate, k: dollars }));
const labourFundCredit = z.object({ rate, max: dollars });

const taxSchedule = {
  brackets,
  creditRate: rate,
  basic: z.object({
    amount: dollars,
    phase: z.object({ on: z.enum(["NI", "A"]), from: dollars, to: dollars, amountAtTo: dollars }).nullable(),
  }),
  employmentAmount: dollars.nullable(),
  claimCodes: z.array(z.object({ code: z.string(), amount: dollars })).nullable(),
  /** With no published table: the computed width of each band of codes 2 to 10, which counts as its midpoint. */
  claimCodeWidth: dollars.optional(),
};

const provincialTax = z.object({
  ...taxSchedule,
  lcp: labourFundCredit.nullable(),
  supplementalCredit: z
    .object({ threshold: dollars, numerator: figure.transform(ratio), denominator: divisor })
    .transform((credit) => ({ threshold: credit.threshold, rate: ratioOf(credit.numerator, credit.denominator) }))
    .nullable(),
  bcReduction: z.object({ amount: dollars, fullUpTo: dollars, nilAbove: dollars, rate }).nullable(),
  surtax: z.array(z.object({ over: dollars, rate })).nullable(),
  healthPremium: z.array(z.object({ over: dollars, base: dollars, rate, cap: dollars })).nullable(),
  onReduction: z.object({ basic: dollars, perDependant: dollars }).nullable(),
});

const pensionPlan = z
  .object({
    ympe: dollars,
    yampe: dollars,
    basicExemption: dollars,
    rate: divisor,
    baseRate: rate,
    firstAdditionalRate: rate,
    secondRate: rate,
    max: dollars,
    maxBase: dollars,
    maxSecond: dollars,
  })
  .transform((plan) => ({
    ...plan,
    baseShare: ratioOf(plan.baseRate, plan.rate),
    additionalShare: ratioOf(plan.firstAdditionalRate, plan.rate),
  }));

const insurance = z.object({ maxInsurable: dollars, rate, employerRate: rate, max: dollars, maxEmployer: dollars });

export const quebecTaxSchema = z.object({
  brackets,
  creditRate: rate,
  basicAmount: dollars,
  workersDeduction: z.object({ rate, max: dollars }),
  labourFundCreditRate: rate,
  labourFundShareLimit: dollars,
  bonusFlat: z.object({ threshold: dollars, rate }),
  lumpSums: z.object({ threshold: dollars, rate, rateAbove: rate }),
});

/** The bands of a health tax. The employer's payroll for the year chooses one. */
const healthBands = rows(z.object({ over: dollars, rate, exemption: dollars }));
const fundSlope = z.object({ minPercent: figure, a: figure, b: figure });

export const editionSchema = z.object({
  id: field.matching(/^\d{4}-\d{2}[a-z]?$/, () => t("An edition is named by year and month, such as 2027-07."), String),
  firstDay: field.date,
  lastDay: field.date,
  source: field.requiredText(200),
  basis: field.requiredText(1000),
  doubts: z.array(field.requiredText(1000)).max(50),
  federal: z.object({
    ...taxSchedule,
    lcf: labourFundCredit,
    quebecAbatement: rate,
    outsideCanadaSurtax: rate,
    bonusFlat: z.object({ threshold: dollars, rate, rateQuebec: rate }),
    lumpSums: rows(z.object({ over: dollars, rate, rateQuebec: rate })),
  }),
  provinces: z.record(z.enum(PROVINCES).exclude(["QC", "ZZ"]), provincialTax),
  cpp: pensionPlan,
  qpp: pensionPlan,
  ei: insurance,
  eiQuebec: insurance,
  eiEmployerMultiple: figure,
  /**
   * The money purchase limit, for pension adjustments. The defined benefit limit is a ninth of it, and the DPSP limit
   * half.
   */
  moneyPurchaseLimit: dollars,
  qpip: insurance,
  quebecTax: quebecTaxSchema.nullable(),
  quebecLevies: z.object({
    hsf: z.object({
      payrollMin: dollars,
      payrollMax: dollars,
      general: fundSlope,
      primaryManufacturing: fundSlope,
      maxPercent: figure,
      publicPercent: figure,
    }),
    labourStandards: z.object({ rate, maxRemuneration: dollars }),
    /** The training levy. */
    wsdrf: z.object({ rate, payrollThreshold: dollars }).optional(),
  }),
  levies: z.object({
    assessableMaximum: z.record(z.enum(PROVINCES).exclude(["ZZ"]), dollars.nullable()),
    healthTax: z.record(
      z.enum(["ON", "BC", "MB", "NL"]),
      z.object({ general: healthBands, charity: healthBands.nullable() }),
    ),
    territorialTax: z.object({ rate, visitorThreshold: dollars }),
  }),
});

export type Edition = z.output<typeof editionSchema>;
export type EditionFile = z.input<typeof editionSchema>;
export type ProvincialSchedule = z.output<typeof provincialTax>;
export type TaxSchedule = Pick<ProvincialSchedule, keyof typeof taxSchedule>;
export type Bracket = TaxSchedule["brackets"][number];
export type PensionPlan = Edition["cpp"];

type Dated = Pick<Edition, "firstDay" | "lastDay">;

export const findEdition = <Found extends Dated>(
  editions: readonly Found[],
  payDate: CalendarDate,
): Found | undefined => editions.find((edition) => edition.firstDay <= payDate && payDate <= edition.lastDay);

/** The edition in force on the pay date. An expired edition is never stretched to cover it. */
export function editionFor<Found extends Dated>(editions: readonly Found[], payDate: CalendarDate): Found {
  const edition = findEdition(editions, payDate);
  if (edition) return edition;
  const message = t(
    "There are no tax rates for a pay dated {{date}}. Check the date, or install an edition under Utilities → Tax rates.",
    { date: formatDate(payDate) },
  );
  throw new Refusal("no-rates", message, "payDate");
}

export function bracketFor(table: readonly Bracket[], income: Cents): Bracket {
  return table.findLast((row) => row.from < income) ?? (table[0] as Bracket);
}

export function bandFor<Band extends { over: Cents }>(bands: readonly Band[], amount: Cents): Band {
  return bands.findLast(({ over }) => over < amount) ?? (bands[0] as Band);
}
