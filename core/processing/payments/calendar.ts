import type { Store } from "../../platform/store/store.ts";
import { readCompany } from "../../records/company/company.ts";
import { pastSchedules, readSchedules } from "../../records/company/schedules.ts";
import { addDays } from "../../values/dates.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import { firstPeriodPaidIn, periodAfter, periodsInYear, usualPeriodsPerYear } from "../../values/pay-calendar.ts";
import { runsWith } from "../../values/run-types.ts";
import type { Run } from "./run.ts";
import { selectRuns } from "./run.ts";

// The pay calendar as it has really gone: the company's schedule, and the periods that have been posted.

/** Whether a posted run paid someone, and every one of its pays has been reversed. */
export const isWhollyReversed = (store: Store, run: Run): boolean =>
  !store.exists("SELECT 1 FROM standingPayments WHERE runId = ?", run.id) &&
  store.exists("SELECT 1 FROM payments WHERE runId = ?", run.id);

const latestPeriodsFirst = (store: Store, count: number, skipped: number): Run[] =>
  selectRuns(
    store,
    `status = 'posted' AND ${runsWith("closesPeriod")} ORDER BY periodEnd DESC, postedOrder DESC LIMIT ? OFFSET ?`,
    count,
    skipped,
  );

/**
 * The normal run that the calendar has reached. A run that left the calendar and was then wholly reversed was a mistake,
 * and does not count.
 */
export function lastNormalRun(store: Store): Run | undefined {
  for (let skipped = 0; ; skipped += 1) {
    const [run, before] = latestPeriodsFirst(store, 2, skipped);
    if (!run || !isWhollyReversed(store, run)) return run;
    const usual = periodAfter(readSchedules(store)(run.periodEnd), before?.periodEnd);
    if (usual.periodStart === run.periodStart && usual.periodEnd === run.periodEnd) return run;
  }
}

/** The period that the next normal run starts with. */
export function nextPeriod(store: Store): PayPeriod {
  const [company, lastEnd] = [readCompany(store), lastNormalRun(store)?.periodEnd];
  const isNewSchedule =
    lastEnd !== undefined && pastSchedules.read(store).schedules.some(({ until }) => until >= lastEnd);
  // A new schedule starts with its own first period, however short that is.
  if (isNewSchedule && company.firstPeriodEnd > lastEnd)
    return { ...periodAfter(company, undefined), periodStart: addDays(lastEnd, 1) };
  return periodAfter(company, lastEnd);
}

export interface PaysInYear {
  /** The pays that tax and CPP are spread over (T4127's P). */
  periodsPerYear: number;
  /** What a yearly salary is divided by. */
  salaryPeriods: number;
  /** The year has one pay more than usual: 27, 53 or 14. */
  isLong: boolean;
}

/** The pays of a year. A long year becomes an ordinary one if its first pay was moved back into December. */
export function paysInYear(store: Store, year: number): PaysInYear {
  const company = readCompany(store);
  const [usual, onCycle] = [usualPeriodsPerYear(company.frequency), periodsInYear(company, year)];
  const first = onCycle > usual ? firstPeriodPaidIn(company, year) : undefined;
  const isLong =
    first !== undefined &&
    !selectRuns(store, `${runsWith("closesPeriod")} AND year < ? AND periodEnd >= ?`, year, first.periodEnd).some(
      (run) => run.periodStart <= first.periodEnd && !isWhollyReversed(store, run),
    );
  const periodsPerYear = isLong ? onCycle : usual;
  return { periodsPerYear, salaryPeriods: company.longYearSalaries === "keep" ? usual : periodsPerYear, isLong };
}
