import { accumulate, payOutCodeOf } from "../../calculation/gross-to-net/accumulators.ts";
import type { AccumulatorCode } from "../../calculation/gross-to-net/codes.ts";
import { kindOfPay } from "../../calculation/gross-to-net/kind-of-pay.ts";
import { payRateOn } from "../../calculation/gross-to-net/rates.ts";
import { salariesOf } from "../../calculation/gross-to-net/salary-hours.ts";
import { spellsOf } from "../../calculation/gross-to-net/spells.ts";
import { daysAfter } from "../../calculation/standards/calendar.ts";
import { type FinalPayDeadline, finalPayDeadline } from "../../calculation/standards/final-pay.ts";
import type { Law } from "../../calculation/standards/law.ts";
import { leavingPay } from "../../calculation/standards/leaving.ts";
import { explained } from "../../calculation/standards/unconfirmed.ts";
import { type WeekOfPay, weekOfPay } from "../../calculation/standards/week-of-pay.ts";
import type { Store } from "../../platform/store/store.ts";
import { readCompany } from "../../records/company/company.ts";
import { readSchedules } from "../../records/company/schedules.ts";
import { type Cents, cents, formatAmount, scale, sumOf, ZERO } from "../../values/money.ts";
import { periodContaining, usualPeriodsPerYear } from "../../values/pay-calendar.ts";
import { t } from "../../values/translate.ts";
import type { Departure } from "./departures.ts";
import { LONGEST_LOOK_BACK } from "./paid-days.ts";
import { combined, type Proposal, proposalOf } from "./proposal.ts";
import { LONG_AGO, type Situation, usualHoursOf } from "./situation.ts";
import type { WorkHistory } from "./work-history.ts";

/** While the reason is not known, the deadline is that of a dismissal, which is never the later one. */
export function deadlineOf(
  store: Store,
  law: Law,
  { lastDay, reason }: Pick<Departure, "lastDay" | "reason">,
): FinalPayDeadline {
  const schedule = readSchedules(store)(lastDay);
  const { periodEnd, payDate } = periodContaining(schedule, lastDay);
  const nextPeriodEnd = periodContaining(schedule, daysAfter(periodEnd, 1)).periodEnd;
  const dates = { endDate: lastDay, periodEnd, nextPeriodEnd, nextPayDay: payDate };
  return finalPayDeadline(law, { ...dates, reason: reason ?? "without-cause" });
}

function weeklyWagesOf(situation: Situation, history: WorkHistory, { lastDay, weeklyWages }: Departure): WeekOfPay {
  const fixed = (amount: Cents, sentence: () => string): WeekOfPay => ({
    ...{ amount, isEstimate: false },
    ...explained([], () => [sentence()]),
  });
  if (weeklyWages !== null)
    return fixed(weeklyWages, () =>
      t("A week's wages were entered as {{amount}}.", { amount: formatAmount(weeklyWages) }),
    );
  const { store, law, basis, worker } = situation;
  const periods = usualPeriodsPerYear(readCompany(store).frequency);
  const yearly =
    sumOf(
      salariesOf(basis.run, basis.employee),
      (own) => (payRateOn(basis.run.scales, own, lastDay).amount ?? 0) * (own.per === "year" ? 1 : periods),
    ) + sumOf(usualHoursOf(basis), ({ amount }) => amount * periods);
  if (yearly <= 0)
    return weekOfPay(law, lastDay, worker, history.recordOf(situation, daysAfter(lastDay, -LONGEST_LOOK_BACK)));
  const amount = scale(yearly, 1, 52);
  return fixed(amount, () =>
    t("A regular week's wages: {{yearly}} a year ÷ 52 = {{amount}}.", {
      yearly: formatAmount(yearly),
      amount: formatAmount(amount),
    }),
  );
}

/** Whether pay of a kind is keyed for the employee, or was posted for this spell and stands. */
function hasPayOfKind({ store, basis, worker }: Situation, kind: "pay-in-lieu" | "severance"): boolean {
  const codes = [...basis.run.earnings.values()].flatMap((code) => (kindOfPay(code) === kind ? code.code : []));
  return store.exists(
    `SELECT 1 FROM keyedLines WHERE employeeId = ? AND runId IS NULL AND code IN (SELECT value FROM json_each(?))
      UNION ALL SELECT 1 FROM standingPayments CROSS JOIN lines ON paymentId = id
      WHERE employeeId = ? AND periodStart > ? AND code IN (SELECT value FROM json_each(?))`,
    ...[basis.employee.id, JSON.stringify(codes), basis.employee.id, earlierSpellsOf(basis, worker).at(-1)?.last ?? ""],
    JSON.stringify(codes),
  );
}

