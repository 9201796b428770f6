import {
  atLeastZero,
  type Cents,
  cents,
  dividedByTruncating,
  greater,
  lesser,
  type Ratio,
  ratioOf,
  scale,
  sumOfProducts,
  times,
  ZERO,
} from "../../values/money.ts";
import type { Edition, PensionPlan } from "./edition.ts";
import type { StatutoryInput } from "./input.ts";
import { bothParts, NO_PAY } from "./input.ts";
import type { Trace } from "./trace.ts";

/** A contribution on the whole pay, and the part of it that the regular pay alone would bear. */
export interface Contribution {
  total: Cents;
  regular: Cents;
}

export interface Contributions {
  cpp: Contribution; // C, Cr
  cpp2: Cents; // C2
  /** Nothing more is owed to the first tier, whatever is earned. */
  cppPaidUp: boolean;
  exemptionUsed: Cents;
  regularF5: Cents; // F5A; Quebec's CSA
  bonusF5: Cents; // F5B; Quebec's CSB
  ei: Contribution;
  qpip: Contribution;
  employerEi: Cents;
  employerQpip: Cents;
}

export function plansOf(edition: Edition, input: StatutoryInput): { plan: PensionPlan; otherPlan: PensionPlan } {
  return input.province === "QC"
    ? { plan: edition.qpp, otherPlan: edition.cpp }
    : { plan: edition.cpp, otherPlan: edition.qpp };
}

/** A contribution on some earnings. In Quebec, one that is owed is at least a cent. */
function owed(earnings: Cents, rate: Ratio, inQuebec: boolean): Cents {
  return earnings > 0 ? greater(times(earnings, rate), inQuebec ? 1 : 0) : ZERO;
}

/** What is left of the year's maximum, with the other plan's contributions counted at this plan's rate. */
function pensionRoom(edition: Edition, input: StatutoryInput): Cents {
  const { plan, otherPlan } = plansOf(edition, input);
  const { cppMonths, yearToDate } = input;
  const maximum =
    yearToDate.otherPlan === 0
      ? scale(plan.max, cppMonths, 12)
      : sumOfProducts(
          [plan.max, { numerator: cppMonths, denominator: 12 }],
          [-yearToDate.otherPlan, ratioOf(plan.rate, otherPlan.rate)],
        );
  return atLeastZero(maximum - yearToDate.cpp);
}

const WEEKS = 52;
const DAYS = 365;

/**
 * The CPP basic exemption (X). Given once a period; a bonus paid by itself gets none, and an unplanned pay gets only
 * what is left of the year's.
 */
function exemptionOf({ basicExemption }: PensionPlan, input: StatutoryInput): Cents {
  const { daysSincePaid, earlier } = input;
  if (input.regular.pensionable <= 0 || daysSincePaid === 0) return ZERO;
  const forThePay =
    daysSincePaid === undefined
      ? dividedByTruncating(basicExemption, input.periodsPerYear) - (earlier?.exemption ?? 0)
      : greater(dividedByTruncating(basicExemption, WEEKS), dividedByTruncating(basicExemption * daysSincePaid, DAYS));
  return atLeastZero(lesser(forThePay, basicExemption - input.yearToDate.exemption));
}

/** The CPP or QPP contributions on a pay, by T4127 chapter 6. */
function pension(edition: Edition, input: StatutoryInput, trace: Trace | undefined) {
  const { plan } = plansOf(edition, input);
  const { regular, bonus, cppMonths, yearToDate } = input;
  const inQuebec = input.province === "QC";
  const pensionable = cents(regular.pensionable + bonus.pensionable); // PI
  const exemption = exemptionOf(plan, input);
  const room = pensionRoom(edition, input);
  const uncapped = owed(cents(pensionable - exemption), plan.rate, inQuebec);
  const total = lesser(room, uncapped);

  const secondTierFloor = greater(yearToDate.pensionable, scale(plan.ympe, cppMonths, 12)); // W
  const secondRoom = atLeastZero(scale(plan.maxSecond, cppMonths, 12) - yearToDate.cpp2 - yearToDate.otherPlan2);
  const secondUncapped = owed(cents(yearToDate.pensionable + pensionable - secondTierFloor), plan.secondRate, inQuebec);
  const cpp2 = lesser(secondRoom, atLeastZero(secondUncapped - (input.cpp2Overpaid ?? 0)));

  const additional = cents(times(total, plan.additionalShare) + cpp2); // F5
  const regularF5 = pensionable > 0 ? scale(additional, regular.pensionable, pensionable) : ZERO;
  const bonusF5 = pensionable > 0 ? scale(additional, bonus.pensionable, pensionable) : ZERO;

  trace?.counts({ PM: cppMonths });
  if (input.daysSincePaid !== undefined) trace?.counts({ N: input.daysSincePaid });
  trace?.amounts({ PI: pensionable, PIytd: yearToDate.pensionable, X: exemption, D: yearToDate.cpp });
  trace?.amountsIfAny({ Dother: yearToDate.otherPlan });
  trace?.capped("C", total, uncapped, plan.rate);
  trace?.amounts({ W: secondTierFloor });
  trace?.capped("C2", cpp2, secondUncapped, plan.secondRate);
  trace?.amounts({ F5: additional, F5A: regularF5 });
  trace?.amountsIfAny({ F5B: bonusF5 });
  return {
    cpp: { total, regular: lesser(total, owed(cents(regular.pensionable - exemption), plan.rate, inQuebec)) },
    cpp2,
    cppPaidUp: room === 0,
    exemptionUsed: atLeastZero(lesser(exemption, pensionable)),
    regularF5,
    bonusF5,
  };
}

