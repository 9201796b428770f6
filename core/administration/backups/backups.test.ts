import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import {
  ACCOUNT,
  BANK_PROFILE,
  newPayroll,
  newSession,
  refusalOf,
  salaried,
  scratchFolder,
} from "../../testing/payroll.ts";
import { sessionOf } from "../../testing/users.ts";

async function paidOnce() {
  // Made first, so that it is removed last: Windows cannot remove a backup that the payroll's session has open.
  const out = join(scratchFolder(), "out.backup");
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000, { bankAccounts: [ACCOUNT] }));
  await payroll.pay();
  const runs = async (call = payroll.call) =>
    (await call("runs.list", {})).map(({ name, status }) => `${name} ${status}`).join();
  const snapshots = async () => (await payroll.call("backups.list", {})).snapshots;
  return { payroll, runs, snapshots, out };
}

test("a snapshot is taken before posting and importing, not for a refusal, and only so many are kept", async () => {
  const { payroll, runs, snapshots } = await paidOnce();
  await payroll.call("backups.savePolicy", { keep: 2 });
  await payroll.call("imports.run", { kind: "hours", base64: btoa("Employee,Earning,Amount\n1,BONUS,5\n") });
  await payroll.payMany(2);
  await refusalOf(payroll.call("runs.post", {}));
  for (let count = 0; count < 2; count += 1) await payroll.call("backups.temporary", {});
  const kept = await snapshots();
  expect(kept.map(({ reason }) => reason)).toEqual(["temporary", "posting", "posting", "importing"]);
  await payroll.call("backups.restore", { backup: kept[1].path });
  expect(await runs()).toBe("2026-3 calculated,2026-2 posted,2026-1 posted");
});

test("restoring shows what the backup holds, keeps what it replaces, and is seen by another connection", async () => {
  const { payroll, runs, out } = await paidOnce();
  await payroll.call("backups.make", { path: out });
  const bytes = readFileSync(out);
  await payroll.pay();
  const other = newSession();
  await other.call("payroll.open", { path: payroll.path });
  expect(await payroll.call("backups.inspect", { backup: out })).toMatchObject({
    backup: { company: "Érable & Fils", employees: 1, lastRun: { name: "2026-1" } },
    current: { postedRuns: 2 },
  });
  const { kept } = await payroll.call("backups.restore", { backup: out });
  expect([await runs(), await runs(other.call), (await payroll.call("payroll.verify", {})).sound]).toEqual([
    "2026-1 posted",
    "2026-1 posted",
    true,
  ]);
  expect(readFileSync(out).equals(bytes)).toBe(true);
  await payroll.call("backups.restore", { backup: kept });
  expect(await runs()).toBe("2026-2 posted,2026-1 posted");
});

test("an encrypted backup shows nothing, and opens only whole and with its passphrase", async () => {
  const { payroll, runs, out } = await paidOnce();
  await payroll.call("backups.make", { path: out, passphrase: "tamarack été" });
  const bytes = readFileSync(out);
  expect([readdirSync(dirname(out)), bytes.includes("046454286"), bytes.includes("SQLite")]).toEqual([
    ["out.backup"],
    false,
    false,
  ]);
  const { call } = newSession();
  const path = join(dirname(out), "new.payroll");
  const restore = (passphrase) => call("backups.restore", { backup: out, path, passphrase });
  expect((await refusalOf(restore(""))).message).toMatch(/is encrypted/);
  expect((await refusalOf(restore("tamarack ete"))).message).toMatch(/passphrase is wrong/);
  writeFileSync(out, bytes.subarray(0, -1000));
  expect((await refusalOf(restore("tamarack été"))).message).toMatch(/damaged/);
  expect(existsSync(path)).toBe(false);
  writeFileSync(out, bytes);
  await restore("tamarack été".normalize("NFD"));
  expect(await runs(call)).toBe("2026-1 posted");
});

