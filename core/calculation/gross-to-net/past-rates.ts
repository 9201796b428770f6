import type { CalendarDate } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { cents, dividedBy } from "../../values/money.ts";
import type { EmployeeEarning, Rates } from "./terms.ts";

/** A salary's figure in the other unit: a year's for a pay's, or the other way round. */
function inUnit({ amount, per }: EmployeeEarning, wanted: EmployeeEarning["per"], salaryPeriods: number): Cents | null {
  if (amount === null || per === wanted) return amount;
  return wanted === "year" ? cents(amount * salaryPeriods) : dividedBy(amount, salaryPeriods);
}

/**
 * The rates for days that have been paid. Whatever has no date (a figure, a factor, the table's first scale) is as it
 * was then, since changing it starts with the next period. Dated rates are today's, since they may be back-dated.
 */
export function ratesForPaidDays(today: Rates, then: Rates, salaryPeriods: number): Rates {
  const earnings = today.employee.earnings.map((own) => {
    const was = then.employee.earnings.find(({ code }) => code === own.code);
    return was ? { ...own, amount: inUnit(was, own.per, salaryPeriods), rate: was.rate, cell: was.cell } : own;
  });
  const [firstThen, firstToday] = [then.scales[0]?.cells, today.scales[0]?.cells];
  return {
    earnings: then.earnings,
    scales: [{ from: null, cells: { ...firstToday, ...firstThen } }, ...today.scales.slice(1)],
    employee: { earnings },
  };
}

/** Whether a dated rate of this earning has begun by a day. */
export function hasDatedRate({ scales, employee }: Rates, code: string, day: CalendarDate): boolean {
  const own = employee.earnings.find((each) => each.code === code);
  const hasBegun = ({ from }: { from: CalendarDate | null }): boolean => from !== null && from <= day;
  return own !== undefined && (own.changes.some(hasBegun) || (own.cell !== null && scales.some(hasBegun)));
}
