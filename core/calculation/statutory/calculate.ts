import { atLeastZero, type Cents, cents, lesser, ZERO } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import { type Contributions, contributions, takesBackBonus } from "./contributions.ts";
import type { Edition } from "./edition.ts";
import { type RegularPay, type Taxes, taxOnBonus, taxOnRegularPay } from "./income-tax.ts";
import { bothParts, NO_PAY, type PayPart, type StatutoryInput, type YearToDate } from "./input.ts";
import { taxOnLumpSum } from "./lump-sums.ts";
import { averagedTaxOnBonus, averagedTaxOnRegularPay } from "./quebec-averaging.ts";
import { quebecTaxOnBonus, quebecTaxOnRegularPay } from "./quebec-tax.ts";
import type { Trace } from "./trace.ts";

export interface StatutoryResult {
  contributions: Contributions;
  /** Both taxes include those on bonuses and lump sums, and leave out any additional tax that the employee asks for. */
  federalTax: Cents;
  provincialTax: Cents;
  bonusFederalTax: Cents;
  bonusProvincialTax: Cents;
}

/** Some regular pay as if it were the period's only cheque. */
function payOf(edition: Edition, given: StatutoryInput, regular: PayPart, yearToDate: YearToDate): RegularPay {
  const input = { ...given, regular, bonus: NO_PAY, earlier: undefined, yearToDate };
  return { input, paid: contributions(edition, input) };
}

/** The regular pay on top of which a bonus is taxed: the period's, or the latest when the period has none. */
function usualPayOf(edition: Edition, pay: RegularPay): RegularPay {
  const { regular, bonus, earlier, latestRegular, yearToDate } = pay.input;
  if (bonus.taxable <= 0 && bonus.quebecTaxable <= 0) return pay;
  if (latestRegular && latestRegular.taxable > regular.taxable + (earlier?.regular.taxable ?? 0))
    return payOf(edition, pay.input, latestRegular, yearToDate);
  return earlier && earlier.regular.taxable > 0
    ? payOf(edition, pay.input, bothParts(earlier.regular, regular), earlier.yearToDate)
    : pay;
}

function taxesOn(edition: Edition, pay: RegularPay, trace: Trace | undefined): Taxes {
  const taxes = taxOnRegularPay(edition, pay, trace);
  return pay.input.province === "QC" && !pay.input.averaging
    ? { federal: taxes.federal, provincial: quebecTaxOnRegularPay(edition, pay, trace) }
    : taxes;
}

/**
 * The tax on regular pay. A second cheque bears the tax on the whole period's pay, less the tax on the earlier cheques.
 */
function periodTaxes(edition: Edition, pay: RegularPay, trace: Trace | undefined): Taxes {
  const { input } = pay;
  const { earlier } = input;
  if (!earlier) return taxesOn(edition, pay, trace);
  const whole = taxesOn(
    edition,
    payOf(edition, input, bothParts(earlier.regular, input.regular), earlier.yearToDate),
    trace,
  );
  const before =
    earlier.taxes ?? taxesOn(edition, payOf(edition, input, earlier.regular, earlier.yearToDate), undefined);
  trace?.section(t("Earlier cheques of this period"));
  trace?.amounts({
    earlierI: earlier.regular.taxable,
    earlierFederalTax: before.federal,
    earlierProvincialTax: before.provincial,
  });
  return {
    federal: atLeastZero(whole.federal - before.federal),
    provincial: atLeastZero(whole.provincial - before.provincial),
  };
}

function regularTaxes(edition: Edition, pay: RegularPay, trace: Trace | undefined): Taxes {
  const taxes = periodTaxes(edition, pay, trace);
  const { averaging } = pay.input;
  return averaging ? { ...taxes, provincial: averagedTaxOnRegularPay(edition, pay, averaging, trace) } : taxes;
}

export const taxesOnRegularPart = (edition: Edition, input: StatutoryInput): Taxes =>
  regularTaxes(edition, { input, paid: contributions(edition, input) }, undefined);

function bonusTaxes(edition: Edition, pay: RegularPay, trace: Trace | undefined): Taxes {
  const usualPay = usualPayOf(edition, pay);
  const { federal, provincial } = taxOnBonus(edition, pay, usualPay, trace);
  const { averaging } = pay.input;
  if (averaging) return { federal, provincial: averagedTaxOnBonus(edition, pay, averaging, trace) };
  const quebec = pay.input.province === "QC" ? quebecTaxOnBonus(edition, pay, usualPay, trace) : ZERO;
  return { federal, provincial: cents(provincial + quebec) };
}

/**
 * The tax that comes back with a bonus that is taken back: what that much bore as the last of the year's bonuses, up to
 * the tax on this pay.
 */
function taxesTakenBack(
  edition: Edition,
  { input, paid }: RegularPay,
  regular: Taxes,
  trace: Trace | undefined,
): Taxes {
  const { bonus, yearToDate } = input;
  const without: YearToDate = {
    ...yearToDate,
    bonus: cents(yearToDate.bonus + bonus.taxable),
    bonusRetirementSavings: cents(yearToDate.bonusRetirementSavings + bonus.retirementSavings),
    bonusF5: cents(yearToDate.bonusF5 + paid.bonusF5),
    bonusCpp: cents(yearToDate.bonusCpp + paid.cpp.total - paid.cpp.regular),
    bonusEi: cents(yearToDate.bonusEi + paid.ei.total - paid.ei.regular),
    bonusQpip: cents(yearToDate.bonusQpip + paid.qpip.total - paid.qpip.regular),
  };
  const taken = { ...NO_PAY };
  for (const key of Object.keys(taken) as (keyof PayPart)[]) taken[key] = atLeastZero(-bonus[key]);
  const asPaid = { ...input, bonus: taken, yearToDate: without };
  const borne = bonusTaxes(edition, { input: asPaid, paid: contributions(edition, asPaid) }, undefined);
  const back = {
    federal: cents(-lesser(borne.federal, regular.federal)),
    provincial: cents(-lesser(borne.provincial, regular.provincial)),
  };
  trace?.section(t("Income tax on the bonus"));
  trace?.amounts({ B: bonus.taxable, bonusFederalTax: back.federal, bonusProvincialTax: back.provincial });
  return back;
}

/** Everything that the law withholds from one pay. Steps are built only when a trace is given. */
export function calculateStatutory(edition: Edition, input: StatutoryInput, trace?: Trace): StatutoryResult {
  const inQuebec = input.province === "QC";
  trace?.section(inQuebec ? t("QPP, EI and QPIP") : t("CPP and EI"));
  trace?.counts({ P: input.periodsPerYear });
  const pay = { input, paid: contributions(edition, input, trace) };
  const regular = regularTaxes(edition, pay, trace);
  const bonus = takesBackBonus(input) ? taxesTakenBack(edition, pay, regular, trace) : bonusTaxes(edition, pay, trace);
  const lumpSum = taxOnLumpSum(edition, input, trace);
  return {
    contributions: pay.paid,
    federalTax: cents(regular.federal + bonus.federal + lumpSum.federal),
    provincialTax: cents(regular.provincial + bonus.provincial + lumpSum.provincial),
    bonusFederalTax: bonus.federal,
    bonusProvincialTax: bonus.provincial,
  };
}
