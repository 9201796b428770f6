import { isTimeOff, type KindOfPay, kindOfPay } from "../../calculation/gross-to-net/kind-of-pay.ts";
import { isTipsAsWages, tipsAsWages } from "../../calculation/gross-to-net/tips.ts";
import { datesIn, daysAfter, isWithin, type Span } from "../../calculation/standards/calendar.ts";
import {
  type Day,
  type Earned,
  estimatedDays,
  type PeriodEarned,
  type WorkRecord,
  workRecordOf,
} from "../../calculation/standards/history.ts";
import type { Store } from "../../platform/store/store.ts";
import { type CalendarDate, laterOf } from "../../values/dates.ts";
import { TICKS_PER_HOUR } from "../../values/hours.ts";
import { type Cents, cents, evenShare, sumOf } from "../../values/money.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import { remembered } from "../../values/remember.ts";
import { firstDayPaid } from "../payments/posted-pay.ts";
import { recordedDaysReader } from "./recorded-days.ts";
import type { PaidLine, Situation } from "./situation.ts";

export type DatedPay = Partial<Earned> & { date: CalendarDate };

/** Where each kind of pay counts. A kind that is not here is no part of any average. */
const COUNTED_AS: Partial<Record<KindOfPay, Exclude<keyof Earned, "ticks">>> = {
  wages: "wages",
  "extra-wages": "wages",
  tips: "wages",
  commission: "commission",
  overtime: "overtimePay",
  "holiday-work": "premiumPay",
  holiday: "holidayPay",
  "vacation-taken": "vacationPay",
  "vacation-paid-out": "vacationPayAdded",
  sick: "leavePay",
  "other-leave": "leavePay",
};

const LONGEST_DAY = 24 * TICKS_PER_HOUR;
/** Four weeks, so that a day stands in for the same weekday. */
const STAND_IN_DAYS = 28;

/** Some pay, as an average sees it. */
interface Line {
  kind: KindOfPay;
  amount: Cents;
  /** The insurable time that was worked. */
  ticks: number;
  /** Null unless it is one day's work or time off. A period's total may carry a date too, and so may a bonus. */
  day: CalendarDate | null;
}

function lineOf({ tipsAreWages }: Situation["basis"], { code, amount, ticks, workedOn }: PaidLine): Line {
  const isOneDay = Math.abs(ticks) <= LONGEST_DAY && (ticks !== 0 || isTimeOff(code));
  return {
    kind: kindOfPay(code) === "tips" && !tipsAreWages ? "other" : kindOfPay(code),
    amount,
    ticks: code.insurableHours && !isTimeOff(code) ? ticks : 0,
    day: isOneDay ? workedOn : null,
  };
}

const tipsLine = (amount: Cents): Line => ({ kind: "tips", amount, ticks: 0, day: null });

function sumLines<Sum extends Partial<Earned>>(lines: readonly Line[], into: Sum): Sum {
  const sum: Partial<Earned> = into;
  for (const line of lines) {
    const kind = COUNTED_AS[line.kind];
    if (!kind) continue;
    sum[kind] = cents((sum[kind] ?? 0) + line.amount);
    sum.ticks = (sum.ticks ?? 0) + line.ticks;
  }
  return into;
}

/** Pay with no hours, such as a bonus, shared among the days that are known to have been worked. */
const sharedAmong = (dates: readonly CalendarDate[], lines: readonly Line[]): DatedPay[] =>
  dates.map((date, index) =>
    sumLines<DatedPay>(
      lines.map((line) => ({ ...line, ticks: 0, amount: evenShare(line.amount, dates.length, index) })),
      { date },
    ),
  );

type Row = [
  first: CalendarDate,
  last: CalendarDate,
  role: string,
  code: string,
  Cents,
  ticks: number,
  CalendarDate | null,
  retroOf: number | null,
];

const POSTED_EARNINGS = `SELECT json_group_array(json_array(periodStart, periodEnd, role, code, amount, ticks, workedOn, retroOf))
  FROM standingPayments CROSS JOIN lines ON paymentId = id
  WHERE employeeId = ? AND +runId >= ? AND periodEnd >= ? AND periodStart <= ? AND (role = 'earning' OR (? AND role = 'employer'))`;

const periodOfPayment = (store: Store, id: number): Span =>
  store.get<Span>(
    "SELECT periodStart AS first, periodEnd AS last FROM payments JOIN runs ON runs.id = runId WHERE payments.id = ?",
    id,
  ) as Span;

export interface WorkHistory {
  /** The first day that this payroll has pay for. */
  began: CalendarDate;
  /** An employee's work from `since` to the end of the open period, whose holidays are `holidays`. */
  recordOf(situation: Situation, since: CalendarDate, holidays?: readonly CalendarDate[]): WorkRecord;
}

