import { execFile } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import Database from "better-sqlite3";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { newPayroll, newSession, refusalOf, salaried, scratchFolder } from "../core/testing/payroll.ts";
import { startApp } from "./testing/tamarack.ts";

const STAFF = 150;
const rows = (header, rowOf) =>
  btoa([header, ...Array.from({ length: STAFF }, (_, index) => rowOf(index + 1))].join("\n"));

async function served(folder, path) {
  const app = await startApp(folder, "serve", path);
  onTestFinished(app.stop);
  const call = async (name, input = {}) =>
    (await fetch(`${app.address}api/${name}`, { method: "POST", body: JSON.stringify(input) })).json();
  return { ...app, call };
}

test("killed at 50 random moments, the file verifies and each piece of work is wholly there or wholly absent", async () => {
  const original = await newPayroll({ frequency: "weekly" });
  await original.call("imports.run", {
    kind: "employees",
    base64: rows("Number,Surname,Salary", (number) => `${number},Person${number},1000`),
  });
  const hours = { kind: "hours", base64: rows("Employee,Earning,Amount", (number) => `${number},BONUS,10`) };
  const cycle = [["imports.run", hours], ["runs.calculate"], ["runs.post"]];
  const folder = scratchFolder();
  const interrupted = new Set();

  for (const [round, share] of fc.sample(fc.noBias(fc.nat(1000)), { seed: 9, numRuns: 50 }).entries()) {
    const path = join(folder, `${round}.payroll`);
    copyFileSync(original.path, path);
    const app = await served(folder, path);
    // One whole cycle says how long each step takes here. The kill comes part way through a step of the next.
    const times = [];
    for (const step of cycle) {
      const start = performance.now();
      expect((await app.call(...step)).error).toBeUndefined();
      times.push(performance.now() - start);
    }
    const place = round % cycle.length;
    for (const step of cycle.slice(0, place)) await app.call(...step);
    const answer = app.call(...cycle[place]).catch(() => undefined);
    await delay((times[place] * share) / 1000);
    await app.stop("SIGKILL");
    const wasAnswered = (await answer) !== undefined;
    if (!wasAnswered) interrupted.add(place);

    const { call, close } = newSession();
    await call("payroll.open", { path });
    expect((await call("payroll.verify", {})).checks.flatMap(({ problems }) => problems)).toEqual([]);
    close();
    const database = new Database(path, { readonly: true });
    const counts = ["keyedLines", "payments", "keyedLines WHERE runId IS NOT NULL"].map(
      (from) => database.prepare(`SELECT count(*) FROM ${from}`).pluck().get() / STAFF,
    );
    database.close();
    const after = (steps) => [0, 1, 2].map((index) => (index < steps ? 2 : 1));
    expect(wasAnswered ? [after(place + 1)] : [after(place), after(place + 1)]).toContainEqual(counts);
  }
  expect(interrupted.size).toBe(cycle.length);
}, 900_000);

test("processes that race to post, post once", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(200_000));
  const folder = scratchFolder();
  const apps = [await served(folder, payroll.path), await served(folder, payroll.path)];
  const launcher = fileURLToPath(new URL("tamarack.js", import.meta.url));
  for (let run = 1; run <= 4; run += 1) {
    await payroll.calculate();
    const fromShell = new Promise((settle) =>
      execFile(process.execPath, [launcher, "post", payroll.path], (error) => settle(error ? { error } : {})),
    );
    const answers = await Promise.all([...apps.map((app) => app.call("runs.post")), fromShell]);
    expect(answers.filter(({ error }) => !error)).toHaveLength(1);
    expect((await payroll.totals(employee)).earnings.SALARY).toBe(run * 200_000);
  }
  expect((await payroll.call("payroll.verify", {})).sound).toBe(true);
});

test("two processes key hours at once, and neither overwrites the other", async () => {
  const payroll = await newPayroll();
  const people = [];
  while (people.length < 20) people.push(await payroll.hire());
  const folder = scratchFolder();
  const apps = [await served(folder, payroll.path), await served(folder, payroll.path)];
  const cell = (employee, text) => ({ cells: [{ employeeId: employee.id, code: "BONUS", text, was: "" }] });
  await Promise.all(
    people.map((person, index) => apps[index % 2].call("hours.setCells", cell(person, String(index + 1)))),
  );
  expect((await payroll.call("hours.grid", {})).rows.map(({ cells }) => Number(cells.BONUS.text))).toEqual(
    people.map((_, index) => index + 1),
  );
  expect((await refusalOf(payroll.call("hours.setCells", cell(people[0], "99")))).message).toMatch(
    /Someone else has just changed this to “1.00”/,
  );
});
