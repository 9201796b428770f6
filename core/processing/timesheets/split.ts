import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import {
  datesIn,
  daysAfter,
  groupedInOrder,
  lengthOf,
  type Span,
  startOfWeek,
  weekdayOf,
} from "../../calculation/standards/calendar.ts";
import { holidayOwed, isPaidAtPremium } from "../../calculation/standards/holiday-owed.ts";
import type { Holiday } from "../../calculation/standards/holidays.ts";
import { rulesOn, workWeekOf } from "../../calculation/standards/law.ts";
import {
  splitOvertime,
  splitWeekTotal,
  type WeekChoices,
  type WeekSplit,
} from "../../calculation/standards/overtime.ts";
import { bankOvertime, overtimePay } from "../../calculation/standards/overtime-pay.ts";
import type { Explained } from "../../calculation/standards/unconfirmed.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { type Governing, ifLawIsKnown } from "../../records/standards/governing.ts";
import { netTime } from "../../records/timesheets/change-day.ts";
import { isTimeWorked } from "../../records/timesheets/earnings.ts";
import type { Time } from "../../records/timesheets/entries.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { cents, multipleOf, split, sumOf } from "../../values/money.ts";
import { callInPieces } from "./call-in.ts";
import { type Piece, pieceOf, type Work } from "./piece.ts";
import { normalDayOf, type TimeTerms, workRateOf } from "./terms.ts";

export interface SplitTime {
  pieces: Piece[];
  /** How each week was worked out, with the rules that are unconfirmed. */
  workings: Explained[];
  /** The first day for which the law is not known. Its week is all straight time. */
  unsplit: CalendarDate | undefined;
}

/** One employee's work week. */
interface Week extends Span {
  terms: TimeTerms;
  employee: Employee;
  governing: Governing;
}

type Worked = Pick<SplitTime, "pieces" | "workings">;

export const spanOf = ({ date, through }: Time): Span => ({ first: date, last: through ?? date });

/** The first day of the employee's work week that holds a date. */
export function weekStartOf(
  terms: TimeTerms,
  employee: Pick<Employee, "province" | "moves" | "standards">,
  date: CalendarDate,
): CalendarDate {
  const { law, weekStarts = terms.standards.weekStarts ?? "sunday" } = terms.governing(employee, date) ?? {};
  return (law && ifLawIsKnown(() => workWeekOf(law, date, weekStarts))) ?? startOfWeek(date, weekStarts);
}

const holidaysOf = ({ terms, employee, governing }: Week, span: Span): Holiday[] =>
  employee.standards.exemptFromHolidays ? [] : terms.holidays(governing.law, span).filter((each) => each.isStatutory);

function choicesOf(week: Week, span: Span, leave: readonly Time[]): WeekChoices {
  const { terms, employee, governing } = week;
  const { law, weekStarts, overtime } = governing;
  const isVacation = ({ code }: Time): boolean => {
    const source = terms.codes.earnings.get(code)?.paidFrom;
    return Boolean(source) && source !== terms.overtimeBank;
  };
  return {
    weekStarts,
    terms: overtime,
    vacation: leave.filter(isVacation),
    holidays: holidaysOf(week, span).map((holiday) => ({
      date: holiday.date,
      atPremium: isPaidAtPremium(law, holiday, {
        substitute: employee.standards.takesSubstituteDay || terms.hasSubstituteDay(employee.id, holiday.date),
      }),
      onlyIfWorked: holiday.onlyIfWorked !== null,
      paidTicks: governing.workdays?.includes(weekdayOf(holiday.date)) === false ? 0 : normalDayOf(terms, employee),
    })),
  };
}

/** Straight time and overtime, which is banked if that is the employee's way and the law allows it. */
function straightAndOvertime({ terms, governing, last }: Week, hours: WeekSplit<Work>): Worked {
  const { law, overtime, banksOvertime } = governing;
  const pay = overtimePay(law, hours, overtime);
  const isBanked = banksOvertime && rulesOn(law, "overtime", last).banking !== null && pay.lines.length > 0;
  const ends = { week: last, period: isBanked ? terms.periodEndOf(last) : last };
  const straight = hours.shifts.map(({ shift, regular }) =>
    pieceOf(shift, shift.isInSalary ? "salary" : "straight", regular),
  );
  const extra = pay.lines.map((line): Piece => {
    const piece = pieceOf(line.shift, line.kind === "double" ? "double" : "overtime", line.ticks, line.rate);
    return isBanked ? { ...piece, banked: bankOvertime(law, [line], ends).ticks } : piece;
  });
  return {
    pieces: [...straight, ...extra],
    workings: [hours, pay, ...(isBanked ? [bankOvertime(law, pay.lines, ends)] : [])],
  };
}

