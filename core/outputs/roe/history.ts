import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import type { Store } from "../../platform/store/store.ts";
import { EMPLOYEE_LINES } from "../../processing/payments/posted-pay.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { cents, sumOf, ZERO } from "../../values/money.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import type { RunType } from "../../values/run-types.ts";
import { isRegular, runsWith } from "../../values/run-types.ts";
import type { RoeCalendar } from "./calendar.ts";
import type { RoeTerms } from "./set-up.ts";

export interface PaidEarning {
  /** The earning as it was when it was paid, and its place in block 17. */
  code: EarningCode;
  block: string;
  amount: Cents;
  ticks: number;
  workedOn: CalendarDate | null;
}

/** Insurable pay that belongs to one period: a pay, the part of one that was earned earlier, or a keyed correction. */
export interface InsurablePay {
  paymentId: number;
  run: string;
  postedOrder: number;
  type: RunType;
  payDate: CalendarDate;
  payrollAccount: string;
  period: PayPeriod;
  origin: "pay" | "earned-earlier" | "keyed";
  /** Its regular run paid a period that the company's calendar does not have. */
  isOffCalendar?: boolean;
  amount: Cents;
  ticks: number;
  earnings: PaidEarning[];
}

type LineRow = Omit<InsurablePay, "period" | "origin" | "earnings"> &
  Pick<PayLine, "role" | "code" | "workedOn" | "retroOf"> &
  Pick<PayPeriod, "periodStart" | "periodEnd">;

/** Wages belong to the period in which they were earned, so dated hours that were paid late move back to theirs. */
function withLateHoursMoved(
  pay: InsurablePay,
  periodStart: CalendarDate,
  calendar: RoeCalendar,
  keyed: ReadonlySet<CalendarDate>,
): InsurablePay[] {
  const moved: InsurablePay[] = [];
  const staying = pay.earnings.filter((earning) => {
    const { code, workedOn, amount, ticks } = earning;
    const goesBack = code.periodic && code.roe?.period !== "in";
    if (!workedOn || workedOn >= periodStart || !goesBack || !code.subjectTo.ei || pay.amount === 0) return true;
    const period = calendar.paidPeriodOf(workedOn);
    // A period that was brought to keyed figures has been settled by hand.
    if (keyed.has(period.periodEnd) || keyed.has(pay.period.periodEnd)) return true;
    moved.push({
      ...pay,
      period,
      origin: "earned-earlier",
      amount,
      ticks: code.insurableHours ? ticks : 0,
      earnings: [earning],
    });
    return false;
  });
  return [
    ...moved,
    {
      ...pay,
      amount: cents(pay.amount - sumOf(moved, ({ amount }) => amount)),
      ticks: pay.ticks - sumOf(moved, ({ ticks }) => ticks),
      earnings: staying,
    },
  ];
}

/**
 * An employee's insurable pay, oldest period first. Reversed pay is left out, and so are opening balances, which belong
 * to no period. Periods are those of `calendar`; without one, each pay has those of its own schedule.
 */
