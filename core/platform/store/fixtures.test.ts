import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { newSession, scratchFolder } from "../../testing/payroll.ts";
import { MIGRATIONS } from "./migrations.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

function read(path, work) {
  const database = new Database(path, { readonly: true });
  try {
    return work((sql) => database.prepare(sql).pluck().all());
  } finally {
    database.close();
  }
}

const schemaOf = (path) => read(path, (all) => all("SELECT sql FROM sqlite_schema ORDER BY name"));
const rowCounts = (path) =>
  read(path, (all) =>
    Object.fromEntries(
      all("SELECT name FROM sqlite_schema WHERE type = 'table'").map((table) => [
        table,
        all(`SELECT count(*) FROM ${table}`)[0],
      ]),
    ),
  );

test.each(MIGRATIONS.map((_migration, index) => index + 1))(
  "a payroll of format %i opens whole, and goes on being paid",
  async (format) => {
    const folder = scratchFolder();
    const path = join(folder, "old.payroll");
    writeFileSync(path, gunzipSync(fixture(`format-${format}.payroll.gz`)));
    const before = rowCounts(path);
    const { call } = newSession();
    await call("payroll.createSample", { path: join(folder, "new.payroll"), employees: 1, runs: 0 });
    await call("payroll.open", { path });
    expect(rowCounts(path)).toMatchObject(before);
    // If this fails, a format was edited where a migration was needed.
    expect(schemaOf(path)).toEqual(schemaOf(join(folder, "new.payroll")));
    expect((await call("payroll.verify", {})).checks.flatMap(({ problems }) => problems)).toEqual([]);
    for (const { name } of await call("reports.list", {}))
      expect((await call("reports.render", { name, format: "json" })).base64, name).not.toBe("");
    await call("runs.calculate", {});
    expect((await call("runs.post", {})).name).toBe("2026-3");
  },
);

test.each(MIGRATIONS.map((_migration, index) => index + 1))(
  "an encrypted backup of format %i is restored, with its password",
  async (format) => {
    const folder = scratchFolder();
    const backup = join(folder, "old.backup");
    writeFileSync(backup, fixture(`format-${format}.backup`));
    const { call } = newSession();
    await call("backups.restore", { backup, path: join(folder, "old.payroll"), passphrase: "a fixture's passphrase" });
    await call("access.signIn", { user: "supervisor", password: "a fixture's password" });
    expect((await call("payroll.verify", {})).sound).toBe(true);
  },
);
