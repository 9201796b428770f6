import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../core/testing/payroll.ts";
import { startCore } from "./client.ts";

test("a worker that dies is reported, and the next command gets a new one", async () => {
  const path = join(scratchFolder(), "worker.cjs");
  writeFileSync(
    path,
    `const { parentPort } = require("node:worker_threads");
    parentPort.on("message", ({ id, name }) => { if (name === "die") throw new Error("out of memory"); parentPort.postMessage({ id, result: name }); });`,
  );
  const core = startCore(pathToFileURL(path));
  onTestFinished(core.stop);
  expect((await core.call({ id: "1", name: "die" })).error.message).toMatch(/engine stopped.*out of memory/);
  expect(await core.call({ id: "2", name: "live" })).toEqual({ result: "live" });
});
