import { expect } from "@playwright/test";
import { field, fill, press, saveDialog, test } from "./fixtures.ts";

const COOK = { surname: "Côté", startDate: "2024-03-04", earnings: [{ code: "REG", rate: "25" }] };
const salaried = (surname, startDate) => ({
  surname,
  startDate,
  earnings: [{ code: "SALARY", amount: 240_000 }],
  accumulators: [{ code: "VACATION" }],
});
const row = (page, name) => page.getByRole("row", { name });
const gross = async (app, employeeId) => (await app.call("runs.preview", { employeeId })).gross;
const key = (app, text) => app.call("hours.setCells", { cells: [{ employeeId: 1, code: "REG", text }] });

test("a Christmas run leads from its warning to the holiday pay, its working and a prorated salary", async ({
  page,
  app,
}) => {
  await app.openPlain([COOK, salaried("Roy", "2026-12-21")], {
    firstPeriodEnd: "2026-11-13",
    firstPayDate: "2026-11-13",
  });
  for (const hours of ["80", "80", "80", "72"]) {
    await key(app, hours);
    await app.call("runs.calculate");
    if (hours === "80") await app.call("runs.post");
  }
  await app.visit("run/review");
  await page.getByText("Open the proposals").first().click();
  await expect(page.getByText(/Holidays from .*Christmas Day/)).toBeVisible();
  await expect(row(page, "Côté")).toContainText("200.00Proposed · estimate");
  await page.getByText("Holiday pay: Christmas Day").click();
  await page.getByText("The days that were averaged: 20").click();
  await expect(row(page, "Total")).toContainText("160.004,000.00");
  await fill(page, { Amount: "210" });
  await saveDialog(page);
  await expect(row(page, "Côté")).toContainText("210.00Accepted");
  await press(page, "Accept all 1");
  await expect(row(page, "Roy")).toContainText("1,200.00Accepted");
  expect([await gross(app, 1), await gross(app, 2)]).toEqual([201_000, 120_000]);
});

test("an unpaid leave and the company's own holiday are proposed, and Home raises a low rate", async ({
  page,
  app,
}) => {
  const low = { ...COOK, earnings: [{ code: "REG", rate: "17.60" }] };
  await app.openPlain([low, salaried("Roy", "2024-03-04")], {
    firstPeriodEnd: "2026-09-25",
    firstPayDate: "2026-09-25",
  });
  await app.visit();
  await expect(page.getByText("Minimum wage: Ontario").first()).toBeVisible();
  await press(page, "Raise them to 17.95");
  await expect(page.getByText("Employees raised: 1.")).toBeVisible();

  await app.visit("company/holidays");
  await press(page, "Add a holiday");
  await page.getByLabel(/^Name/).fill("Founder's Day");
  await page.getByLabel(/^Date/).fill("2026-09-14");
  await page.keyboard.press("F10");
  await expect(page.getByText("Saved.")).toBeVisible();

  await app.visit("run/proposals/time-off");
  await page.getByRole("button", { name: /^Record time off/ }).click();
  await field(page, "Employee").fill("Roy");
  await page.getByRole("option", { name: /Roy/ }).click();
  await field(page, "Kind of time off").selectOption("unpaid");
  await fill(page, { "First day": "2026-09-23", "Last day, if more than one": "2026-09-25" });
  await saveDialog(page);
  await expect(row(page, "Roy")).toContainText("Unpaid leave");
  await page.getByText("What the law adds").click();
  await expect(row(page, "Founder's Day")).toContainText("Needs your answer");
  // Seven working days of ten.
  await expect(row(page, "Roy")).toContainText("1,680.00");
});

test("leaving gives the deadline, and proposes the minimums", async ({ page, app }) => {
  await app.openPlain([salaried("Roy", "2023-01-09")], { firstPeriodEnd: "2026-03-20", firstPayDate: "2026-03-20" });
  await app.call("leaving.record", { employeeId: 1, lastDay: "2026-03-13", reason: "A00" });
  await app.visit("employees/leaving/1");
  await expect(page.getByText(/legal minimums, not legal advice/)).toBeVisible();
  await expect(page.getByText(/due by Mar 20, 2026/)).toBeVisible();
  await press(page, "Reason and notice");
  await fill(page, { "Days of written notice given": "7" });
  await saveDialog(page);
  // Three years give three weeks of 1,200.00, and one was given as notice.
  await expect(row(page, "Pay in lieu of notice").last()).toContainText("2,400.00");
  await page.getByRole("button", { name: /^Accept all/ }).click();
  await expect(row(page, "Prorated pay")).toContainText("1,200.00Accepted");
  // 4% of 3,600.00 is paid out too.
  expect(await gross(app, 1)).toBe(374_400);
});