/** Work on a holiday at the premium. The holiday pay itself is not part of it. */
function holidayWork(week: Week, holiday: Holiday, hours: WeekSplit<Work>): Worked {
  const left = hours.shifts.flatMap(({ shift, holiday: ticks }) =>
    shift.date === holiday.date && ticks > 0 ? { ...shift, ticks } : [],
  );
  if (left.length === 0) return { pieces: [], workings: [] };
  const owed = holidayOwed(week.governing.law, holiday, {
    qualifies: true,
    amount: cents(0),
    ticks: normalDayOf(week.terms, week.employee),
    worked: left.map(({ ticks, rate }) => ({ ticks, rate })),
    isSalaried: left.some(({ isInSalary }) => isInSalary),
  });
  const pieces = owed.worked.map(({ ticks, rate, multiple }) => {
    // A line past the last shift tops the day up to the least that the law pays.
    const shift = left.find((each) => each.ticks > 0) ?? (left.at(-1) as Work);
    shift.ticks -= ticks;
    const kind = multiple === "1" ? "straight" : multiple === "2" ? "holidayDouble" : "holiday";
    return pieceOf(shift, kind, ticks, multipleOf(rate, multiple));
  });
  return { pieces, workings: [{ unconfirmed: owed.unconfirmed, working: () => [] }] };
}

/** A week's total as equal days, so that days keyed in the rest of its work week count on from it. */
function spreadOut(total: Work): Work[] {
  const dates = datesIn(spanOf(total.time));
  const shares = split(
    cents(total.ticks),
    dates.map(() => 1),
  );
  return dates.map((date, index) => ({ ...total, date, ticks: shares[index] ?? 0 }));
}

function splitDays(week: Week, work: readonly Work[], leave: readonly Time[]): Worked[] {
  const days = work.filter(({ time }) => time.through === null);
  if (days.length === 0) return [];
  const shifts = work.flatMap((each) => (days.includes(each) ? each : spreadOut(each)));
  return splitOvertime(week.governing.law, shifts, choicesOf(week, week, leave)).flatMap((all) => {
    const hours = { ...all, shifts: all.shifts.filter(({ shift }) => days.includes(shift)) };
    return [
      straightAndOvertime(week, hours),
      ...holidaysOf(week, week).map((holiday) => holidayWork(week, holiday, hours)),
    ];
  });
}

/** A total of seven days is a week by itself. A shorter one counts on from what came before it in its work week. */
function splitTotal(week: Week, total: Work, work: readonly Work[], leave: readonly Time[]): Worked {
  const own = spanOf(total.time);
  const span = lengthOf(own) === 7 ? own : { first: week.first, last: week.last };
  const before = sumOf(work.slice(0, work.indexOf(total)), ({ date, ticks }) => (date >= span.first ? ticks : 0));
  const upTo = (ticks: number) => splitWeekTotal(week.governing.law, span.first, ticks, choicesOf(week, span, leave));
  const whole = upTo(before + total.ticks);
  const timeAndHalf = whole.timeAndHalf - upTo(before).timeAndHalf;
  const shift = { shift: total, regular: total.ticks - timeAndHalf, timeAndHalf, double: 0, holiday: 0 };
  return straightAndOvertime(week, { ...whole, ...span, shifts: [shift] });
}

export function workOf(terms: TimeTerms, employee: Employee, time: Time): Work {
  const code = terms.codes.earnings.get(time.code) as EarningCode;
  const { rate = "0", isInSalary } = workRateOf(terms, employee, code, time.through ?? time.date);
  return {
    time,
    date: time.date,
    ticks: time.ticks,
    rate: time.rate ?? rate,
    isInSalary: isInSalary && time.rate === null,
  };
}

/** An employee's time without the corrections, and without any week's total whose days have been given since. */
function currentTime(entries: readonly Time[]): Time[] {
  const times = netTime(entries);
  const hasDays = ({ date: first, through: last, code }: Time): boolean =>
    last !== null &&
    times.some((day) => day.through === null && day.code === code && day.date >= first && day.date <= last);
  return times.filter((time) => !hasDays(time));
}

/** Splits one employee's time by the law. Give all the entries of each work week, paid or not, in order. */
export function splitTime(terms: TimeTerms, employee: Employee, entries: readonly Time[]): SplitTime {
  const result: SplitTime = { pieces: [], workings: [], unsplit: undefined };
  for (const [first, times] of groupedInOrder(currentTime(entries), ({ date }) => weekStartOf(terms, employee, date))) {
    const isWork = ({ code }: Time): boolean => isTimeWorked(terms.codes.earnings.get(code));
    const work = times.filter(isWork).map((time) => workOf(terms, employee, time));
    const leave = times.filter((time) => !isWork(time));
    const governing = terms.governing(employee, (times[0] as Time).date);
    const week = governing && { terms, employee, governing, first, last: daysAfter(first, 6) };
    const parts =
      week &&
      ifLawIsKnown(() => [
        ...splitDays(week, work, leave),
        ...work.flatMap((each) => (each.time.through === null ? [] : splitTotal(week, each, work, leave))),
        callInPieces(terms, employee, work, leave),
      ]);
    if (week && !parts) result.unsplit ??= work[0]?.date;
    result.pieces.push(
      ...(parts?.flatMap(({ pieces }) => pieces) ??
        work.map((each) => pieceOf(each, each.isInSalary ? "salary" : "straight", each.ticks))),
      ...leave.map((time): Piece => ({ time, kind: "other", ticks: time.ticks, rate: time.rate })),
    );
    result.workings.push(...(parts?.flatMap(({ workings }) => workings) ?? []));
  }
  return { ...result, pieces: result.pieces.filter(({ ticks }) => ticks > 0) };
}
