import { groupedInOrder } from "../../calculation/standards/calendar.ts";
import { type CallInPay, callInPay } from "../../calculation/standards/call-in.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { ifLawIsKnown } from "../../records/standards/governing.ts";
import type { Time } from "../../records/timesheets/entries.ts";
import { payForTicks } from "../../values/hours.ts";
import { sumOf } from "../../values/money.ts";
import type { Piece, Work } from "./piece.ts";
import type { TimeTerms } from "./terms.ts";

/** A day that is shorter than the least that is paid for reporting to work. */
export interface ShortDay {
  /** The day's last shift, to which the top-up is charged. */
  time: Time;
  worked: number;
  topUp: CallInPay;
  /** `open` waits for the clerk to say whether the employee was sent home, or left by choice. */
  decision: "open" | "owed" | "waived";
}

/** An employee's short days. The rest of a day may be paid leave, and then nothing is owed. */
export function shortDaysOf(
  terms: TimeTerms,
  employee: Employee,
  work: readonly Work[],
  leave: readonly Time[],
): ShortDay[] {
  if (employee.standards.exemptFromCallIn) return [];
  const days = work.filter(({ time, isInSalary }) => time.through === null && !isInSalary);
  return groupedInOrder(days, ({ date }) => date).flatMap(([date, shifts]) => {
    const { law } = terms.governing(employee, date) ?? {};
    if (!law || leave.some((time) => time.date === date)) return [];
    const { time, rate } = shifts.at(-1) as Work;
    const worked = sumOf(shifts, ({ ticks }) => ticks);
    const day = { date, rate, ticks: worked, earned: sumOf(shifts, (each) => payForTicks(each.ticks, each.rate)) };
    const topUp = ifLawIsKnown(() => callInPay(law, { ...day, isUnscheduled: true }));
    if (!topUp || topUp.amount === 0) return [];
    // Where only an unscheduled call is topped up, a short day is taken to have been scheduled.
    const usual = callInPay(law, day).amount === 0 ? "waived" : terms.standards.paysCallIn ? "owed" : "open";
    return { time, worked, topUp, decision: shifts.findLast((each) => each.time.callIn)?.time.callIn || usual };
  });
}

export function callInPieces(terms: TimeTerms, employee: Employee, work: readonly Work[], leave: readonly Time[]) {
  const owed = shortDaysOf(terms, employee, work, leave).filter(({ decision }) => decision === "owed");
  return {
    pieces: owed.map(
      ({ time, topUp: { ticks, amount } }): Piece => ({ time, kind: "callIn", ticks, rate: null, amount }),
    ),
    workings: owed.map(({ topUp }) => topUp),
  };
}
