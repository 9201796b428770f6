import { readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { thinnedOut } from "../../platform/commands/second-place.ts";
import { newPayroll, refusalOf, salaried, scratchFolder } from "../../testing/payroll.ts";

async function withSecondPlace() {
  const folder = scratchFolder();
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  await payroll.pay();
  const status = () => payroll.call("payroll.backupStatus", {});
  expect(await status()).toEqual({ folder: "", lastAt: null, isBehind: true, failure: null });
  expect((await payroll.call("backups.setSecondPlace", { folder })).warning).toMatch(/same disk/);
  const backups = async () => (await payroll.call("backups.list", {})).automatic.backups.map(({ path }) => path);
  return { ...payroll, folder, status, backups };
}

test("each posting is followed by a backup that holds it, and old ones are thinned", async () => {
  const { call, payMany, status, backups } = await withSecondPlace();
  await payMany(11);
  const kept = await backups();
  expect([kept.length, (await call("backups.inspect", { backup: kept[0] })).backup.postedRuns]).toEqual([10, 12]);
  expect(await status()).toMatchObject({ lastAt: expect.any(String), isBehind: false, failure: null });
});

test("a drive that is away fails the backup and not the posting, until a backup succeeds", async () => {
  const { call, pay, status, folder } = await withSecondPlace();
  renameSync(folder, `${folder}-away`);
  try {
    await pay();
    expect(await status()).toMatchObject({
      isBehind: true,
      failure: { message: expect.stringContaining(`${folder} was not found`) },
    });
    expect((await refusalOf(call("backups.setSecondPlace", { folder: join(folder, "other") }))).field).toBe("folder");
  } finally {
    renameSync(`${folder}-away`, folder);
  }
  expect(await call("backups.toSecondPlace", {})).toMatchObject({ folder, isBehind: false, failure: null });
});

test("the second place outlives a restore, follows encryption, and is not a practice copy's", async () => {
  const { call, pay, status, folder, backups } = await withSecondPlace();
  await call("backups.restore", { backup: (await call("backups.list", {})).snapshots[0].path });
  expect((await status()).folder).toBe(folder);
  const filePassphrase = "cedar loon larch";
  await call("payroll.encrypt", { filePassphrase });
  expect((await backups()).map((path) => readFileSync(path).includes("046454286"))).toEqual([false]);
  await call("payroll.open", { ...(await call("payroll.copy", {})), filePassphrase });
  await pay();
  expect([await status(), readdirSync(folder).length]).toMatchObject([{ folder: "", isBehind: false }, 1]);
});

test("thinning keeps the latest ten, the last of each of twelve months, and the last of every year", () => {
  const months = Array.from(
    { length: 36 },
    (_, index) => `${2024 + Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, "0")}`,
  );
  const copies = months.flatMap((month) => ["01", "15"].map((day) => ({ at: `${month}-${day}` }))).reverse();
  const dropped = thinnedOut(copies);
  expect(
    copies
      .filter((copy) => !dropped.includes(copy))
      .map(({ at }) => at.slice(2))
      .join(" "),
  ).toBe(
    "26-12-15 26-12-01 26-11-15 26-11-01 26-10-15 26-10-01 26-09-15 26-09-01 26-08-15 26-08-01 " +
      "26-07-15 26-06-15 26-05-15 26-04-15 26-03-15 26-02-15 26-01-15 25-12-15 24-12-15",
  );
});
