import { expect, test } from "vitest";
import { readBankFile } from "../../testing/bank-file.ts";
import {
  ACCOUNT,
  BANK_PROFILE,
  bytesOf,
  deductionCode,
  hourly,
  kindsOf,
  newPayroll,
  refusalOf,
  salaried,
} from "../../testing/payroll.ts";

// Taxes here were worked apart from the engine, from T4127's formulas.

test("a second cheque in a period has no second exemption, and bears the tax on the period's whole pay", async () => {
  const payroll = await newPayroll({ frequency: "semi-monthly", firstPayDate: "2026-01-15" });
  const employee = await payroll.hire(salaried(100_000));
  expect((await payroll.pay()).payments).toMatchObject([{ cpp: 5082, federalTax: 2588, provincialTax: 2405 }]);
  await payroll.key(employee, { code: "SALARY", amount: 50_000 });
  expect(await payroll.pay({ type: "additional" })).toMatchObject({
    run: { name: "2026-2", periodEnd: "2026-01-15" },
    payments: [{ gross: 50_000, cpp: 2975, federalTax: 9057 - 2588, provincialTax: 5562 - 2405 }],
  });
  expect(await payroll.call("eiHistory.list", { employeeId: employee.id })).toMatchObject([
    { hours: "86:40", amount: 150_000 },
  ]);
  expect(await payroll.calculate()).toMatchObject({
    run: { type: "normal", periodEnd: "2026-01-31" },
    payments: [{ cpp: 5082 }],
  });
});

test("a bonus on a cheque of its own bears the CPP that it would on one cheque, and is not taxed as yearly pay", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(200_000));
  const [regular] = await payroll.payMany(1);
  await payroll.key(employee, { code: "BONUS", amount: 500_000 });
  const [bonus] = (await payroll.pay({ type: "additional" })).payments;
  expect(regular.cpp + bonus.cpp).toBe(40_849);
  // A: 51,515.10 without it, and 4,950 more with it. Both lie in the 14% bracket; 247.50 of CPP and 81.50 of EI earn credits.
  expect(bonus.federalTax).toBe(69_300 - 3465 - 1141);
});

test("a second cheque takes no fixed deduction, additional tax or fixed accrual again, but does take a percent", async () => {
  const payroll = await newPayroll();
  await payroll.call(
    "codes.save",
    deductionCode("CAPPED", { method: 59, parameters: { deduction: "1", mostDeduction: "22" } }),
  );
  await payroll.changeCode("VACATION", { method: 4, rate: "10" });
  const employee = await payroll.hire(
    salaried(200_000, {
      tax: { additionalTax: 5000 },
      deductions: [{ code: "HEALTH", deduction: 2400, benefit: 4800 }, { code: "CAPPED" }],
    }),
  );
  await payroll.pay();
  await payroll.key(employee, { code: "SALARY", amount: 50_000 });
  expect((await payroll.pay({ type: "additional" })).payments).toMatchObject([
    { otherDeductions: 200, federalTax: 24_258 - 16_323 },
  ]);
  expect(await payroll.totals(employee)).toMatchObject({
    employer: { HEALTH: 4800 },
    accumulators: { VACATION: 1000 },
  });
});

test("lines keyed for someone outside an off-cycle run wait, and so does the normal run's set-up", async () => {
  const payroll = await newPayroll();
  const [first, second] = [await payroll.hire(hourly("20")), await payroll.hire(hourly("30"))];
  await payroll.call("runs.setUp", { payDate: "2026-01-08", message: "Happy new year" });
  for (const employee of [first, second]) await payroll.key(employee, { code: "REG", hours: "10" });
  await payroll.override(second, { message: "Thank you" });
  expect((await payroll.pay({ type: "additional", employeeIds: [first.id] })).payments).toMatchObject([
    { employee: "1", gross: 20_000 },
  ]);
  expect(await payroll.pay()).toMatchObject({
    run: { name: "2026-2", payDate: "2026-01-08", options: { message: "Happy new year" } },
    payments: [{ employee: "2", gross: 30_000 }],
  });
  expect((await refusalOf(payroll.calculate({ type: "additional" }))).message).toMatch(/pays nobody/);
  expect((await payroll.call("runs.next", {})).type).toBe("normal");
});

test("an extra run pays the coming period early, and nobody gets that period twice", async () => {
  const payroll = await newPayroll();
  const [away] = [await payroll.hire(salaried(200_000)), await payroll.hire(salaried(200_000))];
  await payroll.pay();
  const extra = { type: "extra", employeeIds: [away.id], payDate: "2026-01-09" };
  expect(await payroll.pay(extra)).toMatchObject({
    run: { periodEnd: "2026-01-23" },
    payments: [{ employee: "1", cpp: 11_099, net: 160_158 }],
  });
  expect((await refusalOf(payroll.calculate(extra))).message).toMatch(/pays nobody/);
  expect(await payroll.pay()).toMatchObject({
    payments: [{ employee: "2" }],
    warnings: [{ employee: "1", kind: "already-paid" }],
  });
  expect((await payroll.pay()).payments).toHaveLength(2);
  await payroll.pay({ ...extra, payDate: "2026-02-06", thenOnLeave: true });
  expect((await payroll.call("employees.get", { id: away.id })).status).toBe("on-leave");
});

