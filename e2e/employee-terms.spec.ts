import { expect } from "@playwright/test";
import { field, fill, openTab, press, saveDialog, test } from "./fixtures.ts";

const nextPay = (page) => page.getByRole("group", { name: "Next pay" }).last();

async function openPlain(app, screen) {
  await app.openPlain([{ earnings: [{ code: "SALARY", amount: 100_000 }] }]);
  await app.visit(screen);
}

test("the next net follows the typing, and dated facts are saved", async ({ page, app }) => {
  await openPlain(app, "employees/1");
  await openTab(page, "Earnings");
  await fill(page, { "Amount 1": "2000" });
  await expect(nextPay(page)).toContainText("Net 1,601.58");
  await press(page, "Raises and distribution 1");
  await press(page, "Add a dated rate");
  await press(page, "Charge a share elsewhere");
  await fill(page, {
    "From 1": "2026-06-01",
    "New rate 1": "2100",
    "Share, in percent 1": "40",
    "To department 1": "Yard",
  });

  await openTab(page, "Deductions");
  await press(page, "Add a deduction");
  await field(page, "Deduction 1").selectOption("HEALTH");
  await press(page, "Figures and limits 1");
  await fill(page, { "Employee pays 1": "50", "Most to take ever, as for a loan": "30" });
  await expect(nextPay(page)).toContainText("Net 1,571.58");

  await openTab(page, "Tax");
  await press(page, "Add a move");
  await fill(page, { "Moved on 1": "2026-07-01" });
  await field(page, "Moved to 1").selectOption("QC");
  await field(page, "Federal tax is").selectOption("fixed");
  await fill(page, { "Tax each pay": "100" });
  await expect(nextPay(page)).toContainText("Net 1,634.81");
  await page.keyboard.press("F10");
  await expect
    .poll(() => app.call("employees.get", { id: 1 }))
    .toMatchObject({
      earnings: [
        { changes: [{ from: "2026-06-01", amount: 210_000 }], distribution: [{ percent: "40", department: "Yard" }] },
      ],
      moves: [{ from: "2026-07-01", province: "QC" }],
    });
});

test("one pay's overrides and gross-up are keyed beside its net", async ({ page, app }) => {
  await openPlain(app, "employees/1");
  await press(page, "Changes for this pay");
  await page.getByRole("tab", { name: "Tax, CPP and EI" }).click();
  await fill(page, { "Federal tax": "0", "Provincial tax": "0" });
  await expect(nextPay(page)).toContainText("Net 932.21");
  await page.getByRole("tab", { name: "Gross-up and message" }).click();
  await field(page, "Gross up with").selectOption("BONUS");
  await fill(page, { "Net wanted on this cheque": "1500" });
  await saveDialog(page);
  await expect(nextPay(page)).toContainText("Net 1,500.00");
});

test("opening balances, an adjustment and the EI history are entered", async ({ page, app }) => {
  await openPlain(app, "employees/1");
  await openTab(page, "Totals");
  await press(page, "Enter opening balances");
  await fill(page, { "Last pay date in the earlier system": "2026-01-02", "Amount 1": "5,000", "Amount 4": "280" });
  await page.keyboard.press("F10");
  await expect(page.getByText("EI of 0.00 is less than earnings of 5,000.00 call for")).toBeVisible();
  await press(page, "Save as it is");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(page.getByRole("region", { name: "Bases" })).toContainText("Pensionable earnings5,000.00");
  await press(page, "Adjust totals");
  await field(page, "Total 1").selectOption("accrual VACATION");
  await fill(page, { Reason: "Owed from last year", "Amount 1": "400" });
  await saveDialog(page);
  await expect(page.getByRole("region", { name: "Held" })).toContainText("400.00");
  await press(page, "EI history");
  await press(page, "Add a period");
  await fill(page, {
    "Period end 1": "2025-12-26",
    "Insurable hours 1": "80",
    "Insurable earnings 1": "1000",
    "Reason for the change": "From the old system",
  });
  await saveDialog(page);
  await openTab(page, "Past pays");
  await expect(page.getByRole("row", { name: /2026-A2/ })).toContainText("Owed from last year");
  expect(await app.call("eiHistory.list", { employeeId: 1 })).toEqual([
    { periodEnd: "2025-12-26", hours: "80", amount: 100_000 },
  ]);
});

