import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { assetPath } from "../core/platform/assets.ts";
import { launched } from "./testing/launched.ts";

const STATE = {
  language: "en",
  payroll: "open",
  ratesCover: ["Rates to June."],
  recent: [{ path: "/pay/larch.payroll", company: "Larch & Loon" }],
  sections: [
    { path: "", label: "Home", enabled: true },
    { path: "company", label: "Company", enabled: false },
  ],
  menus: [
    {
      label: "Process",
      groups: [
        [
          { path: "run/set-up", label: "Set up", enabled: true, done: true },
          { path: "run/review", label: "Calculate", enabled: true, done: false },
        ],
        [{ path: "run/post", label: "Post", enabled: false }],
      ],
    },
  ],
};

const withoutAltKey = (label) => label?.replace(/(?<!&)&(?!&)/, "");
const labels = (items) => items.map(({ label, type }) => withoutAltKey(label) ?? type);
const item = (seen, ...path) =>
  path.reduce(({ submenu }, name) => submenu.find(({ label }) => withoutAltKey(label) === name), {
    submenu: seen.menus,
  });

async function showing(platform, state = STATE) {
  const running = await launched();
  const real = process.platform;
  Object.defineProperty(process, "platform", { value: platform });
  running.bridge.showMenus(state);
  Object.defineProperty(process, "platform", { value: real });
  return running;
}

test("with no payroll, there is nothing to close, find or process", async () => {
  const { seen } = await showing("win32", { ...STATE, payroll: "none", recent: [], sections: [], menus: [] });
  expect(labels(seen.menus)).toEqual(["File", "Edit", "View", "Help"]);
  for (const path of [
    ["File", "Close payroll"],
    ["File", "Recent payrolls"],
    ["Edit", "Find"],
  ])
    expect(item(seen, ...path).enabled).toBe(false);
});

test("the Process menu marks the steps that are done, and choosing one does not mark it", async () => {
  const { seen, orders } = await showing("win32");
  expect(item(seen, "Process").submenu).toMatchObject([
    { type: "checkbox", checked: true },
    { type: "checkbox", checked: false },
    { type: "separator" },
    { label: "Post", enabled: false },
  ]);
  const flipped = { checked: true };
  item(seen, "Process", "Calculate").click(flipped);
  expect([flipped.checked, orders]).toEqual([false, [{ kind: "visit", path: "run/review" }]]);
});

test("each accelerator gives its order, and no two are alike", async () => {
  const { seen, orders } = await showing("linux");
  const keyed = seen.menus.flatMap(({ submenu }) => submenu).filter(({ accelerator }) => accelerator);
  expect(new Set(keyed.map(({ accelerator }) => accelerator)).size).toBe(keyed.length);
  for (const key of ["CmdOrCtrl+N", "CmdOrCtrl+O", "CmdOrCtrl+W", "CmdOrCtrl+K", "CmdOrCtrl+1", "F1"])
    keyed.find(({ accelerator }) => accelerator === key).click();
  expect(orders.map(({ kind }) => kind)).toEqual(["new", "choose", "close", "find", "visit", "help"]);
});

test("a recent payroll keeps its ampersand, and opens", async () => {
  const { seen, orders } = await showing("win32");
  item(seen, "File", "Recent payrolls", "Larch && Loon (/pay/larch.payroll)").click();
  expect(orders).toEqual([{ kind: "open", path: "/pay/larch.payroll" }]);
});

test("on macOS, About and Quit are in the app's own menu", async () => {
  const { seen } = await showing("darwin");
  expect(labels(seen.menus)).toEqual(["Tamarack Payroll", "File", "Edit", "View", "Process", "Help"]);
  expect([item(seen, "File", "Quit"), item(seen, "Tamarack Payroll", "Quit").role]).toEqual([undefined, "quit"]);
  item(seen, "Tamarack Payroll", "About Tamarack Payroll").click();
  expect(seen.boxes[0].detail).toContain("Version 9.8.7\nRates to June.");
  expect([seen.boxes[0].icon, seen.options.icon].map((path) => existsSync(path))).toEqual([true, true]);
});

test("the menus follow the window's language, and start in it the next time", async () => {
  const french = JSON.parse(readFileSync(assetPath("translations/fr.json"), "utf8"));
  const { seen, home, bridge } = await showing("linux", { ...STATE, language: "fr" });
  seen.window.close();
  expect(item(seen, french.File, french["Close payroll"])).toBeDefined();
  bridge.showMenus(STATE);
  const again = await launched({ home });
  expect(labels(again.seen.menus[0].submenu)).toContain(french["Close payroll"]);
});
