import type { CalendarDate } from "../../values/dates.ts";
import { type Cents, cents, formatAmount, ratio, split, sumOf, times, ZERO } from "../../values/money.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import type { AccumulatorCode, EarningCode } from "./codes.ts";
import { amountOf, type PayLine, payLine } from "./lines.ts";
import { hasDatedRate, ratesForPaidDays } from "./past-rates.ts";
import { baseOf, employeeEarningOf, priceHours, priceSalary } from "./rates.ts";
import type { Rates } from "./terms.ts";

export interface PastPay extends PayPeriod {
  paymentId: number;
  run: string;
  salaryPeriods: number;
  /** The set-up that its lines for a day were priced from. Null is for lines with no date. */
  pricedFrom(workedOn: CalendarDate | null): Rates & { accumulators: readonly AccumulatorCode[] };
  /** Its earnings that were priced from the employee's own rates. */
  lines: PayLine[];
  /** Retroactive pay already given for it. */
  madeUp: Cents;
}

export interface Shortfall extends PastPay {
  paid: Cents;
  due: Cents;
  owed: Cents;
}

/** What lines of one earning and one date come to at the dated rates now on file. */
function repriced(today: Rates, pay: PastPay, lines: PayLine[]): Cents {
  const [{ code: name, workedOn }] = lines as [PayLine];
  const then = pay.pricedFrom(workedOn);
  const pricing = { ...ratesForPaidDays(today, then, pay.salaryPeriods), ...pay };
  const { employee } = pricing;
  const code = then.earnings.get(name) as EarningCode;
  const base = baseOf(then, code);
  const employeeEarning = employeeEarningOf(employee, base);
  const paid = amountOf(lines, "earning");
  const isDated = [today, then].some((rates) => hasDatedRate(rates, base.code, workedOn ?? pay.periodEnd));
  // What comes out of money held was settled when it accrued.
  const isFromMoneyHeld = then.accumulators.some((each) => each.code === code.paidFrom && each.unit === "dollars");
  if (!employeeEarning || !isDated || isFromMoneyHeld) return paid;
  if (code.type === "salary") {
    const { amount } = priceSalary(pricing, employeeEarning);
    return code.rateRule.kind === "multiple" ? times(amount, ratio(code.rateRule.factor)) : amount;
  }
  const priced = priceHours(
    pricing,
    employee,
    code,
    sumOf(lines, ({ ticks }) => ticks),
    workedOn,
  );
  const ratesOf = (items: { rate: string | null }[]): string =>
    [...new Set(items.map(({ rate }) => Number(rate)))].join();
  // Lines were rounded one by one, so pricing their sum at the same rate could differ by a cent.
  return priced.length === 1 && ratesOf(priced) === ratesOf(lines) ? paid : sumOf(priced, ({ amount }) => amount);
}

export function shortfallOf(today: Rates, pay: PastPay): Shortfall {
  const groups = Map.groupBy(pay.lines, ({ code, workedOn }) => `${code} ${workedOn}`);
  const due = sumOf(groups.values(), (lines) => repriced(today, pay, lines));
  const paid = cents(amountOf(pay.lines, "earning") + pay.madeUp);
  return { ...pay, paid, due, owed: cents(due - paid) };
}

/**
 * The lines of retroactive pay, charged to the departments and jobs of the pays that they make up. They have no hours.
 */
export function backPayLines(code: string, shortfalls: readonly Shortfall[]): PayLine[] {
  return shortfalls.flatMap(({ paymentId, lines, owed, due, paid, periodEnd }) => {
    const places = [...Map.groupBy(lines, ({ department, job }) => JSON.stringify([department, job])).values()];
    const amounts = split(
      owed,
      places.map((same) => Math.max(1, amountOf(same, "earning"))),
    );
    const working = `${formatAmount(due)} − ${formatAmount(paid)}`;
    return places.map(([first], index) =>
      payLine("earning", code, amounts[index] ?? ZERO, {
        department: first?.department,
        job: first?.job,
        workedOn: periodEnd,
        retroOf: paymentId,
        working,
      }),
    );
  });
}
