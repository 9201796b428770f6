import { expect, test } from "vitest";
import { ACCOUNT, newPayroll, salaried } from "../../testing/payroll.ts";

async function postedPayroll() {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000, { bankAccounts: [ACCOUNT] }));
  await payroll.pay();
  return payroll;
}

test.each([
  ["UPDATE totals SET amount = amount + 1 WHERE code = 'cpp'", /total of cpp for employee 1/],
  ["DELETE FROM totals WHERE code = 'ei'", /total of ei/],
  ["DELETE FROM deposits", /employee 1 in run 2026-1 does not add up/],
  ["DROP TRIGGER linesStay; UPDATE lines SET credit = NULL WHERE code = 'net'", /does not balance/],
  ["UPDATE audit SET user = 'nobody' WHERE id = 2", /altered at entry 2/],
  ["PRAGMA foreign_keys = OFF; DELETE FROM employees", /refer to employees/],
])("finds %s", async (sql, problem) => {
  const payroll = await postedPayroll();
  expect((await payroll.call("payroll.verify", {})).sound).toBe(true);
  payroll.tamper(sql);
  const { sound, checks } = await payroll.call("payroll.verify", {});
  expect([sound, checks.flatMap(({ problems }) => problems).join()]).toEqual([false, expect.stringMatching(problem)]);
});

test.each(["UPDATE lines SET amount = 0", "DELETE FROM payments", "UPDATE runs SET payDate = '2026-01-08'"])(
  "the file itself refuses %s",
  async (sql) => {
    const { tamper } = await postedPayroll();
    expect(() => tamper(sql)).toThrow(/never/);
  },
);
