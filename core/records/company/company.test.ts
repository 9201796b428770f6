import { expect, test } from "vitest";
import { hourly, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

test.each([
  [{ payrollAccount: "123456789RP0001" }, "payrollAccount", /check digit/],
  [{ payrollAccount: "123456782RT0001" }, "payrollAccount", /RP/],
  [{ eiMultiple: "1.63" }, "eiMultiple", /1\.4/],
  [{ firstPeriodEnd: "2025-01-09" }, "firstPeriodEnd", /within/],
])("a company with %j is refused", async (details, field, message) => {
  expect(await refusalOf(newPayroll(details))).toMatchObject({ field, message: expect.stringMatching(message) });
});

test("a renumbered account is used by later pays, and earlier ones keep theirs", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  await payroll.pay();
  await payroll.call("accounts.save", { number: "6000", name: "Salaires", was: { number: "5410", version: 1 } });
  await payroll.pay();
  const wages = async (run) =>
    (await payroll.report("journal", { run })).tables[0].rows.find(({ debit }) => debit === "2000.00");
  expect([await wages("2026-1"), await wages("2026-2")]).toMatchObject([
    { account: "5410" },
    { account: "6000", description: "Salaires" },
  ]);
});

test("a code cannot be taken twice, name an unknown account, or change type while in use", async () => {
  const payroll = await newPayroll();
  await payroll.key(await payroll.hire(hourly("20")), { code: "BONUS", amount: 100 });
  const earning = { kind: "earning", code: "reg", name: "Again", type: "hourly", expenseAccount: "5410" };
  expect((await refusalOf(payroll.call("codes.save", earning))).field).toBe("code");
  expect((await refusalOf(payroll.call("codes.save", { ...earning, code: "NEW", expenseAccount: "9" }))).field).toBe(
    "expenseAccount",
  );
  expect((await refusalOf(payroll.changeCode("BONUS", { type: "hourly" }))).field).toBe("type");
});
