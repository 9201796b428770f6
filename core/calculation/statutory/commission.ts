import { atLeastZero, type Cents, cents, lesser, scale, sumOfProducts, times, ZERO } from "../../values/money.ts";
import type { AnnualIncome } from "./annual-tax.ts";
import { plansOf } from "./contributions.ts";
import type { Edition } from "./edition.ts";
import type { StatutoryInput } from "./input.ts";

/** A year's income by form TD1X: the employee's own estimate stands in for P times the pay. */
export function estimatedIncome(
  edition: Edition,
  input: StatutoryInput,
  { income, expenses }: { income: Cents; expenses: Cents },
): AnnualIncome {
  const { regular, claims, cppMonths } = input;
  const { plan } = plansOf(edition, input);
  const inQuebec = input.province === "QC";
  const insurance = inQuebec ? edition.eiQuebec : edition.ei;
  const prorated = (amount: Cents): Cents => scale(amount, cppMonths, 12);
  const pensionable = regular.pensionable > 0 ? income : ZERO;
  const contributory = atLeastZero(pensionable - plan.basicExemption);
  const additional =
    lesser(prorated(cents(plan.max - plan.maxBase)), times(contributory, plan.firstAdditionalRate)) +
    lesser(prorated(plan.maxSecond), times(atLeastZero(pensionable - prorated(plan.ympe)), plan.secondRate)); // F5
  // The guide wants a year's estimate of these; they are taken to keep step with the pay.
  const beforeTax =
    regular.taxable > 0
      ? sumOfProducts([
          regular.retirementSavings + regular.duesAndSupport,
          { numerator: income, denominator: regular.taxable },
        ])
      : 0;
  return {
    taxable: atLeastZero(
      income - beforeTax - additional - claims.northernDeduction - claims.authorisedDeductions - expenses,
    ),
    employment: cents(income),
    creditable: {
      baseCpp: lesser(prorated(plan.maxBase), times(contributory, plan.baseRate)),
      ei: regular.insurable > 0 ? lesser(insurance.max, times(income, insurance.rate)) : ZERO,
      qpip: inQuebec && regular.qpipInsurable > 0 ? lesser(edition.qpip.max, times(income, edition.qpip.rate)) : ZERO,
    },
  };
}
