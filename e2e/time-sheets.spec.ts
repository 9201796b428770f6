import { expect } from "@playwright/test";
import { field, fill, press, test } from "./fixtures.ts";

const MARCH = { firstPeriodEnd: "2026-03-14", firstPayDate: "2026-03-20" };
const PEOPLE = [
  { givenName: "Zoé", surname: "Côté", earnings: [{ code: "REG", rate: "20" }] },
  { givenName: "Robert", surname: "Roy", earnings: [{ code: "REG", rate: "30" }] },
];
const cell = (page, row, column) => page.locator(`[data-cell="${row} ${column}"]`);
const gross = async (app, employeeId) => (await app.call("runs.preview", { employeeId })).gross;

async function keyAcross(page, ...figures) {
  for (const figure of figures) {
    await page.keyboard.type(figure);
    await page.keyboard.press("Tab");
  }
}

test("a week is keyed by the day, split, and its short day decided", async ({ page, app }) => {
  await app.openPlain(PEOPLE, MARCH);
  await app.visit("run/hours/days");
  await cell(page, 0, 1).focus();
  await keyAcross(page, "10", "10", "10", "10", "10\n1");
  await expect(page.getByRole("row", { name: "Côté" })).toContainText("44.006.00");
  await cell(page, 0, 1).press("F2");
  await expect(page.getByRole("dialog")).toContainText("Overtime starts after 44.00 hours");
  await page.keyboard.press("Escape");
  await press(page, "Short days (1)");
  await press(page, "Pay the rest");
  await expect.poll(() => gross(app, 2)).toBe(9000);
  expect(await gross(app, 1)).toBe(106_000);
});

test("a total that must hold overtime is given by the week, and banked", async ({ page, app }) => {
  await app.openPlain(PEOPLE, MARCH);
  await app.visit("company/overtime");
  await page.getByLabel("Bank overtime").check();
  await fill(page, { "Overtime after, in a week": "40" });
  await page.keyboard.press("F10");
  await expect(page.getByText("Saved.")).toBeVisible();
  await app.visit("run/hours");
  await cell(page, 0, 0).focus();
  await page.keyboard.type("100\n");
  await expect(page.getByText(/must hold at least 20.00 of overtime/)).toBeVisible();
  await cell(page, 0, 0).fill("");
  await page.getByText("Weeks", { exact: true }).click();
  await page.getByLabel(/^Week 1.*Côté/).focus();
  await keyAcross(page, "60", "40");
  await expect(page.getByRole("row", { name: "Côté" })).toContainText("80.0020.00");
  await app.call("runs.calculate");
  await app.call("runs.post");
  await app.call("employees.change", {
    ...(await app.call("employees.get", { id: 1 })),
    earnings: [{ code: "REG", rate: "25" }],
  });
  await app.visit("company/overtime");
  await expect(page.getByRole("row", { name: "Côté" })).toContainText("30.00600.00750.00");
  await press(page, "Revalue at today's rates");
  await press(page, "Revalue");
  await expect(page.getByRole("row", { name: "Côté" })).toContainText("30.00750.00750.00");
  await app.visit("employees/1/other");
  await page.getByLabel("Exempt from overtime").check();
  await page.keyboard.press("F10");
  await expect.poll(async () => (await app.call("employees.get", { id: 1 })).standards.exemptFromOvertime).toBe(true);
});

test("a clock's file is imported, with its doubt asked once", async ({ page, app }) => {
  await app.openPlain(PEOPLE, MARCH);
  await app.visit("utilities/import/timesheet");
  const buffer = Buffer.from(
    "Name,Date,In,Out,Break\nCote Zoe,2026-03-02,22:00,06:30,30\nBob Roy,2026-03-02,9:00,17:00,",
  );
  await page.locator("input[type=file]").setInputFiles({ name: "clock.csv", mimeType: "text/csv", buffer });
  await field(page, "“Bob Roy” stands for").selectOption("2");
  await press(page, "Columns and choices");
  await page.getByRole("button", { name: /^Import( F10)?$/ }).click();
  await expect(cell(page, 1, 1)).toHaveValue("8");
  await app.visit("utilities/import/timesheet");
  await press(page, "Remembered answers (1)");
  await expect(page.getByRole("row", { name: "Bob Roy" })).toContainText("2 Roy, Robert");
});
