import { expect, test } from "vitest";
import { hours, lawOf, marksOf, weekdaysWorked, withDays } from "../../testing/standards.ts";
import { JURISDICTIONS } from "./edition.ts";
import { finalPayDeadline } from "./final-pay.ts";
import { workRecordOf } from "./history.ts";
import { leavingPay } from "./leaving.ts";
import { weekOfPay } from "./week-of-pay.ts";

const leave = (code, startDate, more = {}) =>
  leavingPay(lawOf(code), { startDate, endDate: "2026-09-30", reason: "without-cause", weeklyWages: 120_000, ...more });

// Exactly 90 days, 3 and 6 months, and 1, 2, 3, 5, 8, 10 and 15 years.
const STARTS = [
  "2026-07-03",
  "2026-07-01",
  "2026-04-01",
  ...[1, 2, 3, 5, 8, 10, 15].map((years) => `${2026 - years}-10-01`),
];

test.each(
  Object.entries({
    FED: "0 2 2 2 2 3 5 8 8 8",
    ON: "0 1 1 2 2 3 5 8 8 8",
    BC: "0 1 1 2 2 3 5 8 8 8",
    AB: "0 1 1 1 2 2 4 6 8 8",
    QC: "0 1 1 2 2 2 4 4 8 8",
    MB: "1 1 1 2 2 4 6 6 8 8",
    SK: "0 1 1 1 2 2 4 6 6 8",
    NB: "0 0 2 2 2 2 4 4 4 4",
    NS: "0 1 1 1 2 2 4 4 8 8",
    PE: "1 1 1 2 2 2 4 4 6 8",
    NL: "0 1 1 1 2 2 3 3 4 6",
    YT: "0 0 1 2 2 3 5 8 8 8",
    NT: "2 2 2 2 2 3 5 8 8 8",
    NU: "2 2 2 2 2 3 5 8 8 8",
  }),
)("weeks of notice in %s", (code, weeks) => {
  expect(STARTS.map((start) => leave(code, start).noticeWeeks).join(" ")).toBe(weeks);
});

test("notice given, other reasons, earlier employment and doubts", () => {
  expect(leave("BC", "2021-10-01", { noticeDaysGiven: 14 }).payInLieu).toBe(360_000);
  expect(leave("FED", "2011-10-01", { reason: "quit" })).toMatchObject({ payInLieu: 0, severance: 0 });
  const after = (last) => leave("NT", "2026-04-01", { earlierEmployment: [{ first: "2022-01-01", last }] }).noticeWeeks;
  expect([after("2025-12-31"), after("2025-12-30")]).toEqual([4, 2]);
  expect(leave("PE", "2026-01-01", { endDate: "2026-06-29" })).toMatchObject({ noticeWeeks: 0, unconfirmed: [] });
  expect(marksOf(leave("PE", "2026-01-01"))).toEqual(["notice"]);
  expect(leave("ON", "2021-10-01").working().at(-1)).toMatch(/minimums, not legal advice/);
  expect(() => leave("ON", "2026-10-01")).toThrow(/cannot be before/);
});

test("severance pay in Ontario counts the notice not given, and stops at 26 weeks", () => {
  const ontario = (start, more) => leave("ON", start, { employerOwesSeverance: true, ...more });
  // Five weeks' notice ends on November 4, which makes 61 months.
  expect([ontario("2021-10-01").severance, ontario("2021-10-01", { noticeDaysGiven: 35 }).severance]).toEqual([
    610_000, 600_000,
  ]);
  expect(ontario("2021-10-29")).toMatchObject({ severance: 600_000, unconfirmed: [{ rule: "severance-service" }] });
  expect(
    [ontario("2021-10-30"), ontario("1990-01-01"), leave("ON", "1990-01-01")].map((each) => each.severance),
  ).toEqual([0, 3_120_000, 0]);
});

test("federal severance pay is two days a year, and at least five", () => {
  expect(["2025-10-02", "2025-10-01", "2019-01-01"].map((start) => leave("FED", start).severance)).toEqual([
    0, 120_000, 336_000,
  ]);
});

test("a week's pay where it varies", () => {
  const worker = { startDate: "2020-01-06" };
  // 800.00 a week, but the last has a day's vacation, 40.00 of commission and 60.00 of overtime.
  const days = withDays(
    weekdaysWorked("2026-05-04", "2026-09-30"),
    { date: "2026-09-21", vacationPay: 16_000 },
    { date: "2026-09-22", ticks: hours(10), wages: 16_000, overtimePay: 6000, commission: 4000 },
  );
  const record = workRecordOf(worker, { days, known: { first: "2026-05-04", last: "2026-09-30" } });
  const amounts = ["FED", "ON", "AB", "NL", "MB", "NB"].map(
    (code) => weekOfPay(lawOf(code), "2026-09-30", worker, record).amount,
  );
  // 9,480 / 12; 10,280 / 13; 3,140 / 4. Manitoba needs six months, and New Brunswick has no formula.
  expect(amounts).toEqual([80_000, 79_000, 79_077, 78_500, null, null]);
});

test("the deadline for the final pay, after a last day of Wednesday, September 16", () => {
  const dates = {
    endDate: "2026-09-16",
    reason: "without-cause",
    periodEnd: "2026-09-26",
    nextPeriodEnd: "2026-10-10",
    nextPayDay: "2026-10-01",
  };
  const deadline = (code, more = {}) => finalPayDeadline(lawOf(code), { ...dates, ...more });
  expect(JURISDICTIONS.map((code) => `${code} ${deadline(code).dueBy.slice(5)}`).join(", ")).toBe(
    "FED 10-16, AB 10-17, BC 09-18, MB 09-30, NB 10-01, NL 09-23, NS 10-02, NT 09-26, NU 09-26, ON 10-01, PE 10-10, QC 10-01, SK 09-30, YT 09-23",
  );
  expect(deadline("BC", { reason: "quit" }).dueBy).toBe("2026-09-22");
  expect(["FED", "QC", "NS"].map((code) => deadline(code).sooner)).toEqual([
    { wages: "2026-10-01" },
    { payInLieu: "2026-09-16" },
    { vacationPay: "2026-09-26" },
  ]);
});
