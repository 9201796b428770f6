import { daysBetween, formatDate } from "../../values/dates.ts";
import { payForTicks, toTicks } from "../../values/hours.ts";
import { concatMap } from "../../values/lists.ts";
import type { Cents } from "../../values/money.ts";
import { dividedBy, formatAmount, sumOf, ZERO } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import type { Rated } from "../gross-to-net/rates.ts";
import { payRateOn } from "../gross-to-net/rates.ts";
import type { EmployeeTerms } from "../gross-to-net/terms.ts";
import { isTips } from "../gross-to-net/tips.ts";
import { accrualWarnings, deductionPercentWarnings } from "./codes.ts";
import { hoursWarnings } from "./hours.ts";
import { LIKELY } from "./limits.ts";
import type { Standard } from "./rates.ts";
import { rateWarnings } from "./rates.ts";

const DAYS_IN_A_YEAR = 365;

/** What a salary and usual hours come to in a pay, roughly. Zero for someone who is paid only what is keyed. */
const usualPayOf = ({ scales, day, periodsPerYear }: Standard, { earnings }: Rated): number =>
  sumOf(earnings, (own) => {
    const { amount, rate } = payRateOn(scales, own, day);
    if (own.hours !== null) return payForTicks(toTicks(own.hours), rate ?? "0");
    return rate === null ? dividedBy(amount ?? ZERO, own.per === "year" ? periodsPerYear : 1) : 0;
  });

function* amountWarnings(standard: Standard, employee: EmployeeTerms): Generator<Warning> {
  const pay = usualPayOf(standard, employee);
  const isMostOfPay = (amount: Cents | null): boolean =>
    pay > 0 && (amount ?? 0) * 100 > pay * LIKELY.mostDeductionPercent;
  const mostOfPay = (name: string, amount: Cents | null): string =>
    t("{{name}}: {{amount}} each pay is most of a usual pay. Check that it is not the figure for a month or a year.", {
      name,
      amount: formatAmount(amount ?? 0),
    });
  for (const own of employee.deductions) {
    const code = standard.deductions.find((each) => each.code === own.code);
    if (!code || code.advance || isTips(code)) continue;
    yield* deductionPercentWarnings(code, own.parameters);
    for (const amount of [own.deduction, own.benefit].filter(isMostOfPay))
      yield { kind: "unlikely-deduction", message: mostOfPay(code.name, amount) };
  }
  for (const amount of [employee.tax.additionalTax, employee.tax.additionalQuebecTax].filter(isMostOfPay))
    yield { kind: "unlikely-tax", message: mostOfPay(t("Additional tax"), amount) };
  for (const own of employee.accumulators) {
    const code = standard.accumulators.find((each) => each.code === own.code);
    if (code && own.rate !== null) yield* accrualWarnings(code, own.rate);
  }
}

function* claimWarnings({ tax }: EmployeeTerms): Generator<Warning> {
  for (const claim of [tax.federalClaim, tax.provincialClaim]) {
    if (claim.kind !== "amount" || claim.amount === 0) continue;
    if (claim.amount >= LIKELY.leastClaim && claim.amount <= LIKELY.mostClaim) continue;
    const message = t("A tax claim of {{amount}} is unlikely. Copy the total from their TD1 form.", {
      amount: formatAmount(claim.amount),
    });
    yield { kind: "unlikely-tax", message };
  }
}

function* dateWarnings(
  { day }: Standard,
  { startDate, rehireDate, deathDate, earnings, moves }: EmployeeTerms,
): Generator<Warning> {
  const dated = [...moves, ...earnings.flatMap(({ changes }) => changes)].map(({ from }) => from);
  for (const date of [startDate, rehireDate, deathDate, ...dated]) {
    if (date !== null && date > day && daysBetween(day, date) > LIKELY.mostDaysAhead)
      yield {
        kind: "unlikely-date",
        message: t("{{date}} is more than a year ahead. Check the year.", { date: formatDate(date) }),
      };
  }
}

/** Whatever is unlikely in an employee's record by itself. */
export function employeeWarnings(standard: Standard, employee: EmployeeTerms): Warning[] {
  const days = Math.round(DAYS_IN_A_YEAR / standard.periodsPerYear);
  const usualHours = [employee.hoursPerPay, ...employee.earnings.map(({ hours }) => hours)];
  return [
    ...rateWarnings(standard, employee),
    ...concatMap(usualHours, (hours) => (hours === null ? [] : hoursWarnings(toTicks(hours), days))),
    ...amountWarnings(standard, employee),
    ...claimWarnings(employee),
    ...dateWarnings(standard, employee),
  ];
}