const earlierSpellsOf = ({ employee }: Situation["basis"], { startDate }: Situation["worker"]) =>
  spellsOf(employee).flatMap(({ from, to }) => (from && to && to < startDate ? { first: from, last: to } : []));

function noticeProposals(situation: Situation, history: WorkHistory, departure: Departure): Proposal[] {
  const { store, law, basis, worker, period } = situation;
  const { lastDay, reason, noticeDaysGiven, employerOwesSeverance } = departure;
  const deadline = deadlineOf(store, law, departure);
  // A line that is dated after the period waits for its own.
  const workedOn = lastDay > period.last ? lastDay : null;
  const proposal = (kind: "pay-in-lieu" | "severance", details: Partial<Proposal>): Proposal =>
    proposalOf(kind, lastDay, {
      effect: { does: "pay", as: kind, workedOn },
      isInPay: hasPayOfKind(situation, kind),
      ...details,
    });
  const question = (sentence: () => string): Proposal[] => [
    proposal("pay-in-lieu", { amount: null, ...combined([explained([], () => [sentence()]), deadline]) }),
  ];
  if (reason === null)
    return question(() => t("Whether notice is owed depends on why the job ended. Say why on their Leaving screen."));
  const isDismissed = reason === "without-cause";
  if (isDismissed && worker.startDate === LONG_AGO)
    return question(() => t("Notice depends on length of service. Enter their start date."));

  const owedAt = (weeklyWages: Cents) =>
    leavingPay(law, {
      ...{ startDate: worker.startDate, endDate: lastDay, reason, weeklyWages, noticeDaysGiven, employerOwesSeverance },
      earlierEmployment: earlierSpellsOf(basis, worker),
    });
  // Any wage shows which of the two are owed, so that the real one is asked for only if it matters.
  const trial = owedAt(cents(100_000));
  if (trial.payInLieu + trial.severance === 0) return [proposal("pay-in-lieu", combined([owedAt(ZERO), deadline]))];
  const week = weeklyWagesOf(situation, history, departure);
  const owed = week.amount === null ? undefined : owedAt(week.amount);
  const details = {
    isEstimate: week.isEstimate,
    ...combined(owed ? [week, owed, deadline] : [week, deadline], () => [
      !owed &&
        t("Weeks of notice owed: {{weeks}}. Give a week's wages on their Leaving screen.", {
          weeks: trial.noticeWeeks,
        }),
    ]),
  };
  return [
    proposal("pay-in-lieu", { ...details, amount: owed?.payInLieu ?? (trial.payInLieu > 0 ? null : ZERO) }),
    ...(trial.severance > 0 ? [proposal("severance", { ...details, amount: owed?.severance ?? null })] : []),
  ];
}

/** All of the vacation pay that is held, with what this pay adds to it. */
function payOutProposals(situation: Situation, accumulators: readonly AccumulatorCode[], { lastDay }: Departure) {
  const { basis, period, earned } = situation;
  const held = basis.employee.accumulators.find(({ code, pay }) => {
    const accumulator = accumulators.find((each) => each.code === code);
    return pay !== "always" && accumulator && payOutCodeOf(basis.run, accumulator);
  });
  if (!held || lastDay > period.last) return [];
  const paidOutAs = (pay: "never" | "this-time"): Cents => {
    const { payOuts } = accumulate(
      { ...basis, employee: { ...basis.employee, accumulators: [{ ...held, pay }] } },
      earned(),
    );
    return sumOf(payOuts, (line) => (line.code === held.code ? -line.amount : 0));
  };
  const amount = cents(paidOutAs("this-time") - paidOutAs("never"));
  if (amount <= 0) return [];
  return [
    proposalOf("vacation-pay-out", lastDay, {
      amount,
      effect: { does: "pay-out", accumulator: held.code },
      isInPay: held.pay === "this-time",
      working: () => [
        t(
          "All vacation pay is owed on leaving: what is held, and what the final pay adds. That now comes to {{amount}}.",
          {
            amount: formatAmount(amount),
          },
        ),
      ],
    }),
  ];
}

/** Pay in lieu of notice, severance pay and vacation pay. `accumulators` are the company's for vacation pay. */
export const leavingProposals = (
  situation: Situation,
  history: WorkHistory,
  accumulators: readonly AccumulatorCode[],
  departure: Departure,
): Proposal[] => [
  ...noticeProposals(situation, history, departure),
  ...payOutProposals(situation, accumulators, departure),
];
