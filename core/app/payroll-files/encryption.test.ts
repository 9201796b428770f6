import { copyFileSync, existsSync, readdirSync, readFileSync, renameSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { partialPathOf } from "../../platform/store/partial-files.ts";
import { unpackFixture } from "../../testing/fixtures.ts";
import {
  ACCOUNT,
  BANK_PROFILE,
  bytesOf,
  COMPANY,
  newPayroll,
  newSession,
  refusalOf,
  salaried,
  scratchFolder,
} from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";

const filePassphrase = "cedar été loon";
const SIN = "046454286";

/** The files in a folder, however deep, in which the employee's SIN can be read. */
const readableIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && readFileSync(join(entry.parentPath, entry.name)).includes(SIN))
    .map(({ name }) => name);

async function paidOnce(company) {
  const payroll = await newPayroll(company);
  await payroll.hire(salaried(200_000, { bankAccounts: [ACCOUNT] }));
  await payroll.pay();
  const snapshots = async () => (await payroll.call("backups.list", {})).snapshots.map(({ path }) => path);
  return { ...payroll, folder: dirname(payroll.path), snapshots };
}

test("once a payroll is encrypted, nothing beside it is plain, and it is paid, copied and restored as before", async () => {
  const earlier = join(scratchFolder(), "earlier.backup");
  const { call, pay, path, folder, snapshots } = await paidOnce();
  await call("backups.make", { path: earlier });
  const [first] = await snapshots();
  writeFileSync(`${first}.damaged`, readFileSync(path).subarray(100));
  expect(readableIn(folder)).toHaveLength(3);
  expect((await call("payroll.encrypt", { filePassphrase })).warning).toContain(earlier);
  expect((await pay()).payments[0].net).toBeGreaterThan(0);
  await call("backups.make", { path: join(folder, "a.backup") });
  await call("backups.make", { path: join(folder, "a.backup"), replace: true });
  await call("payroll.copy", {});
  for (const [backup, postedRuns] of [
    [first, 0],
    [earlier, 1],
    [join(folder, "a.backup"), 2],
  ])
    expect((await call("backups.restore", { backup })).postedRuns).toBe(postedRuns);
  expect([readableIn(folder), (await call("payroll.verify", {})).sound]).toEqual([[], true]);
  await call("users.save", { id: "clerk" });
  await call("access.signIn", { user: "clerk" });
  expect((await call("hours.grid", {})).rows).toHaveLength(1);
  expect((await refusalOf(call("payroll.decrypt", { current: filePassphrase }))).code).toBe("forbidden");
});

test("a wrong passphrase is called that, and never lets the payroll be replaced", async () => {
  const backup = join(scratchFolder(), "plain.backup");
  const payroll = await paidOnce();
  await payroll.call("backups.make", { path: backup });
  await payroll.call("payroll.encrypt", { filePassphrase });
  const [{ path }, { call }, before] = [payroll, newSession(), readFileSync(payroll.path)];
  for (const [name, input] of [
    ["payroll.open", { path }],
    ["backups.restore", { path, backup }],
  ]) {
    expect((await refusalOf(call(name, input))).message).toMatch(/is encrypted/);
    expect((await refusalOf(call(name, { ...input, filePassphrase: "cedar ete loon" }))).message).toMatch(
      /wrong passphrase/,
    );
  }
  expect(readFileSync(path).equals(before)).toBe(true);

  payroll.close();
  truncateSync(path, 9000);
  expect((await refusalOf(call("payroll.open", { path, filePassphrase }))).message).toMatch(/is damaged/);
  await call("backups.restore", { path, backup, filePassphrase });
  expect([(await call("payroll.current", {})).isEncrypted, readableIn(payroll.folder)]).toEqual([true, []]);
});

