import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { hasTaxablePay } from "../../processing/payments/posted-pay.ts";
import { unpostedRun } from "../../processing/payments/run.ts";
import { nextRun, usualPlan } from "../../processing/runs/set-up.ts";
import { filingContact } from "../../records/company/contact.ts";
import { bankingDayOnOrAfter } from "../../values/banking-days.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { addDays, laterOf, monthOf, yearOf } from "../../values/dates.ts";
import { sumOf } from "../../values/money.ts";
import type { SlipForm } from "./boxes.ts";
import { readBoxes } from "./boxes.ts";
import { filingProblems, slipFindings } from "./filing/checks.ts";
import { listSlipFiles } from "./filing/files.ts";
import { clearedIn } from "./new-year.ts";
import { isDiscrepancy, pierLines } from "./pier.ts";
import { missingNumbers, readQuebecSetUp } from "./quebec/set-up.ts";
import { reconcileYear } from "./reconciliation.ts";
import type { Slip, SlipStatus } from "./slip.ts";
import { creationState, currentSlips, updateTaxYear } from "./slips.ts";

/** Steps that only the supervisor can know to be done. */
export const MANUAL_STEPS = ["benefits", "boxes", "review", "copies", "quebec", "compensation", "accountant"] as const;

export const slipsDueOn = (year: number): CalendarDate => bankingDayOnOrAfter(addDays(`${year + 1}-03-01`, -1));

/** The years that have pay or slips, newest first. */
const yearsWithPay = (store: Store): number[] =>
  store
    .statement("SELECT year FROM runs WHERE status = 'posted' UNION SELECT year FROM slips ORDER BY 1 DESC")
    .pluck()
    .all() as number[];

export const isFiled = (store: Store, year: number): boolean =>
  store.get("SELECT 1 FROM slipFiles WHERE year = ? AND form = 'T4' AND filedOn IS NOT NULL", year) !== undefined;

/** The year whose T4s are the next to file: the one just ended, or from December on this one. */
export function slipsDue(
  store: Store,
  today: CalendarDate,
): { year: number; dueDate: CalendarDate; isOverdue: boolean } | null {
  const nextPay = laterOf(nextRun(store).payDate, today);
  const year = yearOf(nextPay) - (monthOf(nextPay) === 12 ? 0 : 1);
  const hasPay = hasTaxablePay(store, year);
  return hasPay && !isFiled(store, year)
    ? { year, dueDate: slipsDueOn(year), isOverdue: slipsDueOn(year) < today }
    : null;
}

/** Filed years with pay posted since their last filing, which may need amending. */
export const yearsChangedSinceFiling = (store: Store): number[] =>
  store
    .statement(`SELECT year FROM slipFiles WHERE filedOn IS NOT NULL GROUP BY year
    HAVING max(postedOrder) < (SELECT max(postedOrder) FROM runs WHERE runs.year = slipFiles.year)`)
    .pluck()
    .all()
    .filter((year) =>
      currentSlips(store, year as number).some(
        // RL-1s may have been keyed online without that being recorded.
        (slip) => (slip.form !== "RL-1" || slip.filed) && slip.status !== "filed" && slip.status !== "deleted",
      ),
    ) as number[];

export function listYears({ store, today }: Context): { years: number[]; usual: number } {
  const paid = yearsWithPay(store);
  const years = paid.length > 0 ? paid : [yearOf(nextRun(store).payDate)];
  const [latest, before] = years as [number, number | undefined];
  // Until the summer, year end means last year's.
  const isEarly = before === latest - 1 && laterOf(nextRun(store).payDate, today) < `${latest}-07-01`;
  return { years, usual: isEarly ? latest - 1 : latest };
}

export const stepsMarkedDone = (store: Store, year: number): string[] =>
  JSON.parse(store.get<{ ticked: string }>("SELECT ticked FROM taxYears WHERE year = ?", year)?.ticked ?? "[]");

export function markStep(
  { store, record }: Context,
  { year, step, done }: { year: number; step: string; done: boolean },
): string[] {
  const ticked = [...stepsMarkedDone(store, year).filter((each) => each !== step), ...(done ? [step] : [])];
  updateTaxYear(store, year, { ticked: JSON.stringify(ticked) });
  record({ subject: `year end ${year}`, after: { step, done } });
  return ticked;
}

/** The state of each step of a year end. */
export function checklistOf(store: Store, year: number, slips: readonly Slip[]) {
  const boxes = readBoxes();
  const findings = slips.flatMap((slip) => slipFindings(slip, boxes));
  const reconciled = reconcileYear(store, year, slips);
  const countsOf = (form: SlipForm) => {
    const having = (...statuses: SlipStatus[]): number =>
      slips.filter((slip) => slip.form === form && statuses.includes(slip.status)).length;
    return {
      standing: having("original", "filed", "amended"),
      original: having("original"),
      amended: having("amended", "cancelled"),
      filed: having("filed"),
      cancelled: having("cancelled"),
    };
  };
  const { payDate } = usualPlan(store, "normal");
  return {
    year,
    dueDate: slipsDueOn(year),
    /** The next pay, if it is still in this year. */
    payToCome:
      yearOf(payDate) <= year
        ? payDate
        : unpostedRun(store)?.year === year
          ? (unpostedRun(store)?.payDate ?? null)
          : null,
    ticked: stepsMarkedDone(store, year),
    lacking: filingProblems(filingContact.read(store), slips).map(({ message }) => message),
    creation: creationState(store, year),
    canWriteRl1s: missingNumbers(readQuebecSetUp(store, year)).length === 0,
    counts: { T4: countsOf("T4"), T4A: countsOf("T4A"), "RL-1": countsOf("RL-1") },
    errors: findings.filter(({ severity }) => severity === "error").length,
    warnings: findings.filter(({ severity }) => severity === "warning").length,
    discrepancies: pierLines(store, year, slips).filter(isDiscrepancy).length,
    unexplained: reconciled.slips.filter(({ unexplained }) => unexplained !== 0).length,
    unremitted: sumOf(reconciled.remittances, ({ balance }) => balance),
    files: listSlipFiles(store, year),
    isNewYearStarted: clearedIn(store, year) !== null,
  };
}
