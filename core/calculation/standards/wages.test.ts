import { expect, test } from "vitest";
import { hours, lawOf, marksOf, weekdaysWorked } from "../../testing/standards.ts";
import { JURISDICTIONS, standardsEditionSchema } from "./edition.ts";
import { workRecordOf } from "./history.ts";
import { minimumWageOn, nextIncrease } from "./minimum-wage.ts";
import { prorateSalary } from "./proration.ts";
import { sickDayPay, sickDaysOn } from "./sick-days.ts";
import {
  earnsVacationPay,
  percentOf,
  vacationPayOn,
  vacationRateOn,
  vacationStepUpIn,
  vacationTopUp,
} from "./vacation.ts";

test("the minimum wage on the day worked", () => {
  expect(JURISDICTIONS.map((code) => `${code} ${minimumWageOn(lawOf(code), "2026-12-23").rate}`).join(", ")).toBe(
    "FED 18.15, AB 15.00, BC 18.25, MB 16.40, NB 15.90, NL 16.35, NS 17.00, NT 16.95, NU 19.75, ON 17.95, PE 17.30, QC 16.60, SK 15.70, YT 18.51",
  );
  expect(minimumWageOn(lawOf("ON"), "2026-09-30")).toMatchObject({ rate: "17.60", unconfirmed: [] });
  expect(marksOf(minimumWageOn(lawOf("SK"), "2026-10-01"))).toEqual(["minimum-wage"]);
  const federal = (worksIn) => minimumWageOn(lawOf("FED", { worksIn }), "2026-12-23").rate;
  expect([federal("BC"), federal("ON")]).toEqual(["18.25", "18.15"]);
});

test("past an expected change the rate is only a floor, and past the data there is none", () => {
  expect(["2026-08-31", "2026-09-01"].map((date) => minimumWageOn(lawOf("NT"), date).isOutOfDate)).toEqual([
    false,
    true,
  ]);
  expect(() => minimumWageOn(lawOf("AB"), "2028-01-01")).toThrow(expect.objectContaining({ code: "no-standards" }));
});

test("the next increase, known or only expected", () => {
  expect(nextIncrease(lawOf("PE"), "2026-05-01")).toMatchObject({ from: "2026-10-01", rate: "17.30" });
  expect(nextIncrease(lawOf("ON"), "2026-10-01")).toMatchObject({ from: "2027-10-01", rate: null });
  expect(nextIncrease(lawOf("FED", { worksIn: "BC" }), "2026-04-01")).toMatchObject({
    from: "2026-06-01",
    rate: "18.25",
  });
  expect(nextIncrease(lawOf("AB"), "2026-10-01")).toBeUndefined();
});

test.each([
  ...["FED", "ON", "BC", "AB", "MB", "PE"].map((code) => [code, 5, "2026-09-14", "4.00 6.00"]),
  ["FED", 10, "2026-09-14", "6.00 8.00"],
  ["QC", 3, "2026-09-14", "4.00 6.00"],
  ["SK", 10, "2026-09-14", "5.77 7.69"],
  ["NB", 8, "2026-09-14", "4.00 6.00"],
  ["NL", 15, "2026-09-14", "4.00 6.00"],
  ["YT", 20, "2026-09-14", "4.00 4.00"],
  ["NS", 7, "2026-09-15", "4.00 6.00"],
  ["NT", 5, "2026-09-15", "4.00 6.00"],
  ["NU", 5, "2026-09-15", "4.00 6.00"],
])("vacation pay in %s at %i years from a September 15 steps on %s", (code, years, date, percents) => {
  const on = (day) => percentOf(vacationRateOn(lawOf(code), `${2026 - years}-09-15`, day).rate);
  expect(`${on(`2026-09-${date.slice(8) - 1}`)} ${on(date)}`).toBe(percents);
});

const stepIn = (code, service, first, last) => vacationStepUpIn(lawOf(code), service, { first, last });

test("the step up comes in the period that holds the anniversary, with the year's top-up", () => {
  const service = { startDate: "2021-09-15" };
  expect(stepIn("ON", service, "2026-09-01", "2026-09-14")).toBeUndefined();
  expect(stepIn("ON", service, "2026-09-16", "2026-09-30")).toBeUndefined();
  const step = stepIn("ON", service, "2026-09-15", "2026-09-28");
  expect(step).toMatchObject({ date: "2026-09-15", topUp: { first: "2025-09-15", last: "2026-09-14" } });
  expect(vacationTopUp(step, { earnings: 5_000_000, vacationPay: 200_000 }).amount).toBe(100_000);
  expect(vacationTopUp(step, { earnings: 5_000_000, vacationPay: 400_000 }).amount).toBe(0);
  const september = (code, more) => stepIn(code, { ...service, ...more }, "2026-09-10", "2026-09-23");
  expect(september("ON", { yearStarts: "01-01" }).topUp.first).toBe("2026-01-01");
  expect(september("QC", { startDate: "2023-09-15" }).topUp.first).toBe("2026-05-01");
  expect(september("NT")).toMatchObject({ date: "2026-09-15", topUp: null });
  expect([september("ON", { endDate: "2026-09-13" }), september("ON", { endDate: "2026-09-14" })?.date]).toEqual([
    undefined,
    "2026-09-15",
  ]);
});

