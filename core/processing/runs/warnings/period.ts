import type { Store } from "../../../platform/store/store.ts";
import { readCompany } from "../../../records/company/company.ts";
import { readSchedules } from "../../../records/company/schedules.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import { bankingDayOnOrAfter, bankingDayOnOrBefore } from "../../../values/banking-days.ts";
import { addDays, daysBetween, formatDate, yearOf } from "../../../values/dates.ts";
import { cents, dividedBy, formatAmount } from "../../../values/money.ts";
import type { PayPeriod } from "../../../values/pay-calendar.ts";
import { daysIn, periodEndingNear, usualPeriodsPerYear } from "../../../values/pay-calendar.ts";
import type { RunType } from "../../../values/run-types.ts";
import { closesPeriod, isRegular } from "../../../values/run-types.ts";
import { t } from "../../../values/translate.ts";
import type { Warning } from "../../../values/warnings.ts";
import { nextPeriod, paysInYear } from "../../payments/calendar.ts";

/** A period that is this many days longer or shorter than the calendar's is more than a nudge. */
const SLIGHT_DAYS = 3;
/** How near to its period another type of run is usually paid. */
const NEAR_DAYS = 100;
const A_WEEK = 7;

type Dated = PayPeriod & { type: RunType };

const datesOf = ({ periodStart, periodEnd }: Pick<PayPeriod, "periodStart" | "periodEnd">) => ({
  start: formatDate(periodStart),
  end: formatDate(periodEnd),
});

function* skippedDaysWarnings(store: Store, run: Dated): Generator<Warning> {
  const { periodStart } = nextPeriod(store);
  if (run.periodStart <= periodStart) return;
  const skipped = datesOf({ periodStart, periodEnd: addDays(run.periodStart, -1) });
  yield {
    kind: "skipped-days",
    message: t(
      "No normal run has paid {{start}} to {{end}}, and this one starts after them. Check the period.",
      skipped,
    ),
  };
}

function* lengthWarnings(store: Store, run: Dated, usual: PayPeriod): Generator<Warning> {
  if (run.periodStart === usual.periodStart && run.periodEnd === usual.periodEnd) return;
  const isResuming = run.periodEnd === usual.periodEnd && run.periodStart === nextPeriod(store).periodStart;
  const isSlight = isResuming && Math.abs(daysIn(run) - daysIn(usual)) <= SLIGHT_DAYS;
  yield {
    kind: isSlight ? "adjusted-period" : "odd-period",
    message: t(
      "This period has {{days}} days, and the calendar's is {{start}} to {{end}}. Salaries and usual hours are paid as for one whole period.",
      { days: daysIn(run), ...datesOf(usual) },
    ),
  };
}

function* payDateWarnings(run: Dated, usual: PayPeriod): Generator<Warning> {
  const values = {
    date: formatDate(run.payDate),
    usual: formatDate(usual.payDate),
    year: yearOf(run.payDate),
    usualYear: yearOf(usual.payDate),
  };
  if (values.year !== values.usualYear)
    yield {
      kind: "tax-year",
      message: t(
        "Paid on {{date}} instead of {{usual}}, this pay is taxed and reported in {{year}}, not {{usualYear}}.",
        values,
      ),
    };
  // Moving a pay off a weekend or a holiday is ordinary.
  else if (run.payDate < bankingDayOnOrBefore(usual.payDate) || run.payDate > bankingDayOnOrAfter(usual.payDate))
    yield {
      kind: Math.abs(daysBetween(usual.payDate, run.payDate)) > A_WEEK ? "far-pay-date" : "odd-pay-date",
      message: t("The calendar pays this period on {{usual}}, not {{date}}. Check the pay date.", values),
    };
}

function* farPayDateWarnings(run: Dated): Generator<Warning> {
  if (Math.abs(daysBetween(run.periodEnd, run.payDate)) <= NEAR_DAYS) return;
  const values = { date: formatDate(run.payDate), ...datesOf(run) };
  yield {
    kind: "odd-pay-date",
    message: t("The pay date, {{date}}, is far from the period, {{start}} to {{end}}. Check both.", values),
  };
}

/** Sets a run's dates against the pay calendar and the periods that have been paid. */
export function periodWarnings(store: Store, run: Dated): Warning[] {
  const usual = periodEndingNear(readSchedules(store)(run.periodEnd), run.periodEnd);
  const length = isRegular(run) ? [...lengthWarnings(store, run, usual)] : [];
  return closesPeriod(run)
    ? [...skippedDaysWarnings(store, run), ...length, ...payDateWarnings(run, usual)]
    : [...length, ...farPayDateWarnings(run)];
}

export const hasYearlySalary = ({ status, earnings }: Employee): boolean =>
  status !== "terminated" && earnings.some(({ per }) => per === "year");

/** Warns that yearly salaries are about to be spread over one pay more, until the company has chosen what it wants. */
export function longYearWarnings(store: Store, year: number, hasYearlySalaries: boolean): Warning[] {
  const company = readCompany(store);
  const { isLong, periodsPerYear } = paysInYear(store, year);
  if (!isLong || company.longYearSalaries !== null || !hasYearlySalaries) return [];
  const usual = usualPeriodsPerYear(company.frequency);
  const example = cents(5_200_000);
  const values = {
    year,
    count: periodsPerYear,
    salary: formatAmount(example),
    usual: formatAmount(dividedBy(example, usual)),
    spread: formatAmount(dividedBy(example, periodsPerYear)),
  };
  const message = t(
    "{{year}} has {{count}} pays, so a yearly salary of {{salary}} falls from {{usual}} to {{spread}} a pay. Under Company, choose to spread salaries or to keep each pay.",
    values,
  );
  return [{ kind: "long-year", message }];
}
