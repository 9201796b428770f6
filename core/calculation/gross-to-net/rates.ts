import { addDays, type CalendarDate, inForceOn, weekdaysIn } from "../../values/dates.ts";
import { fromTicks, payForTicks } from "../../values/hours.ts";
import { concatMap } from "../../values/lists.ts";
import { type Cents, cents, formatAmount, multipleOf, scale, split, sumOf, toCents, ZERO } from "../../values/money.ts";
import { formatRate } from "../../values/numbers.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import type { EarningCode } from "./codes.ts";
import type { EmployeeEarning, EmployeeTerms, PayRate, Pricing, Scales, TableCell } from "./terms.ts";

export type Rated = Pick<EmployeeTerms, "earnings">;
type Period = Pick<PayPeriod, "periodStart" | "periodEnd">;

/** A date that is after every dated change. */
export const EVENTUALLY: CalendarDate = "2099-12-31";

export const cellKey = ({ row, column }: TableCell): string => `${row}:${column}`;

/** A cell's figure on a date. The scales must be in order of date. */
export function cellFigure(scales: Scales, cell: TableCell, date: CalendarDate): string | undefined {
  const key = cellKey(cell);
  const figures = scales.filter(({ cells }) => cells[key] !== undefined);
  return (figures.findLast(({ from }) => from === null || from <= date) ?? figures[0])?.cells[key];
}

export function payRateOn(scales: Scales, employeeEarning: EmployeeEarning, date: CalendarDate): Omit<PayRate, "cell"> {
  const own = inForceOn(employeeEarning.changes, date) ?? employeeEarning;
  if (!own.cell) return own;
  const figure = cellFigure(scales, own.cell, date);
  return figure === undefined ? { amount: null, rate: null } : { amount: toCents(figure), rate: figure };
}

/** The earning whose rate a multiple multiplies. Any other is its own base. */
export const baseOf = ({ earnings }: Pricing, code: EarningCode): EarningCode =>
  (code.rateRule.kind === "multiple" && earnings.get(code.rateRule.of)) || code;

export const employeeEarningOf = ({ earnings }: Rated, code: EarningCode): EmployeeEarning | undefined =>
  earnings.find((earning) => earning.code === code.code);

/** An earning's hourly rate on a date. A multiple is not rounded: 1.5 × 17.65 is 26.475 an hour. */
export function hourlyRate(
  pricing: Pricing,
  employee: Rated,
  code: EarningCode,
  date: CalendarDate,
): string | undefined {
  const base = baseOf(pricing, code);
  const employeeEarning = employeeEarningOf(employee, base);
  const rate =
    base.rateRule.kind === "fixed"
      ? base.rateRule.rate
      : (employeeEarning && payRateOn(pricing.scales, employeeEarning, date).rate) || undefined;
  return rate && code.rateRule.kind === "multiple" ? multipleOf(rate, code.rateRule.factor) : rate;
}

/** The period cut where the rate changes, with the weekdays of each piece. */
function spansOf(
  scales: Scales,
  employeeEarning: EmployeeEarning | undefined,
  { periodStart, periodEnd }: Period,
): { from: CalendarDate; days: number }[] {
  const whole = [{ from: periodEnd, days: 1 }];
  if (!employeeEarning || (employeeEarning.changes.length === 0 && !employeeEarning.cell)) return whole;
  const isChange = (date: CalendarDate): boolean => {
    const [before, after] = [
      payRateOn(scales, employeeEarning, addDays(date, -1)),
      payRateOn(scales, employeeEarning, date),
    ];
    return before.amount !== after.amount || before.rate !== after.rate;
  };
  const dates = concatMap([...employeeEarning.changes, ...scales], ({ from }) =>
    from && from > periodStart && from <= periodEnd && isChange(from) ? [from] : [],
  );
  if (dates.length === 0) return whole;
  const starts = [periodStart, ...new Set(dates.sort())];
  const spans = starts.map((from, index) => {
    const next = starts[index + 1];
    return { from, days: weekdaysIn(from, next ? addDays(next, -1) : periodEnd) };
  });
  return spans.some(({ days }) => days > 0) ? spans.filter(({ days }) => days > 0) : whole;
}

export interface Priced {
  amount: Cents;
  ticks: number;
  rate: string | null;
  working: string | null;
}

export const pricedAt = (ticks: number, rate: string): Priced => ({
  amount: payForTicks(ticks, rate),
  ticks,
  rate,
  working: `${fromTicks(ticks)} × ${formatRate(rate)}`,
});

/**
 * What some hours pay. Dated hours get their day's rate; others are shared by weekdays among the rates of the period.
 */
export function priceHours(
  pricing: Pricing & Period,
  employee: Rated,
  code: EarningCode,
  ticks: number,
  workedOn: CalendarDate | null,
): Priced[] {
  const spans = workedOn
    ? [{ from: workedOn, days: 1 }]
    : spansOf(pricing.scales, employeeEarningOf(employee, baseOf(pricing, code)), pricing);
  const shares =
    spans.length === 1
      ? [ticks]
      : split(
          cents(ticks),
          spans.map(({ days }) => days),
        );
  return spans.map(({ from }, index) => pricedAt(shares[index] ?? 0, hourlyRate(pricing, employee, code, from) ?? "0"));
}

/** A salary for one period. A change within the period counts by weekdays. */
export function priceSalary(
  pricing: Pricing & Period & { salaryPeriods: number },
  employeeEarning: EmployeeEarning,
): Priced {
  const spans = spansOf(pricing.scales, employeeEarning, pricing).map(({ from, days }) => ({
    days,
    amount: payRateOn(pricing.scales, employeeEarning, from).amount ?? ZERO,
  }));
  const allDays = sumOf(spans, ({ days }) => days);
  const periods = employeeEarning.per === "year" ? pricing.salaryPeriods : 1;
  const amount = scale(
    sumOf(spans, (span) => span.amount * span.days),
    1,
    allDays * periods,
  );
  const isPlain = spans.length === 1;
  const salary = isPlain
    ? formatAmount(spans[0]?.amount ?? 0)
    : `(${spans.map((span) => `${formatAmount(span.amount)} × ${span.days}`).join(" + ")}) ÷ ${allDays}`;
  return { amount, ticks: 0, rate: null, working: periods > 1 ? `${salary} ÷ ${periods}` : isPlain ? null : salary };
}
