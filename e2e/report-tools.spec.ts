import { expect } from "@playwright/test";
import { field, fill, press, saveDialog, saved, test } from "./fixtures.ts";

const ANNE = { givenName: "Anne", department: "120", earnings: [{ code: "SALARY", amount: 200_000 }] };
const choose = (page, name, text) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

test("a look-up table feeds a formatted report, which is duplicated, and a letter", async ({ page, app }) => {
  await app.openPlain([ANNE]);
  await app.call("runs.calculate");
  await app.call("runs.post");
  await app.visit("reports");
  await press(page, "Look-up tables");
  await press(page, "Add a table");
  await fill(page, { Name: "Rooms" });
  await choose(page, "rooms.csv", "Code,Room\n120,Kitchen\n");
  await expect(field(page, "Result 1")).toHaveValue("Kitchen");
  await saveDialog(page);

  await app.visit("reports/design/new");
  await fill(page, {
    Title: "By room",
    "Field or formula 1": 'LOOKUP("Rooms", Department)',
    "Field or formula 2": "0 - Gross",
  });
  await press(page, "Format 2");
  await field(page, "Below zero").selectOption("brackets");
  await expect(page.getByRole("row", { name: "Kitchen (2,000.00)" })).toBeVisible();
  await page.keyboard.press("F10");
  await press(page, "Change the design");
  await press(page, "Duplicate");
  await expect(field(page, "Title")).toHaveValue("By room (copy)");

  await app.visit("reports/letters");
  await press(page, "Write a new letter");
  await fill(page, { Name: "Welcome", "English 1": "Hello {GivenNam}" });
  await page.keyboard.press("F10");
  await expect(page.getByText("Did you mean GivenName?").first()).toBeVisible();
  await fill(page, { "English 1": 'Hello {GivenName}, of the {LOOKUP("Rooms", Department)}' });
  await saveDialog(page);
  await expect(field(page, "Letter")).toHaveValue("Welcome");
  expect(String(await saved(page, "Save PDF"))).toMatch(/^%PDF/);
});

test("a run is compared with another system's, and its month is accrued", async ({ page, app }) => {
  await app.openPlain([ANNE]);
  await app.call("runs.calculate");
  await app.visit("reports/parallel-run");
  await choose(page, "theirs.csv", "Employee,Gross,CPP\n1,2000.00,119.00\n");
  await expect(page.getByRole("row", { name: /110.99 119.00 -8.01/ })).toContainText("basic exemption");
  await app.call("runs.post");

  await app.visit("journal/accrual");
  await fill(page, { "Last day of the month": "2026-01-16" });
  await field(page, "Account for accrued wages").selectOption("2230");
  expect(String(await saved(page, "Save the journal"))).toMatch(
    /5410,[^,]*,1000.00,,120,2026-01-16.*5410,[^,]*,,1000.00,120,2026-01-17/s,
  );
});
