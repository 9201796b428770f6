import { type CalendarDate, formatDate } from "../../values/dates.ts";
import { sumOf } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import { estimateSentence } from "./average-day.ts";
import { daysAfter, daysBefore, lengthOf, monthsAfter, type Span, weekdayOf } from "./calendar.ts";
import type { Rules } from "./edition.ts";
import { type Day, daysIn, isKnown, isPaid, isWorked, type Worker, type WorkRecord } from "./history.ts";
import type { Holiday } from "./holidays.ts";
import { type Law, rulesOn } from "./law.ts";
import { doubtsOf, type Explained, explained } from "./unconfirmed.ts";
import { shownSpan } from "./wording.ts";

/** What happened around the holiday. Time sheets cannot show most of it, so each is taken not to have happened. */
export interface Attendance {
  worksHoliday?: boolean;
  /** The last scheduled shift before the holiday was missed, without consent or good cause. */
  missedShiftBefore?: boolean;
  missedShiftAfter?: boolean;
  /** They agreed to work the holiday and did not come. */
  missedHolidayShift?: boolean;
  /** On pregnancy, parental or another long leave. */
  onLongLeave?: boolean;
  underAveragingAgreement?: boolean;
}

export type Bar =
  "not-employed" | "not-worked" | "missed-shift" | "long-leave" | "too-new" | "too-few-days" | "not-usual-weekday";

export interface Qualification extends Explained {
  /** Null if the history is too short to tell, so the clerk must be asked. */
  qualifies: boolean | null;
  /** Why not, when `qualifies` is false. */
  bar: Bar | null;
  isEstimate: boolean;
}

interface Test {
  bar: Bar;
  isMet: boolean | null;
  isEstimate?: boolean;
  sentence(): string;
}

type Qualifying = Rules<"holidays">["qualifying"];
const failed = (bar: Bar, sentence: () => string): Test => ({ bar, isMet: false, sentence });

function serviceTests(
  rules: Qualifying,
  date: CalendarDate,
  worker: Worker,
  record: WorkRecord,
  isAveraged: boolean,
): Test[] {
  /** Too few days on an incomplete record prove nothing, unless the person has not been employed that long. */
  function counting(
    bar: Bar,
    span: Span,
    least: number,
    counts: (day: Day) => boolean,
    sentence: (values: Record<string, string | number>) => string,
  ): Test {
    const days = daysIn(record, span).filter(counts);
    const couldBeMet = !isKnown(record, worker, span) && employed >= least;
    return {
      bar,
      isMet: days.length >= least ? true : couldBeMet ? null : false,
      isEstimate: days.some((day) => day.isEstimate),
      sentence: () => sentence({ ...shownSpan(span), count: days.length, least }),
    };
  }

  const { daysEmployed, daysPaid, daysWorkedInYear, usualWeekday } = rules;
  const eve = daysAfter(date, -1);
  const employed = lengthOf({ first: worker.startDate, last: eve });
  const tests: Test[] = [];
  if (daysEmployed)
    tests.push({
      bar: "too-new",
      isMet: employed >= daysEmployed,
      sentence: () =>
        t("Days employed before the holiday: {{count}}. The law asks for {{least}}.", {
          count: employed,
          least: daysEmployed,
        }),
    });
  if (daysPaid && !(daysPaid.waivedByAveraging && isAveraged))
    tests.push(
      counting("too-few-days", daysBefore(date, daysPaid.of), daysPaid.least, isPaid, (values) =>
        t("Days worked or paid from {{first}} to {{last}}: {{count}}. The law asks for {{least}}.", values),
      ),
    );
  if (daysWorkedInYear)
    tests.push(
      counting("too-few-days", { first: monthsAfter(date, -12), last: eve }, daysWorkedInYear, isWorked, (values) =>
        t("Days worked from {{first}} to {{last}}: {{count}}. The law asks for {{least}}.", values),
      ),
    );
  if (usualWeekday && worker.workdays) {
    const isMet = worker.workdays.includes(weekdayOf(date));
    tests.push({
      ...{ bar: "not-usual-weekday", isMet },
      sentence: () => (isMet ? t("The holiday is on a usual workday.") : t("The holiday is not on a usual workday.")),
    });
  } else if (usualWeekday) {
    const isSameWeekday = (day: Day): boolean => isWorked(day) && weekdayOf(day.date) === weekdayOf(date);
    const span = { first: daysAfter(date, -7 * usualWeekday.of), last: daysAfter(date, -7) };
    tests.push(
      counting("not-usual-weekday", span, usualWeekday.least, isSameWeekday, (values) =>
        t(
          "Times that this weekday was worked from {{first}} to {{last}}: {{count}}. The law asks for {{least}}.",
          values,
        ),
      ),
    );
  }
  return tests;
}