test("a bad backup replaces nothing, and a backup replaces no payroll", async () => {
  const { payroll, runs, out } = await paidOnce();
  const other = await newPayroll();
  for (const path of [payroll.path, other.path])
    expect((await refusalOf(payroll.call("backups.make", { path, replace: true }))).message).toMatch(
      /will not be overwritten/,
    );
  await payroll.call("backups.make", { path: out });
  expect((await refusalOf(payroll.call("backups.make", { path: out }))).message).toMatch(/already exists/);
  await payroll.call("backups.make", { path: out, replace: true });
  const whole = readFileSync(out);
  const newer = Buffer.from(whole);
  newer.writeUInt32BE(999, 60);
  for (const [content, message] of [
    [whole.subarray(0, whole.length / 2), /out\.backup is damaged/],
    ["Dear Sir", /not a Tamarack backup/],
    [newer, /out\.backup was saved by a newer version/],
  ]) {
    writeFileSync(out, content);
    expect((await refusalOf(payroll.call("backups.restore", { backup: out }))).message).toMatch(message);
  }
  expect(await runs()).toBe("2026-1 posted");
});

test.each([9000, 0])("a payroll cut off at %i bytes is restored from its snapshot, and set aside", async (size) => {
  const { payroll, runs, snapshots } = await paidOnce();
  const [{ path: backup }] = await snapshots();
  payroll.close();
  truncateSync(payroll.path, size);
  const { suggestedPath } = await payroll.call("backups.inspect", { backup });
  const { kept } = await payroll.call("backups.restore", { backup, path: suggestedPath });
  expect([suggestedPath, await runs(), readFileSync(kept).length]).toEqual([payroll.path, "2026-1 calculated", size]);
});

test("a payroll with passwords is not replaced without one", async () => {
  const { payroll, out } = await paidOnce();
  await payroll.call("backups.make", { path: out });
  await payroll.call("access.changePassword", { password: "maple syrup" });
  await payroll.call("users.setPasswords", { on: true });
  const { call } = newSession();
  const restore = (who) => call("backups.restore", { backup: out, path: payroll.path, ...who });
  expect((await refusalOf(restore({}))).code).toBe("signed-out");
  expect((await restore({ user: "supervisor", password: "maple syrup" })).passwords).toBe(false);
});

test("a practice copy makes only test files and void cheques, and payrolls are listed until deleted", async () => {
  const { payroll } = await paidOnce();
  await payroll.call("bank.saveProfile", BANK_PROFILE);
  await payroll.hire(salaried(200_000));
  await payroll.pay();
  const { call } = newSession({ settingsFile: join(scratchFolder(), "settings.json") });
  await call("payroll.open", { path: payroll.path });
  const { path } = await call("payroll.copy", {});
  await call("payroll.open", { path });
  expect([(await call("bank.export", {})).test, (await payroll.call("bank.export", {})).test]).toEqual([true, false]);
  const { pdfPages } = await import("../../testing/pdf.ts");
  expect(
    (await pdfPages(Buffer.from((await call("cheques.print", { firstNumber: 1 })).base64, "base64")))[0].join(),
  ).toContain("This is not a cheque");

  const listed = async () => (await call("payrolls.list", {})).map(({ isPractice }) => isPractice);
  expect(await listed()).toEqual([true, false]);
  expect((await refusalOf(call("payroll.delete", { company: "Erable" }))).field).toBe("company");
  const { kept } = await call("payroll.delete", { company: "erable & fils" });
  expect([existsSync(path), existsSync(kept), await listed()]).toEqual([false, true, [false]]);
});

test("a bank file that a restore forgets is warned of, then and when it is made again", async () => {
  const { payroll, out } = await paidOnce();
  await payroll.call("bank.saveProfile", BANK_PROFILE);
  await payroll.call("backups.make", { path: out });
  expect((await payroll.call("bank.export", {})).warning).toBeNull();
  expect((await payroll.call("backups.inspect", { backup: out })).warning).toMatch(/backup: bank files, 1\./);
  for (let count = 0; count < 2; count += 1)
    expect((await payroll.call("backups.restore", { backup: out })).warning).toMatch(/bank files, 1/);
  expect((await payroll.call("bank.export", {})).warning).toMatch(/before a backup was restored/);
  await payroll.call("payroll.open", { path: out });
  expect((await payroll.call("bank.preview", {})).warning).toMatch(/This is a backup/);
});

test("only a supervisor restores a backup that has other users", async () => {
  const { payroll, out } = await paidOnce();
  await payroll.call("backups.make", { path: out });
  const { call } = await sessionOf(payroll, { id: "ann", level: 4 });
  expect((await refusalOf(call("backups.restore", { backup: out }))).code).toBe("forbidden");
  await call("backups.restore", { backup: (await call("backups.temporary", {})).path });
});
