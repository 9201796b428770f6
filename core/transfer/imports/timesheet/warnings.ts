import { isOnStaffIn } from "../../../calculation/gross-to-net/employment.ts";
import { LIKELY } from "../../../calculation/plausibility/limits.ts";
import { isWithin, weekdayOf } from "../../../calculation/standards/calendar.ts";
import { describeDoubt } from "../../../calculation/standards/unconfirmed.ts";
import type { Store } from "../../../platform/store/store.ts";
import { withWholeWeeks } from "../../../processing/timesheets/due.ts";
import type { TimeVisitor } from "../../../processing/timesheets/lines.ts";
import { splitTime } from "../../../processing/timesheets/split.ts";
import type { TimeTerms } from "../../../processing/timesheets/terms.ts";
import { dueTimeWarnings } from "../../../processing/timesheets/warnings.ts";
import { readTimeEntries } from "../../../records/timesheets/entries.ts";
import { type CalendarDate, formatDate } from "../../../values/dates.ts";
import { shownHours, TICKS_PER_HOUR } from "../../../values/hours.ts";
import { sumOf } from "../../../values/money.ts";
import { fold, listedName } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { REASON_HEADER } from "../locate.ts";
import { knownHeader } from "./columns.ts";
import type { OwnTime } from "./read.ts";
import { datesOf, type Plan, type PlannedDay } from "./save.ts";
import { dayOf, momentOf, type Stretch } from "./shifts.ts";
import type { TimeTable } from "./table.ts";

// What a time sheet's import says of a file that it accepts.

const MOST_LISTED = 5;
/** Clocks round each row to the hundredth of an hour. */
const ROUNDING = TICKS_PER_HOUR / 200;
/** Clocks may round each punch to the quarter hour. */
const PUNCH_ROUNDING = TICKS_PER_HOUR / 4;
/** A file with no column of breaks may have taken this much off a shift. */
const LONGEST_UNSTATED_BREAK = 2 * TICKS_PER_HOUR;

function listed(items: readonly (string | number)[]): string {
  const more = items.length - MOST_LISTED;
  return [...items.slice(0, MOST_LISTED), ...(more > 0 ? [t("and {{count}} more", { count: more })] : [])].join("; ");
}

const about = ({ employee }: Pick<OwnTime, "employee">, part: string): string =>
  t("{{name}}: {{part}}", { name: listedName(employee), part });
const listedDays = (days: readonly Pick<PlannedDay, "own" | "date">[]) => ({
  days: listed(days.map(({ own, date }) => about(own, formatDate(date)))),
});

/** A known clock's other columns are ordinary. Its tips are still worth a word, since they may be owed. */
export function* columnWarnings({ columns, fields, rows, program }: TimeTable): Generator<string> {
  const hasFigures = (place: number): boolean => rows.some(({ cells }) => /[1-9]/.test(cells[place] ?? ""));
  const names = columns.flatMap(({ header }, place) => {
    const isUnread = header && header !== REASON_HEADER && !fields[place] && !knownHeader(header);
    return isUnread && (!program || (/\btips?\b|pourboire/.test(fold(header)) && hasFigures(place))) ? header : [];
  });
  if (names.length > 0)
    yield t("These columns are not known and were left out: {{names}}.", { names: names.join(", ") });
  const hidden = rows.filter((row) => row.hidden).length;
  if (hidden > 0) yield t("Rows that are hidden in the workbook are imported too: {{count}}.", { count: hidden });
}

/** Daylight time starts on March's second Sunday and ends on November's first, at 2:00. */
function spansClockChange([from, to]: Stretch): boolean {
  const date: CalendarDate = dayOf(to);
  const changesAt = momentOf(date, 2 * 3600);
  return (
    /-(03-(0[89]|1[0-4])|11-0[1-7])$/.test(date) && weekdayOf(date) === "sunday" && from < changesAt && to >= changesAt
  );
}

export function* shiftWarnings(everyone: readonly OwnTime[], table: TimeTable): Generator<string> {
  const linesWhere = (isOdd: (shift: OwnTime["shifts"][number], index: number, own: OwnTime) => boolean) =>
    everyone.flatMap((own) =>
      own.shifts.flatMap((shift, index) => (isOdd(shift, index, own) ? shift.rows[0].line : [])),
    );
  const overlapping = linesWhere(
    ({ stretches }, index, { shifts }) =>
      (stretches[0]?.[0] ?? Infinity) < (shifts[index - 1]?.stretches.at(-1)?.[1] ?? 0),
  );
  if (overlapping.length > 0)
    yield t("These lines start before the shift before them ends, and both are paid: {{lines}}.", {
      lines: listed(overlapping),
    });
  const hasBreaks = table.fields.some((field) => field.startsWith("break"));
  const mostUnpaid = hasBreaks ? PUNCH_ROUNDING : LONGEST_UNSTATED_BREAK;
  const differing = linesWhere(
    ({ ticks, byTimes = ticks }) => ticks - byTimes > PUNCH_ROUNDING || byTimes - ticks > mostUnpaid,
  );
  if (differing.length > 0)
    yield t("On these lines the hours differ from the times, and the hours were used: {{lines}}.", {
      lines: listed(differing),
    });
  const withBreaks = linesWhere(({ hasUncheckedBreak = false }) => hasUncheckedBreak);
  if (withBreaks.length > 0 && !table.program)
    yield t(
      "These lines give hours and a break. The hours are paid in full, as if the break were already taken off: {{lines}}.",
      { lines: listed(withBreaks) },
    );
  const changing = linesWhere(
    ({ isTimed, stretches }, _index, { employee }) =>
      isTimed && !["SK", "YT"].includes(employee.province) && stretches.some(spansClockChange),
  );
  if (changing.length > 0)
    yield t("The clocks changed during the shifts on these lines: {{lines}}. Correct each by an hour under Days.", {
      lines: listed(changing),
    });
}

