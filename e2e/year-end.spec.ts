import { expect } from "@playwright/test";
import { expectAccessible } from "./accessible.ts";
import { field, fill, heading, openTab, press, saveDialog, saved, test } from "./fixtures.ts";

const ADDRESS = { street: "1 Main St", city: "Ottawa", region: "ON", postalCode: "K1A 0B1" };
const person = (amount, details = {}) => ({
  givenName: "Anne",
  address: ADDRESS,
  earnings: [{ code: "SALARY", amount }],
  ...details,
});
const step = (page, name) => page.getByRole("listitem", { name, exact: true });
const expectDone = (page, name) => expect(step(page, name).getByRole("img", { name: "Done" })).toBeVisible();
const inDialog = (page, name) => page.getByRole("dialog").getByRole("button", { name, exact: true }).click();

async function pay(app) {
  await app.call("runs.calculate");
  await app.call("runs.post");
}

async function preview(page, name) {
  await press(page, name);
  await expect(page.getByRole("img", { name: /^Page 1 of/ }).locator("canvas")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
}

async function markFiled(page, form) {
  const row = page.getByRole("row", { name: `${form} originals` });
  await row.getByRole("button", { name: "Mark as filed" }).click();
  await press(page, "It is filed");
  await expect(row.getByRole("button", { name: "Undo" })).toBeVisible();
}

test("a supervisor walks the checklist, files, amends and starts the new year", async ({ page, app }) => {
  test.slow();
  const deductions = [
    { code: "RRSP", deduction: 10_000 },
    { code: "HEALTH", deduction: 2000 },
  ];
  await app.openPlain([person(500_000, { deductions }), person(400_000, { province: "QC" })], {
    frequency: "monthly",
    firstPayDate: "2026-12-31",
  });
  await pay(app);
  await app.visit();
  await press(page, "Open the checklist");
  await expectDone(page, "Post the year's last pay");
  await expectAccessible(page, "checklist");

  await press(page, "Boxes");
  await field(page, "Deductions: box for HEALTH").selectOption("85");
  await expectAccessible(page, "boxes");
  await page.keyboard.press("F10");
  await expect(page.getByText("Saved.")).toBeVisible();
  await openTab(page, "Pension and dental");
  await press(page, "Add a plan");
  await field(page, "Deduction 1").selectOption("RRSP");
  await field(page, "Type 1").selectOption("fixed-monthly");
  await fill(page, { "Registration number 1": "1234567", "Benefit for a month of service": "25" });
  await field(page, "For everyone else").selectOption("2");
  await expectAccessible(page, "plans");
  await page.keyboard.press("F10");
  await expect.poll(async () => (await app.call("yearEnd.setUp", { year: 2026 })).dentalCode).toBe("2");
  await openTab(page, "Checklist");
  await field(page, "Done: Check the boxes and plans").check();
  await expectDone(page, "Check the boxes and plans");

  await press(page, "Create the slips");
  await press(page, "Review the slips");
  await press(page, "Surname1, Anne");
  // 9 × 25 × 12 − 600.
  await expect(field(page, "52 Pension adjustment")).toHaveValue("2,100.00");
  await field(page, "Add a box").selectOption("40");
  await fill(page, { "14 Employment income": "5,100", "40 Other taxable benefits": "100" });
  await expect(page.getByText("Calculated 5,000.00")).toBeVisible();
  await page.keyboard.press("F10");
  await expect(field(page, "Reason for the change")).toBeFocused();
  await expectAccessible(page, "slip");
  await fill(page, { "Reason for the change": "Gift card" });
  await saveDialog(page);
  await press(page, "Create them again");
  await expect(page.getByRole("row", { name: /Surname1.*5,100.00.*edited/ })).toBeVisible();
  await page.getByText("T4A", { exact: true }).click();
  await page.keyboard.press("F8");
  await page.getByRole("dialog").getByPlaceholder("Not on the payroll").fill("Surname2");
  await page.getByRole("option", { name: /Surname2/ }).click();
  await expect(field(page, "Surname")).toHaveValue("Surname2");
  await openTab(page, "Amounts");
  await fill(page, { "048 Fees for services": "750", "Reason for adding it": "Invoice" });
  await saveDialog(page);
  await expect(page.getByRole("row", { name: /Surname2.*750.00.*added/ })).toBeVisible();
  await expectAccessible(page, "slips");

  await openTab(page, "Checklist");
  await expect(step(page, "Balance the year")).toContainText("PIER differences: 0 · unexplained totals: 0");
  for (const name of ["PIER review", "Reconciliation", "T4 summary", "Print T4s", "RL-1 worksheet", "RL-1 summary"])
    await preview(page, name);
  await press(page, "Filing");
  await expect(page.getByRole("alert").filter({ hasText: "someone to contact" }).first()).toBeVisible();
  await fill(page, { Name: "Pat Sample", Telephone: "613 555 0100", Email: "pat@example.com" });
  await page.keyboard.press("F10");
  expect(String(await saved(page, "Write the T4 file (2)"))).toMatch(
    /<empt_incamt>5100.00<.*<epaid_hlth_pln_amt>20.00</s,
  );
  await markFiled(page, "T4");
  expect(String(await saved(page, "Write the T4A file (1)"))).toContain("<fee_or_oth_srvc_amt>750.00<");
  await markFiled(page, "T4A");
  await expect(page.getByText("No slips are waiting to be filed.")).toBeVisible();
  await expectAccessible(page, "filing");
  await openTab(page, "Checklist");
  await expectDone(page, "File with the CRA");

  await openTab(page, "Slips");
  await press(page, "Surname1, Anne");
  await fill(page, { "14 Employment income": "5,106" });
  await expect(page.getByText("Filed 5,100.00")).toBeVisible();
  await saveDialog(page);
  await openTab(page, "Filing");
  expect(String(await saved(page, "Write the T4 amendments (1)"))).toMatch(/<rpt_tcd>A<.*<empt_incamt>5106.00</s);

  await openTab(page, "New year");
  await page.getByRole("checkbox", { name: /Vacation pay held: 360.00/ }).uncheck();
  await expectAccessible(page, "new year");
  await page.keyboard.press("F10");
  await press(page, "Write them off");
  await expect(page.getByText("written off in run 2026-A1")).toBeVisible();
  await openTab(page, "Checklist");
  await expectDone(page, "Start 2027");
});

test("a change of ownership opens a payroll for the new employer", async ({ page, app }) => {
  await app.openPlain([person(200_000)]);
  await pay(app);
  await app.visit("year-end/new-year");
  await press(page, "Restart in mid-year");
  await fill(page, { "New employer's name": "New Owner Inc.", "Payroll account": "046454286RP0001" });
  await page.keyboard.press("F10");
  await press(page, "Open it");
  await expect(page.getByRole("navigation")).toContainText("New Owner Inc.");
  expect(await app.call("runs.next")).toMatchObject({ name: "2026-1", payDate: "2026-01-23" });
});

test("a clerk takes someone from their last day to their record of employment, and amends it", async ({
  page,
  app,
}) => {
  test.slow();
  await app.openPlain([person(200_000, { startDate: "2025-12-27" })]);
  await pay(app);
  await app.visit("employees/1");
  await press(page, "Leaving");
  await press(page, "Last day and reason");
  await field(page, "Reason").selectOption("E00");
  await fill(page, { "Last day for which paid": "2026-01-16" });
  await saveDialog(page);
  await press(page, "Final pay");
  await expect(page.getByRole("checkbox", { name: "Vacation pay held: 80.00" })).toBeChecked();
  await saveDialog(page);
  // Half the period, and 4% of 3,000.
  await expect(page.getByRole("group", { name: "Next pay" })).toContainText("Gross 1,120.00");
  await expectAccessible(page, "leaving");
  await pay(app);

  await press(page, "Home");
  await expect(page.getByText("The record of employment of Surname1, Anne is due by Jan 28, 2026.")).toBeVisible();
  await press(page, "Records of employment");
  await fill(page, { Name: "Pat Sample", Telephone: "613 555 0100" });
  await page.keyboard.press("F10");
  await expect(page.getByText("Saved.")).toBeVisible();
  await expectAccessible(page, "records of employment");
  await press(page, "Open");
  await expect(heading(page, "Surname1, Anne")).toBeVisible();
  await fill(page, { "13 Occupation": "Clerk" });
  await expectAccessible(page, "record");
  await openTab(page, "Hours and earnings");
  await expect(page.getByRole("row", { name: /Jan 23, 2026.*40.00.*1,120.00 in 2026-2/ })).toBeVisible();
  await expectAccessible(page, "block 15");
  await openTab(page, "Other payments");
  await press(page, "Add other money (17C)");
  await fill(page, { "Amount 1": "900" });
  await expectAccessible(page, "block 17");
  await page.keyboard.press("F10");
  await press(page, "Issue");
  expect(String(await saved(page, "Issue and save the file"))).toMatch(
    /<B13>Clerk<.*<B15A>120<.*<AMT>1120.00<.*<CD>2<.*<AMT>120.00<.*<CD>E00<\/CD>\s*<AMT>900.00</s,
  );
  await preview(page, "Worksheet");
  await press(page, "Serial number");
  await fill(page, { "Serial number from ROE Web": "W12345678" });
  await saveDialog(page);

  await app.call("hours.setLines", { employeeId: 1, lines: [{ code: "BONUS", amount: 10_000 }] });
  await pay(app);
  await page.reload();
  await expect(page.getByText("This record is out of date")).toBeVisible();
  await press(page, "Amend");
  await expect(field(page, "2 Serial number amended")).toHaveValue("W12345678");
  await app.visit("employees/roe");
  await press(page, "Issue the drafts (1)");
  expect(String(await saved(page, "Issue and save the file"))).toMatch(
    /<B2>W12345678<.*<AMT>1220.00<.*<CD>B11<.*<CD>E00<\/CD>\s*<AMT>900.00</s,
  );
  await expect(page.getByRole("dialog")).toBeHidden();
  await press(page, "Block 17 earnings");
  await expect(field(page, "Vacation paid out")).toHaveValue("vacation");
  await inDialog(page, "Cancel");
});
