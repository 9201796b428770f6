import { yearOf } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { cents, lesser, scale, sumOf, times, ZERO } from "../../values/money.ts";
import { calculateStatutory } from "../statutory/calculate.ts";
import type { Averaging, StatutoryInput } from "../statutory/input.ts";
import { taxOnLumpSum } from "../statutory/lump-sums.ts";
import type { BuiltInCode } from "./built-in-codes.ts";
import type { PayLine } from "./lines.ts";
import { amountOf } from "./lines.ts";
import type { PayBasis, RunTerms } from "./terms.ts";

/** Whether Quebec's tax is averaged over the year: as chosen, or else for anyone on regular commission. */
function isAveraged({ run, employee, keyed, history }: PayBasis): boolean {
  const { quebecAveraging, commission } = employee.tax;
  if (employee.province !== "QC" || quebecAveraging === "never") return false;
  const isCommission = (name: string): boolean => {
    const code = run.earnings.get(name);
    return code?.nature === "commission" && code.periodic;
  };
  return (
    quebecAveraging === "always" ||
    commission !== null ||
    [...keyed, ...employee.earnings].some(({ code }) => isCommission(code)) ||
    [...(history.totals.earning ?? [])].some(([code, amount]) => amount !== 0 && isCommission(code))
  );
}

type Share = Pick<Averaging, "pay" | "retirementSavings" | "additionalQpp" | "tax" | "bonusTax">;

/** A calculated pay's part. Tax beyond the formula's was asked for, and does not lower later pays'. */
function shareOfPay({ edition }: RunTerms, input: StatutoryInput, lines: readonly PayLine[]): Share {
  const { contributions, provincialTax, bonusProvincialTax } = calculateStatutory(edition, input);
  const withheld = lesser(amountOf(lines, "deduction", "quebecTax"), provincialTax);
  return {
    pay: input.regular.quebecTaxable,
    retirementSavings: input.regular.retirementSavings,
    additionalQpp: contributions.regularF5,
    tax: cents(withheld - bonusProvincialTax - taxOnLumpSum(edition, input).provincial),
    bonusTax: bonusProvincialTax,
  };
}

/** The part of opening balances or an adjustment. Their tax is shared between regular pay and bonuses by size. */
function shareOfTotals({ edition, deductions }: RunTerms, lines: readonly PayLine[]): Share {
  const base = (code: BuiltInCode): Cents => amountOf(lines, "base", code);
  const withheld = (code: string): Cents => amountOf(lines, "deduction", code);
  const saved = sumOf(deductions, ({ code, taxTreatment }) =>
    taxTreatment === "rpp" || taxTreatment === "rrsp" ? withheld(code) : 0,
  );
  const bonusTax =
    base("quebecTaxable") > 0 ? scale(withheld("quebecTax"), base("bonus"), base("quebecTaxable")) : ZERO;
  return {
    pay: cents(base("quebecTaxable") - base("bonus")),
    retirementSavings: cents(saved - base("bonusRetirementSavings")),
    additionalQpp: cents(times(withheld("qpp"), edition.qpp.additionalShare) + withheld("qpp2") - base("bonusF5")),
    tax: cents(withheld("quebecTax") - bonusTax),
    bonusTax,
  };
}

/** The year so far, for someone whose Quebec tax is averaged. */
export function averagingOf(basis: PayBasis): Averaging | undefined {
  if (!isAveraged(basis)) return undefined;
  const { run, employee, history } = basis;
  const { period, pays } = history.yearInQuebec();
  const shares = pays.map(({ statutory, lines }) =>
    statutory ? shareOfPay(run, statutory, lines) : shareOfTotals(run, lines),
  );
  const total = (key: keyof Share): Cents => sumOf(shares, (share) => share[key]);
  const authorised = (wanted: string): Cents =>
    sumOf(employee.tax.authorisations, ({ kind, amount, from }) =>
      kind === wanted && from <= run.payDate && yearOf(from) === yearOf(run.payDate) ? amount : 0,
    );
  // A cheque ahead of the period's regular pay must not count the period as if it had been paid.
  const isPeriodPaid = run.isRegular || history.inPeriod.some(({ isRegular }) => isRegular);
  return {
    period: Math.min(run.periodsPerYear, Math.max(1, isPeriodPaid ? period : period - 1)),
    pay: total("pay"),
    retirementSavings: total("retirementSavings"),
    additionalQpp: total("additionalQpp"),
    tax: total("tax"),
    bonusTax: total("bonusTax"),
    deductions: cents(employee.tax.quebecDeductions + authorised("quebecDeductions")),
    credits: authorised("provincialCredits"),
  };
}
