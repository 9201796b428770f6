import { expect, test } from "vitest";
import { hourly, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

const LOAN = {
  kind: "deduction",
  code: "LOAN",
  name: "Loan",
  method: 1,
  parameters: { deduction: "500" },
  liabilityAccount: "2230",
  expenseAccount: "5460",
};

test("hours, overtime and union dues", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(
    hourly("17.65", { deductions: [{ code: "DUES", parameters: { deduction: "18.50" } }] }),
  );
  await payroll.key(employee, { code: "REG", hours: "80" }, { code: "OT", hours: "1:30" });
  // 80 × 17.65 + 1.5 × 26.475; the deductions were worked apart from the engine.
  expect((await payroll.calculate()).payments).toMatchObject([
    { gross: 145_171, cpp: 7837, ei: 2366, federalTax: 8970, provincialTax: 5566, otherDeductions: 1850, net: 118_582 },
  ]);
});

test("what the pay cannot bear is carried as arrears and recovered", async () => {
  const payroll = await newPayroll();
  await payroll.call("codes.save", LOAN);
  const employee = await payroll.hire(salaried(30_000, { deductions: [{ code: "LOAN" }] }));
  const short = await payroll.pay();
  expect(short.payments).toMatchObject([{ cpp: 984, ei: 489, otherDeductions: 28_527, net: 0 }]);
  expect(short.warnings[0].message).toMatch(/214\.73 is carried as arrears/);
  await payroll.key(employee, { code: "SALARY", amount: 200_000 });
  expect((await payroll.pay()).payments).toMatchObject([{ otherDeductions: 71_473, net: 160_158 - 71_473 }]);
  expect((await payroll.call("runs.history", { employeeId: employee.id })).arrears).toEqual([]);
});

test("a deduction stops at its yearly maximum", async () => {
  const payroll = await newPayroll();
  await payroll.call("codes.save", { ...LOAN, yearlyMaximum: 70_000 });
  await payroll.hire(salaried(200_000, { deductions: [{ code: "LOAN" }] }));
  const taken = async () => (await payroll.pay()).payments[0].otherDeductions;
  expect([await taken(), await taken(), await taken()]).toEqual([50_000, 20_000, 0]);
});

test("vacation pay is held until it is paid out", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(hourly("25"));
  const held = async () => (await payroll.call("runs.history", { employeeId: employee.id })).accumulators[0].amount;
  await payroll.key(employee, { code: "REG", hours: "80" });
  expect([(await payroll.pay()).run.gross, await held()]).toEqual([200_000, 8000]);
  await payroll.key(employee, { code: "VAC", hours: "2" });
  expect([(await payroll.pay()).run.gross, await held()]).toEqual([5000, 3000]);
});

test("a keyed amount stands in for the salary for one pay", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire({ earnings: [{ code: "SALARY", amount: 5_200_000, per: "year" }] });
  await payroll.key(employee, { code: "SALARY", amount: 120_000 });
  expect([(await payroll.pay()).run.gross, (await payroll.pay()).run.gross]).toEqual([120_000, 200_000]);
});

test("nobody is paid a salary before starting, on leave, or after leaving", async () => {
  const payroll = await newPayroll();
  for (const details of [
    { startDate: "2026-01-10" },
    { status: "on-leave" },
    { terminationDate: "2025-12-26" },
    { terminationDate: "2026-01-02" },
  ]) {
    await payroll.hire(salaried(200_000, details));
  }
  expect(await payroll.calculate()).toMatchObject({
    payments: [{ employee: "4" }],
    warnings: [
      { employee: "4", kind: "part-period" },
      { employee: "4", kind: "leaving-with-balance" },
    ],
  });
});

test("a pay below zero is refused by name", async () => {
  const payroll = await newPayroll();
  await payroll.key(await payroll.hire(hourly("20")), { code: "REG", hours: "-2" });
  expect((await refusalOf(payroll.calculate())).message).toMatch(/Employee 1 \(Surname1\).*-40\.00/);
});
