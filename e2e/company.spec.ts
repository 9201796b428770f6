import { expect } from "@playwright/test";
import { field, fill, openTab, press, test } from "./fixtures.ts";

test("the company's details, accounts and codes are changed from the window", async ({ page, app }) => {
  await app.openSample("company", { employees: 2, runs: 0 });
  await fill(page, { "Company name": "Renamed Ltd.", "Employer's EI multiple": "1.63" });
  await press(page, "Save");
  await expect(field(page, "Employer's EI multiple")).toHaveAccessibleDescription(/1 to 1\.4/);
  await fill(page, { "Employer's EI multiple": "1.2" });
  await press(page, "Save");
  await expect(page.getByRole("navigation")).toContainText("Renamed Ltd.");

  await openTab(page, "GL accounts");
  await press(page, "Add an account");
  await fill(page, { "Account number": "5412", Name: "Double time" });
  await page.keyboard.press("F10");
  await expect(page.getByRole("dialog")).toBeHidden();

  await openTab(page, "Earnings");
  await press(page, "Add a custom earning");
  await fill(page, { Code: "dt", Name: "Double time" });
  // A kind of pay that was chosen by mistake leaves nothing behind.
  await field(page, "Kind of pay").selectOption("Lump sum, taxed at a flat rate");
  await field(page, "Kind of pay").selectOption("Wages, salary or bonus");
  await field(page, "Rate").selectOption("A multiple of another earning");
  await fill(page, { Multiple: "2" });
  await field(page, "Of the rate for").selectOption("Regular hours");
  await field(page, "Expense account").selectOption("5412 Double time");
  await page.keyboard.press("F10");
  await expect(page.getByRole("row", { name: /Double time/ })).toContainText("2 × REG");
  expect((await app.call("codes.list")).find(({ code }) => code === "DT")).toMatchObject({
    periodic: true,
    insurableHours: true,
    subjectTo: { cpp: true, ei: true, wcb: true },
  });

  await openTab(page, "Deductions");
  await press(page, "Union dues");
  await fill(page, { "Most to take in a year": "400" });
  await page.keyboard.press("F10");
  await expect(page.getByRole("dialog")).toBeHidden();
  expect(await app.call("codes.list")).toContainEqual(expect.objectContaining({ code: "DUES", yearlyMaximum: 40_000 }));
});