test("an advance is paid with nothing withheld, and only what was advanced is recovered, once", async () => {
  const payroll = await newPayroll();
  const advanced = { deductions: [{ code: "ADVANCE", deduction: 50_000 }] };
  const [usual, special] = [await payroll.hire(salaried(200_000, advanced)), await payroll.hire(salaried(200_000))];
  const nets = async (setUp) => (await payroll.pay(setUp)).payments.map(({ net }) => net);
  expect(await nets()).toEqual([160_158, 160_158]);
  await payroll.override(special, { deductions: [{ code: "ADVANCE", deduction: 20_000 }] });
  expect(await nets({ type: "advance", payDate: "2026-01-16" })).toEqual([50_000, 20_000]);
  expect(await payroll.journal()).toEqual({ 1240: 70_000, 1060: -70_000 });
  await payroll.change(usual, { deductions: [{ code: "ADVANCE", deduction: 90_000 }] });
  expect([await nets(), await nets()]).toEqual([
    [110_158, 140_158],
    [160_158, 160_158],
  ]);
});

test("a cheque written by hand is recorded with what was withheld, and is never deposited", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(hourly("20", { bankAccounts: [ACCOUNT] }));
  await payroll.key(employee, { code: "REG", hours: "20" });
  await payroll.override(employee, { statutory: { federalTax: 4000, provincialTax: 0, cpp: 1500, ei: 650 } });
  const byHand = { type: "manual", employeeIds: [employee.id] };
  expect((await refusalOf(payroll.calculate(byHand))).field).toBe("chequeNumber");
  expect((await payroll.pay({ ...byHand, chequeNumber: "00417" })).payments).toMatchObject([
    { net: 33_850, cheque: 33_850 },
  ]);
  expect((await payroll.totals(employee)).employer).toEqual({ cpp: 1500, ei: 910 });
});

test("a run can pay everyone by cheque", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000, { bankAccounts: [ACCOUNT] }));
  expect([(await payroll.pay({ allByCheque: true })).run.cheques, (await payroll.pay()).run.cheques]).toEqual([
    160_158, 0,
  ]);
});

test("a reversal negates the stored cents, restores totals, arrears and vacation, and cannot be repeated", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(30_000, { deductions: [{ code: "HEALTH", deduction: 50_000 }] }));
  await payroll.pay();
  const before = await payroll.totals(employee);
  await payroll.key(employee, { code: "SALARY", amount: 200_000 }, { code: "VACOUT", amount: 1000 });
  const { run, payments } = await payroll.pay();
  await payroll.change(employee, salaried(999_900, { province: "BC", department: "Elsewhere" }));
  const reversal = await payroll.reverse(run.name, employee);
  expect(reversal).toMatchObject({
    run: { name: "2026-3", payDate: run.payDate },
    payments: [{ gross: -201_000, net: -payments[0].net, cpp: -payments[0].cpp }],
  });
  expect(await payroll.totals(employee)).toEqual(before);
  expect(await payroll.journal()).toEqual(
    Object.fromEntries(
      Object.entries(await payroll.journal(run.name)).map(([account, amount]) => [account, 0 - amount]),
    ),
  );
  expect((await refusalOf(payroll.reverse(run.name, employee))).message).toMatch(/already reversed, in run 2026-3/);
  expect((await refusalOf(payroll.reverse("2026-3", employee))).field).toBe("reverses");
  expect(
    (
      await refusalOf(
        payroll.calculate({ type: "reversal", reverses: "2026-1", employeeIds: [employee.id], payDate: "2027-01-04" }),
      )
    ).field,
  ).toBe("payDate");
  expect((await payroll.call("payroll.verify", {})).sound).toBe(true);
});

test("a reversed pay is never sent, and can be paid again in full", async () => {
  const payroll = await newPayroll();
  await payroll.call("bank.saveProfile", BANK_PROFILE);
  const [wrong] = [
    await payroll.hire(salaried(900_000, { bankAccounts: [ACCOUNT] })),
    await payroll.hire(salaried(200_000, { bankAccounts: [ACCOUNT] })),
  ];
  const { run } = await payroll.pay();
  await payroll.call("bank.export", {});
  expect(kindsOf(await payroll.reverse(run.name, wrong))).toEqual(["already-sent"]);
  expect((await refusalOf(payroll.call("bank.export", {}))).message).toMatch(/no bank file/);
  expect((await refusalOf(payroll.call("bank.export", { run: run.name }))).message).toMatch(/since been reversed/);
  expect(
    readBankFile(bytesOf((await payroll.call("bank.export", { run: run.name, replace: true })).file)).credits,
  ).toMatchObject([{ reference: "2" }]);
  await payroll.change(wrong, salaried(200_000));
  const { periodStart, periodEnd, payDate } = run;
  expect(
    (await payroll.pay({ type: "extra", employeeIds: [wrong.id], periodStart, periodEnd, payDate })).payments,
  ).toMatchObject([{ net: 160_158 }]);
});

test("the next pay is shown for an employee as typed, and nothing is saved", async () => {
  const payroll = await newPayroll();
  const { id, version: _, ...details } = await payroll.hire(salaried(100_000));
  await payroll.calculate();
  expect(
    await payroll.call("runs.preview", { employeeId: id, employee: { ...details, ...salaried(200_000) } }),
  ).toMatchObject({ gross: 200_000, net: 160_158 });
  expect(
    await payroll.call("runs.preview", {
      employeeId: id,
      lines: [{ code: "SALARY", amount: 200_000 }],
      overrides: { statutory: { ei: 0 } },
    }),
  ).toMatchObject({ net: 163_418 });
  expect((await payroll.call("runs.post", {})).gross).toBe(100_000);
});
