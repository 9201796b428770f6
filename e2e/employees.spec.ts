import { expect } from "@playwright/test";
import { field, fill, heading, openTab, press, test } from "./fixtures.ts";

test("search and the finder ignore accents, and function keys move between employees", async ({ page, app }) => {
  await app.openSample("", { employees: 2 });
  await app.call("employees.add", { number: "003", surname: "Ébène", givenName: "Noël" });
  await expect(heading(page, "Home")).toBeVisible();
  await page.keyboard.press("F6");
  await field(page, "Search employees").fill("NOEL ebe");
  await expect(page.getByRole("row")).toHaveText([/Number/, /Ébène, Noël/]);
  await page.keyboard.press("Enter");
  await openTab(page, "Personal");
  await expect(field(page, "Employee number")).toHaveValue("003");
  await page.keyboard.press("F5");
  await expect(field(page, "Employee number")).toHaveValue("002");
  await openTab(page, "Past pays");
  await expect(page.getByRole("table", { name: "Past pays" }).getByRole("button")).toHaveText([
    "2026-3",
    "2026-2",
    "2026-1",
  ]);

  await page.keyboard.press("Control+K");
  await field(page, "Find an employee, a screen or a command").fill("ebene");
  await expect(page.getByRole("button", { name: /Ébène/ })).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(heading(page, "Ébène, Noël")).toBeVisible();
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.keyboard.press("F9");
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(page.getByText("Shown: 2")).toBeVisible();
});

test("a fault is shown at its field, on whichever tab, and typed work is kept", async ({ page, app }) => {
  await app.openSample("employees/1/personal", { employees: 1 });
  const before = await app.call("employees.get", { id: 1 });
  await fill(page, { SIN: "046 454 287", "Start date": "03/04/2020", Position: "Chef" });
  await openTab(page, "Earnings");
  await fill(page, { "Before the first dated rate": "lots" });
  await press(page, "Save");
  await expect(field(page, "SIN")).toBeFocused();
  await expect(field(page, "SIN")).toHaveAccessibleDescription(/check digit/);
  await expect(field(page, "Start date")).toHaveAccessibleDescription(/year-month-day/);
  await openTab(page, "Earnings");
  await expect(field(page, "Before the first dated rate")).toHaveValue("lots");
  await expect(field(page, "Before the first dated rate")).toHaveAccessibleDescription(/dollars and cents/);

  await press(page, "Home");
  await press(page, "Keep editing");
  await openTab(page, "Personal");
  await expect(field(page, "Position")).toHaveValue("Chef");
  await press(page, "Home");
  await press(page, "Discard changes");
  await expect(heading(page, "Home")).toBeVisible();
  expect(await app.call("employees.get", { id: 1 })).toEqual(before);
});

test("saving twice works, and saving over someone else's edit does not", async ({ page, app }) => {
  await app.openSample("employees/1/personal", { employees: 1 });
  for (const position of ["Cook", "Chef"]) {
    await fill(page, { Position: position });
    await press(page, "Save");
    await expect(page.getByText(`001 · ${position}`)).toBeVisible();
  }
  await app.call("employees.change", { ...(await app.call("employees.get", { id: 1 })), position: "Owner" });
  await fill(page, { Position: "Baker" });
  await press(page, "Save");
  await expect(page.getByRole("main").getByRole("alert")).toContainText("Someone else has changed this");
});

test("a long list draws only what is in view", async ({ page, app }) => {
  await app.openSample("employees", { employees: 1000, runs: 0 });
  await expect(page.getByText("Shown: 1000")).toBeVisible();
  expect(await page.getByRole("row").count()).toBeLessThan(60);
  await page.getByRole("region", { name: "Employees" }).evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(page.getByRole("cell", { name: "1000" })).toBeInViewport();
});
