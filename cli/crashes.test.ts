import { execFile } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import Database from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { hours as hoursOf, paidFor } from "../core/testing/correcting.ts";
import { startMailServer } from "../core/testing/mail-server.ts";
import { newPayroll, newSession, refusalOf, salaried, scratchFolder } from "../core/testing/payroll.ts";
import { KILLS_TIMEOUT, killMoments, served } from "./testing/kills.ts";

const STAFF = 150;
const rows = (header, rowOf) =>
  btoa([header, ...Array.from({ length: STAFF }, (_, index) => rowOf(index + 1))].join("\n"));

/**
 * One whole cycle says how long each step takes here. The kill comes some thousandths of the way through a step of the
 * next. Gives whether that step was answered first.
 */
async function killDuring(app, first, next, place, share) {
  const times = [];
  for (const step of first) {
    const start = performance.now();
    expect((await app.call(...step)).error).toBeUndefined();
    times.push(performance.now() - start);
  }
  for (const step of next.slice(0, place)) await app.call(...step);
  const answer = app.call(...next[place]).catch(() => undefined);
  await delay((times[place] * share) / 1000);
  await app.stop("SIGKILL");
  return (await answer) !== undefined;
}

test(
  "killed at random moments, the file verifies and each piece of work is wholly there or wholly absent",
  async () => {
    const original = await newPayroll({ frequency: "weekly" });
    await original.call("imports.run", {
      kind: "employees",
      base64: rows("Number,Surname,Salary", (number) => `${number},Person${number},1000`),
    });
    const hours = { kind: "hours", base64: rows("Employee,Earning,Amount", (number) => `${number},BONUS,10`) };
    const cycle = [["imports.run", hours], ["runs.calculate"], ["runs.post"]];
    const folder = scratchFolder();
    const interrupted = new Set();

    for (const [round, share] of killMoments(9, 50).entries()) {
      const path = join(folder, `${round}.payroll`);
      copyFileSync(original.path, path);
      const app = await served(folder, path);
      const place = round % cycle.length;
      const wasAnswered = await killDuring(app, cycle, cycle, place, share);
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
  },
  KILLS_TIMEOUT,
);

test(
  "killed while correcting, the correction is wholly there or wholly absent",
  async () => {
    const original = await paidFor([76]);
    const cycle = (count) => [
      ["corrections.calculate", { run: "2026-1", employeeId: 1, lines: hoursOf(count) }],
      ["runs.post"],
    ];
    const folder = scratchFolder();
    for (const [round, share] of killMoments(20, 6).entries()) {
      const path = join(folder, `${round}.payroll`);
      copyFileSync(original.path, path);
      const app = await served(folder, path);
      const place = round % 2;
      const wasAnswered = await killDuring(app, cycle(78), cycle(80), place, share);

      const { call, close } = newSession();
      await call("payroll.open", { path });
      expect((await call("payroll.verify", {})).sound).toBe(true);
      const [{ hours: standing }] = (await call("corrections.start", { run: "2026-1", employeeId: 1 })).lines;
      const [{ amount }] = (await call("runs.history", { employeeId: 1 })).earnings;
      const state = [standing, amount, (await call("corrections.open", {})) !== null];
      close();
      const after = [
        ["78", 195_000, false],
        ["78", 195_000, true],
        ["80", 200_000, false],
      ];
      expect(after.slice(wasAnswered ? place + 1 : place, place + 2)).toContainEqual(state);
    }
  },
  KILLS_TIMEOUT,
);

test("killed while e-mailing, a retry skips nobody and repeats only the message in flight", async () => {
  const payroll = await newPayroll();
  const addresses = [1, 2, 3, 4].map((number) => `person${number}@example.com`);
  for (const email of addresses) await payroll.hire(salaried(100_000, { email }));
  await payroll.pay();
  const server = await startMailServer();
  onTestFinished(server.close);
  const request = { document: "stubs", from: "pay@example.com", server: server.url };
  // The worst moment: the server has the message, and the sender has not heard so.
  for (const fatal of [1, 4]) {
    const app = await served(scratchFolder(), payroll.path);
    server.rules.onMessage = (count) => count === fatal && app.stop("SIGKILL");
    await expect(app.call("email.send", request)).rejects.toThrow();
    await app.stop("SIGKILL");
  }
  await payroll.call("email.send", request);
  expect(server.recipients()).toEqual([0, 0, 1, 2, 2, 3].map((index) => addresses[index]));
  expect((await payroll.call("payroll.verify", {})).sound).toBe(true);
}, 120_000);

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
