import { expect } from "@playwright/test";
import { expectAccessible } from "./accessible.ts";
import { press, test } from "./fixtures.ts";

const HOURLY = { earnings: [{ code: "REG", rate: "20" }] };
const cell = (page, row, column) => page.locator(`[data-cell="${row} ${column}"]`);
const regular = (page, row) => page.getByLabel(`Regular hours: Surname${row + 1}`);
const saved = (app, code) => async () =>
  (await app.call("hours.grid")).rows.map(({ cells }) => cells[code]?.text ?? "");

async function keys(page, ...names) {
  for (const name of names) await page.keyboard.press(name);
}

async function openGrid(app) {
  await app.openPlain([HOURLY, HOURLY, HOURLY]);
  await app.visit("run/hours");
}

test("rate, gross and vacation pay are beside the hours, and the columns in use come first", async ({ page, app }) => {
  await page.setViewportSize({ width: 1024, height: 700 });
  await app.openPlain([HOURLY, HOURLY]);
  await app.call("hours.setCells", { cells: [{ employeeId: 1, code: "REG", text: "80" }] });
  await app.call("runs.calculate");
  await app.call("runs.post");
  await app.visit("run/hours");
  const [row, titles] = [page.getByRole("row", { name: /Surname1/ }), page.getByRole("columnheader")];
  await expect(titles.nth(3)).toHaveText("Regular hours");
  const order = await titles.allTextContents();

  await regular(page, 0).fill("70");
  await page.getByLabel("Bonus: Surname1").fill("100");
  await keys(page, "Enter");
  // 4% of the first pay's 1,600, and 70 × 20 + 100.
  await expect(row).toHaveText(/20\.00\/h.*64\.00.*1,500\.00/);
  await expect(page.getByRole("row", { name: "Total" })).toContainText("1,500.00");
  await expect(row.getByText("1,500.00")).toBeInViewport();
  await app.call("hours.setCells", { cells: [{ employeeId: 2, code: "OT", text: "1" }] });
  await page.evaluate(() => window.dispatchEvent(new Event("visibilitychange")));
  await expect(page.getByLabel("Overtime: Surname2")).toHaveValue("1");
  expect(await titles.allTextContents()).toEqual(order);

  await page.reload();
  await expect(titles.nth(5)).toHaveText("Bonus ($)");
  await press(page, "Français");
  await expect(row).toHaveText(/20,00\/h.*64,00.*1\s500,00/);
  await cell(page, 0, 0).focus();
  await keys(page, "Shift+ArrowDown", "Shift+ArrowRight");
  await expectAccessible(page, "a selected range");
});

test("a range is filled, copied, pasted over and cleared from the keyboard", async ({ page, app }) => {
  await openGrid(app);
  await regular(page, 0).focus();
  await page.keyboard.type("8");
  await keys(page, "Shift+ArrowDown", "Shift+ArrowDown", "Control+d");
  await expect(page.locator("[data-selected]")).toHaveCount(3);
  await expect.poll(saved(app, "REG")).toEqual(["8", "8", "8"]);
  await page.keyboard.type("3*2");
  await keys(page, "Control+Enter");
  await expect.poll(saved(app, "REG")).toEqual(["6", "6", "6"]);
  await expect(regular(page, 0)).toHaveValue("6");

  await keys(page, "Control+c", "Control+ArrowUp", "ArrowRight", "ArrowRight", "Control+v");
  await expect.poll(saved(app, "OT")).toEqual(["6", "6", "6"]);
  await keys(page, "Shift+ArrowDown", "Delete");
  await expect.poll(saved(app, "OT")).toEqual(["", "", "6"]);

  await regular(page, 0).fill("5");
  await keys(page, "Control+a", "Control+c", "ArrowDown", "Shift+ArrowDown", "Control+v");
  await expect.poll(saved(app, "REG")).toEqual(["5", "5", "5"]);
});

test("a range is selected with the mouse, and clearing it spares a cell with lines of its own", async ({
  page,
  app,
}) => {
  await app.openPlain([HOURLY, HOURLY, HOURLY]);
  for (const [index, department] of ["", "Yard", ""].entries())
    await app.call("hours.setLines", { employeeId: index + 1, lines: [{ code: "REG", hours: "8", department }] });
  await app.visit("run/hours");
  await cell(page, 0, 0).click();
  await cell(page, 1, 1).click({ modifiers: ["Shift"] });
  await expect(page.locator("[data-selected]")).toHaveCount(4);
  await cell(page, 2, 1).hover();
  await page.mouse.down();
  for (const row of [2, 1, 0]) await cell(page, row, 0).hover();
  await page.mouse.up();
  await expect(page.locator("[data-selected]")).toHaveCount(6);
  await keys(page, "Delete");
  await expect(page.getByText("were left as they are: 1")).toBeVisible();
  await expect.poll(saved(app, "REG")).toEqual(["", "8", ""]);
});

test("saved work is undone and redone a step at a time, but never over someone else's figure", async ({
  page,
  app,
}) => {
  await openGrid(app);
  await regular(page, 0).focus();
  await page.keyboard.type("70\n71\n72\n");
  await keys(page, "Control+Shift+ArrowUp", "Delete");
  await expect.poll(saved(app, "REG")).toEqual(["", "", ""]);
  await keys(page, "Control+z");
  await expect.poll(saved(app, "REG")).toEqual(["70", "71", "72"]);
  await keys(page, "Control+z", "Control+z");
  await expect.poll(saved(app, "REG")).toEqual(["70", "", ""]);
  await press(page, "Redo");
  await expect(regular(page, 1)).toBeFocused();
  await expect(regular(page, 1)).toHaveValue("71");

  await page.keyboard.type("9");
  await keys(page, "Control+z");
  await expect(regular(page, 1)).toHaveValue("71");
  await keys(page, "Control+y");
  await expect.poll(saved(app, "REG")).toEqual(["70", "71", "72"]);

  await app.call("hours.setCells", { cells: [{ employeeId: 3, code: "REG", text: "40" }] });
  await keys(page, "Control+z");
  await expect(page.getByText("Someone else has just changed this to “40”").first()).toBeVisible();
  expect(await saved(app, "REG")()).toEqual(["70", "71", "40"]);
});

test("opening balances that are not saved yet are undone too", async ({ page, app }) => {
  await app.openPlain([HOURLY, HOURLY], { firstPayDate: "2026-06-12" });
  await app.visit("utilities/opening-balances");
  await cell(page, 0, 0).focus();
  await page.keyboard.type("100\n");
  await keys(page, "Control+d");
  await expect(cell(page, 1, 0)).toHaveValue("100");
  await keys(page, "Control+z");
  await expect(cell(page, 1, 0)).toHaveValue("");
  await expect(cell(page, 0, 0)).toHaveValue("100");
  await keys(page, "Control+y");
  await expect(cell(page, 1, 0)).toHaveValue("100");
});
