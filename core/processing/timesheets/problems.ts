import { BLANK_LINE, keyedLineProblem } from "../../calculation/gross-to-net/earnings.ts";
import { lengthOf } from "../../calculation/standards/calendar.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { isTimeWorked } from "../../records/timesheets/earnings.ts";
import type { Time, TimeEntry } from "../../records/timesheets/entries.ts";
import { formatDate } from "../../values/dates.ts";
import { fromTicks, shownHours, TICKS_PER_HOUR } from "../../values/hours.ts";
import { sumOf } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import { spanOf } from "./split.ts";
import { type TimeTerms, workRateOf } from "./terms.ts";

const WHOLE_DAY = 24 * TICKS_PER_HOUR;

function earningProblem(terms: TimeTerms, employee: Employee, { code, ticks, rate, date }: Time): string | undefined {
  const earning = terms.codes.earnings.get(code);
  if (earning?.type === "salary")
    return t("{{code}} is paid as an amount, so it has no place on a time sheet.", { code });
  if (isTimeWorked(earning) && !earning.retired && workRateOf(terms, employee, earning, date).isInSalary)
    return undefined;
  return keyedLineProblem(terms.codes, employee, { ...BLANK_LINE, code, rate, hours: fromTicks(ticks) })?.message;
}

/** Why some time of one day, or one week's total, cannot be added to the other entries that touch those days. */
export function timeProblem(
  terms: TimeTerms,
  employee: Employee,
  wanted: readonly Time[],
  others: readonly TimeEntry[],
): string | undefined {
  const [first] = wanted;
  if (!first) return undefined;
  const fault = wanted.map((time) => earningProblem(terms, employee, time)).find(Boolean);
  if (fault) return fault;
  const isWork = ({ code }: Time): boolean => isTimeWorked(terms.codes.earnings.get(code));
  if (
    first.through === null &&
    others.some(
      (entry) => entry.through !== null && entry.state === "waiting" && wanted.some(({ code }) => code === entry.code),
    )
  )
    return t("The week of {{date}} has been entered as a total. Clear that under Weeks first.", {
      date: formatDate(first.date),
    });
  const worked = sumOf(
    [...wanted, ...others.filter(({ through }) => through === first.through)].filter(isWork),
    ({ ticks }) => ticks,
  );
  const longest = Math.max(
    worked,
    ...wanted.map((time) => (terms.codes.earnings.get(time.code)?.insurableHours ? time.ticks : 0)),
  );
  return longest > lengthOf(spanOf(first)) * WHOLE_DAY
    ? t("{{hours}} hours from {{date}} is more than 24 a day. Check for a total, or time that is there twice.", {
        hours: shownHours(longest),
        date: formatDate(first.date),
      })
    : undefined;
}