test("the recovery key opens it and sets a new passphrase, which the snapshots follow; decrypting undoes it all", async () => {
  const { call, close, path, folder, snapshots } = await paidOnce({ filePassphrase });
  expect(readableIn(folder)).toEqual([]);
  const { recoveryKey, file } = await call("payroll.recoveryKey", { current: filePassphrase.normalize("NFD") });
  expect((await pdfPages(bytesOf(file)))[0].join()).toContain(recoveryKey);
  close();
  await call("payroll.open", {
    path,
    filePassphrase: recoveryKey.toLowerCase().replaceAll("-", " ").replaceAll("0", "o"),
  });
  const changed = await call("payroll.changePassphrase", { current: recoveryKey, filePassphrase: "a new passphrase" });
  const [snapshot] = await snapshots();
  const other = newSession();
  for (const each of [path, snapshot]) {
    expect((await refusalOf(other.call("payroll.open", { path: each, filePassphrase: recoveryKey }))).message).toMatch(
      /wrong passphrase/,
    );
    await other.call("payroll.open", { path: each, filePassphrase: changed.recoveryKey });
  }
  other.close();
  expect((await refusalOf(call("payroll.decrypt", { current: filePassphrase }))).field).toBe("current");
  await call("payroll.decrypt", { current: "a new passphrase" });
  expect([readableIn(folder).length, (await call("payroll.verify", {})).sound]).toEqual([2, true]);
});

test("a backup of an encrypted payroll makes an encrypted new one, under the passphrase that is given for it", async () => {
  const folder = scratchFolder();
  const payroll = await paidOnce({ filePassphrase });
  const [backup, path] = ["own.backup", "new.payroll"].map((name) => join(folder, name));
  await payroll.call("backups.make", { path: backup, passphrase: "for the backup" });
  const { call, close } = newSession();
  await call("backups.restore", { backup, path, passphrase: "for the backup", filePassphrase });
  close();
  expect([(await call("payroll.open", { path, filePassphrase })).company, readableIn(folder)]).toEqual([
    COMPANY.name,
    [],
  ]);
});

test("a change of key that was cut short is finished at the next opening", async () => {
  const { call, close, path, folder, snapshots } = await paidOnce();
  await call("backups.temporary", {});
  const [staged, missed] = await snapshots();
  const plain = readFileSync(missed);
  const { recoveryKey } = await call("payroll.encrypt", { filePassphrase });
  close();
  const ofDead = (each) => partialPathOf(`${each}.rekeyed`).replace(`-${process.pid}.partial`, "-99999999.partial");
  const encrypted = readFileSync(staged);
  renameSync(staged, ofDead(staged));
  for (const each of [staged, missed, ofDead(path)]) writeFileSync(each, plain);
  await call("payroll.open", { path, filePassphrase: recoveryKey });
  expect([readableIn(folder), readFileSync(staged).equals(encrypted), existsSync(ofDead(path))]).toEqual([
    [],
    true,
    false,
  ]);
});

test("an older payroll is encrypted with its snapshots in their own format", async () => {
  const path = unpackFixture("format-1");
  const { call } = newSession();
  const kept = `${path}.kept`;
  copyFileSync(path, kept);
  await call("payroll.open", { path });
  const { path: snapshot } = await call("backups.temporary", {});
  renameSync(kept, snapshot);
  await call("payroll.encrypt", { filePassphrase });
  await call("backups.restore", { backup: snapshot });
  expect([readFileSync(snapshot).includes("CREATE TABLE"), (await call("payroll.verify", {})).sound]).toEqual([
    false,
    true,
  ]);
});

test("encrypted payrolls share a bank file only if they share a passphrase", async () => {
  const [own, same, different] = [
    await paidOnce({ filePassphrase }),
    await paidOnce({ filePassphrase }),
    await paidOnce({ filePassphrase: "something else" }),
  ];
  await own.call("bank.saveProfile", BANK_PROFILE);
  const exportWith = ({ path }) => own.call("bank.export", { others: [{ path }] });
  expect((await refusalOf(exportWith(different))).message).toMatch(/give them the same passphrase/);
  expect((await exportWith(same)).deposits).toBe(2);
});

test("encrypting reaches the backups in a folder that is no longer the second place", async () => {
  const { call } = await newPayroll();
  const folders = [scratchFolder(), scratchFolder()];
  for (const folder of folders) await call("backups.setSecondPlace", { folder });
  const arePlain = () =>
    folders.flatMap((folder) =>
      readdirSync(folder, { recursive: true })
        .filter((name) => name.endsWith(".backup"))
        .map((name) => readFileSync(join(folder, name)).includes("SQLite format 3")),
    );
  expect(arePlain()).toEqual([true, true]);
  await call("payroll.encrypt", { filePassphrase: "correct horse battery" });
  expect(arePlain()).toEqual([false, false]);
});
