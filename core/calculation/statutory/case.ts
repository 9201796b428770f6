import { z } from "zod";
import * as field from "../../values/fields.ts";
import { type Cents, cents, LARGEST_AMOUNT, plainAmount, ratio, times, ZERO } from "../../values/money.ts";
import { exactCents } from "../../values/numbers.ts";
import { t } from "../../values/translate.ts";
import { claimCodeDoubt } from "./annual-tax.ts";
import { calculateStatutory } from "./calculate.ts";
import { type Edition, editionFor } from "./edition.ts";
import type { Claim, PayPart, StatutoryInput, YearToDate } from "./input.ts";
import { createTrace, type Step } from "./trace.ts";

/** An amount as `tamarack deductions` reads it, in dollars. */

export const givenDollars = z.unknown().transform((value, context) => {
  const amount = typeof value === "string" || typeof value === "number" ? exactCents(String(value)) : undefined;
  if (amount !== undefined && amount >= 0 && amount <= LARGEST_AMOUNT) return amount;
  context.addIssue({ code: "custom", message: t('Give an amount from "0.00" to "99999999.99".') });
  return z.NEVER;
});
const dollars = givenDollars.default(ZERO);
const claimCode = z.union([field.wholeNumber(0, 10), z.string().regex(/^(E|\d|10)$/)], {
  error: () => t('A claim code is 0 to 10, or "E".'),
});
const ignored = z.unknown().optional();

export const caseSchema = z.strictObject({
  id: ignored,
  origin: ignored,
  expect: ignored,
  tolerance: ignored,
  payDate: field.date,
  province: field.province,
  periodsPerYear: field.wholeNumber(1, 2000),
  gross: dollars,
  bonus: dollars,
  lumpSum: dollars,
  commissionIncome: dollars,
  commissionExpenses: dollars,
  daysSincePaid: field.wholeNumber(0, 366).optional(),
  taxableBenefits: dollars,
  rrsp: dollars,
  bonusRrsp: dollars,
  unionDues: dollars,
  federalClaim: givenDollars.optional(),
  provincialClaim: givenDollars.optional(),
  federalClaimCode: claimCode.optional(),
  provincialClaimCode: claimCode.optional(),
  additionalTax: dollars,
  cppExempt: z.boolean().default(false),
  eiExempt: z.boolean().default(false),
  qpipExempt: z.boolean().default(false),
  cppMonths: field.wholeNumber(0, 12).default(12),
  ftqShares: dollars,
  fondactionShares: dollars,
  labourFundShares: dollars,
  northernDeduction: dollars,
  authorisedDeductions: dollars,
  quebecDeductions: dollars,
  federalCredits: dollars,
  provincialCredits: dollars,
  ontarioDependants: field.wholeNumber(0, 30).default(0),
  ytd: z
    .strictObject({
      pensionable: dollars,
      insurable: dollars,
      cpp: dollars,
      cpp2: dollars,
      ei: dollars,
      qpip: dollars,
      employerQpip: givenDollars.optional(),
      otherPlan: dollars,
      otherPlan2: dollars,
      bonus: dollars,
      bonusRrsp: dollars,
      bonusF5: dollars,
      lumpSum: dollars,
      bonusCpp: givenDollars.optional(),
      bonusEi: givenDollars.optional(),
    })
    .prefault({}),
});
export type Case = z.output<typeof caseSchema>;

function claimOf(amount: Cents | undefined, code: number | string | undefined): Claim {
  if (code === "E") return { kind: "exempt" };
  return amount === undefined ? { kind: "code", code: Number(code ?? 1) } : { kind: "amount", amount };
}

function partOf(given: Case, pay: Cents, retirementSavings: Cents, duesAndSupport: Cents): PayPart {
  return {
    taxable: pay,
    quebecTaxable: pay,
    pensionable: given.cppExempt ? ZERO : pay,
    insurable: given.eiExempt ? ZERO : pay,
    qpipInsurable: given.qpipExempt ? ZERO : pay,
    retirementSavings,
    duesAndSupport,
  };
}

