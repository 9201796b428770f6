import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { FIXTURE_DAY, figuresOf } from "../../testing/figures.ts";
import { FIXTURES, fixtureBytes, unpackFixture } from "../../testing/fixtures.ts";
import { newSession, scratchFolder } from "../../testing/payroll.ts";
import { MIGRATIONS } from "./migrations.ts";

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

test("a released format is never edited, and every format has a fixture", () => {
  expect(createHash("sha256").update(MIGRATIONS[0]).digest("hex")).toBe(
    "6ec4f0fada8ccf494d4f036af013098ab153e47f4062dec5b919505850fd3d8f",
  );
  expect(FIXTURES).toEqual(expect.arrayContaining(MIGRATIONS.map((_migration, index) => `format-${index + 1}`)));
});

test.each(FIXTURES)("%s opens whole, and goes on being paid", async (name) => {
  const path = unpackFixture(name);
  const before = rowCounts(path);
  const { call } = newSession();
  const fresh = join(scratchFolder(), "new.payroll");
  await call("payroll.createSample", { path: fresh, employees: 1, runs: 0 });
  await call("payroll.open", { path });
  expect(rowCounts(path)).toMatchObject(before);
  // If this fails, a format was edited where a migration was needed.
  expect(schemaOf(path)).toEqual(schemaOf(fresh));
  expect((await call("payroll.verify", {})).checks.flatMap(({ problems }) => problems)).toEqual([]);
  const posted = (await call("runs.list", {})).filter((run) => run.status === "posted" && !run.name.includes("A"));
  await call("runs.calculate", { type: "normal" });
  expect((await call("runs.post", {})).name).toBe(`2026-${posted.length + 1}`);
  expect((await call("payroll.verify", {})).sound).toBe(true);
});

test.each(FIXTURES)("%s gives every figure that it gave in the release that wrote it", async (name) => {
  const expected = JSON.parse(gunzipSync(fixtureBytes(`${name}.figures.json.gz`)).toString());
  const { call } = newSession({ today: () => FIXTURE_DAY });
  await call("payroll.open", { path: unpackFixture(name) });
  const figures = await figuresOf(call);
  expect(Object.keys(expected).length).toBeGreaterThan(50);
  for (const [question, answer] of Object.entries(expected)) {
    // A later release may add tables after those that a report had.
    const given = question.startsWith("reports.render") ? figures[question].slice(0, answer.length) : figures[question];
    expect(given, question).toMatchObject(answer);
  }
});

test.each(MIGRATIONS.map((_migration, index) => index + 1))(
  "an encrypted backup of format %i is restored, with its password",
  async (format) => {
    const folder = scratchFolder();
    const backup = join(folder, "old.backup");
    writeFileSync(backup, fixtureBytes(`format-${format}.backup`));
    const { call } = newSession();
    await call("backups.restore", { backup, path: join(folder, "old.payroll"), passphrase: "a fixture's passphrase" });
    await call("access.signIn", { user: "supervisor", password: "a fixture's password" });
    expect((await call("payroll.verify", {})).sound).toBe(true);
  },
);