function attendanceTests(rules: Qualifying, holiday: Holiday, attendance: Attendance): Test[] {
  const missed = sumOf([attendance.missedShiftBefore, attendance.missedShiftAfter], (each) => (each ? 1 : 0));
  const lostBy = holiday.ignoresMissedShifts ? "neither" : rules.lostByMissing;
  const tests: Test[] = [];
  if (lostBy !== "neither" && (attendance.missedHolidayShift || missed >= (lostBy === "both" ? 2 : 1)))
    tests.push(failed("missed-shift", () => t("A shift on or next to the holiday was missed without good cause.")));
  if (rules.lostOnLongLeave && attendance.onLongLeave)
    tests.push(failed("long-leave", () => t("A holiday during a long leave is not paid.")));
  return tests;
}

function testsFor(
  rules: Qualifying,
  holiday: Holiday,
  worker: Worker,
  record: WorkRecord,
  attendance: Attendance,
): Test[] {
  const { date } = holiday;
  if (date < worker.startDate || date > (worker.endDate ?? date))
    return [failed("not-employed", () => t("Not employed on {{date}}.", { date: formatDate(date) }))];
  if (holiday.onlyIfWorked && !attendance.worksHoliday)
    return [failed("not-worked", () => t("Only those who work on this day are owed anything for it."))];
  if (rules.waivedIfWorked && attendance.worksHoliday) return [];
  return [
    ...attendanceTests(rules, holiday, attendance),
    ...serviceTests(rules, date, worker, record, attendance.underAveragingAgreement ?? false),
  ];
}

/** Whether someone is owed pay for a holiday. */
export function qualification(
  law: Law,
  holiday: Holiday,
  worker: Worker,
  record: WorkRecord,
  attendance: Attendance = {},
): Qualification {
  const rules = rulesOn(law, "holidays", holiday.date);
  const tests = testsFor(rules.qualifying, holiday, worker, record, attendance);
  const bar = tests.find((test) => test.isMet === false)?.bar ?? null;
  const qualifies = bar ? false : tests.some((test) => test.isMet === null) ? null : true;
  const isEstimate = tests.some((test) => test.isEstimate);
  const missedAny = Boolean(
    attendance.missedShiftBefore || attendance.missedShiftAfter || attendance.missedHolidayShift,
  );
  const doubts = [...holiday.unconfirmed, ...doubtsOf(rules, "holiday-service", missedAny && "holiday-shifts")];
  const verdict = (): string => {
    const values = { holiday: holiday.name, date: formatDate(holiday.date) };
    if (qualifies === null)
      return t(
        "{{holiday}}, {{date}}: the payroll has too little history to tell who qualifies. Say whether this employee does.",
        values,
      );
    return qualifies
      ? t("{{holiday}}, {{date}}: qualifies for holiday pay.", values)
      : t("{{holiday}}, {{date}}: does not qualify for holiday pay.", values);
  };
  return {
    ...{ qualifies, bar, isEstimate },
    ...explained(bar === "not-employed" ? [] : doubts, () => [
      verdict(),
      ...tests.filter((test) => !bar || test.isMet === false).map((test) => test.sentence()),
      isEstimate && estimateSentence(),
    ]),
  };
}
