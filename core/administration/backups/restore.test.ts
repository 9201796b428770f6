import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { expect, onTestFinished, test, vi } from "vitest";
import { fillWithCopy } from "../../platform/store/copies.ts";
import { withScratchFile } from "../../platform/store/scratch.ts";
import { newPayroll, refusalOf, salaried, scratchFolder } from "../../testing/payroll.ts";

/** A payroll with two runs, and a backup from after the first. */
async function backedUp() {
  const backup = join(scratchFolder(), "out.backup");
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  await payroll.pay();
  await payroll.call("backups.make", { path: backup });
  await payroll.pay();
  return { ...payroll, backup, runs: async () => (await payroll.call("runs.list", {})).map(({ name }) => name) };
}

test("a restore waits for another program that is reading, and then really restores", async () => {
  const { path, call, backup, runs } = await backedUp();
  const reading = `const file = new (require("better-sqlite3"))(process.argv[1]);
    file.exec("BEGIN; SELECT * FROM runs"); console.log("reading"); setTimeout(() => file.close(), 1000);`;
  const reader = spawn(process.execPath, ["-e", reading, path]);
  await once(reader.stdout, "data");
  await call("backups.restore", { backup });
  expect(await runs()).toEqual(["2026-1"]);
  await once(reader, "close");
});

test("a restore that a reader outlasts is refused, and leaves no snapshot", async () => {
  const { path, call, backup, runs } = await backedUp();
  const { pragma } = Database.prototype;
  const impatient = vi.spyOn(Database.prototype, "pragma").mockImplementation(function (...given) {
    pragma.call(this, "busy_timeout = 50");
    return pragma.apply(this, given);
  });
  onTestFinished(() => impatient.mockRestore());
  const reader = new Database(path).exec("BEGIN; SELECT * FROM runs");
  expect((await refusalOf(call("backups.restore", { backup }))).message).toMatch(/busy with someone else's work/);
  reader.close();
  expect(await runs()).toEqual(["2026-2", "2026-1"]);
  expect((await call("backups.list", {})).snapshots.map(({ reason }) => reason)).not.toContain("restoring");
});

test("a restored payroll has the backup's every table, index, trigger and counter, and nothing newer", async () => {
  const { path, call, backup, hire } = await backedUp();
  await hire({ surname: "Hiredafterwards" });
  await call("backups.restore", { backup });
  const [restored, original] = [path, backup].map((each) => {
    const database = new Database(each, { readonly: true });
    const parts = ["sqlite_schema", "sqlite_sequence", "runs", "lines"].map((table) =>
      database.prepare(`SELECT ${table === "sqlite_schema" ? "name, sql" : "*"} FROM ${table} ORDER BY 1, 2`).all(),
    );
    database.close();
    return parts;
  });
  expect(restored).toEqual(original);
  expect(readFileSync(path).includes("Hiredafterwards")).toBe(false);
});

test("the temporary copy of a plain payroll is not readable", async () => {
  const { path } = await backedUp();
  const bytes = withScratchFile((copy) => {
    fillWithCopy({ path }, copy);
    return readFileSync(copy.path);
  });
  expect([readFileSync(path).includes("046454286"), bytes.includes("046454286")]).toEqual([true, false]);
  expect(bytes.length).toBeGreaterThan(100_000);
});
