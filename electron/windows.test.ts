import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { settingsFile } from "../host/settings-file.ts";
import { launched } from "./testing/launched.ts";
import { isPrevented } from "./testing/stand-in.ts";

function asOnWindows(work) {
  const real = process.platform;
  Object.defineProperty(process, "platform", { value: "win32" });
  try {
    return work();
  } finally {
    Object.defineProperty(process, "platform", { value: real });
  }
}

test("on Windows the printer is chosen here, so that the page keeps its size", async () => {
  const { seen, bridge } = await launched();
  const print = (button) => {
    seen.answers.button = button;
    return asOnWindows(() => bridge.print({ size: "letter", landscape: false }));
  };
  expect([await print(2), seen.printed]).toEqual([{ printed: false }, undefined]);
  expect(await print(1)).toEqual({ printed: true });
  expect(seen.printed).toMatchObject({ silent: true, deviceName: "cheques", pageSize: "Letter", scaleFactor: 100 });
  await print(0);
  expect(seen.boxes.at(-1).buttons).toEqual(["Cheque printer", "Office", "Cancel"]);
  seen.printers = [];
  expect((await print(0)).error.message).toMatch(/no printer is installed/);
});

test("each menu has an Alt key of its own, a right click edits text, and no permission is granted", async () => {
  const { seen, bridge } = await launched();
  const menus = ["Employees", "Reports", "Year end", "Utilities"].map((label) => ({ label, groups: [] }));
  asOnWindows(() => bridge.showMenus({ language: "en", payroll: "open", recent: [], sections: [], menus }));
  expect(seen.menus.map(({ label }) => label).join()).toBe(
    "&File,&Edit,&View,E&mployees,&Reports,&Year end,&Utilities,&Help",
  );
  const rolesFor = (clicked) => {
    seen.popup = [];
    seen.window.webContents.emit("context-menu", {}, { editFlags: { canCopy: true }, ...clicked });
    return seen.popup.map(({ role }) => role);
  };
  expect([{ isEditable: true }, { selectionText: "1,614.73" }, {}].map(rolesFor)).toEqual([
    ["cut", "copy", "paste", "selectAll"],
    ["copy"],
    [],
  ]);
  expect(seen.permissionCheck({}, "media")).toBe(false);
});

test("quitting asks, and shutting down waits, only while work is under way", async () => {
  const { seen, bridge, home } = await launched();
  const areStopped = () => ["close", "query-session-end"].map((name) => isPrevented(seen.window, name));
  seen.answers.button = 0;
  expect(areStopped()).toEqual([false, false]);
  const input = { path: join(home, "s.payroll"), employees: 5, runs: 1 };
  const working = bridge.call({ id: "1", name: "payroll.createSample", input }, () => {});
  const later = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 5000);
  expect(areStopped()).toEqual([true, true]);
  seen.answers.button = 1;
  expect(isPrevented(seen.window, "close")).toBe(false);
  later.mockRestore();
  await working;
});

test("settings follow %APPDATA%", () => {
  vi.stubEnv("APPDATA", "elsewhere");
  onTestFinished(() => vi.unstubAllEnvs());
  expect(asOnWindows(settingsFile)).toBe(join("elsewhere", "Tamarack Payroll", "settings.json"));
});
