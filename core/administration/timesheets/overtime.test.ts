import { expect, test } from "vitest";
import { earningCode, kindsOf, refusalOf, salaried } from "../../testing/payroll.ts";
import { timePayroll } from "../../testing/timesheets.ts";

const MONDAY = "2026-03-02";

test.each([
  ["ON", [10, 10, 10, 10, 10], { REG: 88_000, OT: 18_000 }],
  ["QC", [10, 10, 10, 10, 10], { REG: 80_000, OT: 30_000 }],
  ["AB", [10, 10, 4, 4], { REG: 48_000, OT: 12_000 }],
  ["BC", [13, 8], { REG: 32_000, OT: 12_000, DOUBLE: 4000 }],
  ["ZZ", [13, 13, 13, 13], { REG: 104_000 }],
])("in %s, days of %j hours at 20.00 earn %j", async (province, hours, earned) => {
  const payroll = await timePayroll({}, { province });
  await payroll.days(MONDAY, hours);
  expect(await payroll.earned()).toEqual(earned);
});

test("an ordinary time sheet draws no warning, and its days are rounded as one", async () => {
  const { days, calculate } = await timePayroll({}, { earnings: [{ code: "REG", rate: "17.65" }] });
  expect((await days(MONDAY, [7.5, 7.5, 7.5, 7.5, 7.5, 0, 0, 7.5, 7.5, 7.5, 7.5, 7.5])).warnings).toEqual([]);
  const review = await calculate();
  expect([review.payments[0].gross, review.warnings]).toEqual([132_375, []]);
});

test("a new earning earns vacation pay as overtime does", async () => {
  const { days, pay, totals, zoe } = await timePayroll({ province: "BC" });
  await days(MONDAY, [13]);
  await pay();
  // 4% of 160 + 120 + 40.
  expect((await totals(zoe, 2026)).accumulators).toEqual({ VACATION: 1280 });
});

test("a week that two periods share has its overtime in the second", async () => {
  const { days, pay, earned } = await timePayroll({
    frequency: "semi-monthly",
    firstPeriodEnd: "2026-03-31",
    firstPayDate: "2026-03-31",
  });
  await days("2026-03-29", [10, 10, 10, 10, 10]);
  const first = await pay();
  expect([first.payments[0].gross, first.warnings]).toEqual([60_000, []]);
  expect(await earned()).toEqual({ REG: 28_000, OT: 18_000 });
});

test("work on Good Friday earns the premium, or straight time with a substitute day", async () => {
  const { days, earned, change, zoe } = await timePayroll({ firstPeriodEnd: "2026-04-11", firstPayDate: "2026-04-17" });
  await days("2026-03-30", [10, 10, 10, 10, 8]);
  expect(await earned()).toEqual({ REG: 80_000, STATWORK: 24_000 });
  await change(zoe, { standards: { takesSubstituteDay: true } });
  expect(await earned()).toEqual({ REG: 88_000, OT: 12_000 });
});

test("a holiday lowers a federal week to 32 hours", async () => {
  const { days, earned, terms } = await timePayroll({ firstPeriodEnd: "2026-04-11", firstPayDate: "2026-04-17" });
  await terms({ isFederallyRegulated: true });
  await days("2026-03-29", [8, 8, 8, 8, 8]);
  expect(await earned()).toEqual({ REG: 64_000, OT: 24_000 });
});

test("overtime is paid by the rate of the work done in it", async () => {
  const { call, change, zoe, load, earned } = await timePayroll();
  await call("codes.save", earningCode("BAR", { type: "hourly", insurableHours: true }));
  await change(zoe, {
    earnings: [
      { code: "REG", rate: "20" },
      { code: "BAR", rate: "30" },
    ],
  });
  await load(
    `Employee,Date,Hours,Earning\n${[2, 3, 4, 5].map((day) => `7,2026-03-0${day},10,\n`).join("")}7,2026-03-06,6,BAR\n7,2026-03-07,8,VAC`,
  );
  expect(await earned()).toEqual({ REG: 80_000, BAR: 12_000, "OT-BAR": 9000, VAC: 16_000 });
});

test("in New Brunswick overtime is the usual rate where that is over 1.5 times the minimum wage", async () => {
  const { days, earned, terms } = await timePayroll({ province: "NB" }, { earnings: [{ code: "REG", rate: "30" }] });
  await days(MONDAY, [10, 10, 10, 10, 10]);
  expect((await earned()).OT).toBe(18_000);
  await terms({ multipliesOwnRate: true });
  expect((await earned()).OT).toBe(27_000);
});