/** Reads work from posted pay, the open pay and time sheets. Nothing is read for an employee until it is asked for. */
export function readWorkHistory(store: Store, run: PayPeriod, employeeIds: readonly number[] | null): WorkHistory {
  const firstPaid = firstDayPaid(store);
  const began = firstPaid !== null && firstPaid < run.periodStart ? firstPaid : run.periodStart;
  const recorded = recordedDaysReader(store, employeeIds);
  const firstRunSince = remembered((since) =>
    store.value<number>("SELECT coalesce(min(id), 0) FROM runs WHERE periodEnd >= ?", since),
  );

  function linesByPeriod({ basis, period, earned }: Situation, since: CalendarDate) {
    const json = store.value<string>(
      POSTED_EARNINGS,
      basis.employee.id,
      firstRunSince(since),
      since,
      period.last,
      Number(basis.tipsAreWages === true),
    );
    const periods = new Map<string, Span & { lines: Line[] }>();
    function add(first: CalendarDate, last: CalendarDate, line: Line): void {
      if (!periods.has(first + last)) periods.set(first + last, { first, last, lines: [] });
      periods.get(first + last)?.lines.push(line);
    }
    /** Retroactive pay was earned in the period that it makes up, which may be long before the days that are averaged. */
    function addEarned(paidFor: Span, retroOf: number | null, line: Line): void {
      const { first, last } = retroOf === null ? paidFor : periodOfPayment(store, retroOf);
      if (last >= since || retroOf === null) add(first, last, line);
    }
    for (const [first, last, role, name, amount, ticks, workedOn, retroOf] of JSON.parse(json) as Row[]) {
      const code = role === "earning" && basis.run.earnings.get(name);
      if (code) addEarned({ first, last }, retroOf, lineOf(basis, { code, amount, ticks, workedOn }));
      else if (isTipsAsWages(basis, role, name)) add(first, last, tipsLine(amount));
    }
    for (const { code, line } of earned()) addEarned(period, line.retroOf, lineOf(basis, { ...line, code }));
    const tips = tipsAsWages(basis, earned());
    if (tips !== 0) add(period.first, period.last, tipsLine(tips));
    return [...periods.values()].sort((a, b) => (a.first < b.first ? -1 : 1));
  }

  function recordOf(situation: Situation, since: CalendarDate, holidays: readonly CalendarDate[] = []): WorkRecord {
    const { worker, period: open, daysOff } = situation;
    const periods = linesByPeriod(situation, since);
    const onRecord = recorded.daysOf(situation, since);
    const days: (DatedPay | Day)[] = [...onRecord];
    for (const { lines } of periods)
      for (const line of lines) if (line.day) days.push(sumLines<DatedPay>([line], { date: line.day }));
    const dated = [...days];

    let ticksBefore = Number.POSITIVE_INFINITY;
    for (const { first, last, lines } of periods) {
      const inPeriod = dated.filter(({ date }) => first <= date && date <= last);
      // Days that are kept only as a record were paid by the period's totals, so those must not count again.
      const hasRecord = onRecord.some(({ date }) => first <= date && date <= last);
      const totals = lines.filter((line) => !line.day && !(hasRecord && line.ticks !== 0));
      const worked = [...new Set(inPeriod.flatMap(({ date, ticks }) => (ticks ? date : [])))];
      const isWork = (line: Line): boolean => line.ticks !== 0 || line.kind === "wages";
      const ticks = sumOf(totals, (line) => line.ticks);
      if (worked.length > 0 && (hasRecord || !totals.some(isWork))) {
        if (totals.length > 0) days.push(...sharedAmong(worked, totals));
      } else if (totals.length > 0) {
        // Hours as many as the last period's are taken to cover the holiday too.
        const off = [
          ...[...inPeriod, ...daysOff].map(({ date }) => date),
          ...(first === open.first && ticks < ticksBefore ? holidays : []),
        ];
        days.push(...estimatedDays(sumLines<PeriodEarned>(totals, { first, last, daysOff: off }), worker));
      }
      ticksBefore = ticks;
    }

    const known = { first: laterOf(since, recorded.firstDayOf(situation, began)), last: open.last };
    const isKeyed =
      periods.some(({ first, lines }) => first === open.first && lines.some(({ kind }) => kind === "wages")) ||
      onRecord.some(({ date }) => isWithin(date, open));
    if (isKeyed || situation.basis.employee.status === "on-leave") return workRecordOf(worker, { days, known });
    return withStandIns(situation, workRecordOf(worker, { days, known }));
  }

  return { began, recordOf };
}

/** Until the open period's hours are keyed, the posted days of four weeks earlier stand in for its days. */
function withStandIns({ worker, period }: Situation, record: WorkRecord): WorkRecord {
  const byDate = new Map(record.days.map((day) => [day.date, day]));
  for (const date of datesIn(period)) {
    const earlier = byDate.get(daysAfter(date, -STAND_IN_DAYS));
    if (earlier && !byDate.has(date) && date <= (worker.endDate ?? date))
      byDate.set(date, { ...earlier, date, isEstimate: true });
  }
  const firstKnown = laterOf(record.known.first, worker.startDate);
  const hasStandIns = firstKnown <= daysAfter(period.first, -STAND_IN_DAYS);
  return {
    days: [...byDate.values()].sort((a, b) => (a.date < b.date ? -1 : 1)),
    known: hasStandIns ? record.known : { ...record.known, last: daysAfter(period.first, -1) },
  };
}
