import { kindOfPay } from "../../calculation/gross-to-net/kind-of-pay.ts";
import { daysAfter } from "../../calculation/standards/calendar.ts";
import { type Worker, type WorkRecord, workRecordOf } from "../../calculation/standards/history.ts";
import { findRules } from "../../calculation/standards/law.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { type Cents, formatAmount, sumOf } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import { isAccepted } from "./answers.ts";
import type { Proposal } from "./proposal.ts";
import { answerTo, ordinaryRateOf, paidInPeriod, type Situation, standingDayOf } from "./situation.ts";
import type { DatedPay, WorkHistory } from "./work-history.ts";

/** Enough for the longest look back: a year of days worked, or 26 weeks of pay with gaps. */
export const LONGEST_LOOK_BACK = 380;

/** The days of history that a holiday's rules usually need. */
function usualLookBack({ law, basis }: Situation, date: CalendarDate): number {
  const rules = findRules(law, "holidays", date);
  if (!rules) return LONGEST_LOOK_BACK;
  const { pay, qualifying } = rules;
  const hasCommission =
    pay.withCommission && [...basis.run.earnings.values()].some((code) => kindOfPay(code) === "commission");
  return Math.max(
    (hasCommission ? (pay.withCommission?.days ?? 0) : pay.days) + (pay.before === "holiday" ? 0 : 6),
    qualifying.daysPaid?.of ?? 0,
    (qualifying.usualWeekday?.of ?? 0) * 7,
    (qualifying.daysWorkedInYear ?? 0) * 2,
  );
}

/**
 * What the holidays, sick days and substitute days of one employee's period share. They are taken in order of date,
 * since the pay for one can count toward the average for the next.
 */
export function paidDays(
  situation: Situation,
  history: WorkHistory,
  firstDate: CalendarDate,
  holidays: CalendarDate[],
) {
  const standingDay = standingDayOf(situation);
  const proposed: DatedPay[] = [];
  const records = new Map<number, WorkRecord>();
  const undated = new Map<string, { left: number; isUsed: boolean }>();

  function recordOf(lookBack: number): WorkRecord {
    if (!records.has(lookBack))
      records.set(lookBack, history.recordOf(situation, daysAfter(firstDate, -lookBack), holidays));
    return withPay(situation.worker, records.get(lookBack) as WorkRecord, proposed);
  }

  return {
    /** Their day, if a salary or usual hours pay for it whether or not they work. */
    standingDay,

    /** Asks the law about a day. Most questions need a few weeks of history, so a year is read only if those fall short. */
    ask<Result extends { amount: Cents | null; qualifies?: boolean | null }>(
      date: CalendarDate,
      question: (worker: Worker, record: WorkRecord) => Result,
    ): Result {
      const worker = { ...situation.worker, normalDay: standingDay, hourlyRate: ordinaryRateOf(situation.basis, date) };
      const result = question(worker, recordOf(usualLookBack(situation, date)));
      const isSettled = result.amount !== null && result.qualifies !== null;
      return isSettled ? result : question(worker, recordOf(LONGEST_LOOK_BACK));
    },

    /** Notes whether the pay already has a day. Hours that were keyed with no date go to the earliest days. */
    settle(proposal: Proposal, as: "holiday" | "sick"): Proposal {
      const { kind, date, amount } = proposal;
      if (proposal.effect.does !== "pay") return proposal;
      const answer = answerTo(situation, kind, date);
      const lines = paidInPeriod(situation, as);
      const pool = undated.get(as) ?? {
        left: sumOf(lines, (line) => (line.workedOn ? 0 : line.amount)),
        isUsed: false,
      };
      undated.set(as, pool);
      const dated = lines.filter(({ workedOn }) => workedOn === date);
      if (dated.length > 0 && isAccepted(answer)) return { ...proposal, isInPay: true };
      const isByTotal = dated.length === 0 && pool.left > 0 && (!pool.isUsed || pool.left * 2 >= (amount ?? 0));
      if (dated.length === 0 && !isByTotal) {
        if (amount && (!answer || isAccepted(answer)))
          proposed.push(as === "sick" ? { date, leavePay: amount } : { date, holidayPay: amount });
        return proposal;
      }
      const keyed = formatAmount(isByTotal ? pool.left : sumOf(dated, (line) => line.amount));
      if (isByTotal) Object.assign(pool, { left: pool.left - (amount ?? pool.left), isUsed: true });
      const working = (): string[] => [
        ...proposal.working(),
        t("{{amount}} has been entered for it, so nothing is added. Check that it is enough.", { amount: keyed }),
      ];
      return { ...proposal, isInPay: true, working };
    },
  };
}

export type PaidDays = ReturnType<typeof paidDays>;

const withPay = (worker: Worker, record: WorkRecord, more: readonly DatedPay[]): WorkRecord =>
  more.length === 0 ? record : workRecordOf(worker, { days: [...record.days, ...more], known: record.known });
