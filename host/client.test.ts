import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { newPayroll, salaried, scratchFolder } from "../core/testing/payroll.ts";
import { startCore } from "./client.ts";

/** Its worker answers each command with the payroll that it has open. */
function mortalCore() {
  const path = join(scratchFolder(), "worker.cjs");
  writeFileSync(
    path,
    `const { parentPort } = require("node:worker_threads");
    let open = null;
    parentPort.on("message", ({ id, name, input }) => {
      if (name === "die" || input?.path === "fatal") throw new Error("out of memory");
      if (name === "payroll.open") open = input.path;
      parentPort.postMessage({ id, result: open });
    });`,
  );
  const deaths = [];
  const core = startCore({ workerFile: pathToFileURL(path), onDeath: (message) => deaths.push(message) });
  onTestFinished(core.stop);
  return { core, deaths };
}

test("a worker that dies is reported, and the next command gets a new one", async () => {
  const { core, deaths } = mortalCore();
  const { error } = await core.call({ id: "1", name: "die" });
  expect(error.message).toMatch(/engine stopped.*out of memory/);
  expect(await core.call({ id: "2", name: "live" })).toEqual({ result: null });
  await core.stop();
  expect(deaths).toEqual([error.message]);
});

test("the new worker opens the window's payroll before any command for it", async () => {
  const { core } = mortalCore();
  await core.call({ id: "1", name: "die" });
  const answers = await Promise.all(["2", "3"].map((id) => core.call({ id, name: "live", payroll: "a.payroll" })));
  expect(answers).toEqual([{ result: "a.payroll" }, { result: "a.payroll" }]);
});

test("a payroll that kills the worker on opening is tried once for a command", async () => {
  const { core, deaths } = mortalCore();
  await core.call({ id: "1", name: "die" });
  const { error } = await core.call({ id: "2", name: "live", payroll: "fatal" });
  expect([error.code, deaths.length]).toEqual(["internal", 2]);
});

test("the built worker finds the thread that checks posting's snapshot", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  await payroll.calculate();
  payroll.close();
  vi.stubEnv("HOME", dirname(payroll.path));
  vi.stubEnv("APPDATA", dirname(payroll.path));
  vi.stubEnv("XDG_CONFIG_HOME", "");
  onTestFinished(() => vi.unstubAllEnvs());
  const core = startCore({ workerFile: new URL("../dist/node/worker.js", import.meta.url) });
  onTestFinished(core.stop);
  await core.call({ id: "1", name: "payroll.open", input: { path: payroll.path } });
  const prepared = await core.call({ id: "2", name: "runs.prepareToPost", input: { wait: true } });
  expect(prepared).toEqual({ result: { isReady: true } });
});
