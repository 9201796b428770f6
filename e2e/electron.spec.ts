import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { _electron, test as base, expect } from "@playwright/test";
import { tamarackIn } from "../cli/testing/tamarack.ts";
import { findElectron } from "../scripts/electron-binary.ts";
import { heading, press } from "./fixtures.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const { path: executablePath, reason } = findElectron();
if (reason && process.env.TAMARACK_NEEDS_ELECTRON) throw new Error(reason);

/** The real app on the sample company, with a home folder of its own. */
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async desktop({}, use) {
    const folder = mkdtempSync(join(tmpdir(), "tamarack-"));
    const env = { ...process.env, HOME: folder, APPDATA: "", USERPROFILE: folder, XDG_CONFIG_HOME: folder };
    delete env.ELECTRON_RUN_AS_NODE;
    const argsFor = (name) => [ROOT, `--user-data-dir=${join(folder, "profile")}`, join(folder, name)];
    tamarackIn(folder)("sample", "first.payroll");
    tamarackIn(folder)("proposals", "first.payroll", "--accept");
    const app = await _electron.launch({ executablePath, args: argsFor("first.payroll"), env, chromiumSandbox: true });
    const menu = (label) =>
      app.evaluate(
        ({ Menu }, name) =>
          Menu.getApplicationMenu()
            .items.find((each) => each.label === name)
            ?.submenu.items.map(({ label, checked }) => (checked ? `✓ ${label}` : label)),
        label,
      );
    const choose = (...labels) =>
      app.evaluate(({ Menu }, names) => {
        const item = names.reduce(({ submenu }, name) => submenu.items.find(({ label }) => label === name), {
          submenu: Menu.getApplicationMenu(),
        });
        item.click();
      }, labels);
    const launchAgain = (name) => spawnSync(executablePath, argsFor(name), { env, timeout: 60_000 }).status;
    await use({ app, page: await app.firstWindow(), folder, menu, choose, launchAgain });
    await app.close();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },
});

// The reason is in the title, because the list of results shows nothing else of a skipped test.
test.describe(reason ? `skipped: ${reason}` : "in Electron", () => {
  // biome-ignore lint/suspicious/noSkippedTests: only where Electron cannot run
  test.skip(reason !== undefined, reason);

  test("a pay is run from the Process menu, and its stubs are saved", async ({ desktop }) => {
    const { app, page, folder, menu, choose } = desktop;
    await expect.poll(() => menu("Process")).toContain("Calculate and review");
    await choose("Process", "Calculate and review");
    await press(page, "Calculate");
    await expect.poll(() => menu("Process")).toContain("✓ Calculate and review");
    await choose("Process", "Post");
    await page.getByRole("button", { name: /^Post run/ }).click();
    await expect.poll(() => menu("Process")).toContain("Calculate and review");

    const filePath = join(folder, "stubs.pdf");
    await app.evaluate(({ dialog }, chosen) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath: chosen });
    }, filePath);
    await press(page, "Open the stubs");
    await expect(page.getByRole("img", { name: /^Page 1/ }).locator("canvas")).toBeVisible();
    await press(page, "Save PDF");
    await expect(page.getByText(`Saved ${filePath}.`)).toBeVisible();
    expect(readFileSync(filePath, "latin1")).toMatch(/^%PDF/);
  });

  test("a second launch opens its payroll in the first window", async ({ desktop }) => {
    const { app, page, folder, launchAgain } = desktop;
    await expect(heading(page, "Payroll cost")).toBeVisible();
    tamarackIn(folder)("sample", "second.payroll");
    expect(launchAgain("second.payroll")).toBe(0);
    await expect(page.getByTitle(/second\.payroll$/)).toBeVisible();
    expect(app.windows()).toHaveLength(1);
  });

  test("the page has no Node, and has its help", async ({ desktop: { page } }) => {
    await expect(heading(page, "Payroll cost")).toBeVisible();
    expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(["undefined", "undefined"]);
    await page.keyboard.press("F1");
    await expect(page.getByRole("dialog", { name: "Help" }).getByRole("heading", { level: 1 })).toBeVisible();
  });
});
