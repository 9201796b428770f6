import { easter, mondayFrom } from "../../values/banking-days.ts";
import { type CalendarDate, yearOf } from "../../values/dates.ts";
import { t } from "../../values/translate.ts";
import { datesIn, daysAfter, type Span, weekdayOf } from "./calendar.ts";
import type { HolidayRule } from "./edition.ts";
import { type Law, rulesOn } from "./law.ts";
import type { Doubt } from "./unconfirmed.ts";

export interface Holiday extends Pick<HolidayRule, "ignoresMissedShifts" | "substituteWhen" | "onlyIfWorked"> {
  date: CalendarDate;
  /** In the language in use. */
  name: string;
  /** False for a day that the company adds, unless the law treats it like its own. */
  isStatutory: boolean;
  unconfirmed: Doubt[];
}

export interface HolidayChoices {
  /** In Quebec, the employer gives Easter Monday instead of Good Friday. */
  easterMonday?: boolean;
  /** The company's own holidays. One that falls on a statutory holiday adds nothing. */
  added?: readonly { date: CalendarDate; name: string }[];
}

/** The names that the shipped files use. Any other is shown as its file has it. */
const holidayNames = (): Record<string, string> => ({
  "New Year's Day": t("New Year's Day"),
  "Family Day": t("Family Day"),
  "Louis Riel Day": t("Louis Riel Day"),
  "Islander Day": t("Islander Day"),
  "Heritage Day": t("Heritage Day"),
  "Good Friday": t("Good Friday"),
  "Easter Monday": t("Easter Monday"),
  "Victoria Day": t("Victoria Day"),
  "National Patriots' Day": t("National Patriots' Day"),
  "National Indigenous Peoples Day": t("National Indigenous Peoples Day"),
  "Fête nationale": t("Fête nationale"),
  "Canada Day": t("Canada Day"),
  "Memorial Day": t("Memorial Day"),
  "Nunavut Day": t("Nunavut Day"),
  "B.C. Day": t("B.C. Day"),
  "Saskatchewan Day": t("Saskatchewan Day"),
  "New Brunswick Day": t("New Brunswick Day"),
  "Civic Holiday": t("Civic Holiday"),
  "Discovery Day": t("Discovery Day"),
  "Labour Day": t("Labour Day"),
  "National Day for Truth and Reconciliation": t("National Day for Truth and Reconciliation"),
  "Orange Shirt Day": t("Orange Shirt Day"),
  Thanksgiving: t("Thanksgiving"),
  "Remembrance Day": t("Remembrance Day"),
  "Christmas Day": t("Christmas Day"),
  "Boxing Day": t("Boxing Day"),
});

export function holidayName(name: string): string {
  const names = holidayNames();
  return Object.hasOwn(names, name) ? (names[name] as string) : name;
}

function dateIn(year: number, { on, movesFromSunday }: HolidayRule): CalendarDate {
  if (typeof on !== "string")
    return "mondayFrom" in on ? mondayFrom(`${year}-${on.mondayFrom}`) : daysAfter(easter(year), on.daysAfterEaster);
  const date = `${year}-${on}`;
  return movesFromSunday && weekdayOf(date) === "sunday" ? daysAfter(date, 1) : date;
}

type Calendar = Map<CalendarDate, HolidayRule>;
const calendars = new WeakMap<readonly HolidayRule[], Map<string, Calendar>>();

function calendarOf(days: readonly HolidayRule[], year: number, easterMonday: boolean): Calendar {
  const years = calendars.get(days) ?? new Map<string, Calendar>();
  const key = `${year} ${easterMonday}`;
  const chosen = (day: HolidayRule): HolidayRule =>
    easterMonday && day.orEasterMonday ? { ...day, name: "Easter Monday", on: { daysAfterEaster: 1 } } : day;
  const calendar = years.get(key) ?? new Map(days.map(chosen).map((day) => [dateIn(year, day), day]));
  calendars.set(days, years.set(key, calendar));
  return calendar;
}

export function holidayOn(law: Law, date: CalendarDate, choices: HolidayChoices = {}): Holiday | undefined {
  const rules = rulesOn(law, "holidays", date);
  const day = calendarOf(rules.days, yearOf(date), choices.easterMonday ?? false).get(date);
  const added = choices.added?.find((each) => each.date === date);
  if (day) {
    const { ignoresMissedShifts, substituteWhen } = day;
    return {
      ...{ date, ignoresMissedShifts, substituteWhen },
      name: holidayName(day.name),
      isStatutory: true,
      // A company that adds such a day pays it to everyone.
      onlyIfWorked: added ? null : day.onlyIfWorked,
      unconfirmed: day.unconfirmed ? [{ rule: "holiday-date", basis: day.unconfirmed }] : [],
    };
  }
  return (
    added && {
      ...{ date, name: added.name, isStatutory: rules.addedDaysAreStatutory },
      ...{ ignoresMissedShifts: false, substituteWhen: null, onlyIfWorked: null, unconfirmed: [] },
    }
  );
}

/** The holidays in a span, in order. It is refused if the law is not known for every day of it. */
export const holidaysIn = (law: Law, span: Span, choices: HolidayChoices = {}): Holiday[] =>
  datesIn(span).flatMap((date) => holidayOn(law, date, choices) ?? []);
