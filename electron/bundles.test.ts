import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { scratchFolder } from "../core/testing/payroll.ts";
import { launch } from "./testing/stand-in.ts";

const { seen, bridge, quit } = await launch("missing.payroll");
afterAll(quit);

const call = (name, input, onProgress = () => {}) => bridge.call({ id: name, name, input }, onProgress);

function isPrevented(eventName) {
  let prevented = false;
  seen.window.webContents.emit(eventName, {
    preventDefault() {
      prevented = true;
    },
  });
  return prevented;
}

test("the window is isolated and sandboxed, and can go nowhere else", async () => {
  expect([seen.sandboxed, seen.options.webPreferences]).toMatchObject([
    true,
    { contextIsolation: true, sandbox: true, nodeIntegration: false },
  ]);
  expect([isPrevented("will-navigate"), seen.openHandler({})]).toEqual([true, { action: "deny" }]);
  expect(await new Promise((decide) => seen.permissionHandler({}, "media", decide))).toBe(false);
});

test("the app's pages come with a strict policy, and no other file is served", async () => {
  const get = (url) => seen.protocols.get("tamarack")({ url });
  const page = get(seen.url);
  expect(page.headers.get("content-security-policy")).toMatch(/^default-src 'none'; script-src 'self';/);
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await page.text());
  expect(get(new URL(script, seen.url).href).headers.get("content-type")).toMatch(/javascript/);
  expect(get(`${seen.url}..%2Fnode%2Fcli.js`).status).toBe(404);
});

test("a payroll named at launch that cannot be opened is reported", async () => {
  expect(seen.errors).toEqual([expect.stringMatching(/missing\.payroll was not found/)]);
});

test("commands reach the worker through the bridge, with progress and refusals", async () => {
  const progress = [];
  const made = await call(
    "payroll.createSample",
    { path: join(scratchFolder(), "s.payroll"), employees: 1500, runs: 3 },
    (...step) => progress.push(step),
  );
  expect([made.result.company, progress[0][1]]).toEqual(["Larch & Loon Woodworks Ltd.", 4]);
  expect((await call("employees.add", { number: "X" })).error).toMatchObject({ code: "invalid", field: "surname" });
  await call("payroll.close", {});
});

test("only the app's own page is answered", () => {
  const stranger = { senderFrame: { url: "https://elsewhere.test/" } };
  for (const handler of seen.handlers.values()) expect(() => handler(stranger)).toThrow(/own page/);
});

test("files are chosen and saved through the system's dialogs", async () => {
  const path = join(scratchFolder(), "bank.txt");
  seen.answers.path = path;
  expect([
    await bridge.choosePayroll(),
    await bridge.saveFile("bank.txt", btoa("A01")),
    readFileSync(path, "utf8"),
  ]).toEqual([path, { path }, "A01"]);
  seen.answers.path = join(path, "below-a-file");
  expect((await bridge.saveFile("bank.txt", "")).error.code).toBe("file");
  seen.answers.path = undefined;
  expect([await bridge.chooseNewPayroll("a.payroll"), await bridge.saveFile("bank.txt", "")]).toEqual([
    null,
    { path: null },
  ]);
});

test("unsaved work is discarded only if the user says so", () => {
  const closesAfter = (button) => {
    seen.answers.button = button;
    return isPrevented("will-prevent-unload");
  };
  expect([closesAfter(0), closesAfter(1)]).toEqual([false, true]);
});
