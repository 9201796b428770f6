import { execFile } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { hours, paidFor } from "../core/testing/correcting.ts";
import { MAIL_PASSWORD, startMailServer } from "../core/testing/mail-server.ts";
import { centsOf, salaried } from "../core/testing/payroll.ts";
import { tamarackIn } from "./testing/tamarack.ts";

test("correct reads what should have been keyed, and leaves the next pay's hours alone", async () => {
  const [wrong, right] = [await paidFor([76]), await paidFor([80])];
  await wrong.key(wrong.employee, ...hours(33));
  await wrong.hire(salaried(1000));
  const folder = dirname(wrong.path);
  const tamarack = tamarackIn(folder);
  const correct = (rows) => {
    writeFileSync(join(folder, "hours.csv"), `\ufeffEmployee;Earning;Hours\r\n${rows}`);
    return tamarack(
      "correct",
      wrong.path,
      "--run",
      "2026-1",
      "--employee",
      "1",
      "--lines",
      "hours.csv",
      "--pay-date",
      "2026-01-13",
      "--json",
    );
  };
  expect(correct("2;SALARY;0")).toMatchObject({ status: 1, stderr: expect.stringMatching(/no lines for employee 1/) });
  const owed = right.pays[0].net - wrong.pays[0].net;
  expect(centsOf(JSON.parse(correct("1;REG;72,5\r\n1;REG;7:30").stdout).difference)).toBe(owed);
  expect(tamarack("post", wrong.path).status).toBe(0);
  expect(await wrong.deposited()).toBe(owed);
  expect((await wrong.calculate()).payments[0].gross).toBe(82_500);
});

test("email names those that failed and those to print, and sends nothing twice", async () => {
  const payroll = await paidFor([80], { email: "ann@example.com" });
  await payroll.hire(salaried(1000, { email: "bea@example.com" }));
  await payroll.hire(salaried(1000));
  await payroll.work(80);
  const server = await startMailServer({ authOptional: false });
  onTestFinished(server.close);
  const launcher = fileURLToPath(new URL("tamarack.js", import.meta.url));
  // Not spawnSync, which would stop the server from answering.
  const email = (...options) =>
    new Promise((done) =>
      execFile(
        process.execPath,
        [launcher, "email", payroll.path, "stubs", "--from", "pay@example.com", ...options],
        { env: { ...process.env, TAMARACK_SMTP_PASSWORD: MAIL_PASSWORD } },
        (error, stdout, stderr) => done({ status: error?.code ?? 0, stdout, stderr }),
      ),
    );
  server.rules.refuses = ["ann@example.com"];
  expect(await email("--smtp", server.url)).toEqual({
    status: 1,
    stdout: expect.stringMatching(/Sent: 1.*To print.*3 Surname3/s),
    stderr: expect.stringMatching(/1 Surname1: The mail server refused it: 550/),
  });
  const drafts = join(dirname(payroll.path), "drafts");
  expect((await email("--drafts", drafts)).status).toBe(0);
  expect([server.recipients(), readdirSync(drafts)]).toEqual([
    ["bea@example.com"],
    ["stubs 2026-2 1 Surname1 (1).eml"],
  ]);
});
