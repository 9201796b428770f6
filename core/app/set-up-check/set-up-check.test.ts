import { join } from "node:path";
import { expect, test } from "vitest";
import { ADDRESS } from "../../testing/filing.ts";
import { newPayroll, newSession, salaried, scratchFolder } from "../../testing/payroll.ts";
import { sessionOf } from "../../testing/users.ts";

const COMPLETE = salaried(200_000, { birthDate: "1990-04-02", startDate: "2026-05-30", address: ADDRESS });
const found = async ({ call }) => (await call("setUp.check", {})).map(({ employee, kind }) => `${employee} ${kind}`);

test("the check lists what will go wrong later, and nothing once it is put right", async () => {
  const payroll = await newPayroll({ firstPayDate: "2026-06-12" });
  await payroll.hire(COMPLETE);
  expect(await found(payroll)).toEqual([]);
  const bare = await payroll.hire({ sin: "" });
  const earlier = await payroll.hire({
    ...COMPLETE,
    startDate: "2020-03-02",
    earnings: [{ code: "SALARY", amount: 200_000, distribution: [{ percent: "60", department: "Bar" }] }],
  });
  expect(await found(payroll)).toEqual([
    ...["2 no-sin", "2 no-address", "2 no-birth-date", "2 no-start-date", "2 no-rate"],
    ...["3 partial-distribution", "3 no-opening-balances", "3 no-ei-history"],
  ]);
  expect((await payroll.report("set-up-check")).tables[0].rows).toHaveLength(8);
  await payroll.call("employees.delete", { id: bare.id });
  await payroll.change(earlier, salaried(200_000));
  await payroll.adjust(earlier, [{ role: "earning", code: "SALARY", amount: 2_200_000 }], { type: "opening" });
  await payroll.call("eiHistory.correct", {
    employeeId: earlier.id,
    reason: "Moved in",
    periods: [{ periodEnd: "2026-05-29", hours: "80", amount: 200_000 }],
  });
  expect(await found(payroll)).toEqual([]);
});

test("a payroll that begins with the year needs no opening balances", async () => {
  const payroll = await newPayroll();
  await payroll.hire({ ...COMPLETE, startDate: "2020-03-02" });
  expect(await found(payroll)).toEqual(["1 no-ei-history"]);
});

test("what a user may not see is not reported as missing", async () => {
  const payroll = await newPayroll();
  await payroll.hire(COMPLETE);
  expect(await found(await sessionOf(payroll, { id: "clerk", level: null, privileges: ["employees.view"] }))).toEqual(
    [],
  );
});

test("staff in Quebec need the Health Services Fund and an account with Revenu Québec", async () => {
  const payroll = await newPayroll({ firstPayDate: "2026-06-12" });
  await payroll.hire({ ...COMPLETE, province: "QC" });
  expect(await found(payroll)).toEqual(["null no-health-fund", "null no-quebec-account"]);
});

test("the sample company is sound", async () => {
  const session = newSession();
  await session.call("payroll.createSample", { path: join(scratchFolder(), "sample.payroll"), runs: 1 });
  expect(await found(session)).toEqual([]);
});
