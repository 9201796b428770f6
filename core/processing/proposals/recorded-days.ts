import { isTimeOff, kindOfPay } from "../../calculation/gross-to-net/kind-of-pay.ts";
import { hourlyRate } from "../../calculation/gross-to-net/rates.ts";
import { startOfWeek } from "../../calculation/standards/calendar.ts";
import type { Earned } from "../../calculation/standards/history.ts";
import { splitOvertime } from "../../calculation/standards/overtime.ts";
import { idFilter, type Store } from "../../platform/store/store.ts";
import { ifLawIsKnown } from "../../records/standards/governing.ts";
import { readDaysWorked } from "../../records/timesheets/entries.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { payForTicks } from "../../values/hours.ts";
import { scale } from "../../values/money.ts";
import type { Situation } from "./situation.ts";

type PricedDay = Partial<Earned> & { date: CalendarDate };

/** Prices the days that time sheets keep only as a record. No posted line is dated with them. */
function pricedDays({ store, basis, period, law, weekStarts, overtime }: Situation, since: CalendarDate): PricedDay[] {
  const { run, employee } = basis;
  const all = readDaysWorked(store, { first: since, last: period.last }, [employee.id]).get(employee.id) ?? [];
  const days = all.flatMap((day) => {
    const code = day.state === "record" ? run.earnings.get(day.code) : undefined;
    return code ? { ...day, code, rate: day.rate ?? hourlyRate(run, employee, code, day.date) ?? "0" } : [];
  });
  const straight = days.filter(({ code }) => kindOfPay(code) === "wages");
  const shifts =
    ifLawIsKnown(() => splitOvertime(law, straight, { weekStarts, terms: overtime }))?.flatMap((week) => week.shifts) ??
    straight.map((shift) => ({ shift, regular: shift.ticks, timeAndHalf: 0, double: 0, holiday: 0 }));
  const others = days.flatMap(({ date, code, ticks, rate }): PricedDay[] => {
    const [kind, amount] = [kindOfPay(code), payForTicks(ticks, rate)];
    if (kind === "overtime") return [{ date, ticks, overtimePay: amount }];
    if (kind === "holiday-work") return [{ date, ticks, premiumPay: amount }];
    if (kind === "holiday") return [{ date, holidayPay: amount }];
    if (kind === "vacation-taken") return [{ date, vacationPay: amount }];
    return isTimeOff(code) ? [{ date, leavePay: amount }] : [];
  });
  return [
    ...others,
    ...shifts.map(({ shift: { date, ticks, rate }, regular, timeAndHalf, double, holiday }) => ({
      date,
      ticks,
      wages: payForTicks(regular, rate),
      overtimePay: payForTicks(scale(timeAndHalf, 3, 2) + double * 2, rate),
      premiumPay: payForTicks(scale(holiday, 3, 2), rate),
    })),
  ];
}

export function recordedDaysReader(store: Store, employeeIds: readonly number[] | null) {
  let firstDays: Map<number, CalendarDate> | undefined;
  function firstRecorded({ basis }: Situation): CalendarDate | undefined {
    if (!firstDays) {
      const [chosen, parameter] = idFilter("employeeId", employeeIds);
      const sql = `SELECT employeeId, min(date) FROM timeEntries WHERE replacedBy IS NULL AND isRecordOnly AND ${chosen} GROUP BY 1`;
      firstDays = new Map(store.statement(sql).raw().all(parameter) as [number, CalendarDate][]);
    }
    return firstDays.get(basis.employee.id);
  }
  return {
    daysOf: (situation: Situation, since: CalendarDate): PricedDay[] =>
      firstRecorded(situation) ? pricedDays(situation, since) : [],
    /** The first day from which an employee's work is known: `began`, or the start of an earlier week on record. */
    firstDayOf(situation: Situation, began: CalendarDate): CalendarDate {
      const first = firstRecorded(situation);
      return first && first < began ? startOfWeek(first, situation.weekStarts) : began;
    },
  };
}
