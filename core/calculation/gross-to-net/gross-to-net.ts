import { concatMap } from "../../values/lists.ts";
import { type Cents, formatAmount, LARGEST_AMOUNT, sumOf } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { contributions } from "../statutory/contributions.ts";
import { grossUp } from "../statutory/gross-up.ts";
import { bookedCosts, bookedEarnings } from "./booking.ts";
import { benefitLine, type PlannedDeduction, planDeduction } from "./deductions.ts";
import { BLANK_LINE, type Earned, earningsOf, fromKeyedLine } from "./earnings.ts";
import { withEscapedQpp } from "./escaped-qpp.ts";
import { incomeOf } from "./income.ts";
import { insurableTicksOf } from "./insurable-hours.ts";
import { levyLines, territorialLines } from "./levy-lines.ts";
import { amountOf, type PayLine, payLine } from "./lines.ts";
import { stageOf } from "./methods/table.ts";
import { hasFigure, type Pay, payOf } from "./pay.ts";
import { withReliefs } from "./reliefs.ts";
import { statutoryInputOf } from "./statutory-input.ts";
import { carriedBaseLines, contributionLines, employerShareLines, netLine, wageBaseLines } from "./statutory-lines.ts";
import type { PayBasis } from "./terms.ts";
import { accumulateWithBanks } from "./time-banks.ts";
import { type Wage, wageOfEarning, wagesOfAccruals, wagesOfBenefit } from "./wages.ts";
import { withhold } from "./withholding.ts";

function checkGross(gross: Cents): void {
  if (gross >= 0 && gross <= LARGEST_AMOUNT) return;
  const values = { gross: formatAmount(gross) };
  const message =
    gross < 0
      ? t(
          "The earnings add up to {{gross}}. A pay cannot be negative; spread the correction over more pays, or reverse the pay that was wrong.",
          values,
        )
      : t("The earnings add up to {{gross}}, more than one pay can hold. Check the hours and rates.", values);
  throw new Refusal("invalid", message);
}

/** Every deduction but those worked on net pay: first those on earnings, then those that need the contributions. */
function planDeductions(basis: PayBasis, earned: readonly Earned[], wages: readonly Wage[]): PlannedDeduction[] {
  const lines = earned.map(({ line }) => line);
  const regularLines = earned.every(({ code }) => code.periodic)
    ? lines
    : earned.flatMap(({ code, line }) => (code.periodic ? line : []));
  const plans = basis.run.deductions
    .map((code) => (stageOf(code) === "earnings" ? planDeduction(basis, code, lines, regularLines) : undefined))
    .filter((plan) => plan !== undefined);

  let known: PayLine[] | undefined;
  for (const code of basis.run.deductions) {
    if (stageOf(code) !== "contributions") continue;
    if (!known) {
      const soFar = withReliefs(basis, [...wages, ...plans.flatMap(wagesOfBenefit)], true).wages;
      const input = statutoryInputOf(basis, soFar);
      const paid = contributions(basis.run.edition, input);
      const withheld = contributionLines(basis, paid);
      known = [
        ...wageBaseLines(input, incomeOf(input.province, soFar), 0),
        ...withheld,
        ...employerShareLines(basis, paid, withheld),
      ];
    }
    // Arrears bore their sales tax when they fell due. A benefit in cash is not yet an earning, and counts only as a base.
    const others = [
      ...known,
      ...plans.flatMap((plan): PayLine[] => [
        payLine("deduction", plan.code.code, plan.due.amount),
        { ...benefitLine(plan), role: plan.code.benefitInCash ? "base" : "employer" },
      ]),
    ];
    const all = [...lines, ...others];
    const plan = planDeduction(basis, code, all, regularLines === lines ? all : [...regularLines, ...others]);
    if (plan) plans.push(plan);
  }
  return plans;
}

function payFor(basis: PayBasis, given: readonly Earned[]): Pay | undefined {
  const { earned, accruals, payOuts } = accumulateWithBanks(basis, given);
  const earnedWages = [
    ...earned.map(({ code, line }) => wageOfEarning(code, line.amount)),
    ...wagesOfAccruals(basis.run, accruals),
  ];
  checkGross(sumOf(earned, ({ line }) => line.amount));
  const plans = planDeductions(basis, earned, earnedWages);
  const isIdle =
    earned.length === 0 &&
    basis.overrides.deductions.length === 0 &&
    plans.every(({ due, benefit }) => due.amount === 0 && benefit.amount === 0);
  if (isIdle && Object.values(basis.overrides.statutory).every((amount) => !amount)) return undefined;

  const isCashPaid = earned.length > 0 || basis.history.inPeriod.some(({ lines }) => amountOf(lines, "earning") > 0);
  const { wages, bases: reliefs } = withReliefs(
    basis,
    [...earnedWages, ...concatMap(plans, wagesOfBenefit)],
    isCashPaid,
  );
  const income = incomeOf(basis.employee.province, wages);
  const earnings = [
    ...earned.map(({ line }) => line),
    ...plans.filter(({ code }) => code.benefitInCash).map(benefitLine),
  ];
  checkGross(amountOf(earnings, "earning"));
  const territorial = territorialLines(basis, wages);
  const {
    input,
    result,
    lines: withheld,
    latePlans,
    net,
  } = withhold(basis, {
    earnings,
    plans,
    input: statutoryInputOf(basis, wages),
    territorial: territorial.filter(({ role }) => role === "deduction"),
  });
  const levies = levyLines(basis, income, wages);
  const costs = [
    ...employerShareLines(basis, result.contributions, withheld),
    ...levies.costs,
    ...[...plans, ...latePlans].map(benefitLine),
    ...accruals,
  ];

  let weights: number[] = [];
  const bookedPay = bookedEarnings(basis, earned);
  const booked = bookedCosts(
    basis,
    costs.filter((cost) => hasFigure(cost) || cost.limitedBy !== null),
    earned,
    ({ code }, shares) => {
      if (code === "healthTax") weights = shares;
    },
  );

  const pay = payOf(
    basis,
    withEscapedQpp(basis, plans, result.contributions.cpp.total, [
      ...bookedPay,
      ...withheld,
      ...booked,
      ...payOuts,
      netLine(basis, net),
      ...wageBaseLines(input, income, insurableTicksOf(basis, earned)),
      ...reliefs,
      ...carriedBaseLines(input, result.contributions),
      ...levies.bases,
      ...territorial.filter(({ role }) => role === "base"),
    ]),
    input,
  );
  if (pay && levies.healthTax) pay.healthTax = { ...levies.healthTax, weights };
  return pay;
}

/** One employee's pay, or nothing if there is nothing to pay or to record. */
export function grossToNet(basis: PayBasis): Pay | undefined {
  const earned = earningsOf(basis);
  const wanted = basis.overrides.grossUp;
  if (!wanted) return payFor(basis, earned);
  const withAdded = (amount: Cents): Pay | undefined =>
    payFor(
      basis,
      amount === 0 ? earned : [...earned, ...fromKeyedLine(basis, { ...BLANK_LINE, code: wanted.code, amount })],
    );
  return withAdded(grossUp(wanted.net, (amount) => withAdded(amount)?.net ?? 0));
}