test("Prince Edward Island's new Act steps up those with five years, but not for a year that had ended", () => {
  const step = (startDate) => stepIn("PE", { startDate }, "2026-06-21", "2026-07-04");
  expect(step("2020-03-01")).toMatchObject({ date: "2026-06-30", topUp: { first: "2026-03-01" } });
  expect(stepIn("PE", { startDate: "2020-03-01", yearStarts: "06-30" }, "2026-06-21", "2026-07-04").topUp).toBeNull();
  expect(marksOf(step("2020-03-01"))).toEqual(["vacation-rate", "vacation-top-up"]);
});

test("what earns vacation pay", () => {
  const excluding = (kind) =>
    JURISDICTIONS.filter((code) => !earnsVacationPay(lawOf(code), "2026-10-01", kind)).join(" ");
  expect(["wages", "overtime", "holiday", "vacation", "pay-in-lieu"].map(excluding)).toEqual([
    "",
    "AB MB",
    "AB NB",
    "MB NB NS ON PE YT",
    "FED AB MB NL SK",
  ]);
  const pay = ["wages", "vacation", "other"].map((kind) => ({ kind, amount: 100_000 }));
  const amountIn = (code) =>
    vacationPayOn(lawOf(code), "2026-10-01", vacationRateOn(lawOf(code), "2026-01-01", "2026-10-01").rate, pay).amount;
  // 2,000.00 x 3/52 is 115.38, where 5.77% would give 115.40.
  expect(["BC", "ON", "SK"].map(amountIn)).toEqual([8000, 4000, 11_538]);
  expect(["2026-10-05", "2026-10-06"].map((date) => vacationRateOn(lawOf("BC"), "2026-10-01", date).isOwed)).toEqual([
    false,
    true,
  ]);
});

test("a file may give a percent with decimals", () => {
  const vacation = { source: "A test", steps: [{ years: 0, rate: "4.5" }], earnedOn: [] };
  const file = {
    id: "A",
    jurisdiction: "ON",
    firstDay: "2026-01-01",
    lastDay: "2026-12-31",
    source: "A test",
    vacation,
  };
  const law = lawOf("ON", { editions: [standardsEditionSchema.parse(file)] });
  expect(percentOf(vacationRateOn(law, "2026-01-01", "2026-10-01").rate)).toBe("4.50");
});

test("paid sick days", () => {
  const left = (code, date, use = {}) => sickDaysOn(lawOf(code), date, { startDate: "2026-01-12", ...use }).left;
  expect(
    ["2026-02-10", "2026-02-11", "2026-03-31", "2026-04-01", "2026-12-01"].map((date) => left("FED", date)),
  ).toEqual([0, 3, 3, 4, 10]);
  expect(["2027-02-01", "2027-12-01"].map((date) => left("FED", date, { leftLastYear: 6, taken: 1 }))).toEqual([7, 9]);
  expect([left("BC", "2026-04-11"), left("BC", "2026-04-12"), left("BC", "2027-01-05", { leftLastYear: 5 })]).toEqual([
    0, 5, 5,
  ]);
  expect([left("QC", "2026-04-11"), left("QC", "2026-04-12"), left("PE", "2027-01-12")]).toEqual([0, 2, 1]);
  expect(JURISDICTIONS.filter((code) => left(code, "2027-06-01") > 0)).toEqual(["FED", "BC", "PE", "QC"]);
});

test("the pay for a sick day", () => {
  const worker = { startDate: "2020-01-06" };
  // Mondays of 4 hours and Tuesdays of 8: 240.00 a week.
  const days = weekdaysWorked("2026-06-01", "2026-10-21", (weekday) => ({ monday: 4, tuesday: 8 })[weekday] ?? 0);
  const record = workRecordOf(worker, { days, known: { first: "2026-06-01", last: "2026-10-21" } });
  expect(["FED", "BC", "QC", "PE"].map((code) => sickDayPay(lawOf(code), "2026-10-22", worker, record).amount)).toEqual(
    [12_000, 12_444, 4800, null],
  );
});

test("a salary and its hours are prorated by working days", () => {
  const period = { first: "2026-10-04", last: "2026-10-17", salary: 200_000, ticks: hours(80) };
  expect(prorateSalary({ ...period, endDate: "2026-10-06" })).toMatchObject({ amount: 40_000, ticks: hours(16) });
  expect(prorateSalary({ ...period, startDate: "2026-10-05" }).amount).toBe(200_000);
  const unpaidLeaves = [{ first: "2026-10-09", last: "2026-10-12" }];
  expect(prorateSalary({ ...period, startDate: "2026-10-06", unpaidLeaves }).working()).toEqual([
    "7 of the period's 10 working days are paid: 2,000.00 × 7 ÷ 10 = 1,400.00.",
  ]);
  expect(prorateSalary({ ...period, startDate: "2026-10-07", workdays: ["monday", "friday", "saturday"] }).amount).toBe(
    166_667,
  );
});
