import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { startApp } from "../cli/testing/tamarack.ts";
import { sinOf } from "../core/testing/sins.ts";

const COMPANY = {
  name: "Érable & Fils",
  payrollAccount: "123456782RP0001",
  province: "ON",
  frequency: "biweekly",
  firstPayDate: "2026-01-09",
};

/** From the next page load on, every answer reaches the window late, as on a busy machine or a large payroll. */
export const delayAnswers = (page, milliseconds) =>
  page.addInitScript((delay) => {
    const promptFetch = window.fetch;
    window.fetch = async (...request) => {
      const response = await promptFetch(...request);
      await new Promise((resolve) => setTimeout(resolve, delay));
      return response;
    };
  }, milliseconds);

/** Each test has its own `tamarack serve`, in its own folder, and fails on any error in the page. */
export const test = base.extend({
  async app({ page }, use) {
    const folder = mkdtempSync(join(tmpdir(), "tamarack-"));
    const { address, stop } = await startApp(folder, "serve");
    if (process.env.TAMARACK_DELAY) await delayAnswers(page, Number(process.env.TAMARACK_DELAY));
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));

    async function call(name, input = {}) {
      const { result, error } = await (
        await fetch(`${address}api/${name}`, { method: "POST", body: JSON.stringify(input) })
      ).json();
      expect(error).toBeUndefined();
      return result;
    }
    await use({
      folder,
      call,
      visit: (screen = "") => page.goto(`${address}#/${screen}`),
      /** A new payroll in Ontario that first pays on 2026-01-09, with these employees. */
      async openPlain(employees, company = {}) {
        await call("payroll.create", { ...COMPANY, ...company, path: join(folder, "plain.payroll") });
        for (const [index, details] of employees.entries())
          await call("employees.add", {
            number: String(index + 1),
            surname: `Surname${index + 1}`,
            sin: sinOf(index + 1),
            ...details,
          });
      },
      async openSample(screen, options = {}) {
        await call("payroll.createSample", { path: join(folder, "sample.payroll"), ...options });
        await this.visit(screen);
      },
    });
    // What is still on its way when the server stops is no fault.
    page.removeAllListeners("console");
    await stop();
    rmSync(folder, { recursive: true, force: true });
    expect(faults).toEqual([]);
  },
});

export const field = (page, label) => page.getByLabel(label, { exact: true }).and(page.locator(":not([role=listbox])"));
export const press = (page, name) =>
  page
    .getByRole("button", { name, exact: true })
    .or(page.getByRole("link", { name, exact: true }))
    .click();
export const openTab = (page, name) => page.getByRole("tab", { name, exact: true }).click();
export const heading = (page, name) => page.getByRole("heading", { name, exact: true });

export async function fill(page, values) {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value);
}

export async function saveDialog(page) {
  await page.keyboard.press("F10");
  await expect(page.getByRole("dialog")).toBeHidden();
}

export async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return readFileSync(await download.path());
}

/** The form is filled afresh for the type, so nothing can be typed until that has come. */
export async function chooseRunType(page, label) {
  await field(page, "Type of run").selectOption(label);
  await expect(field(page, "Type of run").locator("option:checked")).toHaveText(label);
}
