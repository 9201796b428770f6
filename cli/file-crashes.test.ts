import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { MIGRATIONS } from "../core/platform/store/migrations.ts";
import { unpackFixture } from "../core/testing/fixtures.ts";
import { newPayroll, newSession, salaried, scratchFolder } from "../core/testing/payroll.ts";
import { KILLS_TIMEOUT, killMoments, served } from "./testing/kills.ts";

const filesIn = (folder) => (existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : []);
const snapshotsOf = (path) => filesIn(`${path}-snapshots`);

/**
 * Gives a command to the app on a fresh copy of a payroll's folder, and kills it some milliseconds after it starts to
 * write among the snapshots. With no wait given, lets it finish, and says how long it wrote for.
 */
async function interrupt(original, commandsFor, wait) {
  const folder = scratchFolder();
  cpSync(dirname(original), folder, { recursive: true });
  const path = join(folder, basename(original));
  const app = await served(scratchFolder());
  const commands = commandsFor(path);
  for (const command of commands.slice(0, -1)) expect((await app.call(...command)).error).toBeUndefined();
  const before = snapshotsOf(path).length;
  let isOver = false;
  const answer = app
    .call(...commands.at(-1))
    .catch(() => undefined)
    .finally(() => {
      isOver = true;
    });
  while (!isOver && snapshotsOf(path).length === before) await delay(1);
  const start = performance.now();
  await (wait === undefined ? answer : delay(wait));
  const took = performance.now() - start;
  await app.stop("SIGKILL");
  expect((await answer)?.error).toBeUndefined();
  return { path, took, wasAnswered: (await answer) !== undefined };
}

/** Kills the app at each moment of its last command, and checks the payroll after each. */
async function afterEachKill(original, commandsFor, moments, check) {
  const { took } = await interrupt(original, commandsFor);
  let cutShort = 0;
  for (const share of [0, ...moments.slice(1)]) {
    const { path, wasAnswered } = await interrupt(original, commandsFor, (took * share) / 1000);
    if (!wasAnswered) cutShort += 1;
    await check(path, wasAnswered);
    rmSync(dirname(path), { recursive: true });
  }
  expect(cutShort).toBeGreaterThan(0);
}

/** Opens and verifies a payroll, and gives its runs with their totals. */
async function soundRuns(path, filePassphrase = "") {
  const { call, close } = newSession();
  await call("payroll.open", { path, filePassphrase });
  expect((await call("payroll.verify", {})).checks.flatMap(({ problems }) => problems)).toEqual([]);
  const runs = await call("runs.list", {});
  close();
  expect([...filesIn(dirname(path)), ...snapshotsOf(path)].filter((file) => file.includes(".partial"))).toEqual([]);
  return runs;
}

test(
  "killed while encrypting, the payroll and its snapshots are all plain or all encrypted",
  async () => {
    const filePassphrase = "cedar loon larch";
    const isPlain = (file) => readFileSync(file).includes("CREATE TABLE");
    const payroll = await newPayroll();
    await payroll.hire(salaried(200_000));
    await payroll.payMany(2);
    const runs = await payroll.call("runs.list", {});
    payroll.close();
    const names = snapshotsOf(payroll.path).map((file) => basename(file));
    expect(names).toHaveLength(2);

    const commandsFor = (path) => [
      ["payroll.open", { path }],
      ["payroll.encrypt", { filePassphrase }],
    ];
    await afterEachKill(payroll.path, commandsFor, killMoments(31, 8), async (path, wasAnswered) => {
      const wasPlain = isPlain(path);
      expect(wasAnswered && wasPlain).toBe(false);
      expect(await soundRuns(path, wasPlain ? "" : filePassphrase)).toEqual(runs);
      expect(snapshotsOf(path).map((file) => [basename(file), isPlain(file)])).toEqual(
        names.map((name) => [name, wasPlain]),
      );
    });
  },
  KILLS_TIMEOUT,
);

/** A file's format, and the SQL of all its tables. */
function formatOf(path) {
  const database = new Database(path);
  try {
    const tables = database.prepare("SELECT sql FROM sqlite_schema ORDER BY name").pluck().all();
    return { version: database.pragma("user_version", { simple: true }), tables };
  } finally {
    database.close();
  }
}

test(
  "killed while migrating, the payroll is wholly in one format, and a snapshot keeps the old one",
  async () => {
    const [original, migrated] = [unpackFixture("format-1"), unpackFixture("format-1")];
    const runs = await soundRuns(migrated);
    const [old, current] = [formatOf(original), formatOf(migrated)];
    expect([old.version, current.version]).toEqual([1, MIGRATIONS.length]);

    const commandsFor = (path) => [["payroll.open", { path }]];
    await afterEachKill(original, commandsFor, killMoments(32, 8), async (path, wasAnswered) => {
      // A copy is looked at, so that any journal is left for Tamarack itself to undo.
      const copy = scratchFolder();
      cpSync(dirname(path), copy, { recursive: true });
      expect(wasAnswered ? [current] : [old, current]).toContainEqual(formatOf(join(copy, basename(path))));
      rmSync(copy, { recursive: true });
      expect(await soundRuns(path)).toEqual(runs);
      expect(formatOf(snapshotsOf(path).sort().at(-1))).toEqual(old);
    });
  },
  KILLS_TIMEOUT,
);
