import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { readBankFile } from "../core/testing/bank-file.ts";
import { pdfPages } from "../core/testing/pdf.ts";
import { field, heading, test } from "./fixtures.ts";

/** More than this, and a control is out of a clerk's reach. */
const MOST_TABS = 14;

async function tabTo(page, target) {
  await expect(target).toBeVisible();
  for (let tabs = 0; tabs < MOST_TABS && !(await target.evaluate((it) => it === document.activeElement)); tabs += 1)
    await page.keyboard.press("Tab");
  await expect(target).toBeFocused({ timeout: 1 });
}

const button = (page, name) => page.getByRole("button", { name, exact: true });

async function push(page, name) {
  await tabTo(page, button(page, name));
  await page.keyboard.press("Enter");
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), push(page, name)]);
  return readFileSync(await file.path());
}

async function find(page, words) {
  await page.keyboard.press("Control+k");
  await expect(page.getByRole("dialog").getByRole("textbox")).toBeFocused();
  await page.keyboard.type(words);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toBeHidden();
}

test("the whole pay cycle, with no mouse", async ({ page, app }) => {
  await page.addInitScript(() =>
    window.addEventListener("pointerdown", () => console.error("The mouse was used"), { capture: true }),
  );
  await app.visit();
  await tabTo(page, page.getByRole("button", { name: "Sample company" }));
  await page.keyboard.press("Enter");
  await expect(heading(page, "Payroll cost")).toBeVisible();
  // The window's sample goes by today's date, and this pay needs a holiday in its period.
  await app.openSample("", { runs: 12 });
  await page.reload();
  await expect(heading(page, "Payroll cost")).toBeVisible();
  const { name: run } = await app.call("runs.next");

  await find(page, "pay a bonus");
  await tabTo(page, field(page, "Message on every stub"));
  await page.keyboard.type("Keyed blind");
  await page.keyboard.press("F10");

  await tabTo(page, page.locator('[data-cell="0 0"]'));
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("61.25");
  await page.keyboard.press("Enter");
  await page.keyboard.press("F2");
  await expect(page.getByRole("dialog").locator(":focus")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.locator('[data-cell="2 1"]')).toBeFocused();
  await find(page, "holiday pay");
  const acceptAll = page.getByRole("button", { name: /^Accept all/ });
  await tabTo(page, acceptAll);
  await page.keyboard.press("Enter");
  await expect(acceptAll).toBeHidden();
  await page.keyboard.press("F7");

  const first = page.getByRole("table", { name: "Payments" }).getByRole("button").first();
  await tabTo(page, first);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "Explain this pay" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(first).toBeFocused();
  await page.keyboard.press("F10");
  await push(page, `Post run ${run}`);
  await expect(page.getByText(`Run ${run} is posted.`)).toBeVisible();

  await push(page, "Make the bank file");
  const { net, cheques } = await app.call("runs.summary", { run });
  expect(readBankFile(await download(page, "Save the bank file")).total).toBe(net - cheques);
  await expect(page.getByRole("dialog")).toBeHidden();

  await push(page, "Open the stubs");
  const stubs = (await pdfPages(await download(page, "Save PDF"))).flat().join("\n");
  expect(stubs).toContain("Keyed blind");
  expect(stubs).toContain("Regular hours 61.25");
  await page.keyboard.press("Escape");
  await expect(button(page, "Open the stubs")).toBeFocused();

  expect(String(await download(page, "Save the journal"))).toContain("Net pay");
});

test("the side bar can be skipped, and choosing from it moves the focus to the screen", async ({ page, app }) => {
  await app.openSample("", { employees: 2 });
  await expect(heading(page, "Home")).toBeVisible();
  await tabTo(page, page.getByRole("link", { name: "Company", exact: true }));
  await page.keyboard.press("Enter");
  await expect(heading(page, "Company")).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(page.getByRole("tab", { name: "Details" })).toBeFocused();

  await page.reload();
  await expect(heading(page, "Company")).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(button(page, "Skip the side bar")).toBeFocused();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("tab", { name: "Details" })).toBeFocused();
});
