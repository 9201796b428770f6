import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { hourlyRate, payRateOn } from "../../calculation/gross-to-net/rates.ts";
import { datesIn, type Span } from "../../calculation/standards/calendar.ts";
import type { Holiday } from "../../calculation/standards/holidays.ts";
import type { Law } from "../../calculation/standards/law.ts";
import type { Store } from "../../platform/store/store.ts";
import { type Codes, readCodes } from "../../records/codes/codes.ts";
import { type Company, readCompany } from "../../records/company/company.ts";
import { readSchedules } from "../../records/company/schedules.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { ifLawIsKnown, readGoverningLaw } from "../../records/standards/governing.ts";
import { readHolidays } from "../../records/standards/holidays.ts";
import { type CompanyStandards, companyStandards } from "../../records/standards/terms.ts";
import { type PartFinder, readPartFinder, usualWorkOf } from "../../records/timesheets/earnings.ts";
import { timeBanks } from "../../records/timesheets/settings.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { TICKS_PER_HOUR, toTicks } from "../../values/hours.ts";
import { scale, sumOf, toDollars } from "../../values/money.ts";
import { periodContaining, usualPeriodsPerYear } from "../../values/pay-calendar.ts";
import { remembered } from "../../values/remember.ts";

const WEEKS_A_YEAR = 52;

/** What splitting time needs that is the same for everyone. */
export interface TimeTerms {
  company: Company;
  standards: CompanyStandards;
  codes: Codes;
  governing: ReturnType<typeof readGoverningLaw>;
  /** The holidays in a span, leaving out the days for which the law is not known. */
  holidays(law: Law, span: Span): Holiday[];
  /** The clerk has given this employee another day off for a holiday, so work on it earns no premium. */
  hasSubstituteDay(employeeId: number, holiday: CalendarDate): boolean;
  partCode: PartFinder;
  /** The company's first earning for time worked. */
  regularCode: string | undefined;
  /** The accumulator of hours that takes banked overtime. */
  overtimeBank: string | undefined;
  periodEndOf(date: CalendarDate): CalendarDate;
}

export function readTimeTerms(store: Store): TimeTerms {
  const [codes, holidaysIn, scheduleOn] = [readCodes(store), readHolidays(store), readSchedules(store)];
  const known = new Map<string, Holiday[]>();
  return {
    codes,
    company: readCompany(store),
    standards: companyStandards.read(store),
    governing: readGoverningLaw(store),
    hasSubstituteDay: (employeeId, holiday) =>
      store.exists(
        "SELECT 1 FROM proposalAnswers WHERE employeeId = ? AND kind = 'holiday-pay' AND date = ? AND answer = 'substitute'",
        ...[employeeId, holiday],
      ),
    partCode: readPartFinder(store, codes),
    regularCode: usualWorkOf(codes, { earnings: [] })?.code,
    overtimeBank: timeBanks.read(store).banks.find(({ filledBy }) => filledBy !== null)?.hours,
    periodEndOf: (date) => periodContaining(scheduleOn(date), date).periodEnd,
    holidays(law, span) {
      const key = `${law.jurisdiction} ${span.first} ${span.last}`;
      const found =
        known.get(key) ??
        datesIn(span).flatMap((date) => ifLawIsKnown(() => holidaysIn(law, { first: date, last: date })) ?? []);
      known.set(key, found);
      return found;
    },
  };
}

const yearlyTicksOf = ({ company }: TimeTerms, { hoursPerPay }: Employee): number =>
  hoursPerPay === null
    ? toTicks(company.weeklyHours) * WEEKS_A_YEAR
    : toTicks(hoursPerPay) * usualPeriodsPerYear(company.frequency);

export const normalDayOf = (terms: TimeTerms, employee: Employee): number =>
  scale(yearlyTicksOf(terms, employee), 1, WEEKS_A_YEAR * (employee.standards.workdays.length || 5));

const rateOfSalary = remembered((yearlyAndTicks) => {
  const [yearly = 0, ticks = 1] = yearlyAndTicks.split(" ").map(Number);
  return toDollars(yearly).times(TICKS_PER_HOUR).div(ticks).toDecimalPlaces(4).toFixed();
});

/** What an employee's salary comes to for each of their normal hours, if they have one. */
export function salaryRateOf(terms: TimeTerms, employee: Employee, date: CalendarDate): string | undefined {
  const { codes, company } = terms;
  const yearly = sumOf(employee.earnings, (own) => {
    const code = codes.earnings.get(own.code);
    if (code?.type !== "salary" || !code.insurableHours || !code.periodic || code.retired) return 0;
    const amount = payRateOn(codes.scales, own, date).amount ?? 0;
    return own.per === "year" ? amount : amount * usualPeriodsPerYear(company.frequency);
  });
  const ticks = yearlyTicksOf(terms, employee);
  if (yearly <= 0 || ticks <= 0) return undefined;
  return rateOfSalary(`${yearly} ${ticks}`);
}

/** The rate of an hour's work, and whether a salary already pays for it. Only a second kind of work is paid besides. */
export function workRateOf(
  terms: TimeTerms,
  employee: Employee,
  code: EarningCode,
  date: CalendarDate,
): { rate: string | undefined; isInSalary: boolean } {
  const own = hourlyRate(terms.codes, employee, code, date);
  const fromSalary = code.code === terms.regularCode ? salaryRateOf(terms, employee, date) : undefined;
  return { rate: own ?? fromSalary, isInSalary: fromSalary !== undefined };
}
