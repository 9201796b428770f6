import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { tamarackIn } from "../cli/testing/tamarack.ts";
import { scratchFolder } from "../core/testing/payroll.ts";
import { settingsFile } from "../host/settings-file.ts";
import { launched } from "./testing/launched.ts";
import { isPrevented } from "./testing/stand-in.ts";

test.each([
  { isPackaged: true, before: ["--lang=fr"] },
  { isPackaged: false, before: ["--inspect=0", "."] },
])("a payroll named at launch is open before the page loads, after $before", async ({ isPackaged, before }) => {
  const home = scratchFolder();
  const path = join(home, "Érable & Fils.payroll");
  tamarackIn(home)("sample", path);
  const { bridge, quit } = await launched({ home, isPackaged, args: [...before, path] });
  expect((await bridge.call({ id: "1", name: "payroll.current", input: {} }, () => {})).result.path).toBe(path);
  expect(await quit()).toBe(0);
});

test("a second instance hands its payroll to the first, and quits with no window", async () => {
  const first = await launched();
  const second = await launched({ isFirst: false, args: ["other.payroll"] });
  expect([await second.exited, second.seen.window]).toEqual([0, undefined]);

  first.seen.window.state.minimized = true;
  first.app.emit("second-instance", {}, [], "/", { path: "" });
  first.app.emit("second-instance", {}, [], "/", second.seen.toFirstInstance);
  await expect.poll(() => first.orders).toEqual([{ kind: "open", path: resolve("other.payroll") }]);
  expect(first.seen.window.state).toMatchObject({ minimized: false, focused: true });
});

test("a double click on macOS that comes before the app is ready is not lost", async () => {
  const { orders } = await launched({
    beforeReady: (app) => expect(isPrevented(app, "open-file", { values: ["/a.payroll"] })).toBe(true),
  });
  await expect.poll(() => orders).toEqual([{ kind: "open", path: "/a.payroll" }]);
});

test("the window opens as it was left, but never off the display", async () => {
  let { seen, home } = await launched();
  async function reopenedFrom(state) {
    Object.assign(seen.window.state, state);
    seen.window.close();
    ({ seen } = await launched({ home }));
    const { x, y, width, height } = seen.options;
    return { bounds: { x, y, width, height }, maximized: seen.window.state.maximized };
  }
  const left = { bounds: { x: 100, y: 80, width: 1000, height: 700 }, maximized: true };
  expect(await reopenedFrom(left)).toEqual(left);
  // The stand-in's one display has 1920 by 1050 free, from 30 down.
  expect(await reopenedFrom({ bounds: { x: 2500, y: -400, width: 1000, height: 1400 }, maximized: false })).toEqual({
    bounds: { x: 920, y: 30, width: 1000, height: 1050 },
    maximized: false,
  });

  writeFileSync(settingsFile("window.json"), '{"bounds": {"x": ');
  expect((await launched({ home })).seen.options).toMatchObject({ width: 1360, height: 860 });
});
