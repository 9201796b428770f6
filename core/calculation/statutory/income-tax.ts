import { atLeastZero, type Cents, cents, dividedBy, scale, times, ZERO } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import { type AnnualIncome, annualFederalTax, annualProvincialTax } from "./annual-tax.ts";
import { estimatedIncome } from "./commission.ts";
import { creditableContributions, NO_BONUSES, type OnBonuses } from "./contribution-credits.ts";
import type { Contributions } from "./contributions.ts";
import type { Edition } from "./edition.ts";
import type { StatutoryInput } from "./input.ts";
import type { Trace } from "./trace.ts";

export interface Taxes {
  federal: Cents;
  provincial: Cents;
}

/** A regular pay and the contributions on it. */
export interface RegularPay {
  input: StatutoryInput;
  paid: Contributions;
}

function annualIncome(
  edition: Edition,
  { input, paid }: RegularPay,
  bonuses: OnBonuses,
  netBonuses: Cents,
  grossBonuses: Cents,
): AnnualIncome {
  const { regular, claims, periodsPerYear, commission } = input;
  if (commission) {
    const estimate = estimatedIncome(edition, input, commission);
    return {
      ...estimate,
      taxable: cents(estimate.taxable + netBonuses),
      employment: cents(estimate.employment + grossBonuses),
    };
  }
  const perPay = regular.taxable - regular.retirementSavings - regular.duesAndSupport - paid.regularF5;
  return {
    taxable: cents(
      atLeastZero(periodsPerYear * perPay - claims.northernDeduction - claims.authorisedDeductions) + netBonuses,
    ),
    employment: cents(periodsPerYear * regular.taxable + grossBonuses),
    creditable: creditableContributions(edition, input, paid, bonuses),
  };
}

function annualTaxes(edition: Edition, input: StatutoryInput, income: AnnualIncome, trace: Trace | undefined): Taxes {
  trace?.amounts({ A: income.taxable, CB: income.creditable.baseCpp, EB: income.creditable.ei });
  trace?.amountsIfAny({ QB: income.creditable.qpip });
  return {
    federal: annualFederalTax(edition, input, income, trace),
    provincial: annualProvincialTax(edition, input, income, trace),
  };
}

/**
 * Federal and provincial tax on regular pay, by T4127's Option 1. Each is divided and rounded by itself, as in the
 * CRA's online calculator.
 */
export function taxOnRegularPay(edition: Edition, pay: RegularPay, trace?: Trace): Taxes {
  const { regular, claims, periodsPerYear, commission } = pay.input;
  trace?.section(t("Income tax on regular pay"));
  trace?.amounts({ I: regular.taxable });
  trace?.amountsIfAny({
    F: regular.retirementSavings,
    U1: regular.duesAndSupport,
    HD: claims.northernDeduction,
    F1: claims.authorisedDeductions,
  });
  if (commission) trace?.amounts({ I1: commission.income, expenses: commission.expenses });
  const annual = annualTaxes(edition, pay.input, annualIncome(edition, pay, NO_BONUSES, ZERO, ZERO), trace);
  if (commission) {
    const share = (tax: Cents): Cents => scale(tax, atLeastZero(regular.taxable), commission.income);
    trace?.amounts({ commissionFederalTax: share(annual.federal), commissionProvincialTax: share(annual.provincial) });
    return { federal: share(annual.federal), provincial: share(annual.provincial) };
  }
  const taxes = {
    federal: dividedBy(annual.federal, periodsPerYear),
    provincial: dividedBy(annual.provincial, periodsPerYear),
  };
  trace?.amounts({ federalTax: taxes.federal });
  trace?.amountsIfAny({ provincialTax: taxes.provincial });
  return taxes;
}

/** T4127's bonus method: the year's tax with the bonus, less the year's tax without it. */
export function taxOnBonus(edition: Edition, { input, paid }: RegularPay, usualPay: RegularPay, trace?: Trace): Taxes {
  const { bonus, yearToDate } = input;
  if (bonus.taxable <= 0) return { federal: ZERO, provincial: ZERO };
  const netEarlier = atLeastZero(
    yearToDate.bonus - yearToDate.bonusRetirementSavings - yearToDate.bonusDuesAndSupport - yearToDate.bonusF5,
  );
  const netNow = atLeastZero(bonus.taxable - bonus.retirementSavings - bonus.duesAndSupport - paid.bonusF5);
  const earlier: OnBonuses = {
    ...NO_BONUSES,
    cpp: [yearToDate.bonusCpp],
    ei: yearToDate.bonusEi,
    qpip: yearToDate.bonusQpip,
  };
  const qpipNow = paid.qpip.total - paid.qpip.regular;
  const all: OnBonuses = {
    cpp: [yearToDate.bonusCpp, cents(paid.cpp.total - paid.cpp.regular)],
    ei: cents(earlier.ei + paid.ei.total - paid.ei.regular),
    qpip: cents(earlier.qpip + qpipNow),
    now: { pensionable: bonus.pensionable, insurable: bonus.insurable, qpip: cents(qpipNow) },
  };
  const withBonus = annualIncome(
    edition,
    usualPay,
    all,
    cents(netEarlier + netNow),
    cents(yearToDate.bonus + bonus.taxable),
  );

  trace?.section(t("Income tax for the year, with the bonus"));
  trace?.amounts({ B: bonus.taxable });
  trace?.amountsIfAny({ F3: cents(bonus.retirementSavings + bonus.duesAndSupport), B1: yearToDate.bonus });
  if (usualPay.input !== input) trace?.amounts({ latestI: usualPay.input.regular.taxable });

  const flat = edition.federal.bonusFlat;
  if (withBonus.taxable <= flat.threshold) {
    const rate = input.province === "QC" ? flat.rateQuebec : flat.rate;
    const federal = input.claims.federalClaim.kind === "exempt" ? ZERO : times(bonus.taxable, rate);
    trace?.amounts({ A: withBonus.taxable });
    trace?.rates({ flatRate: rate });
    trace?.amounts({ flatBonusTax: federal });
    return { federal, provincial: ZERO };
  }

  const higher = annualTaxes(edition, input, withBonus, trace);
  trace?.section(t("Income tax for the year, without the bonus"));
  const lower = annualTaxes(
    edition,
    input,
    annualIncome(edition, usualPay, earlier, netEarlier, yearToDate.bonus),
    trace,
  );
  const taxes = {
    federal: atLeastZero(higher.federal - lower.federal),
    provincial: atLeastZero(higher.provincial - lower.provincial),
  };
  trace?.section(t("Income tax on the bonus"));
  trace?.amounts({ bonusFederalTax: taxes.federal });
  trace?.amountsIfAny({ bonusProvincialTax: taxes.provincial });
  return taxes;
}
