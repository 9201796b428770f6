import { dollars, type Figure, hours, NIL, percent, plain } from "../../calculation/gross-to-net/methods/figure.ts";
import { isFlatTaxed } from "../../calculation/gross-to-net/natures.ts";
import { overlaps, spellsOf } from "../../calculation/gross-to-net/spells.ts";
import type { Edition } from "../../calculation/statutory/edition.ts";
import type { Codes } from "../../records/codes/codes.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { Cents } from "../../values/money.ts";
import { atLeastZero, cents, dividedBy, formatAmount, split, sumOf, toWholeDollars, ZERO } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { YearItem } from "./mapping.ts";
import type { Membership } from "./members.ts";
import type { RegisteredPlan, YearSetUp } from "./set-up.ts";
import type { SlipTotals } from "./slip-totals.ts";

const BENEFIT_FACTOR = 9;
const OFFSET = 60_000;
const SHARE_OF_PAY = "18";

export interface MemberFacts {
  /** The employee's and the employer's contributions together. */
  contributions: Cents;
  earnings: Cents;
  ticks: number;
  compensation: Cents;
  months: number;
}

/** The calendar months in which they were employed for at least a day. */
export function monthsEmployed(employee: Employee, year: number): number {
  const months = Array.from({ length: 12 }, (_, index) => `${year}-${String(index + 1).padStart(2, "0")}`);
  const spells = spellsOf(employee);
  return months.filter((month) => spells.some((spell) => overlaps(spell, `${month}-01`, `${month}-31`))).length;
}

/** The year's credited service, and the earnings of a whole year at the same pace. */
function serviceOf({ method, factor, type }: RegisteredPlan, facts: MemberFacts): { service: Figure; yearly: Figure } {
  const earnings = dollars(facts.earnings);
  if (method === "none" && type === "integrated") return { service: plain(1), yearly: earnings };
  const share =
    method === "factor" || method === "hourly"
      ? hours(facts.ticks).over(plain(factor ?? 0))
      : plain(facts.months).over(12);
  const service = share.atMost(1);
  // By the hour, more than a full year's hours are brought back down to it.
  return { service, yearly: earnings.over(method === "hourly" ? share : service) };
}

function benefitEarned(plan: RegisteredPlan, facts: MemberFacts, { cpp, moneyPurchaseLimit }: Edition): Figure {
  const limit = dollars(dividedBy(moneyPurchaseLimit, BENEFIT_FACTOR));
  const rate = percent(plan.percent ?? "0");
  if (plan.type === "percent-of-contributions") return rate.times(dollars(facts.contributions)).atMost(limit);
  const { service, yearly } = serviceOf(plan, facts);
  const ympe = dollars(cpp.ympe);
  const above = yearly.exceeds(ympe)
    ? percent(plan.percentAbove ?? plan.percent ?? "0").times(yearly.minus(ympe))
    : NIL;
  const amount = dollars(plan.amount ?? 0);
  const forAYear =
    plan.type === "integrated"
      ? rate.times(yearly.atMost(ympe)).plus(above)
      : plan.type === "fixed-monthly"
        ? amount.times(12)
        : amount;
  return service.value.eq(1) ? forAYear.atMost(limit) : forAYear.atMost(limit).times(service);
}

export const isDefinedBenefit = ({ type }: RegisteredPlan): boolean =>
  type !== "money-purchase" && type !== "profit-sharing";

/** One plan's credit in whole dollars, with its arithmetic. */
export function pensionCredit(
  plan: RegisteredPlan,
  facts: MemberFacts,
  edition: Edition,
): { amount: Cents; working: string; isCut: boolean } {
  const limit = dollars(dividedBy(edition.moneyPurchaseLimit, plan.type === "profit-sharing" ? 2 : 1));
  const credit = isDefinedBenefit(plan)
    ? plain(BENEFIT_FACTOR)
        .times(benefitEarned(plan, facts, edition))
        .less(dollars(OFFSET))
    : dollars(facts.contributions)
        .atMost(percent(SHARE_OF_PAY).times(dollars(facts.compensation)))
        .atMost(limit)
        .atLeast(0);
  return {
    amount: toWholeDollars(credit.cents),
    working: credit.text,
    isCut: !isDefinedBenefit(plan) && credit.cents < facts.contributions,
  };
}

export interface PensionTerms {
  year: number;
  edition: Edition;
  codes: Codes;
  plans: readonly PlanInForce[];
  members: Membership;
}

/** A plan, with the names of the slip totals that hold its contributions. */
type PlanInForce = RegisteredPlan & { totals: string[] };

