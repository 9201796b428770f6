import { fromTicks, TICKS_PER_HOUR } from "../../values/hours.ts";
import { type Cents, Decimal, formatAmount, ratio, scale, sumOf, times, toDollars } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { EarningCode } from "./codes.ts";
import { normalTicksOf } from "./employment.ts";
import { isTimeOff, kindOfPay } from "./kind-of-pay.ts";
import { EVENTUALLY, hourlyRate, type Priced, priceSalary, type Rated } from "./rates.ts";
import type { EmployeeEarning, KeyedLine, PayBasis, Pricing } from "./terms.ts";

// Vacation, holiday and sick hours for someone who has a salary and no hourly rate.

export const isSalary = (code: EarningCode | undefined): code is EarningCode =>
  code?.type === "salary" && code.rateRule.kind === "normal" && !code.retired && kindOfPay(code) === "wages";

export const salariesOf = ({ earnings }: Pricing, employee: Rated): EmployeeEarning[] =>
  employee.earnings.filter(({ code }) => isSalary(earnings.get(code)));

/** The salary of a whole period. */
export const wholeSalaryOf = ({ run, employee }: PayBasis): Cents =>
  sumOf(salariesOf(run, employee), (salary) => priceSalary(run, salary).amount);

/** What the salary comes to for each normal hour, if there is one. */
export function salaryRateOf(basis: PayBasis): string | undefined {
  const [salary, normal] = [wholeSalaryOf(basis), normalTicksOf(basis)];
  if (salary <= 0 || normal === 0) return undefined;
  return toDollars(salary).times(TICKS_PER_HOUR).div(normal).toDecimalPlaces(4).toFixed();
}

/** Whether this employee's hours of an earning are priced from their salary. */
export const isPricedFromSalary = (pricing: Pricing, employee: Rated, code: EarningCode): boolean =>
  code.type === "hourly" &&
  (isTimeOff(code) || kindOfPay(code) === "holiday-work") &&
  hourlyRate(pricing, employee, code, EVENTUALLY) === undefined &&
  salariesOf(pricing, employee).length > 0;

/** Whether a line is time off that takes the place of some salary. Work on a holiday is paid on top of it. */
export function replacesSalary({ run, employee }: PayBasis, line: KeyedLine): boolean {
  const code = run.earnings.get(line.code);
  const isByTheHour = line.hours !== null && line.amount === null && line.rate === null;
  return isByTheHour && code !== undefined && isTimeOff(code) && isPricedFromSalary(run, employee, code);
}

/** Some hours' share of the period's salary, times the earning's factor. */
export function priceFromSalary(basis: PayBasis, { rateRule }: EarningCode, ticks: number): Priced {
  const [salary, normal] = [wholeSalaryOf(basis), normalTicksOf(basis)];
  if (normal === 0)
    throw new Refusal(
      "invalid",
      t("Hours cannot be priced from a salary that has no hours. Enter their hours per pay."),
    );
  const factor = rateRule.kind === "multiple" ? rateRule.factor : "1";
  const rate = new Decimal(salary)
    .times(factor)
    .times(TICKS_PER_HOUR / 100)
    .div(normal);
  return {
    amount: scale(salary, times(ticks, ratio(factor)), normal),
    ticks,
    rate: rate.toDecimalPlaces(4).toFixed(),
    working: `${formatAmount(salary)} × ${fromTicks(ticks)} ÷ ${fromTicks(normal)}${Number(factor) === 1 ? "" : ` × ${factor}`}`,
  };
}
