import { expect, test } from "vitest";
import { filingPayroll, MONTHLY } from "../../testing/filing.ts";
import { accumulatorCode, deductionCode, newSession, refusalOf, salaried } from "../../testing/payroll.ts";

async function inDecember() {
  const payroll = await filingPayroll({ frequency: "monthly", firstPayDate: "2026-11-30" });
  await payroll.call("codes.save", accumulatorCode("SICK", { method: 4, unit: "hours", rate: "8" }));
  await payroll.call("codes.save", accumulatorCode("TOOLS", { method: 4, rate: "50" }));
  const employee = await payroll.hire(
    salaried(5_000_000, { accumulators: [{ code: "VACATION" }, { code: "SICK" }, { code: "TOOLS" }] }),
  );
  await payroll.hire({ accumulators: [] });
  await payroll.pay();
  return { ...payroll, employee };
}

test.each(["before", "after"])("starting the year %s January's pay comes to the same", async (when) => {
  const payroll = await inDecember();
  const { call, employee } = payroll;
  const start = () =>
    call("yearEnd.startNewYear", {
      year: 2026,
      clear: ["SICK", "TOOLS"],
      retireCodes: ["RRSP"],
      retireEmployeeIds: [2],
    });
  expect((await refusalOf(start())).field).toBe("clear");
  await payroll.pay();
  const slips = (await payroll.slips()).map(({ content }) => content);
  expect(await call("yearEnd.newYear", { year: 2026 })).toMatchObject({
    balances: [
      { code: "VACATION", amount: 400_000 },
      { code: "SICK", ticks: 16 * 3_000_000 },
      { code: "TOOLS", amount: 10_000 },
    ],
    employees: [{ number: "2" }],
  });
  if (when === "before") await start();
  // EI starts again: December had reached the maximum.
  expect((await payroll.pay()).payments[0].ei).toBeGreaterThan(70_000);
  await start();
  await start();
  expect((await payroll.totals(employee, 2027)).accumulators).toEqual({ VACATION: 600_000, SICK: 8, TOOLS: 5000 });
  expect(await payroll.journal("2026-A1")).toEqual({ 2230: 10_000, 5460: -10_000 });
  expect((await payroll.slips()).map(({ content }) => content)).toEqual(slips);
  expect((await call("codes.list", {})).find(({ code }) => code === "RRSP").retired).toBe(true);
  expect((await call("employees.get", { id: 2 })).status).toBe("terminated");
  expect([(await call("payroll.verify", {})).sound, (await call("yearEnd.years", {})).usual]).toEqual([true, 2026]);
});

test("a new employer gets a payroll whose maxima start again, and the old one keeps its slips", async () => {
  const payroll = await filingPayroll(MONTHLY);
  await payroll.call(
    "codes.save",
    deductionCode("LOAN", { parameters: { deduction: "100" }, lifetimeMaximum: 25_000 }),
  );
  await payroll.hire(salaried(5_000_000, { startDate: "2020-01-01", deductions: [{ code: "LOAN" }] }));
  await payroll.hire(salaried(100_000, { terminationDate: "2026-01-31" }));
  await payroll.payMany(2);
  const input = {
    name: "New Owner Inc.",
    payrollAccount: "046454286RP0001",
    firstDay: "2026-03-01",
    carry: ["VACATION"],
  };
  for (const [field, value] of [
    ["payrollAccount", "123456782RP0002"],
    ["firstDay", "2026-03-02"],
    ["firstDay", "2026-02-01"],
  ])
    expect((await refusalOf(payroll.call("yearEnd.restart", { ...input, [field]: value }))).field).toBe(field);
  const { path, employees } = await payroll.call("yearEnd.restart", input);
  expect((await refusalOf(payroll.call("yearEnd.restart", { ...input, path }))).code).toBe("file");

  const { call } = newSession();
  await call("payroll.open", { path });
  const { run, payments } = await call("runs.review", { run: (await call("runs.calculate", {})).name });
  // 1.63% of 50,000 again, and the last 50 of the loan.
  expect([employees, run.payDate, payments]).toMatchObject([1, "2026-03-31", [{ ei: 81_500, otherDeductions: 5000 }]]);
  await call("runs.post", {});
  expect((await call("runs.history", { employeeId: 1 })).accumulators).toMatchObject([
    { code: "VACATION", amount: 600_000 },
  ]);
  expect((await call("roe.start", { employeeId: 1, reason: "A00" })).blocks).toMatchObject({
    firstDay: "2026-03-01",
    periods: [{ amount: 5_000_000 }],
  });
  expect((await call("payroll.verify", {})).sound).toBe(true);
  expect((await payroll.slips())[0].content.boxes[14]).toBe(10_000_000);
});
