import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { COMPANY, newPayroll, newSession, refusalOf, scratchFolder } from "../../testing/payroll.ts";
import { MIGRATIONS } from "./migrations.ts";
import { openPayroll } from "./payroll-file.ts";
import { listSnapshots } from "./snapshots.ts";

const open = (path) => newSession().call("payroll.open", { path });

test("a missing file is refused and not made", async () => {
  const path = join(scratchFolder(), "typo.payroll");
  expect((await refusalOf(open(path))).message).toMatch(/was not found/);
  expect(existsSync(path)).toBe(false);
});

test.each([
  ["an empty file", (path) => writeFileSync(path, "")],
  ["a text file", (path) => writeFileSync(path, "Number,Surname\n".repeat(20))],
  ["another program's database", (path) => new Database(path).exec("CREATE TABLE notes (text)").close()],
])("%s is refused untouched", async (_kind, make) => {
  const path = join(scratchFolder(), "other.payroll");
  make(path);
  const before = readFileSync(path);
  expect((await refusalOf(open(path))).message).toMatch(/not a Tamarack payroll/);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test("a payroll that was cut short is called damaged", async () => {
  const { path, close } = await newPayroll();
  close();
  truncateSync(path, 9000);
  expect((await refusalOf(open(path))).message).toMatch(/damaged/);
});

test("a file from a newer version is refused untouched", async () => {
  const { path, tamper } = await newPayroll();
  tamper(`PRAGMA user_version = ${MIGRATIONS.length + 1}`);
  const before = readFileSync(path);
  expect((await refusalOf(open(path))).message).toMatch(/newer version/);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test("a new payroll never replaces a file, and is one file at rest", async () => {
  const { path, hire, call } = await newPayroll();
  await hire();
  expect((await refusalOf(newSession().call("payroll.create", { ...COMPANY, path }))).message).toMatch(
    /already exists/,
  );
  expect(await call("employees.list", {})).toHaveLength(1);
  expect(readdirSync(dirname(path))).toEqual(["test.payroll"]);
});

test("migrating makes a backup first, and a migration that fails changes nothing", async () => {
  const { path, hire, close } = await newPayroll();
  await hire();
  close();
  expect(() => openPayroll(path, [...MIGRATIONS, "DELETE FROM employees; NOT SQL"])).toThrow();
  const store = openPayroll(path, [...MIGRATIONS, "ALTER TABLE employees ADD COLUMN nickname TEXT DEFAULT 'none'"]);
  expect(store.all("SELECT surname, nickname FROM employees")).toEqual([{ surname: "Surname1", nickname: "none" }]);
  store.close();
  expect((await open(listSnapshots(path).findLast(({ reason }) => reason === "migrating").path)).company).toBe(
    COMPANY.name,
  );
});
