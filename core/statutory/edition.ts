import { z } from "zod";
import { type CalendarDate, formatDate } from "../values/dates.ts";
import * as field from "../values/fields.ts";
import { ratio, ratioOf, toCents } from "../values/money.ts";
import { PROVINCES } from "../values/province.ts";
import { Refusal } from "../values/refusal.ts";
import { t } from "../values/translate.ts";

// An edition's file holds decimal strings; parsing turns them into cents and exact fractions once.
const figure = z.string().regex(/^\d+(\.\d+)?$/);
const dollars = figure.transform(toCents);
const rate = figure.transform(ratio);

const brackets = z.array(z.object({ from: dollars, rate, k: dollars })).min(1);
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
};

const provincialTax = z.object({
  ...taxSchedule,
  lcp: labourFundCredit.nullable(),
  supplementalCredit: z
    .object({ threshold: dollars, numerator: rate, denominator: rate })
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
    rate,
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

export const editionSchema = z.object({
  id: z.string(),
  firstDay: field.date,
  lastDay: field.date,
  source: z.string(),
  basis: z.string(),
  doubts: z.array(z.string()),
  federal: z.object({
    ...taxSchedule,
    lcf: labourFundCredit,
    quebecAbatement: rate,
    outsideCanadaSurtax: rate,
    bonusFlat: z.object({ threshold: dollars, rate, rateQuebec: rate }),
  }),
  provinces: z.record(z.enum(PROVINCES).exclude(["QC", "ZZ"]), provincialTax),
  cpp: pensionPlan,
  qpp: pensionPlan,
  ei: insurance,
  eiQuebec: insurance,
  eiEmployerMultiple: figure,
  qpip: insurance,
  quebecTax: z
    .object({
      brackets,
      creditRate: rate,
      basicAmount: dollars,
      workersDeduction: z.object({ rate, max: dollars }),
      labourFundCreditRate: rate,
      bonusFlat: z.object({ threshold: dollars, rate }),
    })
    .nullable(),
});

export type Edition = z.output<typeof editionSchema>;
export type ProvincialSchedule = z.output<typeof provincialTax>;
export type TaxSchedule = Pick<ProvincialSchedule, keyof typeof taxSchedule>;
export type Bracket = TaxSchedule["brackets"][number];
export type PensionPlan = Edition["cpp"];

export const findEdition = (editions: readonly Edition[], payDate: CalendarDate): Edition | undefined =>
  editions.find((edition) => edition.firstDay <= payDate && payDate <= edition.lastDay);

/** The edition in force on the pay date. An expired edition is never stretched to cover it. */
export function editionFor(editions: readonly Edition[], payDate: CalendarDate): Edition {
  const edition = findEdition(editions, payDate);
  if (edition) return edition;
  const message = t(
    "There are no tax rates for a pay dated {{date}}. Check the date, or update Tamarack for newer rates.",
    {
      date: formatDate(payDate),
    },
  );
  throw new Refusal("no-rates", message, "payDate");
}

export function bracketFor(rows: readonly Bracket[], income: number): Bracket {
  return rows.findLast((row) => row.from < income) ?? (rows[0] as Bracket);
}
