import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { field, heading, press, test } from "./fixtures.ts";

test("the sample company opens, closes, and opens again from its file", async ({ page, app }) => {
  writeFileSync(join(app.folder, "notes.payroll"), "These are not the payroll.");
  await app.visit();
  await page.getByRole("button", { name: "Sample company" }).click();
  await expect(page.getByRole("group", { name: "Active employees" })).toContainText("25");
  await press(page, "Close payroll");

  await page.getByRole("button", { name: "Open a payroll" }).click();
  await press(page, "notes.payroll");
  await expect(field(page, "Or type the file's path")).toHaveAccessibleDescription(/not a Tamarack payroll/);
  await press(page, "Sample company.payroll");
  await expect(heading(page, "Payroll cost")).toBeVisible();
});
