import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ACCOUNT, BANK_PROFILE, newPayroll, newSession, salaried, scratchFolder } from "../../testing/payroll.ts";

async function paidThrice(name, profile = {}) {
  const payroll = await newPayroll({ name });
  await payroll.hire(salaried(200_000, { bankAccounts: [ACCOUNT] }));
  await payroll.call("bank.saveProfile", { ...BANK_PROFILE, ...profile });
  await payroll.payMany(3);
  payroll.close();
  return payroll.path;
}

async function exported(path, run, options) {
  const { call, close } = newSession(options);
  await call("payroll.open", { path });
  const made = await call("bank.export", { run });
  close();
  return made;
}

test("payrolls on one list that share an originator ID take turns with its file numbers", async () => {
  const own = { settingsFile: join(scratchFolder(), "settings.json") };
  const [birch, cedar] = [await paidThrice("Birch"), await paidThrice("Cedar")];
  expect((await exported(birch, "2026-1", own)).fileNumber).toBe(1);
  const second = await exported(cedar, "2026-1", own);
  expect([second.fileNumber, second.cautions[0]]).toEqual([2, expect.stringMatching(/^Birch has used file number 1 /)]);
  // The command line reads the list; a colleague has a list of their own; and a drive may be away.
  expect((await exported(birch, "2026-2", { listFile: own.settingsFile })).fileNumber).toBe(3);
  expect((await exported(birch, "2026-3", {})).fileNumber).toBe(4);
  expect((await exported(cedar, "2026-2", own)).fileNumber).toBe(5);
  await exported(birch, "2026-3", own);
  renameSync(birch, `${birch}.away`);
  expect((await exported(await paidThrice("Dogwood"), "2026-1", own)).fileNumber).toBe(6);
  expect((await exported(await paidThrice("Elm", { originatorId: "OTHER" }), "2026-1", own)).fileNumber).toBe(1);
});

test("a practice copy neither takes a live payroll's numbers nor skips them", async () => {
  const own = { settingsFile: join(scratchFolder(), "settings.json") };
  const live = await paidThrice("Birch", { testFileNumber: "" });
  const { call, close } = newSession(own);
  await call("payroll.open", { path: live });
  const { path: practice } = await call("payroll.copy", {});
  close();
  const numbers = [];
  for (const [path, run] of [
    [live, "2026-1"],
    [practice, "2026-1"],
    [practice, "2026-2"],
    [live, "2026-2"],
  ])
    numbers.push((await exported(path, run, own)).fileNumber);
  expect(numbers).toEqual([1, 1, 2, 2]);
});
