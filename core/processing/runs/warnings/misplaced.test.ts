import { expect, test } from "vitest";
import { hourly, newPayroll } from "../../../testing/payroll.ts";

/** What the grid and the review each say of a cook, paid once for 80 hours at 20.00, after `slip`. */
async function saidAfter(slip) {
  const payroll = await newPayroll();
  const cook = await payroll.hire(hourly("20"));
  await payroll.key(cook, { code: "REG", hours: "80" });
  await payroll.pay();
  await slip(payroll, cook);
  const { warnings } = await payroll.calculate();
  return {
    grid: (await payroll.call("hours.grid", {})).rows[0].warning,
    review: warnings.find(({ kind }) => kind === "unlikely-hours")?.message ?? null,
  };
}

const both = (words) => ({ grid: expect.stringMatching(words), review: expect.stringMatching(words) });

test("hours under Salary are questioned, and a likely amount is not", async () => {
  const under = (amount) => saidAfter((payroll, cook) => payroll.key(cook, { code: "SALARY", amount }));
  expect(await under(4000)).toEqual(both(/40.00 under Salary is paid as dollars/));
  expect(await under(160_000)).toEqual({ grid: null, review: null });
});

test("retroactive pay that is entered as well as approved is questioned", async () => {
  const said = await saidAfter(async (payroll, cook) => {
    await payroll.call("employees.raise", { id: cook.id, code: "REG", rate: "21", from: "2025-12-27" });
    await payroll.call("backPay.decide", { decision: "pay", employeeIds: [cook.id] });
    await payroll.key(cook, { code: "RETRO", amount: 8000 });
  });
  expect(said).toEqual(both(/80.00 that was entered is paid on top/));
});
