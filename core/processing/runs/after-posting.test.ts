import { expect, test } from "vitest";
import {
  ACCOUNT,
  accumulatorCode,
  BANK_PROFILE,
  deductionCode,
  hourly,
  kindsOf,
  newPayroll,
  refusalOf,
  salaried,
} from "../../testing/payroll.ts";

const payingOut = (pay) => salaried(200_000, { accumulators: [{ code: "VACATION", pay }] });

test("posting uses up what was for this pay only, and only for those in the run", async () => {
  const payroll = await newPayroll();
  const { call } = payroll;
  const [first, second] = [await payroll.hire(payingOut("this-time")), await payroll.hire(payingOut("this-time"))];
  for (const each of [first, second]) await payroll.override(each, { message: "Once" });
  await payroll.key(second, { code: "BONUS", amount: 100 });
  await call("hours.saveBatch", { totals: [{ hours: "0" }] });
  const state = async ({ id }) => {
    const { status, accumulators } = await call("employees.get", { id });
    return [status, accumulators[0].pay, (await call("hours.thisPay", { employeeId: id })).overrides.message];
  };

  await payroll.pay({ type: "extra", employeeIds: [first.id] });
  expect([await state(first), await state(second)]).toEqual([
    ["active", "never", ""],
    ["active", "this-time", "Once"],
  ]);
  expect((await call("hours.batch", {})).balances).toHaveLength(1);

  await payroll.pay({ type: "normal" });
  expect(await state(second)).toEqual(["active", "never", ""]);
  expect((await call("hours.batch", {})).balances).toEqual([]);
  expect(JSON.stringify(await call("audit.list", {}))).toMatch(/run 2026-2[^}]*"after":"posted"/i);
});

test("posting an advance uses up only the advances that it paid", async () => {
  const payroll = await newPayroll();
  await payroll.call("codes.save", deductionCode("LOAN", { advance: true }));
  const deductions = ["ADVANCE", "LOAN", "DUES"].map((code) => ({ code, deduction: 5000 }));
  const [first, second] = [await payroll.hire(salaried(200_000)), await payroll.hire(salaried(200_000))];
  for (const each of [first, second]) await payroll.override(each, { deductions });
  const waiting = async ({ id }) =>
    (await payroll.call("hours.thisPay", { employeeId: id })).overrides.deductions.map(({ code }) => code);

  await payroll.pay({ type: "advance", employeeIds: [first.id], leftOut: ["LOAN"] });
  expect([await waiting(first), await waiting(second)]).toEqual([
    ["LOAN", "DUES"],
    ["ADVANCE", "LOAN", "DUES"],
  ]);
  await payroll.pay({ type: "advance" });
  expect([await waiting(first), await waiting(second)]).toEqual([["DUES"], ["DUES"]]);
});

test("retroactive pay is owed again once the pay that gave it is reversed, and must be approved again", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(200_000));
  await payroll.pay();
  const changes = [{ from: "2025-12-27", amount: 210_000 }];
  await payroll.change(employee, { earnings: [{ code: "SALARY", amount: 200_000, changes }] });
  await payroll.call("backPay.decide", { employeeIds: [employee.id], decision: "pay" });
  expect((await payroll.pay({ type: "additional" })).run.gross).toBe(10_000);
  expect((await refusalOf(payroll.calculate({ type: "additional" }))).message).toMatch(/pays nobody/);
  await payroll.reverse("2026-2", employee);
  const next = await payroll.calculate({ type: "normal" });
  expect([next.run.gross, kindsOf(next)]).toEqual([210_000, expect.arrayContaining(["back-pay"])]);
});

test("hours held and earnings assessed carry from pay to pay, and a reversal takes the hours back", async () => {
  const payroll = await newPayroll();
  await payroll.call("codes.save", accumulatorCode("BANK", { method: 3, unit: "hours", rate: "10" }));
  await payroll.setUp("company.levies", "company.saveLevies", {
    classes: [{ code: "A", name: "Shop", province: "ON", rate: "1" }],
  });
  const employee = await payroll.hire(hourly("1000", { accumulators: [{ code: "BANK" }] }));
  for (const hours of ["80", "60"]) {
    await payroll.key(employee, { code: "REG", hours });
    await payroll.pay();
  }
  // 10% of 140 hours; and 1% of Ontario's maximum of 121,700, not of 140,000.
  expect(await payroll.totals(employee)).toMatchObject({ accumulators: { BANK: 14 }, employer: { wcb: 121_700 } });
  await payroll.reverse("2026-2", employee);
  expect((await payroll.totals(employee)).accumulators).toEqual({ BANK: 8 });
});

test("a reversal warns of just the money that has gone out", async () => {
  const payroll = await newPayroll();
  await payroll.call("bank.saveProfile", BANK_PROFILE);
  const split = await payroll.hire(salaried(200_000, { bankAccounts: [{ ...ACCOUNT, amount: 50_000 }] }));
  const byCheque = await payroll.hire(salaried(200_000));
  const byDeposit = await payroll.hire(salaried(200_000, { bankAccounts: [{ ...ACCOUNT, account: "77" }] }));
  await payroll.pay();
  const reversing = ({ id }) => payroll.calculate({ type: "reversal", reverses: "2026-1", employeeIds: [id] });
  const messages = async (employee) => (await reversing(employee)).warnings.map(({ message }) => message);
  expect(await messages(split)).toEqual([]);

  await payroll.call("bank.export", {});
  await payroll.call("cheques.print", { firstNumber: 101, withDeposits: true });
  expect(await messages(split)).toEqual([
    expect.stringMatching(/^500\.00 is in a bank file/),
    expect.stringMatching(/^Cheque 101 has been issued/),
  ]);
  expect(kindsOf(await reversing(byCheque))).toEqual(["cheque-issued"]);
  expect(kindsOf(await reversing(byDeposit))).toEqual(["already-sent"]);
  expect((await refusalOf(reversing(await payroll.hire()))).message).toMatch(/was not paid in run 2026-1/);
});
