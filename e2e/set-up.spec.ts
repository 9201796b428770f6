import { expect } from "@playwright/test";
import { field, fill, openTab, press, saveDialog, test } from "./fixtures.ts";

const codeOf = async (app, code) => (await app.call("codes.list")).find((each) => each.code === code);

async function saveScreen(page) {
  await page.keyboard.press("F10");
  await expect(page.getByRole("alert").last()).toContainText("Saved");
}

test("a deduction is found by its purpose, shown worked out, and given a group", async ({ page, app }) => {
  await app.openSample("company/deductions", { employees: 1, runs: 0 });
  await press(page, "Add a custom deduction");
  await fill(page, { Code: "plan", Name: "Hospital plan" });
  await page.getByRole("combobox", { name: "Method" }).fill("pensions alberta teachers");
  await page.getByRole("option", { name: /^31\./ }).click();
  await fill(page, { "Up to the YMPE": "8", "Above the YMPE": "10" });
  // 8% of 80% of 74,600 ÷ 26, and 10% of the rest of 3,440.
  await expect(page.getByRole("note", { name: "Worked example" })).toContainText("298.09");
  await press(page, "Add a group with other figures");
  await fill(page, { "Group 1": "Senior" });
  await field(page, "Up to the YMPE").last().fill("9");
  await field(page, "Liability account").selectOption("2230");
  await field(page, "Expense account").selectOption("5460");
  await saveDialog(page);
  expect(await codeOf(app, "PLAN")).toMatchObject({
    method: 31,
    parameters: { below: "8", above: "10" },
    groups: [{ name: "Senior", parameters: { below: "9" } }],
  });

  await press(page, "Hospital plan");
  await page.keyboard.press("F9");
  await page
    .getByRole("dialog", { name: /^Delete/ })
    .getByRole("button", { name: "Delete" })
    .click();
  await expect(page.getByRole("row", { name: /Hospital plan/ })).toBeHidden();
});

test("an accumulator, a job, a class and a custom field are added", async ({ page, app }) => {
  await app.openSample("company/accumulators", { employees: 1, runs: 0 });
  await press(page, "Add a balance");
  await fill(page, { Code: "BANKED", Name: "Banked time" });
  await field(page, "Method").selectOption("10");
  await fill(page, { Percent: "4", "Most to hold": "40" });
  await field(page, "Base rate").selectOption("REG");
  await field(page, "Liability account").selectOption("2230");
  await field(page, "Expense account").selectOption("5460");
  await saveDialog(page);
  expect(await codeOf(app, "BANKED")).toMatchObject({ method: 10, unit: "hours", maximum: "40" });

  await openTab(page, "Jobs");
  await press(page, "Add a job or phase");
  await fill(page, { Code: "inn/bar", Name: "The bar", "Burden percent": "18%" });
  await saveDialog(page);
  await expect(page.getByRole("row", { name: /INN\/BAR/ })).toContainText("18%");

  await openTab(page, "Classes and fields");
  await press(page, "Add a class");
  await fill(page, { Name: "Drivers", Department: "Shipping" });
  await page.getByRole("combobox", { name: "Earnings" }).press("ArrowDown");
  await page.getByRole("option", { name: "Regular hours" }).click();
  await saveDialog(page);
  await press(page, "Add a field");
  await fill(page, { "Field 3": "Insured salary" });
  await field(page, "Type 3").selectOption("Number 1");
  await saveScreen(page);

  await app.visit("employees/new");
  await field(page, "Default class").selectOption("Drivers");
  await expect(field(page, "Regular hours")).toHaveAccessibleDescription("an hour");
  await page.getByRole("button", { name: /^Job and contact/ }).click();
  await expect(field(page, "Department")).toHaveValue("Shipping");
  await expect(field(page, "Insured salary")).toBeVisible();
});

test("a new scale raises the earnings table from its date", async ({ page, app }) => {
  await app.openSample("company/table", { employees: 2, runs: 0 });
  await press(page, "Add a scale");
  await fill(page, { "Takes effect on": "2026-10-01", "Raise, in percent": "10" });
  await press(page, "Fill in the raise");
  await expect(field(page, "Cabinetmaker, Step 1")).toHaveValue("30.45");
  await press(page, "Add a row");
  await fill(page, { "Row 3": "Apprentice", "Apprentice, Step 1": "19" });
  await saveScreen(page);
  expect((await app.call("company.earningsTable")).scales[2]).toMatchObject({
    from: "2026-10-01",
    cells: { "1:1": "30.45", "3:1": "19" },
  });
});

test("payroll accounts, levies and the shape of a GL code are set", async ({ page, app }) => {
  await app.openSample("company", { employees: 1, runs: 0 });
  await press(page, "Add a payroll account");
  await fill(page, { "CRA account 1": "123456782 RP0002", "Description 1": "Reduced rate", "EI multiple 1": "1.17" });
  await saveScreen(page);
  expect((await app.call("company.get")).otherAccounts).toMatchObject([
    { number: "123456782RP0002", eiMultiple: "1.17" },
  ]);

  await openTab(page, "Workers' comp and health tax");
  await press(page, "Add a province");
  await field(page, "Province 3").selectOption("BC");
  await page.keyboard.press("F10");
  await expect(field(page, "Year's payroll 3")).toHaveAccessibleDescription(/chooses the rate/);
  await fill(page, { "Year's payroll 3": "1,200,000" });
  await page.keyboard.press("F10");
  await expect
    .poll(async () => (await app.call("company.levies")).healthTaxes[2])
    .toMatchObject({ province: "BC", payroll: 120_000_000 });

  await openTab(page, "GL accounts");
  await press(page, "Change the shape");
  for (const _ of [1, 2]) await press(page, "Add a part");
  await fill(page, { "Part 1": "Account", "Part 2": "Sub", "Length 2": "2" });
  await expect(page.getByRole("dialog")).toContainText("0001-02");
  await saveDialog(page);
  await expect(page.getByText("Account (4) · Sub (2)")).toBeVisible();
});
