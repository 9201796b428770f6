import type { KeyedLine, Pricing } from "../../calculation/gross-to-net/terms.ts";
import { mostRegularTicks } from "../../calculation/standards/overtime.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { ifLawIsKnown, readGoverningLaw } from "../../records/standards/governing.ts";
import { isTimeWorked } from "../../records/timesheets/earnings.ts";
import { formatDate } from "../../values/dates.ts";
import { shownHours, toTicks } from "../../values/hours.ts";
import { formatAmount, sumOf } from "../../values/money.ts";
import { isRegular } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import type { RunPlan } from "../payments/run.ts";
import { type DueTime, readDueTime, shortDaysDue } from "./due.ts";
import { splitTime } from "./split.ts";
import { readTimeTerms, type TimeTerms } from "./terms.ts";

type Warner = (employee: Employee, lines: readonly KeyedLine[]) => Warning[];

/** Warns of keyed totals that must hold overtime, or that may repeat a time sheet. */
export function totalsWarner(store: Store, run: RunPlan, { earnings }: Pricing): Warner {
  const governingOf = readGoverningLaw(store);
  const period = { first: run.periodStart, last: run.periodEnd };
  // A fixed rate is as often for kilometres or pieces as for hours.
  const isRegularTime = ({ code, workedOn }: Pick<KeyedLine, "code" | "workedOn">): boolean => {
    const earning = earnings.get(code);
    const isInPeriod = workedOn === null || (workedOn >= period.first && workedOn <= period.last);
    return isInPeriod && isTimeWorked(earning) && earning.rateRule.kind !== "fixed";
  };
  return (employee, lines) => {
    const regular = lines.filter(isRegularTime);
    const keyed = sumOf(regular, ({ hours, isFromTimesheet }) => (isFromTimesheet ? 0 : toTicks(hours ?? "0")));
    if (keyed <= 0 || !isRegular(run)) return [];
    if (regular.some(({ isFromTimesheet }) => isFromTimesheet)) {
      const message = t(
        "{{hours}} regular hours are entered as well as a time sheet, and both are paid. Remove them if they are the same hours.",
        { hours: shownHours(keyed) },
      );
      return [{ kind: "hours-twice", message }];
    }
    const governing = governingOf(employee, period.last);
    const most = governing && ifLawIsKnown(() => mostRegularTicks(governing.law, period, governing.overtime));
    if (!most || keyed <= most) return [];
    const message = t(
      "{{hours}} regular hours must hold at least {{overtime}} of overtime, since this period has room for {{most}}. Enter them by the week or the day, or mark the employee as exempt.",
      { hours: shownHours(keyed), overtime: shownHours(keyed - most), most: shownHours(most) },
    );
    return [{ kind: "must-hold-overtime", message }];
  };
}

/** Warns of late time for a pay whose hours were also corrected, since both would pay the same difference. */
function correctedWarnings(store: Store, { employee, due }: DueTime): Warning[] {
  const sql = `SELECT later.run FROM standingPayments AS original CROSS JOIN corrections ON originalId = original.id
      CROSS JOIN standingPayments AS later ON later.id = corrections.paymentId
    WHERE original.employeeId = ? AND EXISTS (SELECT 1 FROM json_each(?) WHERE value BETWEEN original.periodStart AND original.periodEnd)
      AND EXISTS (SELECT 1 FROM lines WHERE lines.paymentId = later.id AND role = 'earning' AND ticks <> 0)`;
  return store.column<string>(sql, employee.id, JSON.stringify(due.map(({ date }) => date))).map((name) => ({
    kind: "hours-twice",
    message: t(
      "This pays a change to days whose hours were already corrected in run {{name}}. If it is the same change, put those days back as they were.",
      { name },
    ),
  }));
}

export function* dueTimeWarnings(terms: TimeTerms, due: DueTime): Generator<Warning> {
  const { unsplit } = splitTime(terms, due.employee, due.due);
  if (unsplit)
    yield {
      kind: "time-not-split",
      message: t(
        "The overtime rules for {{date}} are not known, so that week is all paid at straight time. Install them under Utilities → Employment standards, or enter the overtime.",
        { date: formatDate(unsplit) },
      ),
    };
  const open = shortDaysDue(terms, due).filter(({ decision }) => decision === "open");
  if (open.length > 0)
    yield {
      kind: "short-day",
      message: t(
        "Worked less than the minimum for reporting to work on {{dates}}. {{amount}} more is owed, unless they left by their own choice.",
        {
          dates: open.map(({ time }) => formatDate(time.date)).join("; "),
          amount: formatAmount(sumOf(open, ({ topUp }) => topUp.amount)),
        },
      ),
    };
}

/** All the warnings about an employee's time in a run. */
export function timeWarner(store: Store, run: RunPlan, codes: Pricing): Warner {
  const ofTotals = totalsWarner(store, run, codes);
  const everyone = new Map(readDueTime(store, run).map((due) => [due.employee.id, due]));
  const terms = everyone.size > 0 ? readTimeTerms(store) : undefined;
  return (employee, lines) => {
    const due = everyone.get(employee.id);
    return [
      ...ofTotals(employee, lines),
      ...(due && terms ? [...dueTimeWarnings(terms, due), ...correctedWarnings(store, due)] : []),
    ];
  };
}
