import { expect, test } from "vitest";
import { bankingDayOnOrBefore } from "./banking-days.ts";
import { periodAfter, periodsInYear } from "./pay-calendar.ts";
import { parseDate } from "./read-date.ts";

const calendar = (frequency, firstPayDate) => ({ frequency, firstPayDate, firstPeriodEnd: firstPayDate });

function payDates(cycle, count) {
  const periods = [periodAfter(cycle, undefined)];
  while (periods.length < count) periods.push(periodAfter(cycle, periods.at(-1).periodEnd));
  return periods.map(({ payDate }) => payDate);
}

test.each([
  ["biweekly", "2026-01-01", 2026, 27],
  ["biweekly", "2026-01-02", 2026, 26],
  ["biweekly", "2026-01-02", 2027, 27],
  ["biweekly", "2026-12-31", 2026, 27],
  ["weekly", "2026-06-04", 2026, 53],
  ["weekly", "2026-06-05", 2026, 52],
  ["semi-monthly", "2026-01-15", 2026, 24],
])("a %s cycle through %s has in %s %s pays", (frequency, first, year, count) => {
  expect(periodsInYear(calendar(frequency, first), year)).toBe(count);
});

test("a monthly cycle keeps to its day, or to the last day", () => {
  expect(payDates(calendar("monthly", "2026-02-28"), 3)).toEqual(["2026-02-28", "2026-03-31", "2026-04-30"]);
  expect(payDates(calendar("monthly", "2026-01-30"), 3)).toEqual(["2026-01-30", "2026-02-28", "2026-03-30"]);
});

test("twice a month from the 15th is the 15th and the last day", () => {
  expect(payDates(calendar("semi-monthly", "2026-01-15"), 4)).toEqual([
    "2026-01-15",
    "2026-01-31",
    "2026-02-15",
    "2026-02-28",
  ]);
});

test.each([
  ["2026-04-03", "2026-04-02"],
  ["2026-12-28", "2026-12-24"],
  ["2027-01-01", "2026-12-31"],
  ["2026-05-18", "2026-05-15"],
  ["2026-01-09", "2026-01-09"],
])("the banking day on or before %s is %s", (date, banking) => {
  expect(bankingDayOnOrBefore(date)).toBe(banking);
});

test.each([
  ["2026/3/4", "2026-03-04"],
  ["31/03/2026", "2026-03-31"],
  ["Mar 4, 2026", "2026-03-04"],
  ["1er août 1985", "1985-08-01"],
  ["4-Mar-85", "1985-03-04"],
  ["46085", "2026-03-04"],
  ["03/04/2026", undefined],
  ["2026-02-30", undefined],
])("the date %j is %s", (text, date) => {
  expect(parseDate(text, 2030)).toBe(date);
});