export function insurablePays(
  store: Store,
  terms: RoeTerms,
  employeeId: number,
  calendar?: RoeCalendar,
): InsurablePay[] {
  const sql = `SELECT paymentId, runs.name AS run, postedOrder, type, payDate, payrollAccount, periodStart, periodEnd, role, code, amount, ticks, workedOn, retroOf
    FROM ${EMPLOYEE_LINES}
    WHERE employeeId = ? AND status = 'posted' AND (code = 'insurableHistory' OR (${runsWith("isOwnCost")} AND (code = 'insurable' OR role = 'earning')))
    AND (series = 'A' OR payments.id IN (SELECT id FROM standingPayments WHERE employeeId = ?))`;
  const calendarOn = (day: CalendarDate): RoeCalendar => calendar ?? terms.calendarOn(day);
  const paidPeriodOf = (day: CalendarDate): PayPeriod => calendarOn(day).paidPeriodOf(day);
  const rows = store.all<LineRow>(sql, employeeId, employeeId);
  const payOf = ({ paymentId, run, postedOrder, type, payDate, payrollAccount }: LineRow) => ({
    paymentId,
    run,
    postedOrder,
    type,
    payDate,
    payrollAccount,
  });
  const keyed = rows
    .filter(({ code }) => code === "insurableHistory")
    .map(
      (row): InsurablePay => ({
        ...payOf(row),
        period: paidPeriodOf(row.workedOn ?? row.periodEnd),
        origin: "keyed",
        amount: row.amount,
        ticks: row.ticks,
        earnings: [],
      }),
    );
  const keyedEnds = new Set(keyed.map(({ period }) => period.periodEnd));
  const paid = [
    ...Map.groupBy(
      rows.filter(({ code }) => code !== "insurableHistory"),
      ({ paymentId }) => paymentId,
    ).values(),
  ].flatMap((lines) => {
    const [first] = lines as [LineRow];
    const { amount = ZERO, ticks = 0 } = lines.find(({ code }) => code === "insurable") ?? {};
    const codes = terms.codesAt(first.postedOrder);
    const earnings = lines.flatMap((line) => {
      const code = codes.earnings.get(line.code);
      return code
        ? {
            code,
            block: terms.blockOf(code, codes),
            amount: line.amount,
            ticks: line.ticks,
            workedOn: line.retroOf === null ? line.workedOn : null,
          }
        : [];
    });
    const { periodStart, periodEnd } = paidPeriodOf(first.periodEnd);
    const isOffCalendar = isRegular(first) && (periodStart !== first.periodStart || periodEnd !== first.periodEnd);
    return withLateHoursMoved(
      { ...payOf(first), period: paidPeriodOf(first.periodEnd), origin: "pay", amount, ticks, earnings, isOffCalendar },
      first.periodStart,
      calendarOn(first.periodEnd),
      keyedEnds,
    );
  });
  return [...keyed, ...paid].sort(
    (a, b) => a.period.periodEnd.localeCompare(b.period.periodEnd) || a.paymentId - b.paymentId,
  );
}

/** The last days of periods whose pay was reversed, with none in its place. */
export function reversedPeriodEnds(
  store: Store,
  calendar: RoeCalendar,
  employeeId: number,
  pays: readonly InsurablePay[],
): CalendarDate[] {
  const sql = `SELECT DISTINCT periodEnd FROM payments CROSS JOIN runs ON runs.id = runId
    WHERE employeeId = ? AND status = 'posted' AND series = '' AND reversalOf IS NULL
    AND payments.id NOT IN (SELECT id FROM standingPayments WHERE employeeId = ?) ORDER BY periodEnd`;
  const ends = store
    .all<{ periodEnd: CalendarDate }>(sql, employeeId, employeeId)
    .map(({ periodEnd }) => calendar.paidPeriodOf(periodEnd).periodEnd);
  return [...new Set(ends)].filter((end) => !pays.some(({ period }) => period.periodEnd === end));
}

export const isWork = ({ code, block, amount }: PaidEarning): boolean =>
  amount > 0 &&
  (code.roe
    ? code.roe.isWork && (block === "none" || block === code.roe.block)
    : (code.periodic || code.insurableHours) && block === "none");

/** It pays for time worked, and not only money such as vacation pay or a bonus. */
export const isForWork = ({ origin, ticks, earnings }: InsurablePay): boolean =>
  origin === "keyed" ? ticks > 0 : earnings.some(isWork);

/**
 * The last day paid for: the termination date, unless they have been back since; else the end of the last period paid.
 */
export function usualLastDay(
  { terminationDate, rehireDate }: Employee,
  pays: readonly InsurablePay[],
): CalendarDate | undefined {
  const lastPaid = (pays.findLast((pay) => isForWork(pay) || (pay.ticks > 0 && isRegular(pay))) ?? pays.at(-1))?.period
    .periodEnd;
  const isBack = rehireDate !== null && rehireDate > (terminationDate ?? "") && rehireDate <= (lastPaid ?? "");
  return terminationDate && !isBack ? terminationDate : lastPaid;
}
