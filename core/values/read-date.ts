import { addDays, type CalendarDate, dateOf } from "./dates.ts";
import { fold } from "./text.ts";

export type DateOrder = "dmy" | "mdy" | "ymd";

// English and French, by their first letters.
const MONTHS = [
  /^jan/,
  /^fe[bv]/,
  /^mar/,
  /^a[pv]r/,
  /^ma[yi]/,
  /^(jun|juin)/,
  /^(jul|juil)/,
  /^(aug|aou)/,
  /^sep/,
  /^oct/,
  /^nov/,
  /^dec/,
];
const TIME_OF_DAY = /[t\s]+\d{1,2}:\d{2}(:\d{2}(\.\d+)?)?\s*([ap]\.?m\.?|z|[+-]\d{2}:?\d{2})?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun|lun|mardi|mer|jeu|ven|sam|dim)[a-z]*\.?,?\s+/;

/** Two-digit years mean the latest such year up to `latestYear`. */
function fullYear(digits: string, latestYear: number): number {
  const year = Number(digits);
  return digits.length === 2 ? latestYear - ((latestYear - year) % 100) : year;
}

/** Reads a date in its usual spellings. `order` settles 03/04/2026; other spellings ignore it. */
export function readDate(text: string, order: DateOrder, latestYear: number): CalendarDate | undefined {
  const bare = fold(text).replace(TIME_OF_DAY, "").replace(WEEKDAY, "");
  const yearFirst = /^(\d{4})[-/. ](\d{1,2})[-/. ](\d{1,2})$/.exec(bare) ?? /^(\d{4})(\d{2})(\d{2})$/.exec(bare);
  if (yearFirst) return dateOf(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3]));

  const parts = /^(\d{1,2})[-/. ](\d{1,2})[-/. ](\d{4}|\d{2})$/.exec(bare) ?? /^(\d\d)(\d\d)(\d\d)$/.exec(bare);
  if (parts) {
    const [day = "", month = "", year = ""] = [..."dmy"].map((part) => parts[order.indexOf(part) + 1]);
    return day.length > 2 ? undefined : dateOf(fullYear(year, latestYear), Number(month), Number(day));
  }
  const named = (
    /^(?<day>\d{1,2})(?:er|st|nd|rd|th)?[-/ ]?(?<month>[a-z]{3,9})\.?,?[-/ ]?(?<year>\d{4}|\d{2})$/.exec(bare) ??
    /^(?<month>[a-z]{3,9})\.?[-/ ](?<day>\d{1,2})(?:st|nd|rd|th)?,?[-/ ](?<year>\d{4}|\d{2})$/.exec(bare) ??
    /^(?<year>\d{4})[-/ ](?<month>[a-z]{3,9})\.?[-/ ](?<day>\d{1,2})$/.exec(bare)
  )?.groups;
  if (named) {
    const month = MONTHS.findIndex((name) => name.test(named.month ?? "")) + 1;
    return dateOf(fullYear(named.year ?? "", latestYear), month, Number(named.day));
  }

  // A spreadsheet's day count. Five digits only, so that a bare year is never taken for one.
  return /^\d{5}([.,]\d+)?$/.test(bare) ? addDays("1899-12-30", Number.parseInt(bare, 10)) : undefined;
}

/** Reads a date typed in the window, unless its day and month could be either way round. */
export function parseDate(text: string, latestYear: number): CalendarDate | undefined {
  // Six digits are as often year first.
  if (/^\d{6}$/.test(fold(text))) return undefined;
  const dayFirst = readDate(text, "dmy", latestYear);
  const monthFirst = readDate(text, "mdy", latestYear);
  return dayFirst && monthFirst && dayFirst !== monthFirst ? undefined : (dayFirst ?? monthFirst);
}
