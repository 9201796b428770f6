import { expect, test } from "vitest";
import { filingPayroll } from "../../testing/filing.ts";
import { salaried } from "../../testing/payroll.ts";

test("a journal entry, a file of slips and a record of employment warn when made again after a restore", async () => {
  const { call, hire, pay } = await filingPayroll();
  const { id } = await hire(salaried(200_000, { startDate: "2025-12-27" }));
  await pay();
  const { path: backup } = await call("backups.temporary", {});
  const makeAll = async () =>
    [
      (await call("journal.export", {})).warning,
      (await call("slips.export", { year: 2026 })).warnings,
      (await call("roe.issue", { employeeIds: [id], reason: "A00" })).warnings,
    ].map((warnings) => /before a backup was restored/.test(String(warnings)));
  expect(await makeAll()).toEqual([false, false, false]);
  expect((await call("backups.restore", { backup })).warning).toMatch(
    /journal entries, 1; files of slips, 1; records of employment, 1/,
  );
  expect(await makeAll()).toEqual([true, true, true]);
});