/**
 * The year's pension plans. A deduction that goes to box 20 and has no plan of its own is taken to be money purchase.
 */
export function plansInForce({ plans }: YearSetUp, items: readonly YearItem[]): PlanInForce[] {
  // A retirement compensation arrangement, which the RL-1 marks D-1, gives no pension adjustment.
  const unlisted = items.filter(
    ({ box, quebecBox, code }) => box === "20" && quebecBox !== "D-1" && !plans.some((plan) => plan.code === code),
  );
  return [
    ...plans.map((plan) => ({ ...plan, totals: [plan.code] })),
    ...[...Map.groupBy(unlisted, ({ code }) => code)].map(
      ([code, same]): PlanInForce => ({
        code,
        totals: same.map(({ total }) => total),
        registration: "",
        type: "money-purchase",
        method: "none",
        factor: null,
        amount: null,
        percent: null,
        percentAbove: null,
      }),
    ),
  ];
}

/**
 * Each slip's pension adjustment. It is worked once for the whole year, then shared by the slips' earnings in the plan.
 */
export function pensionAdjustments(
  { year, edition, codes, plans, members }: PensionTerms,
  employee: Employee,
  totalsBySlip: readonly SlipTotals[],
) {
  const results = totalsBySlip.map(() => ({
    amount: ZERO,
    registration: "",
    working: [] as string[],
    doubts: [] as string[],
  }));
  const total = (of: (slipTotals: SlipTotals) => number): Cents => sumOf(totalsBySlip, of);
  const credits = plans.flatMap((plan) => {
    const deduction = codes.deductions.find(({ code }) => code === plan.code);
    const paidIn = (slipTotals: SlipTotals): Cents =>
      cents(slipTotals.amount("deduction", ...plan.totals) + slipTotals.amount("employer", ...plan.totals));
    const isMember = total(paidIn) > 0 || (isDefinedBenefit(plan) && members.isInPlan(plan.code, employee));
    if (!deduction || !isMember) return [];
    const counted =
      deduction.earnings.length > 0
        ? deduction.earnings
        : [...codes.earnings.values()].flatMap((earning) =>
            isFlatTaxed(earning) || !earning.countsAsEarnings ? [] : earning.code,
          );
    const earned = (slipTotals: SlipTotals): Cents => slipTotals.amount("earning", ...counted);
    const isSalaried = counted.some(
      (code) =>
        codes.earnings.get(code)?.type === "salary" &&
        codes.earnings.get(code)?.insurableHours &&
        total((slipTotals) => slipTotals.amount("earning", code)) > 0,
    );
    const facts = {
      contributions: total(paidIn),
      earnings: total(earned),
      // A salary has no hours of its own.
      ticks: total((slipTotals) =>
        isSalaried ? slipTotals.ticks("base", "insurable") : slipTotals.ticks("earning", ...counted),
      ),
      compensation: total((slipTotals) => slipTotals.amount("base", "taxable")),
      months: monthsEmployed(employee, year),
    };
    const weights = totalsBySlip.map((slipTotals) =>
      atLeastZero(isDefinedBenefit(plan) ? earned(slipTotals) : paidIn(slipTotals)),
    );
    return weights.some(Boolean)
      ? { plan, name: deduction.name, facts, weights, ...pensionCredit(plan, facts, edition) }
      : [];
  });
  // Box 50 names the plan with the largest credit.
  for (const { plan, name, facts, weights, amount, working, isCut } of credits.toSorted(
    (a, b) => a.amount - b.amount,
  )) {
    const shares = split(cents(amount / 100), weights);
    for (const [index, result] of results.entries()) {
      if (!weights[index]) continue;
      result.amount = cents(result.amount + (shares[index] ?? 0) * 100);
      result.registration = plan.registration || result.registration;
      result.working.push(`${plan.code}: ${working}`);
      if (isCut)
        result.doubts.push(
          t(
            "{{name}}: contributions of {{amount}} are above the year's limit, so the pension adjustment is cut to it. Ask the plan's administrator.",
            { name, amount: formatAmount(facts.contributions) },
          ),
        );
      if (
        isDefinedBenefit(plan) &&
        (plan.method === "factor" || plan.method === "hourly") &&
        plan.type !== "percent-of-contributions" &&
        facts.ticks <= 0
      )
        result.doubts.push(
          t("{{name}} is measured by hours, and this employee has none. Enter the pension adjustment by hand.", {
            name,
          }),
        );
    }
  }
  return results;
}
