import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newPayroll, newSession, refusalOf, salaried } from "../../testing/payroll.ts";
import { withDatabase } from "./connection.ts";
import { withHeldKey } from "./keyring.ts";
import { listSnapshots, snapshotFolder } from "./snapshots.ts";

async function calculated({ isEncrypted = false } = {}) {
  const payroll = await newPayroll();
  const { path, call } = payroll;
  const employee = await payroll.hire(salaried(200_000));
  if (isEncrypted) await call("payroll.encrypt", { filePassphrase: "a long passphrase" });
  await payroll.calculate();
  const folder = snapshotFolder(path);
  const contentsOf = (file) =>
    withDatabase({ path: file, key: withHeldKey(path).key }, (database) => [
      database.pragma("integrity_check"),
      ...database
        .prepare("SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY 1")
        .pluck()
        .all()
        .map((table) => [table, database.prepare(`SELECT * FROM ${table}`).all()]),
    ]);
  const partials = () =>
    (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) =>
      name.endsWith(".partial") ? join(folder, name) : [],
    );
  return {
    ...{ ...payroll, employee, folder, partials },
    prepare: async () => (await call("runs.prepareToPost", { wait: true })).isReady,
    /** Posts, holds the snapshot to the payroll as it was just before, and says whether it is the early copy. */
    async post() {
      const before = contentsOf(path);
      // An early copy is told from a new one by the time at which it was made.
      const early = partials().map((each) => statSync(each, { bigint: true }).birthtimeNs);
      await call("runs.post", {});
      const snapshots = listSnapshots(path);
      expect(snapshots.map(({ reason }) => reason)).toEqual(["posting"]);
      expect(contentsOf(snapshots[0].path)).toEqual(before);
      expect(before[0]).toEqual([{ integrity_check: "ok" }]);
      expect(partials()).toEqual([]);
      return early.includes(statSync(snapshots[0].path, { bigint: true }).birthtimeNs);
    },
  };
}

test.each([false, true])("the copy made during the review is the snapshot (encrypted: %s)", async (isEncrypted) => {
  const payroll = await calculated({ isEncrypted });
  expect(await payroll.prepare()).toBe(true);
  expect(listSnapshots(payroll.path)).toEqual([]);
  expect(readFileSync(payroll.partials()[0]).includes("Surname1")).toBe(!isEncrypted);
  // Printing is audited, and the snapshot must have that entry too.
  await payroll.report("register", { run: "2026-1" });
  expect(await payroll.prepare()).toBe(true);
  expect(await payroll.post()).toBe(true);
});

test("posting waits for a copy that is under way", async () => {
  const payroll = await calculated();
  expect(await payroll.call("runs.prepareToPost", {})).toEqual({ isReady: false });
  expect(await payroll.post()).toBe(true);
});

const CHANGES = {
  "a change that leaves the run calculated": ({ call }) => call("backups.savePolicy", { keep: 7 }),
  async "another calculation"(payroll) {
    await payroll.key(payroll.employee, { code: "BONUS", amount: 5000 });
    await payroll.calculate();
  },
  async "a change by another process"({ path }) {
    const other = newSession();
    await other.call("payroll.open", { path });
    await other.call("backups.savePolicy", { keep: 7 });
    other.close();
  },
  "a change that was not audited": ({ tamper }) => tamper("UPDATE glAccounts SET name = 'Changed'"),
};

test.each(
  Object.keys(CHANGES).flatMap((name) => [
    [name, true],
    [name, false],
  ]),
)("the snapshot holds %s after the review (the copy was finished: %s)", async (name, wait) => {
  const payroll = await calculated();
  await payroll.call("runs.prepareToPost", { wait });
  await CHANGES[name](payroll);
  expect(await payroll.post()).toBe(false);
});

test("a copy that is damaged or has gone is not used", async () => {
  const payroll = await calculated();
  const preparing = payroll.prepare();
  const [partial] = payroll.partials();
  writeFileSync(partial, readFileSync(partial).fill(7, 8192, 16_384));
  expect(await preparing).toBe(false);
  expect(await payroll.prepare()).toBe(true);
  rmSync(payroll.folder, { recursive: true });
  expect(await payroll.post()).toBe(false);
});

test("no copy outlasts a refused posting, closing or encrypting", async () => {
  const payroll = await calculated();
  await payroll.prepare();
  expect((await refusalOf(payroll.call("runs.post", { calculation: "another" }))).code).toBe("conflict");
  expect(existsSync(payroll.folder)).toBe(false);
  await payroll.prepare();
  await payroll.call("payroll.encrypt", { filePassphrase: "a long passphrase" });
  expect(payroll.partials()).toEqual([]);
  expect(await payroll.prepare()).toBe(true);
  payroll.close();
  expect(existsSync(payroll.folder)).toBe(false);
});
