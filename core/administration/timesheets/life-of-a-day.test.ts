import fc from "fast-check";
import { expect, test } from "vitest";
import { refusalOf } from "../../testing/payroll.ts";
import { timePayroll } from "../../testing/timesheets.ts";

const MONDAY = "2026-03-02";
const LONG_WEEK = [10, 10, 10, 10, 10];

test("the same file is never paid twice, before or after posting", async () => {
  const { days, pay, earned } = await timePayroll();
  await days(MONDAY, LONG_WEEK);
  expect(await days(MONDAY, LONG_WEEK)).toMatchObject({ unchanged: 5 });
  expect((await pay()).payments[0].gross).toBe(106_000);
  expect(await days(MONDAY, LONG_WEEK)).toMatchObject({ unchanged: 5 });
  expect(await earned()).toEqual({});
});

test("a late day pays the overtime that it causes, and a corrected one the difference", async () => {
  const { days, pay, earned } = await timePayroll();
  await days("2026-03-03", [10, 10, 10, 10]);
  await pay();
  expect((await days(MONDAY, [10])).warnings).toEqual([expect.stringMatching(/has been paid/)]);
  expect(await earned()).toEqual({ REG: 8000, OT: 18_000 });
  await pay({ type: "additional" });
  await days(MONDAY, [8]);
  await days("2026-03-16", [8]);
  expect(await earned()).toEqual({ REG: 16_000, OT: -6000 });
});

test("days wait through a bonus run and a cancelled run", async () => {
  const { days, key, zoe, pay, calculate, call } = await timePayroll();
  await days(MONDAY, LONG_WEEK);
  await calculate();
  await call("runs.discard", {});
  await key(zoe, { code: "BONUS", amount: 50_000 });
  expect((await pay({ type: "additional" })).payments[0].gross).toBe(50_000);
  expect((await pay()).payments[0].gross).toBe(106_000);
});

test("a reversed pay's days are paid again only when asked", async () => {
  const { days, pay, reverse, zoe, earned, call } = await timePayroll();
  await days(MONDAY, LONG_WEEK);
  await pay();
  await reverse("2026-1", zoe);
  expect(await earned()).toEqual({});
  await call("timesheets.payAgain", { employeeId: zoe.id, first: "2026-03-01", last: "2026-03-07" });
  expect((await pay({ type: "extra" })).payments[0].gross).toBe(106_000);
  await reverse("2026-3", zoe);
  await days(MONDAY, [10, 10, 10, 10, 8]);
  expect(await earned()).toEqual({ REG: 88_000, OT: 12_000 });
});

test("days that were paid as a total, or before the payroll began, are only kept", async () => {
  const { days, key, zoe, pay, earned, week } = await timePayroll();
  await key(zoe, { code: "REG", hours: "40" });
  await pay();
  expect((await days("2026-02-27", [8, 0, 0, 8])).warnings).toEqual([expect.stringMatching(/only kept/)]);
  expect([await earned(), await week()]).toEqual([{}, { 2: "8" }]);
  await days(MONDAY, [8], { pastDays: "pay" });
  expect(await earned()).toEqual({ REG: 16_000 });
});

test("undoing imports in any order brings back what they replaced, until a pay is posted", async () => {
  const { days, call, week, earned, pay, zoe } = await timePayroll();
  await call("timesheets.setCells", { cells: [{ employeeId: zoe.id, code: "REG", date: MONDAY, text: "5" }] });
  const [first, second] = [await days(MONDAY, [6, 6]), await days(MONDAY, [7])];
  await call("imports.undo", { id: first.importId });
  expect(await week()).toEqual({ 2: "7" });
  await call("imports.undo", { id: second.importId });
  expect([await week(), await earned()]).toEqual([{ 2: "5" }, { REG: 10_000 }]);
  const third = await days(MONDAY, [4], { again: true });
  expect((await pay()).payments[0].gross).toBe(18_000);
  expect((await refusalOf(call("imports.undo", { id: third.importId }))).code).toBe("wrong-state");
});

test("however a week comes in over two pays, they add up to the week's pay", async () => {
  const weeks = fc.array(fc.integer({ min: 3, max: 14 }), { minLength: 6, maxLength: 6 });
  const property = fc.asyncProperty(weeks, weeks, async (early, final) => {
    const { days, pay } = await timePayroll({ province: "AB" });
    await days(MONDAY, early);
    const first = await pay();
    await days(MONDAY, final);
    await days("2026-03-16", [8, 8, 8, 8, 8, 0, 0, 8, 8, 8, 8, 8]);
    const total = final.reduce((sum, hours) => sum + hours);
    const overtime = Math.max(
      total - 44,
      final.reduce((sum, hours) => sum + Math.max(0, hours - 8), 0),
    );
    expect(first.payments[0].gross + (await pay()).payments[0].gross).toBe((80 + total) * 2000 + overtime * 1000);
  });
  await fc.assert(property, { seed: 19, numRuns: 6 });
});
