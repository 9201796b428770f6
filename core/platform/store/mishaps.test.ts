import { chmodSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { newPayroll, newSession, refusalOf, salaried } from "../../testing/payroll.ts";
import { onFile } from "./file-errors.ts";
import { openPayroll } from "./payroll-file.ts";

const onUnix = test.runIf(process.platform !== "win32");

async function calculated() {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  await payroll.calculate();
  return payroll;
}

test("a full disk says so, and the work is undone", async () => {
  const { path } = await calculated();
  const before = readFileSync(path);
  const store = openPayroll(path);
  // SQLite answers a file that may not grow as it does a disk with no room.
  store.get("PRAGMA max_page_count = 1");
  const work = () => {
    store.run("DELETE FROM payments");
    store.run("INSERT INTO usedEditions VALUES ('large', ?)", "x".repeat(500_000));
  };
  expect(() => onFile(path, () => store.write(work))).toThrow(/disk that holds .* is full. Free some space/);
  store.close();
  expect(readFileSync(path).equals(before)).toBe(true);
});

onUnix("a read-only payroll can be read and reported on, and says why it cannot be changed", async () => {
  const { path, close } = await calculated();
  close();
  const before = readFileSync(path);
  const { call } = newSession();
  chmodSync(path, 0o444);
  chmodSync(dirname(path), 0o555);
  const request = { name: "register", run: "2026-1", format: "json" };
  await (await calculated()).call("reports.render", request);
  // Root may write anywhere, so root becomes an ordinary user for the while.
  const isRoot = process.geteuid() === 0;
  if (isRoot) process.seteuid(65_534);
  try {
    await call("payroll.open", { path });
    expect((await call("reports.render", request)).fileName).toMatch(/register/);
    for (const name of ["runs.post", "runs.calculate"])
      expect((await refusalOf(call(name, {}))).message).toMatch(/do not have permission/);
  } finally {
    if (isRoot) process.seteuid(0);
    chmodSync(dirname(path), 0o755);
  }
  expect(readFileSync(path).equals(before)).toBe(true);
});

onUnix("a payroll whose folder has gone takes no more work, and loses none", async () => {
  const { path, call, hire } = await calculated();
  const [folder, moved] = [dirname(path), `${dirname(path)}-moved`];
  renameSync(folder, moved);
  try {
    expect((await refusalOf(hire())).message).toMatch(/moved, replaced or deleted/);
    expect((await refusalOf(call("runs.post", {}))).message).toMatch(/not found/);
    renameSync(moved, folder);
  } finally {
    rmSync(moved, { recursive: true, force: true });
  }
  expect((await call("runs.post", {})).payments).toBe(1);
});
