import { expect } from "@playwright/test";
import { field, fill, press, saveDialog, test } from "./fixtures.ts";

const SALARIED = { startDate: "2025-12-27", earnings: [{ code: "SALARY", amount: 200_000 }] };

async function choose(page, words) {
  await press(page, "Add pay or a deduction");
  await field(page, "What is it?").fill(words);
  await page.keyboard.press("Enter");
}

async function t4Of(app) {
  await app.call("slips.create", { year: 2026 });
  const [{ id }] = (await app.call("slips.list", { year: 2026 })).slips;
  return (await app.call("slips.get", { id })).content.boxes;
}

test("a company car is added by name, with its working, and reaches code 34", async ({ page, app }) => {
  await app.openPlain([SALARIED]);
  await app.visit("employees/1");
  await choose(page, "company car");
  await fill(page, { "What the car cost": "40,000", "Personal kilometres": "10000", "Business kilometres": "20000" });
  await field(page, "The job requires the car").check();
  // 2% × 40,000 × 12 × 10,000 ÷ 20,004, and 0.34 a personal kilometre.
  await expect(page.getByRole("dialog")).toContainText("4,799.04");
  await expect(page.getByRole("dialog")).toContainText("3,400.00");
  await saveDialog(page);
  await app.call("runs.calculate");
  await app.call("runs.post");
  // 8,199.04 over 26 pays.
  expect(await t4Of(app)).toMatchObject({ 14: 231_535, 34: 31_535 });
});

test("a garnishment is added from the hours grid, held for the court, and paid over", async ({ page, app }) => {
  await app.openPlain([SALARIED]);
  await app.visit("run/hours");
  await press(page, "Add pay or a deduction");
  await field(page, "For whom?").fill("Surname1");
  await page.getByRole("option").click();
  await field(page, "What is it?").fill("garnish");
  await page.keyboard.press("Enter");
  await fill(page, { "Amount each pay": "150", "Paid over to": "Small Claims Court", "File number": "SC-26-1" });
  await saveDialog(page);
  await app.call("runs.calculate");
  await app.call("runs.post");
  await app.visit("");
  await page.reload();
  await expect(page.getByRole("row", { name: /Small Claims Court/ })).toContainText("150.00");
  await press(page, "Pay them");
  await page.getByRole("button", { name: /Small Claims Court/ }).click();
  await expect(page.getByRole("dialog")).toContainText("Statement to send");
  await saveDialog(page);
  expect((await app.call("payees.list")).periods).toMatchObject([{ owed: 15_000, balance: 0 }]);
});
