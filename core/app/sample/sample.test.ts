import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newSession, refusalOf, scratchFolder } from "../../testing/payroll.ts";

async function sample(options) {
  const { call } = newSession();
  await call("payroll.createSample", { ...options, path: join(scratchFolder(), "sample.payroll") });
  const { name } = await call("runs.calculate", {});
  return { call, ...(await call("runs.review", { run: name })) };
}

test("the seed decides the company, and its next run is ready to calculate", async () => {
  const [first, same, other] = [await sample({ seed: 7 }), await sample({ seed: 7 }), await sample({ seed: 8 })];
  expect([first.run.name, first.payments.length]).toEqual(["2026-4", 25]);
  // The period holds Family Day, which the sample leaves to be accepted.
  expect(new Set(first.warnings.map(({ fix }) => fix))).toEqual(new Set(["proposals"]));
  await first.call("proposals.acceptAll", {});
  await first.call("runs.calculate", {});
  expect((await first.call("runs.review", { run: "2026-4" })).warnings).toEqual([]);
  expect(same.payments).toEqual(first.payments);
  expect(other.payments).not.toEqual(first.payments);
  expect((await first.call("employees.get", { id: 25 })).sin).toMatch(/^0/);
});

test.each([
  [{ runs: 0, year: 2025 }, "2025-1"],
  [{ runs: 27, employees: 8 }, "2027-2"],
])("%j is sound and goes on with run %s", async (options, name) => {
  const { call, run } = await sample(options);
  expect([run.name, (await call("payroll.verify", {})).sound]).toEqual([name, true]);
});

test("a year with no rates is refused, and leaves no file", async () => {
  const path = join(scratchFolder(), "sample.payroll");
  expect((await refusalOf(newSession().call("payroll.createSample", { path, year: 2031 }))).code).toBe("no-rates");
  expect(existsSync(path)).toBe(false);
});

// The sample pays every second Friday from the second one of January, or the day before a holiday. The shipped rates end on 2027-06-30.
test.each([
  ["2026-07-01", "2026-07-10"],
  ["2026-12-24", "2026-12-24"],
  ["2027-01-20", "2027-01-22"],
  ["2031-03-01", "2027-06-25"],
])("on %s the current sample's next pay is on %s, and nothing is left undone", async (today, payDate) => {
  const { call } = newSession({ today: () => today });
  await call("payroll.createSample", { current: true, employees: 8, path: join(scratchFolder(), "sample.payroll") });
  const { run, warnings } = await call("runs.review", { run: (await call("runs.calculate", {})).name });
  expect(run.payDate).toBe(payDate);
  expect(warnings.map(({ message }) => message)).toEqual([]);
});