/**
 * The EI premium on a pay, by T4127 chapter 7. After a move to or from Quebec the ceiling applies to earnings, since
 * two rates were paid.
 */
function employmentInsurance(edition: Edition, input: StatutoryInput, trace: Trace | undefined): Contribution {
  const { regular, bonus, yearToDate } = input;
  const plan = input.province === "QC" ? edition.eiQuebec : edition.ei;
  const insurable = cents(regular.insurable + bonus.insurable); // IE
  const room = input.eiRateChanged
    ? lesser(times(plan.maxInsurable - yearToDate.insurable, plan.rate), edition.ei.max - yearToDate.ei)
    : plan.max - yearToDate.ei;
  const uncapped = times(insurable, plan.rate);
  const total = atLeastZero(lesser(room, uncapped));
  trace?.amounts({ IE: insurable, D1: yearToDate.ei });
  trace?.capped("EI", total, uncapped, plan.rate);
  return { total, regular: lesser(total, times(regular.insurable, plan.rate)) };
}

function parentalInsurance({ qpip: plan }: Edition, input: StatutoryInput, trace: Trace | undefined) {
  if (input.province !== "QC") return { qpip: { total: ZERO, regular: ZERO }, employerQpip: ZERO };
  const { regular, bonus, yearToDate } = input;
  const insurable = regular.qpipInsurable + bonus.qpipInsurable;
  const uncapped = owed(cents(insurable), plan.rate, true);
  const total = atLeastZero(lesser(plan.max - yearToDate.qpip, uncapped));
  trace?.capped("QPIP", total, uncapped, plan.rate);
  return {
    qpip: { total, regular: lesser(total, owed(regular.qpipInsurable, plan.rate, true)) },
    employerQpip: atLeastZero(lesser(plan.maxEmployer - yearToDate.employerQpip, times(insurable, plan.employerRate))),
  };
}

/** Whether the pay takes back some of the year's earlier bonuses. */
export const takesBackBonus = ({ bonus }: StatutoryInput): boolean =>
  bonus.taxable < 0 || bonus.quebecTaxable < 0 || bonus.pensionable < 0 || bonus.insurable < 0;

/** The contributions are on what is left. The regular pay keeps its usual share, so the bonus's share is negative. */
function withBonusTakenBack(edition: Edition, input: StatutoryInput, trace: Trace | undefined): Contributions {
  const whole = contributions(
    edition,
    { ...input, regular: bothParts(input.regular, input.bonus), bonus: NO_PAY },
    trace,
  );
  const usual = contributions(edition, { ...input, bonus: NO_PAY });
  return {
    ...whole,
    cpp: { ...usual.cpp, total: whole.cpp.total },
    ei: { ...usual.ei, total: whole.ei.total },
    qpip: { ...usual.qpip, total: whole.qpip.total },
    regularF5: usual.regularF5,
    bonusF5: cents(whole.regularF5 - usual.regularF5),
  };
}

export function contributions(edition: Edition, input: StatutoryInput, trace?: Trace): Contributions {
  if (takesBackBonus(input)) return withBonusTakenBack(edition, input, trace);
  const { cpp, cpp2, cppPaidUp, exemptionUsed, regularF5, bonusF5 } = pension(edition, input, trace);
  const ei = employmentInsurance(edition, input, trace);
  const { qpip, employerQpip } = parentalInsurance(edition, input, trace);
  const employerEi = times(ei.total, input.employerEiMultiple);
  return { cpp, cpp2, cppPaidUp, exemptionUsed, regularF5, bonusF5, ei, qpip, employerEi, employerQpip };
}