/** The year to date of a case. What the case leaves out is estimated from the rates. */
function yearToDateOf(edition: Edition, given: Case): YearToDate {
  const { bonusRrsp, ...ytd } = given.ytd;
  const [pension, insurance] = given.province === "QC" ? [edition.qpp, edition.eiQuebec] : [edition.cpp, edition.ei];
  const { qpip } = edition;
  return {
    ...ytd,
    exemption: ZERO,
    labourFundShares: ZERO,
    employerQpip: ytd.employerQpip ?? times(ytd.qpip, { numerator: qpip.maxEmployer, denominator: qpip.max }),
    bonusRetirementSavings: bonusRrsp,
    bonusDuesAndSupport: ZERO,
    bonusCpp: ytd.bonusCpp ?? (given.cppExempt ? ZERO : times(ytd.bonus, pension.rate)),
    bonusEi: ytd.bonusEi ?? (given.eiExempt ? ZERO : times(ytd.bonus, insurance.rate)),
    bonusQpip: given.qpipExempt ? ZERO : times(ytd.bonus, qpip.rate),
  };
}

function inputOf(edition: Edition, given: Case): StatutoryInput {
  return {
    province: given.province,
    periodsPerYear: given.periodsPerYear,
    cppMonths: given.cppMonths,
    regular: partOf(given, cents(given.gross + given.taxableBenefits), given.rrsp, given.unionDues),
    bonus: partOf(given, given.bonus, given.bonusRrsp, ZERO),
    lumpSum: given.lumpSum,
    commission:
      given.commissionIncome > 0 ? { income: given.commissionIncome, expenses: given.commissionExpenses } : undefined,
    daysSincePaid: given.daysSincePaid,
    claims: {
      federalClaim: claimOf(given.federalClaim, given.federalClaimCode),
      provincialClaim: claimOf(given.provincialClaim, given.provincialClaimCode),
      northernDeduction: given.northernDeduction,
      authorisedDeductions: given.authorisedDeductions,
      quebecDeductions: given.quebecDeductions,
      federalCredits: given.federalCredits,
      provincialCredits: given.provincialCredits,
      labourFundShares: cents(given.ftqShares + given.fondactionShares + given.labourFundShares),
      ontarioDependants: given.ontarioDependants,
    },
    yearToDate: yearToDateOf(edition, given),
    eiRateChanged: given.ytd.otherPlan > 0,
    employerEiMultiple: ratio(edition.eiEmployerMultiple),
  };
}

/** What the employee takes home. Benefits are taxed but not paid. */
export function netOfCase(edition: Edition, given: Case): Cents {
  const { contributions: paid, federalTax, provincialTax } = calculateStatutory(edition, inputOf(edition, given));
  const statutory =
    federalTax + provincialTax + given.additionalTax + paid.cpp.total + paid.cpp2 + paid.ei.total + paid.qpip.total;
  const own =
    given.rrsp + given.bonusRrsp + given.unionDues + given.ftqShares + given.fondactionShares + given.labourFundShares;
  return cents(given.gross + given.bonus + given.lumpSum - statutory - own);
}

export function calculateCase(editions: readonly Edition[], given: Case, explain: boolean) {
  const edition = editionFor(editions, given.payDate);
  const trace = explain ? createTrace() : undefined;
  const input = inputOf(edition, given);
  const { contributions: paid, ...taxes } = calculateStatutory(edition, input, trace);
  const steps: Step[] | undefined = trace?.steps;
  return {
    federalTax: plainAmount(taxes.federalTax),
    provincialTax: plainAmount(taxes.provincialTax),
    bonusFederalTax: plainAmount(taxes.bonusFederalTax),
    bonusProvincialTax: plainAmount(taxes.bonusProvincialTax),
    additionalTax: plainAmount(given.additionalTax),
    cpp: plainAmount(paid.cpp.total),
    cpp2: plainAmount(paid.cpp2),
    ei: plainAmount(paid.ei.total),
    qpip: plainAmount(paid.qpip.total),
    employerCpp: plainAmount(paid.cpp.total),
    employerCpp2: plainAmount(paid.cpp2),
    employerEi: plainAmount(paid.employerEi),
    employerQpip: plainAmount(paid.employerQpip),
    doubt: claimCodeDoubt(edition, input),
    steps,
  };
}