test("a group is given a back-dated raise, and the retroactive pay is approved", async ({ page, app }) => {
  await app.openPlain(
    ["Office", "Shop"].map((department) => ({ department, earnings: [{ code: "SALARY", amount: 200_000 }] })),
  );
  await app.call("runs.calculate");
  await app.call("runs.post");
  await app.visit("employees/groups");
  await press(page, "Add a group");
  await fill(page, { Name: "Shop floor" });
  await page.getByRole("combobox", { name: "In these departments" }).fill("Shop");
  await page.keyboard.press("Enter");
  await saveDialog(page);

  await app.visit("employees/change");
  await field(page, "Group").selectOption("Shop floor");
  await field(page, "Earning").selectOption("SALARY");
  await fill(page, { Percent: "5", "Takes effect on": "2025-12-27" });
  await press(page, "Preview");
  await expect(page.getByRole("table", { name: "Changes" }).getByRole("row").last()).toContainText("2,000.002,100.00");
  await press(page, "Make this change");
  await expect(page.getByText("Employees changed: 1.")).toBeVisible();

  await app.visit("run/hours/retroactive");
  await press(page, "Pay all of it");
  await expect(page.getByRole("row", { name: /In their next pay/ })).toContainText("100.00");
  await press(page, "Calculate");
  await expect(page.getByRole("group", { name: "Gross pay" })).toContainText("4,200.00");
});

test("the list shows pay and sorts by it, and a salary is shared by amount", async ({ page, app }) => {
  await app.openPlain([
    { earnings: [{ code: "SALARY", amount: 200_000 }] },
    { earnings: [{ code: "REG", rate: "30" }] },
    { earnings: [{ code: "SALARY", amount: 4_000_000, per: "year" }] },
  ]);
  await app.visit("employees");
  const pays = page.locator("tbody td.figure");
  await expect(pays).toHaveText(["2,000.00 a pay", "30.00 an hour", "40,000.00 a year"]);
  await press(page, "Pay rate");
  await expect(pays).toHaveText(["40,000.00 a year", "2,000.00 a pay", "30.00 an hour"]);
  await press(page, "Pay rate");
  await expect(pays).toHaveText(["30.00 an hour", "2,000.00 a pay", "40,000.00 a year"]);
  await pays.nth(1).click();
  await openTab(page, "Earnings");
  await press(page, "Raises and distribution 1");
  await press(page, "Charge a share elsewhere");
  await fill(page, { "Or amount each pay 1": "500", "To department 1": "Yard" });
  await page.keyboard.press("F10");
  await expect
    .poll(async () => (await app.call("employees.get", { id: 1 })).earnings[0].distribution)
    .toMatchObject([{ percent: null, amount: 50_000, department: "Yard" }]);
});

test("a new deduction starts from regular earnings, and counts a salary as hours", async ({ page, app }) => {
  await openPlain(app, "company/deductions");
  await press(page, "Add a custom deduction");
  await fill(page, { Code: "HOUR", Name: "Hourly dues" });
  await field(page, "Method").fill("Rate for each hour");
  await page.getByRole("option", { name: /^3\. / }).click();
  await expect(field(page, "Count a salary as its normal hours")).toBeChecked();
  const chosen = page.getByRole("dialog").locator(".mantine-Pill-label");
  await expect(chosen.first()).toBeVisible();
  const names = (await chosen.allTextContents()).join();
  expect(names).toMatch(/Salary.*Regular/);
  expect(names).not.toMatch(/Bonus|Overtime/);
});
