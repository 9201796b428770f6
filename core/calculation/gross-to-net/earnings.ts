import { toTicks } from "../../values/hours.ts";
import { concatMap } from "../../values/lists.ts";
import {
  type Cents,
  cents,
  formatAmount,
  lesser,
  ratio,
  split,
  sumOf,
  times,
  toCents,
  ZERO,
} from "../../values/money.ts";
import { type Problem, Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { EarningCode } from "./codes.ts";
import { pricedLines } from "./daily-lines.ts";
import { isEmployedIn, isRegularPay } from "./employment.ts";
import { withFixedShares } from "./fixed-shares.ts";
import { type PayLine, payLine } from "./lines.ts";
import {
  baseOf,
  EVENTUALLY,
  employeeEarningOf,
  hourlyRate,
  type Priced,
  pricedAt,
  priceHours,
  priceSalary,
  type Rated,
} from "./rates.ts";
import { isPricedFromSalary, isSalary, priceFromSalary, replacesSalary } from "./salary-hours.ts";
import type { Charge, EmployeeEarning, KeyedLine, PayBasis, Pricing, Rates } from "./terms.ts";

export interface Earned {
  code: EarningCode;
  line: PayLine;
  /** The account as it was keyed or distributed. It is completed when the line is booked. */
  glAccount: string;
  /** It waits to be shared by the employee's fixed amounts or hours, which span all the lines of the pay. */
  awaitsShares?: boolean;
}

export const USUAL_CHARGE: Readonly<Charge> = { department: "", glAccount: "", job: "" };
export const BLANK_LINE: Readonly<Omit<KeyedLine, "code">> = {
  hours: null,
  rate: null,
  amount: null,
  workedOn: null,
  ...USUAL_CHARGE,
};

const WHOLE = 1_000_000; // 100%, to four decimals

/** Why this line cannot be paid to this employee, if it cannot. */
export function keyedLineProblem(pricing: Pricing, employee: Rated, keyed: KeyedLine): Problem | undefined {
  const code = pricing.earnings.get(keyed.code);
  const values = { code: keyed.code };
  if (!code)
    return {
      field: "code",
      message: t("There is no earning {{code}}. Add it under Company, or choose another.", values),
    };
  if (code.retired) return { field: "code", message: t("The earning {{code}} is retired. Choose another.", values) };
  if (keyed.amount !== null) return undefined;
  if (keyed.hours === null)
    return { field: code.type === "hourly" ? "hours" : "amount", message: t("Enter hours or an amount.") };
  if (keyed.rate !== null || toTicks(keyed.hours) === 0) return undefined;
  if (code.type === "salary")
    return { field: "amount", message: t("{{code}} is paid as an amount, not by the hour. Enter the amount.", values) };
  if (hourlyRate(pricing, employee, code, EVENTUALLY) !== undefined) return undefined;
  if (isPricedFromSalary(pricing, employee, code)) return undefined;
  return {
    field: "rate",
    message: t("This employee has no {{code}} rate. Add one to their earnings, or give the line a rate.", {
      code: baseOf(pricing, code).name,
    }),
  };
}

/** An earning as it is charged: where it was keyed to, or else by the employee's distribution. */
export function charged(
  { run, employee }: PayBasis,
  code: EarningCode,
  priced: Priced,
  { workedOn, atOwnRate }: Partial<Pick<PayLine, "workedOn" | "atOwnRate">> = {},
  keyed: Charge = USUAL_CHARGE,
): Earned[] {
  const earned = (charge: Charge, part: Priced): Earned => ({
    code,
    glAccount: charge.glAccount,
    line: payLine("earning", code.code, part.amount, {
      ticks: part.ticks,
      rate: part.rate,
      working: part.working,
      workedOn,
      atOwnRate,
      department: charge.department || employee.department,
      job: charge.job || null,
    }),
  });
  const own = employeeEarningOf(employee, code)?.distribution;
  const shares = own?.length ? own : employeeEarningOf(employee, baseOf(run, code))?.distribution;
  if (!shares?.length || keyed.department || keyed.glAccount || keyed.job) return [earned(keyed, priced)];
  if (shares[0]?.percent === null) return [{ ...earned(keyed, priced), awaitsShares: shares === own }];

  const parts = shares.map((charge) => ({
    charge: charge as Charge,
    weight: times(WHOLE / 100, ratio(charge.percent ?? "0")),
  }));
  const rest = cents(WHOLE - sumOf(parts, ({ weight }) => weight));
  if (rest > 0) parts.push({ charge: USUAL_CHARGE, weight: rest });
  const weights = parts.map(({ weight }) => weight);
  const [amounts, ticks] = [split(priced.amount, weights), split(cents(priced.ticks), weights)];
  return parts.map(({ charge, weight }, index) =>
    earned(charge, {
      amount: amounts[index] ?? ZERO,
      ticks: ticks[index] ?? 0,
      rate: priced.rate,
      working: `${weight / (WHOLE / 100)}% × ${priced.working ?? formatAmount(priced.amount)}`,
    }),
  );
}

/** The rates for hours that are paid late, if they were not today's. */
export function pastRatesFor(basis: PayBasis, { code, workedOn }: KeyedLine): Rates | undefined {
  const { run, history } = basis;
  if (isRegularPay(basis) && (workedOn === null || workedOn >= run.periodStart)) return undefined;
  const day = workedOn ?? run.periodEnd;
  const past = history.ratesWhenPaid(day);
  const earning = past?.earnings.get(code);
  return past && earning?.type === "hourly" && hourlyRate(past, past.employee, earning, day) !== undefined
    ? past
    : undefined;
}

export function fromKeyedLine(basis: PayBasis, keyed: KeyedLine): Earned[] {
  const { run, employee } = basis;
  const problem = keyedLineProblem(run, employee, keyed);
  if (problem) throw new Refusal("invalid", problem.message);
  const code = run.earnings.get(keyed.code) as EarningCode;
  const { amount, rate, workedOn } = keyed;
  const ticks = keyed.hours === null ? 0 : toTicks(keyed.hours);
  if (amount !== null) return charged(basis, code, { amount, ticks, rate: null, working: null }, { workedOn }, keyed);
  if (rate !== null) return charged(basis, code, pricedAt(ticks, rate), { workedOn }, keyed);
  if (isPricedFromSalary(run, employee, code))
    return charged(basis, code, priceFromSalary(basis, code, ticks), { workedOn }, keyed);
  const atOwnRate = baseOf(run, code).rateRule.kind === "normal" ? 1 : 0;
  const past = pastRatesFor(basis, keyed);
  const parts = past
    ? priceHours({ ...run, ...past }, past.employee, past.earnings.get(code.code) as EarningCode, ticks, workedOn)
    : priceHours(run, employee, code, ticks, workedOn);
  return concatMap(parts, (priced) => charged(basis, code, priced, { workedOn, atOwnRate }, keyed));
}

function fromEmployeeEarning(
  basis: PayBasis,
  employeeEarning: EmployeeEarning,
  code: EarningCode,
  others: readonly Earned[],
): Earned[] {
  const { rateRule } = code;
  if (code.type === "hourly")
    return employeeEarning.hours === null
      ? []
      : fromKeyedLine(basis, { ...BLANK_LINE, code: code.code, hours: employeeEarning.hours });
  if (rateRule.kind === "normal")
    return charged(basis, code, priceSalary(basis.run, employeeEarning), { atOwnRate: 1 });
  if (rateRule.kind === "fixed")
    return charged(basis, code, { amount: toCents(rateRule.rate), ticks: 0, rate: null, working: null });
  const bases = others.filter((each) => each.code.code === rateRule.of);
  const base = sumOf(bases, ({ line }) => line.amount);
  const priced = {
    amount: times(base, ratio(rateRule.factor)),
    ticks: 0,
    rate: null,
    working: `${rateRule.factor} × ${formatAmount(base)}`,
  };
  return charged(basis, code, priced, { atOwnRate: bases[0]?.line.atOwnRate });
}

/**
 * The keyed earnings, with the employee's usual ones. A keyed line takes the place of the usual earning with the same
 * code, for this pay only.
 */
function withUsualEarnings(
  basis: PayBasis,
  keyed: readonly Earned[],
  isPaid: (code: EarningCode) => boolean,
): Earned[] {
  const usual: Earned[] = [];
  // Multiples come last, since a salary's multiple is of what its base came to.
  for (const isMultiple of [false, true]) {
    for (const earning of basis.employee.earnings) {
      const code = basis.run.earnings.get(earning.code) as EarningCode;
      if ((code.rateRule.kind === "multiple") !== isMultiple || code.retired || !isPaid(code)) continue;
      usual.push(...fromEmployeeEarning(basis, earning, code, isMultiple ? [...usual, ...keyed] : []));
    }
  }
  return [...usual, ...keyed];
}

/** Salaries and usual hours, as if nothing were keyed. */
export const usualEarningsOf = (basis: PayBasis): Earned[] => withUsualEarnings(basis, [], () => true);

/** What the keyed time off that is priced from a salary comes to. */
export const timeOffFromSalary = (basis: PayBasis): Cents =>
  sumOf(basis.keyed, (line) =>
    replacesSalary(basis, line) ? sumOf(fromKeyedLine(basis, line), (each) => each.line.amount) : 0,
  );

/**
 * Takes time off out of the usual salary, so that it is not paid twice. It is a line of its own, which leaves the whole
 * salary open to a back-dated raise. A salary that was keyed is paid as it was keyed.
 */
function salaryReplaced(basis: PayBasis, earned: readonly Earned[]): Earned[] {
  const salaries = earned.filter(({ code, line }) => line.atOwnRate === 1 && line.amount > 0 && isSalary(code));
  const timeOff = salaries.length === 0 ? ZERO : timeOffFromSalary(basis);
  if (timeOff === 0) return [];
  const amounts = salaries.map(({ line }) => line.amount);
  const parts = split(lesser(timeOff, sumOf(amounts, Number)), amounts);
  return salaries.map((salary, index) => ({
    ...salary,
    line: { ...salary.line, amount: cents(0 - (parts[index] ?? 0)), atOwnRate: 0, working: null },
  }));
}

export function earningsOf(basis: PayBasis): Earned[] {
  const { run, employee, keyed, backPay } = basis;
  const paysUsualEarnings = isRegularPay(basis) && isEmployedIn(employee, run);
  const isPaid = ({ code }: EarningCode): boolean =>
    paysUsualEarnings && !run.leftOut.has(code) && !keyed.some((line) => line.code === code);
  const earned = withFixedShares(
    basis,
    withUsualEarnings(
      basis,
      pricedLines(keyed, (line) => fromKeyedLine(basis, line)),
      isPaid,
    ),
  );
  return [
    ...earned,
    ...salaryReplaced(basis, earned),
    ...backPay.map((line) => ({ code: run.earnings.get(line.code) as EarningCode, line, glAccount: "" })),
  ].filter(({ line }) => line.amount !== 0 || line.ticks !== 0);
}

export const selectedFrom = <Item extends Pick<Earned, "code">>(
  earned: readonly Item[],
  codes: readonly string[],
): readonly Item[] =>
  codes.length === 0
    ? earned.filter(({ code }) => code.countsAsEarnings)
    : earned.filter(({ code }) => codes.includes(code.code));
