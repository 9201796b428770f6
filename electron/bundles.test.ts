import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { scratchFolder } from "../core/testing/payroll.ts";
import { isPrevented, launch } from "./testing/stand-in.ts";

const home = mkdtempSync(join(tmpdir(), "tamarack-"));
const { seen, bridge, quit } = await launch(home, { args: ["missing.payroll"] });
const page = seen.window.webContents;
afterAll(async () => {
  await quit();
  rmSync(home, { recursive: true });
});

const call = (name, input, onProgress = () => {}) => bridge.call({ id: name, name, input }, onProgress);

test("the window is isolated and sandboxed, and can go nowhere else", async () => {
  expect([seen.sandboxed, seen.options.webPreferences]).toMatchObject([
    true,
    { contextIsolation: true, sandbox: true, nodeIntegration: false },
  ]);
  const elsewhere = ["https://elsewhere.test/", "file:///dropped.pdf", `${seen.url}assets/`];
  expect(elsewhere.filter((url) => !isPrevented(page, "will-navigate", { url }))).toEqual([]);
  expect(isPrevented(page, "will-navigate", { url: `${seen.url}#/run` }), "a reload").toBe(false);
  expect(seen.openHandler({})).toEqual({ action: "deny" });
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
    await bridge.chooseFolder(),
    await bridge.saveFile("bank.txt", btoa("A01")),
    readFileSync(path, "utf8"),
  ]).toEqual([path, path, { path }, "A01"]);
  seen.answers.path = join(path, "below-a-file");
  expect((await bridge.saveFile("bank.txt", "")).error.code).toBe("file");
  expect(seen.saveOptions, "it starts in the last folder").toMatchObject({
    defaultPath: path,
    filters: [{ extensions: ["txt"] }, { extensions: ["*"] }],
  });
  seen.answers.path = undefined;
  expect([await bridge.chooseNewPayroll("a.payroll"), await bridge.saveFile("bank.txt", "")]).toEqual([
    null,
    { path: null },
  ]);
});

test("unsaved work is discarded only if the user says so", () => {
  const closesAfter = (button) => {
    seen.answers.button = button;
    return isPrevented(page, "will-prevent-unload");
  };
  expect([closesAfter(0), closesAfter(1)]).toEqual([false, true]);
});

test("pages print at actual size on their own paper, and only a failure is an error", async () => {
  seen.answers.button = 0;
  expect(await bridge.print({ size: "legal", landscape: true })).toEqual({ printed: true });
  expect(seen.printed).toEqual({
    pageSize: "Legal",
    landscape: true,
    margins: { marginType: "none" },
    scaleFactor: 100,
    ...(process.platform === "win32" && { silent: true, deviceName: "office" }),
  });
  seen.answers.printFailure = "Print job canceled";
  expect(await bridge.print({ size: "a4", landscape: false })).toEqual({ printed: false });
  seen.answers.printFailure = "Invalid printer settings";
  expect((await bridge.print({ size: "a4", landscape: false })).error.message).toMatch(/Invalid printer settings/);
});

test("a page that crashes is offered again", async () => {
  seen.answers.button = 0;
  page.emit("render-process-gone", {}, { reason: "oom" });
  await expect.poll(() => seen.window.state.reloads).toBe(1);
  expect(seen.boxes.at(-1).message).toBe("Tamarack's window stopped working.");
});

test("a dead worker is reported, and the window carries on in its payroll", async () => {
  const { path } = (await call("payroll.createSample", { path: join(home, "s.payroll"), employees: 3 })).result;
  await seen.worker.terminate();
  expect(seen.boxes.at(-1)).toMatchObject({ type: "error", message: expect.stringMatching(/engine stopped/) });
  const { result } = await bridge.call({ id: "1", name: "employees.list", input: {}, payroll: path }, () => {});
  expect(result).toHaveLength(3);
});
