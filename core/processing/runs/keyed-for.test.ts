import { expect, test } from "vitest";
import { kindsOf, newPayroll } from "../../testing/payroll.ts";

const USUAL = { earnings: [{ code: "REG", rate: "20", hours: "80" }] };
const BONUS = { code: "BONUS", amount: 50_000 };
const grossOf = ({ payments }) => payments.map(({ gross }) => gross);

async function inTheWindow() {
  const payroll = await newPayroll();
  const employee = await payroll.hire(USUAL);
  await payroll.pay();
  const keyHere = (lines, overrides) =>
    payroll.call("hours.saveThisPay", { employeeId: employee.id, lines, overrides, forThisRun: true });
  return { ...payroll, employee, keyHere };
}

test("hours and overrides keyed for the normal run wait while a bonus run goes first", async () => {
  const payroll = await inTheWindow();
  await payroll.keyHere([{ code: "REG", hours: "75" }], { statutory: { federalTax: 12_345 } });
  await payroll.call("runs.setUp", { type: "additional" });
  const { rows, waiting } = await payroll.call("hours.grid", {});
  expect([rows[0].cells, rows[0].hasOverrides, waiting]).toEqual([{}, false, { forOtherRun: 1, forLater: 0 }]);
  await payroll.keyHere([BONUS], { message: "Well done" });
  const bonus = await payroll.pay();
  expect([grossOf(bonus), kindsOf(bonus)]).toEqual([[50_000], []]);
  expect((await payroll.pay()).payments).toMatchObject([{ gross: 150_000, federalTax: 12_345 }]);
  expect((await payroll.calculate()).payments).toMatchObject([{ gross: 160_000 }]);
});

test("a script's lines go to the next run, with a warning if they look like the normal run's", async () => {
  const payroll = await inTheWindow();
  await payroll.key(payroll.employee, { code: "REG", hours: "75" }, BONUS);
  const review = await payroll.calculate({ type: "additional" });
  expect([grossOf(review), kindsOf(review)]).toEqual([[200_000], ["normal-run-lines"]]);
});

test("a line dated after the period waits for its own, and the review lists it", async () => {
  const payroll = await inTheWindow();
  await payroll.keyHere([{ code: "OT", hours: "2", workedOn: "2026-01-26" }]);
  const first = await payroll.pay();
  expect([grossOf(first), first.warnings]).toMatchObject([
    [160_000],
    [{ kind: "lines-for-later", message: expect.stringContaining("Overtime 2 hours, Jan 26, 2026") }],
  ]);
  const second = await payroll.pay();
  expect([grossOf(second), kindsOf(second)]).toEqual([[166_000], []]);
});

test("lines of a run that was dropped are listed, and can be taken into the open one", async () => {
  const payroll = await inTheWindow();
  await payroll.call("runs.setUp", { type: "additional" });
  await payroll.keyHere([BONUS]);
  await payroll.call("runs.discard", {});
  const without = await payroll.calculate();
  expect([grossOf(without), kindsOf(without)]).toEqual([[160_000], ["lines-waiting"]]);
  await payroll.call("hours.takeWaiting", { employeeId: payroll.employee.id });
  expect(grossOf(await payroll.calculate())).toEqual([210_000]);
});

test("an extra run for the next period takes the hours that were keyed for that period", async () => {
  const payroll = await inTheWindow();
  await payroll.keyHere([{ code: "REG", hours: "75" }]);
  expect(grossOf(await payroll.pay({ type: "extra", employeeIds: [payroll.employee.id] }))).toEqual([150_000]);
  expect(grossOf(await payroll.calculate())).toEqual([]);
});
