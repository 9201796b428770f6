import type { Store } from "../../platform/store/store.ts";
import { readSchedules } from "../../records/company/schedules.ts";
import { readEmployees } from "../../records/employees/records.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { daysBetween, formatDate, yearOf } from "../../values/dates.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import { periodContaining } from "../../values/pay-calendar.ts";
import type { Problem } from "../../values/refusal.ts";
import { problemIf, refuseProblems } from "../../values/refusal.ts";
import { closesPeriod, isReversal, paysEmployees, runsWith, traitsOf } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import { isWhollyReversed } from "../payments/calendar.ts";
import { firstDayPaid } from "../payments/posted-pay.ts";
import type { RunPlan } from "../payments/run.ts";
import { postedRun, selectRuns } from "../payments/run.ts";

const FARTHEST_PAY_DATE_DAYS = 366;

/**
 * Faults in an extra run's dates. They must be one whole period: dates that are a day off would be paid a second time.
 */
function extraPeriodProblems(
  store: Store,
  periodStart: CalendarDate,
  periodEnd: CalendarDate,
  next: PayPeriod,
): Problem[] {
  const usual = periodContaining(readSchedules(store)(periodStart), periodStart);
  const known = [usual, next, ...selectRuns(store, `${runsWith("closesPeriod")} AND periodEnd = ?`, periodEnd)];
  return problemIf(
    !known.some((period) => period.periodStart === periodStart && period.periodEnd === periodEnd),
    "periodEnd",
    t("An off-cycle run pays one whole period, such as {{start}} to {{end}}.", {
      start: formatDate(usual.periodStart),
      end: formatDate(usual.periodEnd),
    }),
  );
}

/** A normal run cannot pay days that another has paid, or days before the first. Reversing a run frees its period. */
function paidPeriodProblems(store: Store, periodStart: CalendarDate, periodEnd: CalendarDate): Problem[] {
  const later = selectRuns(
    store,
    `status = 'posted' AND ${runsWith("closesPeriod")} AND periodEnd >= ? ORDER BY periodEnd DESC`,
    periodStart,
  ).filter((run) => !isWhollyReversed(store, run));
  const isBeforeFirst = periodStart < (firstDayPaid(store) ?? "");
  const paid = isBeforeFirst ? later[0] : later.find((run) => run.periodStart <= periodEnd);
  if (!paid) return [];
  const values = { name: paid.name, date: formatDate(paid.periodEnd) };
  return [
    { field: "periodStart", message: t("Run {{name}} paid up to {{date}}. Start this period after that day.", values) },
  ];
}

const isChequeNumberUsed = (store: Store, number: string): boolean =>
  number !== "" &&
  store.get(
    `SELECT 1 FROM cheques WHERE number = ? UNION ALL
     SELECT 1 FROM runs WHERE options ->> 'chequeNumber' <> '' AND CAST(options ->> 'chequeNumber' AS INTEGER) = ?
       AND EXISTS (SELECT 1 FROM standingPayments WHERE runId = runs.id)`,
    Number(number),
    Number(number),
  ) !== undefined;

/** Refuses a run that is impossible. `next` is the period of the next normal run. */
export function checkPlan(
  store: Store,
  { type, periodStart, periodEnd, payDate, options }: RunPlan,
  next: PayPeriod,
): void {
  const { employeeIds, reverses } = options;
  const traits = traitsOf({ type });
  const original = isReversal({ type }) && reverses ? postedRun(store, reverses) : undefined;
  refuseProblems([
    ...problemIf(periodEnd < periodStart, "periodEnd", t("The period cannot end before it starts.")),
    ...(closesPeriod({ type }) ? paidPeriodProblems(store, periodStart, periodEnd) : []),
    ...(traits.paysAhead ? extraPeriodProblems(store, periodStart, periodEnd, next) : []),
    ...problemIf(
      Math.abs(daysBetween(periodEnd, payDate)) > FARTHEST_PAY_DATE_DAYS,
      "payDate",
      t("The pay date is more than a year from the end of the period, {{date}}. Check the year.", {
        date: formatDate(periodEnd),
      }),
    ),
    ...problemIf(
      employeeIds !== null && readEmployees(store, employeeIds).length !== new Set(employeeIds).size,
      "employeeIds",
      t("There is no such employee. They may have been deleted."),
    ),
    ...problemIf(
      traits.includes === "one" && employeeIds?.length !== 1,
      "employeeIds",
      t("Choose the one employee whom the cheque was for."),
    ),
    ...problemIf(
      traits.isWrittenByHand && options.chequeNumber === "",
      "chequeNumber",
      t("Enter the number of the cheque."),
    ),
    ...problemIf(
      traits.isWrittenByHand && isChequeNumberUsed(store, options.chequeNumber),
      "chequeNumber",
      t("Cheque {{number}} has been used already. Check its number.", { number: options.chequeNumber }),
    ),
    ...problemIf(
      traits.includes === "chosen" && employeeIds === null,
      "employeeIds",
      t("Choose whose pay to reverse."),
    ),
    ...(original
      ? [
          ...problemIf(
            !paysEmployees(original),
            "reverses",
            t("Run {{name}} paid nobody, so it cannot be reversed. Make an adjustment instead.", {
              name: original.name,
            }),
          ),
          ...problemIf(
            payDate < original.payDate,
            "payDate",
            t("A reversal cannot be dated before the pay, {{date}}.", { date: formatDate(original.payDate) }),
          ),
          ...problemIf(
            yearOf(payDate) !== original.year,
            "payDate",
            t("A reversal is dated in {{year}}, the year whose totals it restores.", { year: original.year }),
          ),
        ]
      : []),
  ]);
}
