import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { newPayroll, scratchFolder } from "../../testing/payroll.ts";
import { checkFileName, explainFileError } from "./file-errors.ts";
import { partialPathOf } from "./partial-files.ts";
import { openPayroll } from "./payroll-file.ts";
import { presenceAt } from "./presence.ts";
import { retried } from "./retry.ts";

const failure = (code, syscall) => Object.assign(new Error(code), { code, syscall });

test("on Windows, a file that a scanner holds is tried again for a while", () => {
  const failing =
    (...codes) =>
    () => {
      if (codes.length > 0) throw failure(codes.shift());
      return "done";
    };
  expect(retried(failing("EPERM", "EACCES", "EBUSY"), "win32")).toBe("done");
  expect(() => retried(failing("ENOENT"), "win32")).toThrow("ENOENT");
  expect(() => retried(failing("EPERM"), "linux")).toThrow("EPERM");
  expect(() => retried(failing(...Array(50).fill("EBUSY")), "win32", 100)).toThrow("EBUSY");
});

test.each([
  ["EBUSY", "open", /open in another program/],
  ["EPERM", "rename", /open in another program/],
  ["EPERM", "open", /do not have permission/],
  ["EROFS", "mkdir", /is read-only/],
])("%s from %s is explained", (code, syscall, message) => {
  expect(explainFileError(failure(code, syscall), "pay.csv", "win32").message).toMatch(message);
});

test("a character that Windows forbids is named", () => {
  expect(() => checkFileName("C:\\Pay\\what?.csv", "win32")).toThrow("does not allow ? in a name");
  expect(() => checkFileName("pay 10:30.csv", "win32")).toThrow("does not allow : in a name");
  for (const path of ["C:\\Pay\\a.csv", "\\\\server\\share\\a.csv", "\\\\?\\C:\\a.csv"])
    expect(() => checkFileName(path, "win32")).not.toThrow();
  expect(() => checkFileName("what?.csv", "linux")).not.toThrow();
});

test("a commit is flushed to the drive, with its folder", async () => {
  const store = openPayroll((await newPayroll()).path);
  expect([store.value("PRAGMA synchronous"), store.value("PRAGMA fullfsync")]).toEqual([3, 1]);
  store.close();
});

test("a computer whose clock is fast still sees who is in the payroll, and a note that is old is dropped", () => {
  const folder = scratchFolder();
  const [ann, bob] = [1, 2].map(() => presenceAt(join(folder, "a.payroll")));
  ann.announce("ann");
  vi.useFakeTimers({ now: Date.now() + 600_000 });
  onTestFinished(() => vi.useRealTimers());
  expect(bob.others().map(({ user }) => user)).toEqual(["ann"]);
  utimesSync(join(folder, readdirSync(folder)[0]), 1000, 1000);
  expect([bob.others(), readdirSync(folder)]).toEqual([[], []]);
});

test("a backup sweeps what a killed one left, and nothing that is still being written", async () => {
  const { call } = await newPayroll();
  const [folder, temporary] = [scratchFolder(), scratchFolder()];
  const { pid } = spawnSync(process.execPath, ["-e", ""]);
  const ofDead = (path) => partialPathOf(path).replace(`-${process.pid}.partial`, `-${pid}.partial`);
  const plainCopy = join(temporary, "tamarack-a1B2c3");
  mkdirSync(plainCopy);
  const dead = [
    ofDead(join(folder, "a.backup")),
    join(folder, `b.backup.${pid}.partial`),
    ofDead(join(temporary, "tamarack-1")),
    join(plainCopy, "copy"),
  ];
  const kept = [
    partialPathOf(join(folder, "c.backup")),
    join(folder, `d.backup.000000-${pid}.partial`),
    join(folder, "film.partial"),
  ];
  for (const path of [...dead, ...kept]) writeFileSync(path, "");
  utimesSync(plainCopy, 1000, 1000);
  for (const name of ["TMPDIR", "TEMP"]) vi.stubEnv(name, temporary);
  onTestFinished(() => vi.unstubAllEnvs());
  await call("backups.make", { path: join(folder, "new.backup") });
  expect([...dead, ...kept].filter(existsSync)).toEqual(kept);
});