test("better terms, the work week and an exemption change the split", async () => {
  const { days, earned, terms, change, zoe, warningsOf } = await timePayroll();
  await days("2026-03-04", [9, 9, 9, 9, 9, 9]);
  expect(await earned()).toEqual({ REG: 108_000 });
  await terms({ weekStarts: "wednesday" });
  expect(await earned()).toEqual({ REG: 88_000, OT: 30_000 });
  await terms({ overtimeAfterWeek: "40" });
  expect(await earned()).toEqual({ REG: 80_000, OT: 42_000 });
  expect(await warningsOf(() => terms({ overtimeAfterWeek: "48" }))).toMatchObject([{ kind: "below-standards" }]);
  await change(zoe, { standards: { exemptFromOvertime: true } });
  expect(await earned()).toEqual({ REG: 108_000 });
});

test("a salary pays the regular hours, and overtime is added from it", async () => {
  const { days, earned } = await timePayroll({}, salaried(200_000));
  await days(MONDAY, [10, 10, 10, 10, 10]);
  // 2,000.00 for 80 hours is 25.00.
  expect(await earned()).toEqual({ SALARY: 200_000, OT: 22_500 });
});

test("the call-in minimum is proposed, and paid only once it is accepted", async () => {
  const { days, calculate, call, earned } = await timePayroll();
  await days(MONDAY, [8, 1, 2]);
  const review = await calculate();
  expect(review.payments[0].gross).toBe(22_000);
  expect(review.warnings).toMatchObject([{ kind: "short-day", message: expect.stringContaining("60.00") }]);
  await call("timesheets.decideShortDays", { date: "2026-03-04", decision: "waived" });
  await call("timesheets.decideShortDays", { decision: "owed" });
  expect(await earned()).toEqual({ REG: 22_000, CALLIN: 4000 });
  expect((await calculate()).warnings).toEqual([]);
});

test("days for which the law is not known are paid at straight time, with a warning", async () => {
  const { days, calculate } = await timePayroll();
  await days("2024-03-04", [12, 12, 12, 12], { pastDays: "pay" });
  const review = await calculate();
  expect(review.payments[0].gross).toBe(96_000);
  expect(kindsOf(review)).toContain("time-not-split");
});

test("100 regular hours in a fortnight are paid as keyed, with a warning, and can be given by the week", async () => {
  const { key, zoe, calculate, call, earned, days } = await timePayroll();
  await key(zoe, { code: "REG", hours: "88" });
  expect((await calculate()).warnings).toEqual([]);
  await key(zoe, { code: "REG", hours: "100" });
  const review = await calculate();
  expect(review.payments[0].gross).toBe(200_000);
  expect(review.warnings).toMatchObject([{ kind: "must-hold-overtime", message: expect.stringContaining("12.00") }]);

  const cells = [
    ["2026-03-01", "60"],
    ["2026-03-08", "40"],
  ].map(([date, text]) => ({ employeeId: zoe.id, code: "REG", date, text }));
  await call("timesheets.setCells", { by: "week", cells });
  expect(kindsOf(await calculate())).toEqual(["unlikely-hours", "hours-twice"]);
  await key(zoe);
  expect(await earned()).toEqual({ REG: 168_000, OT: 48_000 });
  expect((await refusalOf(days(MONDAY, [8]))).message).toMatch(/entered as a total/);
});

test("a month's weeks count on from the part of a week that the last month paid", async () => {
  const { call, zoe, pay, earned } = await timePayroll({
    frequency: "monthly",
    firstPeriodEnd: "2026-03-31",
    firstPayDate: "2026-03-31",
  });
  const week = (date, text) =>
    call("timesheets.setCells", { by: "week", cells: [{ employeeId: zoe.id, code: "REG", date, text }] });
  await week("2026-03-29", "30");
  await pay();
  await week("2026-04-01", "20");
  expect(await earned()).toEqual({ REG: 28_000, OT: 18_000 });
});

test("a cell refuses more than a day holds, and someone else's newer figure", async () => {
  const { call, zoe, week } = await timePayroll();
  const set = (text, was) =>
    call("timesheets.setCells", { cells: [{ employeeId: zoe.id, code: "REG", date: MONDAY, text, was }] });
  expect(await set("7:30", "")).toEqual(["7.5"]);
  expect((await refusalOf(set("80"))).message).toMatch(/more than 24/);
  expect((await refusalOf(set("8", ""))).message).toMatch(/Someone else/);
  expect(
    (await refusalOf(call("hours.setCells", { cells: [{ employeeId: zoe.id, code: "REG", text: "9" }] }))).message,
  ).toMatch(/time sheet/);
  await set("");
  expect(await week()).toEqual({});
});