export function* planWarnings(
  { days, absent }: Plan,
  periodEnd: CalendarDate,
  dropsAbsent: boolean,
): Generator<string> {
  const changing = days.filter(({ outcome }) => outcome !== "unchanged");
  const checks: [days: Pick<PlannedDay, "own" | "date">[], message: (values: { days: string }) => string][] = [
    [
      days.filter(({ outcome, had }) => outcome === "unchanged" && had.length > 0),
      (values) => t("These days were already on file, and are not counted twice: {{days}}.", values),
    ],
    [
      changing.filter(({ outcome }) => outcome === "changed"),
      (values) => t("These days take the place of what was on file for them: {{days}}.", values),
    ],
    [
      changing.filter(({ isLate }) => isLate),
      (values) =>
        t("These days are in a period that has been paid. The next run pays the difference: {{days}}.", values),
    ],
    [
      changing.filter(({ isRecordOnly }) => isRecordOnly),
      (values) =>
        t(
          "These days are taken as paid some other way, and are only kept for averages and overtime: {{days}}.",
          values,
        ),
    ],
    [
      changing.filter(({ date }) => date > periodEnd),
      (values) => t("These days are after the next period, and wait for their own: {{days}}.", values),
    ],
    [
      changing.filter(({ wanted }) => sumOf(wanted, ({ ticks }) => ticks) > LIKELY.mostHoursADay * TICKS_PER_HOUR),
      (values) => t("These days are unusually long. Check for a missed punch or a total: {{days}}.", values),
    ],
    [
      changing.filter(
        ({ own, date }) => !isOnStaffIn(own.employee, { periodStart: date, periodEnd: date, payDate: date }),
      ),
      (values) => t("On these days the employee had not started, or had left: {{days}}.", values),
    ],
    [
      dropsAbsent
        ? []
        : absent.flatMap(({ own, entries }) =>
            [...new Set(entries.map(({ date }) => date))].map((date) => ({ own, date })),
          ),
      (values) =>
        t(
          "These days were imported before and are not in this file. They stay, unless you choose to replace: {{days}}.",
          values,
        ),
    ],
  ];
  for (const [found, message] of checks) if (found.length > 0) yield message(listedDays(found));
}

/** Sets our split of the saved time against the clock's own, and says what the split rests on. */
export function* splitWarnings(
  store: Store,
  terms: TimeTerms,
  everyone: readonly OwnTime[],
  table: TimeTable,
  ofDueTime: readonly string[],
): Generator<string> {
  const weeks = withWholeWeeks(datesOf(everyone));
  const hasOwnOvertime = table.fields.includes("overtime") || table.fields.includes("double");
  const unconfirmed = new Set<string>();
  for (const own of everyone) {
    const { id } = own.employee;
    const { pieces, workings } = splitTime(terms, own.employee, readTimeEntries(store, weeks, [id]).get(id) ?? []);
    for (const doubt of workings.flatMap((each) => each.unconfirmed)) unconfirmed.add(describeDoubt(doubt));
    if (!hasOwnOvertime) continue;
    const span = datesOf([own]);
    const ours = sumOf(pieces, ({ kind, ticks, time }) =>
      (kind === "overtime" || kind === "double") && isWithin(time.date, span) ? ticks : 0,
    );
    const theirs = sumOf(own.shifts, ({ clockOvertime }) => clockOvertime);
    if (Math.abs(ours - theirs) > ROUNDING * own.shifts.length)
      yield about(
        own,
        t(
          "The file has {{theirs}} hours of overtime, but the law and your terms give {{ours}}, which is what is paid.",
          {
            theirs: shownHours(theirs),
            ours: shownHours(ours),
          },
        ),
      );
  }
  yield* ofDueTime;
  yield* unconfirmed;
}

/** Adds to `found` the warnings about the time that the next run pays. */
export const dueTimeWarner =
  (found: string[]): TimeVisitor =>
  (terms, due, whole) => {
    for (const { message } of dueTimeWarnings(terms, due, whole)) found.push(about(due, message));
  };
