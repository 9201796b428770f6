import { expect } from "@playwright/test";
import { chooseRunType, field, fill, heading, openTab, press, test } from "./fixtures.ts";

const SALARIED = { earnings: [{ code: "SALARY", amount: 200_000 }] };
const cell = (page, column) => page.getByLabel(`${column}: Surname1`);
const [REGULAR, BONUS] = ["Regular hours", "Bonus"];

async function pay(app) {
  await app.call("runs.calculate");
  await app.call("runs.post");
}

test("an unlikely salary is questioned before it is saved, and must be ticked before it is posted", async ({
  page,
  app,
}) => {
  await app.openPlain([SALARIED]);
  await app.visit("employees/1/earnings");
  await fill(page, { "Amount 1": "52000" });
  await page.keyboard.press("F10");
  await expect(page.getByRole("dialog")).toContainText("52,000.00 each pay is 1,352,000.00 a year");
  await press(page, "Go back");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(page.getByRole("alert").filter({ hasText: "Nothing was saved" }).first()).toBeVisible();
  expect((await app.call("employees.get", { id: 1 })).earnings[0].amount).toBe(200_000);
  await page.keyboard.press("F10");
  await press(page, "Save as it is");
  await expect(page.getByText("Saved Surname1.")).toBeVisible();

  await app.call("runs.calculate");
  await app.visit("run/post");
  await page.reload();
  await press(page, "Post run 2026-1");
  await expect(page.getByText("Tick each serious warning")).toBeVisible();
  await page.getByRole("checkbox", { name: /1,352,000.00 a year/ }).check();
  await press(page, "Post run 2026-1");
  await expect(page.getByRole("link", { name: "Start the next run" })).toBeVisible();
});

test("hours keyed for the normal run wait while a bonus is paid", async ({ page, app }) => {
  await app.openPlain([{ earnings: [{ code: "REG", rate: "20", hours: "80" }] }]);
  await app.visit("run/hours");
  await cell(page, REGULAR).fill("75");
  await page.getByRole("button", { name: "Set up" }).click();
  await chooseRunType(page, "Additional");
  await press(page, "Go on to hours");
  await expect(page.getByText("entered for another run, and are waiting for it: 1")).toBeVisible();
  await cell(page, BONUS).fill("500");
  await press(page, "Calculate");
  await expect(page.getByRole("table", { name: "Payments" }).getByRole("row", { name: /Surname1/ })).toContainText(
    "500.00",
  );
  await app.call("runs.post");
  expect((await app.call("runs.calculate")).gross).toBe(150_000);
});

test("a leaver's vacation pay is named on Home and paid out from the review", async ({ page, app }) => {
  await app.openPlain([SALARIED]);
  await pay(app);
  await app.call("leaving.record", { employeeId: 1, lastDay: "2026-01-23", reason: "E00" });
  await app.visit();
  await expect(page.getByRole("region", { name: "Owed to people who have left" })).toContainText("80.00");
  await expect(page.getByRole("region", { name: "Set-up check" })).toContainText("No full address");
  await app.call("runs.calculate");
  await app.visit("run/review");
  await expect(page.getByRole("region", { name: "Warnings" })).toContainText("Leaving with 160.00");
  await press(page, "Pay it out");
  await expect(page.getByRole("row", { name: /Surname1/ })).toContainText("2,160.00");
});

test("a change of frequency offers to convert each figure", async ({ page, app }) => {
  await app.openPlain([SALARIED]);
  await pay(app);
  await app.visit("company");
  await field(page, "How often you pay").selectOption("Weekly");
  await page.keyboard.press("F10");
  await press(page, "Save as it is");
  await expect(page.getByRole("row", { name: /Surname1/ })).toContainText("1000.00");
  await press(page, "Convert the ticked figures");
  await expect(heading(page, "Convert to the new pay frequency")).toBeHidden();
  await app.visit("employees/1");
  await openTab(page, "Earnings");
  await expect(page.getByText("Earlier rates: Salary 2,000.00 until Jan 9, 2026.")).toBeVisible();
});
