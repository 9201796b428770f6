import { expect, test } from "vitest";
import { hourly, newPayroll, newSession, refusalOf, salaried } from "../../testing/payroll.ts";

test("calculating again gives the same, and posting twice posts once", async () => {
  const payroll = await newPayroll();
  await payroll.key(await payroll.hire(hourly("20")), { code: "REG", hours: "40" });
  const first = await payroll.calculate();
  expect((await payroll.pay()).payments).toEqual(first.payments);
  expect((await refusalOf(payroll.call("runs.post", {}))).code).toBe("wrong-state");
  expect(await payroll.call("runs.list", {})).toHaveLength(1);
  expect(await payroll.calculate()).toMatchObject({
    run: { name: "2026-2", periodStart: "2026-01-10", payDate: "2026-01-23" },
    payments: [],
  });
});

test("an edit after calculating stops the run from being posted or reported", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(200_000));
  await payroll.calculate();
  await payroll.change(employee, salaried(210_000));
  expect((await refusalOf(payroll.call("runs.post", {}))).message).toMatch(/Calculate it again/);
  expect((await refusalOf(payroll.report("register", { run: "2026-1" }))).code).toBe("wrong-state");
  expect((await payroll.pay()).run.gross).toBe(210_000);
});

test("a refused edit leaves the run as it was", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(200_000));
  await payroll.calculate();
  await refusalOf(payroll.change(employee, { birthDate: "2026-01-01" }));
  expect((await payroll.call("runs.post", {})).gross).toBe(200_000);
});

test("only the calculation that was reviewed is posted", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  const { run } = await payroll.calculate();
  const colleague = newSession();
  await colleague.call("payroll.open", { path: payroll.path });
  await colleague.call("runs.calculate", { payDate: "2026-01-08" });
  expect((await refusalOf(payroll.call("runs.post", { calculation: run.calculation }))).code).toBe("conflict");
});

test("a posting that fails part way posts nothing, and a retry posts all", async () => {
  const payroll = await newPayroll();
  const employees = [];
  while (employees.length < 100) employees.push(await payroll.hire(salaried(200_000)));
  await payroll.calculate();
  payroll.tamper(
    `CREATE TRIGGER fault BEFORE INSERT ON totals WHEN new.employeeId = ${employees[49].id} BEGIN SELECT raise(FAIL, 'fault'); END`,
  );
  await refusalOf(payroll.call("runs.post", {}));
  expect(await payroll.call("runs.history", { employeeId: employees[0].id })).toMatchObject({ pays: [], earnings: [] });
  payroll.tamper("DROP TRIGGER fault");
  expect(await payroll.call("runs.post", {})).toMatchObject({ name: "2026-1", payments: 100 });
  expect((await payroll.call("payroll.verify", {})).sound).toBe(true);
});

test("the pay date decides the year and the rates", async () => {
  const payroll = await newPayroll({ firstPayDate: "2027-01-04", firstPeriodEnd: "2026-12-26" });
  await payroll.hire(salaried(200_000));
  expect(await payroll.calculate()).toMatchObject({
    run: { name: "2027-1", periodEnd: "2026-12-26" },
    payments: [{ cpp: 10_726 }],
  });
});

test("a pay date that is no banking day draws a warning and stays", async () => {
  const payroll = await newPayroll({ frequency: "monthly", firstPayDate: "2026-01-31" });
  expect(await payroll.calculate()).toMatchObject({
    run: { payDate: "2026-01-31" },
    warnings: [{ kind: "not-banking-day" }],
  });
});

test("a period cannot be paid twice", async () => {
  const payroll = await newPayroll();
  await payroll.pay();
  expect((await refusalOf(payroll.call("runs.setUp", { periodStart: "2026-01-09" }))).field).toBe("periodStart");
});

test("the review sets each pay against the last", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  await payroll.pay();
  await payroll.hire(salaried(100_000));
  expect((await payroll.calculate()).payments.map(({ lastNet }) => lastNet)).toEqual([160_158, null]);
});
