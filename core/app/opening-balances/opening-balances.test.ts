import { expect, test } from "vitest";
import { newPayroll, refusalOf, salaried, sum } from "../../testing/payroll.ts";

// 23 pays of 2,000.00 came before this payroll's first.
const STUB = {
  "earning SALARY": "2000*23",
  federalTax: "5,861.09",
  cpp: "2552.77",
  ei: "749.80",
  "accrual VACATION": "1840",
};

async function movingIn() {
  const payroll = await newPayroll({ firstPayDate: "2026-11-27" });
  const employee = await payroll.hire(
    salaried(200_000, { startDate: "2020-01-15", accumulators: [{ code: "VACATION" }] }),
  );
  const save = (figures) =>
    payroll.call("openingBalances.save", {
      cells: Object.entries(figures).map(([code, text]) => ({ employeeId: employee.id, code, text })),
    });
  const shown = async () =>
    Object.fromEntries(
      Object.entries((await payroll.call("openingBalances.grid", {})).rows[0].cells).map(([code, { text }]) => [
        code,
        text,
      ]),
    );
  const history = () => payroll.call("eiHistory.list", { employeeId: employee.id });
  return { ...payroll, employee, save, shown, history };
}

test("a stub's totals are checked against its net, reach the year's totals, and are spread as EI history", async () => {
  const { save, shown, history, call, employee, totals } = await movingIn();
  const isDone = async () => (await call("setUp.steps", {})).find(({ step }) => step === "balances").isDone;
  expect(await refusalOf(save({ ...STUB, net: "36,863.34" }))).toMatchObject({
    field: "cells.5.text",
    message: expect.stringContaining("36,836.34, which is 27.00"),
  });
  expect([await shown(), await isDone()]).toEqual([{}, false]);
  await save({ ...STUB, net: "36,836.34", hours: "1840" });
  expect(await shown()).toMatchObject({
    "earning SALARY": "46000.00",
    federalTax: "5861.09",
    net: "36836.34",
    hours: "1840",
  });
  expect(await totals(employee)).toMatchObject({
    earnings: { SALARY: 4_600_000 },
    deductions: { cpp: 255_277, ei: 74_980 },
  });
  expect((await history()).map(({ hours, amount }) => [hours, amount])).toEqual(Array(23).fill(["80", 200_000]));
  expect([await isDone(), (await call("setUp.check", {})).filter(({ kind }) => /opening|history/.test(kind))]).toEqual([
    true,
    [],
  ]);
});

test("typing over a total puts it right, and the spread follows, to the cent", async () => {
  const { save, shown, history } = await movingIn();
  await save({ ...STUB, hours: "1840" });
  await save({ "earning SALARY": "46,000.10", "accrual VACATION": "" });
  expect(await shown()).toEqual({
    "earning SALARY": "46000.10",
    federalTax: "5861.09",
    cpp: "2552.77",
    ei: "749.80",
    net: "36836.44",
    hours: "1840",
  });
  expect(sum(await history(), ({ amount }) => amount)).toBe(4_600_010);
});

test("history that was given by the period is kept, and bad cells are named", async () => {
  const { save, history, call, employee, warningsOf } = await movingIn();
  const periods = [{ periodEnd: "2026-11-13", hours: "61", amount: 150_000 }];
  await call("eiHistory.correct", { employeeId: employee.id, reason: "Old stubs", periods });
  await save(STUB);
  expect(await history()).toEqual(periods);
  expect(await warningsOf(() => save({ hours: "1840" }))).toMatchObject([
    { message: expect.stringContaining("equal shares") },
  ]);
  const { problems } = await refusalOf(
    save({ federalTax: "lots", ei: "-5", hours: "18400", cpp: "1/0", quebecTax: "1" }),
  );
  expect(problems.map(({ field }) => field)).toEqual([0, 1, 2, 3, 4].map((place) => `cells.${place}.text`));
});

test("the steps of setting up are remembered, and end with the first pay", async () => {
  const { call, pay } = await movingIn();
  await call("setUp.tickStep", { step: "bank", isDone: true });
  expect((await call("setUp.steps", {})).flatMap(({ step, isDone }) => (isDone ? step : []))).toEqual([
    "people",
    "bank",
  ]);
  await pay();
  expect(await call("setUp.steps", {})).toEqual([]);
});

test("the year's last pay after opening balances has a whole period's CPP exemption", async () => {
  const { save, change, employee, payMany, totals } = await movingIn();
  await change(employee, { earnings: [{ code: "SALARY", amount: 160_000 }] });
  // 5.95% of 1,600.00 less 134.61 is 87.19 a pay.
  await save({ "earning SALARY": "1600*23", cpp: "87.19*23" });
  await payMany(3);
  expect((await totals(employee, 2026)).deductions.cpp).toBe(8719 * 26);
});

test("hours and a benefit that are left out of the balances are each mentioned", async () => {
  const payroll = await movingIn();
  await payroll.call("codes.addTyped", { payType: "group-life", code: "LIFE" });
  await payroll.change(payroll.employee, { deductions: [{ code: "LIFE", benefit: 1200 }] });
  await payroll.save(STUB);
  expect(payroll.heard.at(-1).message).toMatch(/Hours worked, the last column, is blank for 1/);
  await payroll.pay();
  const unrecorded = async () => (await payroll.call("yearEnd.check", { year: 2026 })).benefits;
  expect(await unrecorded()).toMatchObject([{ message: expect.stringMatching(/opening balances have none of it/) }]);
  await payroll.save({ "employer LIFE": "12*23" });
  expect(await unrecorded()).toEqual([]);
});
