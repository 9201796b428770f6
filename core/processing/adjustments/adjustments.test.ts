import { expect, test } from "vitest";
import { hourly, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

const earning = (code, amount) => ({ role: "earning", code, amount });
const deduction = (code, amount) => ({ role: "deduction", code, amount });

test("opening balances count toward the maxima, and are neither journalised nor owed", async () => {
  const payroll = await newPayroll({ firstPayDate: "2026-12-11" });
  const employee = await payroll.hire(salaried(300_000));
  // 24 pays of 3,000, at 170.49 of CPP each.
  const { name } = await payroll.adjust(
    employee,
    [earning("SALARY", 7_200_000), deduction("cpp", 409_176), deduction("ei", 112_307)],
    { type: "opening", date: "2026-11-27" },
  );
  expect([
    await payroll.journal(name),
    await payroll.call("remittances.list", {}),
    await payroll.call("eiHistory.list", { employeeId: employee.id }),
  ]).toEqual([{}, [], []]);
  expect(await payroll.totals(employee)).toMatchObject({
    employer: { cpp: 409_176, ei: 157_230 },
    bases: { taxable: 7_200_000, pensionable: 7_200_000, insurable: 7_200_000 },
  });
  expect(await payroll.pay()).toMatchObject({
    run: { name: "2026-1" },
    payments: [{ cpp: 13_869, cpp2: 1600, ei: 0 }],
  });
  expect((await payroll.call("payroll.verify", {})).sound).toBe(true);
});

test("a base that is given is used in place of the one that would follow", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(300_000));
  await payroll.adjust(employee, [earning("SALARY", 500_000), { role: "base", code: "pensionable", amount: 100_000 }], {
    type: "opening",
  });
  expect((await payroll.totals(employee)).bases).toEqual({
    taxable: 500_000,
    pensionable: 100_000,
    insurable: 500_000,
  });
});

test("a December correction made in January changes that year and its remittance, and no stub or later total", async () => {
  const payroll = await newPayroll({ firstPayDate: "2026-12-24" });
  const employee = await payroll.hire(salaried(200_000));
  await payroll.key(employee, { code: "BONUS", amount: 100_000 });
  await payroll.payMany(2);
  const state = async () => [await payroll.report("stubs", { run: "2026-1" }), await payroll.totals(employee, 2027)];
  const [before, [december]] = [await state(), await payroll.call("remittances.list", {})];
  await payroll.call("remittances.record", {
    agency: "cra",
    account: december.account,
    periodEnd: december.periodEnd,
    paidOn: "2027-01-08",
    amount: december.owed,
  });
  const { name } = await payroll.adjust(
    employee,
    [earning("BONUS", 600), deduction("federalTax", 100), deduction("cpp", 36)],
    { date: "2026-12-24" },
  );
  expect([await state(), (await payroll.totals(employee, 2026)).earnings.BONUS]).toEqual([before, 100_600]);
  expect((await payroll.call("remittances.list", {}))[0]).toMatchObject({ periodEnd: "2026-12-31", balance: 172 });
  expect(await payroll.journal(name)).toEqual({ 5410: 600, 5430: 36, 2185: -72, 2190: -100, 1060: -464 });
});

test.each([
  [[deduction("cpp", -1)], "0.amount"],
  [[deduction("NONE", 1)], "0.code"],
  [[deduction("net", 1)], "0.code"],
  [[{ ...deduction("DUES", 1), hours: "1" }], "0.hours"],
  [[earning("REG", 1), earning("REG", 2)], "1.code"],
  [[], "0.amount"],
])("%j is refused", async (changes, field) => {
  const payroll = await newPayroll();
  expect((await refusalOf(payroll.adjust(await payroll.hire(), changes))).field).toBe(`entries.0.changes.${field}`);
});

test("the EI history is corrected and added to by period, with no change to the year's totals", async () => {
  const payroll = await newPayroll();
  const { id: employeeId } = await payroll.hire(salaried(200_000));
  await payroll.pay();
  const periods = [
    { periodEnd: "2026-01-09", hours: "72", amount: 200_000 },
    { periodEnd: "2025-12-26", hours: "80", amount: 190_000 },
  ];
  expect(await payroll.call("eiHistory.correct", { employeeId, reason: "From the old system", periods })).toEqual(
    periods,
  );
  expect((await payroll.totals({ id: employeeId })).bases.insurable).toBe(200_000);
  const stray = { employeeId, reason: "A slip", periods: [{ ...periods[1], periodEnd: "2025-12-20" }] };
  expect((await refusalOf(payroll.call("eiHistory.correct", stray))).message).toMatch(/Dec 26, 2025/);
});

test("insurable hours cannot be taken below zero, whether they are given or follow", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(hourly("25"));
  await payroll.key(employee, { code: "REG", hours: "10" });
  await payroll.pay();
  for (const change of [earning("REG", -100), { role: "base", code: "insurable" }]) {
    expect(await refusalOf(payroll.adjust(employee, [{ ...change, hours: "-10.5" }]))).toMatchObject({
      field: "entries.0.changes.0.hours",
      message: expect.stringContaining("insurable hours below zero"),
    });
  }
  expect((await payroll.adjust(employee, [{ ...earning("REG", -25_000), hours: "-10" }])).name).toBe("2026-A1");
});

test("with the contributions on an earlier bonus in the opening balances, a second is taxed as if both were paid here", async () => {
  const secondBonus = async (payroll, employee) => {
    await payroll.key(employee, { code: "BONUS", amount: 400_000 });
    const [{ federalTax, provincialTax, net }] = (await payroll.pay()).payments;
    return { federalTax, provincialTax, net };
  };
  const whole = await newPayroll();
  const stayer = await whole.hire(salaried(200_000));
  await whole.key(stayer, { code: "BONUS", amount: 600_000 });
  await whole.pay();
  const { earnings, deductions, bases } = await whole.totals(stayer);

  const moved = await newPayroll({ firstPayDate: "2026-01-23" });
  const mover = await moved.hire(salaried(200_000));
  const balances = Object.entries({ earning: earnings, deduction: deductions, base: bases }).flatMap(([role, totals]) =>
    Object.entries(totals).map(([code, amount]) => ({ role, code, amount })),
  );
  expect(balances.map(({ code }) => code)).toEqual(expect.arrayContaining(["bonusF5", "bonusCpp", "bonusEi"]));
  await moved.adjust(mover, balances, { type: "opening", date: "2026-01-09" });
  expect(await secondBonus(moved, mover)).toEqual(await secondBonus(whole, stayer));
});
