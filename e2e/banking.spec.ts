import { join } from "node:path";
import { expect } from "@playwright/test";
import { readRecords } from "../core/testing/bank-file.ts";
import { expectAccessible } from "./accessible.ts";
import { field, fill, openTab, press, saveDialog, saved, test } from "./fixtures.ts";

const SALARIED = { earnings: [{ code: "SALARY", amount: 200_000 }], department: "Office" };
const DEPOSITED = { ...SALARIED, bankAccounts: [{ institution: "004", transit: "00012", account: "0012345" }] };

test.use({ reducedMotion: "reduce" });

async function pay(app, setUp = {}) {
  await app.call("runs.calculate", setUp);
  await app.call("runs.post");
}

/** Another payroll, with one posted run, made before the one that the test works in. */
async function branchPayroll(app, employee, setUp) {
  const path = join(app.folder, "branch.payroll");
  await app.call("payroll.create", {
    name: "Branch",
    payrollAccount: "123456782RP0001",
    province: "ON",
    frequency: "biweekly",
    firstPayDate: "2026-01-09",
    path,
  });
  await app.call("employees.add", { number: "B1", surname: "Roy", sin: "046454286", ...employee });
  if (setUp) await app.call("hours.setLines", { employeeId: 1, lines: [{ code: "SALARY", amount: 200_000 }] });
  await pay(app, setUp);
  return path;
}

async function addPayroll(page, path) {
  await press(page, "Add another payroll");
  await fill(page, { "Or type the file's path": path });
  await press(page, "Open");
}

const view = (page, name) => page.getByRole("radiogroup").getByText(name, { exact: true }).click();

test("a bank's preset, a test file, one file for two payrolls, and its replacement", async ({ page, app }) => {
  const branch = await branchPayroll(app, DEPOSITED);
  await app.openPlain([DEPOSITED]);
  await pay(app);
  await app.visit("banking/deposits/profiles");
  await press(page, "Add a bank profile");
  await field(page, "Bank and layout").selectOption("RBC: Standard 005");
  await expectAccessible(page, "profile");
  await field(page, "Bank and layout").selectOption("RBC STD152");
  await fill(page, {
    "Originator ID": "12345",
    "Short name": "Érable",
    "Long name": "Érable & Fils",
    "Your transit": "12345",
    "Your account": "7654321",
    "Next file number": "17",
  });
  await page.keyboard.press("F10");
  await expect(field(page, "Originator ID")).toHaveAccessibleDescription(/ten digits/);
  await fill(page, { "Originator ID": "1234567890" });
  await saveDialog(page);

  await view(page, "Files");
  const make = async () => readRecords("rbc-152", await saved(page, "Save the bank file")).records;
  await press(page, "Make the bank file");
  await page.getByLabel("Make a test file").check();
  await expect(page.getByRole("group", { name: "Test file" })).toBeVisible();
  expect((await make())[0].fileNumber).toBe("TEST");

  await press(page, "Make the bank file");
  await addPayroll(page, branch);
  await expect(page.getByRole("group", { name: "Total" })).toContainText("3,203.16");
  await expectAccessible(page, "bank-file");
  expect(await make()).toMatchObject([
    { fileNumber: "0017" },
    { reference: "1" },
    { reference: "B1" },
    { count: "000002" },
  ]);

  await press(page, "Make the bank file");
  await page.getByLabel("The bank rejected file 17").check();
  await expect(page.getByRole("dialog")).toContainText("everyone is paid twice");
  await press(page, "Save the bank file");
  expect(readRecords("rbc-152", await saved(page, "Make a new file")).records).toMatchObject([
    { fileNumber: "0018" },
    {},
    {},
    { count: "000002" },
  ]);
  await expect(page.getByRole("table", { name: "Files made" })).toContainText(/18Live.*17Replaced.*Test/);
  await expectAccessible(page, "bank-files");
});

test("the journal is translated, exported, and questioned the second time", async ({ page, app }) => {
  await app.openPlain([SALARIED]);
  await pay(app);
  await app.visit("journal/translation/xero");
  await press(page, "Add an account");
  await fill(page, { "Payroll account 1": "5*", "Ledger account 1": "6*" });
  await page.keyboard.press("F10");
  await expect(page.getByText("Saved.")).toBeVisible();
  await openTab(page, "Export");
  await field(page, "Format").selectOption("Xero");
  await expect(page.getByRole("main").getByRole("alert")).toContainText("1060 Net pay");
  await press(page, "Open the translation");
  await press(page, "Add an account");
  await fill(page, { "Payroll account 2": "5410", "Ledger account 2": "477" });
  await press(page, "Move row 2 up");
  await press(page, "Add an account");
  await fill(page, { "Payroll account 3": "*" });
  await expectAccessible(page, "translation");
  await page.keyboard.press("F10");
  await expect.poll(async () => (await app.call("journal.target", { format: "xero" })).version).toBe(2);
  await app.visit("journal/export/xero");
  expect((await saved(page, "Save the journal")).toString()).toMatch(/,477,Tax Exempt,2000.00.*,6415,.*,1060,/s);
  await expect(page.getByText("was already exported")).toBeVisible();
  await expectAccessible(page, "export");
  await press(page, "Save the journal");
  await saved(page, "Export it again");
  await openTab(page, "History");
  await expect(page.getByRole("row", { name: /Xero/ })).toHaveCount(2);
  await expectAccessible(page, "history");
});

test("a pasted GrandMaster definition becomes a layout that can be changed and used", async ({ page, app }) => {
  await app.openPlain([SALARIED]);
  await pay(app);
  await app.visit("journal/layouts");
  await press(page, "Coming from another payroll program");
  await press(page, "Paste a definition");
  await fill(page, { Definition: "[OLD GL]\ndelimiter=FIXED;\nfield-desc=FISCAL-PERIOD,ACOUNT;" });
  await press(page, "Read it");
  await expect(field(page, "Definition")).toHaveAccessibleDescription(/Line 3/);
  await fill(page, {
    Definition:
      "[OLD GL]\ndelimiter=FIXED;\nfield-desc=FISCAL-PERIOD,ACCOUNT;\nfield-desc=AMOUNT;\nfield-type=SIGN-TRAILING;",
  });
  await press(page, "Read it");
  await fill(page, { "Width 2": "9" });
  await press(page, "Add a header record");
  await expectAccessible(page, "layout");
  await saveDialog(page);
  await openTab(page, "Export");
  await field(page, "Format").selectOption("OLD GL");
  await fill(page, { "Fiscal period": "01" });
  expect((await saved(page, "Save the journal")).toString().split("\r\n", 2)).toEqual([
    "    9     2236.63     2236.63",
    "015410  00200000 ",
  ]);
});

test("cheques are keyed, returned, matched with a statement and archived", async ({ page, app }) => {
  const branch = await branchPayroll(app, SALARIED, { type: "manual", employeeIds: [1], chequeNumber: "900" });
  await app.openPlain([SALARIED]);
  await app.visit("banking/reconciliation/more");
  await addPayroll(page, branch);
  await expect(page.getByText("Cheques added: 1.")).toBeVisible();
  await expectAccessible(page, "upkeep");

  await view(page, "Cheques");
  await press(page, "Add a cheque or deposit");
  for (const [index, number] of ["501", "502", "503"].entries()) {
    await fill(page, { Number: number, Payee: "Receiver General", Date: "2026-01-09", Amount: "100" });
    await page.keyboard.press("Enter");
    await expect(page.getByText(`Entered: ${index + 1}.`)).toBeVisible();
  }
  await expectAccessible(page, "entries");
  await press(page, "Cancel");
  await expectAccessible(page, "cheques");
  await press(page, "Return cheques");
  await fill(page, { "Cheque number": "501", "Amount paid": "110", "Cleared on": "2026-01-12" });
  await expect(page.getByRole("dialog")).toContainText("Receiver General");
  await page.keyboard.press("Enter");
  await expect(page.getByText("issued for 100.00, and the bank shows 110.00")).toBeVisible();
  await press(page, "Yes, mark it");
  await expect(page.getByText("Entered: 1. Total: 110.00.")).toBeVisible();
  await expect(field(page, "Cheque number")).toBeFocused();
  await expectAccessible(page, "returning");
  await press(page, "Cancel");

  await view(page, "Bank statement");
  const buffer = Buffer.from(
    "02/03/2026,CHQ#00502,100.00,\n02/04/2026,CHQ#00503,100.10,\n02/05/2026,MONTHLY FEE,4.50,\n",
  );
  await page.locator("input[type=file]").setInputFiles({ name: "february.csv", mimeType: "text/csv", buffer });
  await field(page, "Start from").selectOption("TD");
  await field(page, "03/04/2026 in this file means").selectOption("March 4");
  await expect(page.getByRole("group", { name: "Matched" })).toContainText("1");
  await expectAccessible(page, "mapper");
  await saveDialog(page);
  await expect(page.getByText("Issued for 100.00.")).toBeVisible();
  await expectAccessible(page, "statement");
  await press(page, "Set aside all that are not cheques");
  await press(page, "Feb 4, 2026");
  await expectAccessible(page, "line");
  await press(page, "Match them");
  await press(page, "Yes, mark it");
  await expect(page.getByText("No statement line is left")).toBeVisible();

  await view(page, "Reports and upkeep");
  await press(page, "Archive cleared cheques");
  await fill(page, { "Cleared on or before": "2026-01-31" });
  await saveDialog(page);
  await press(page, "Export cheques");
  expect((await saved(page, "Save CSV")).toString()).toMatch(
    /501,.*Archived.*110\.00.*502,.*Returned,2026-02-03.*503,.*100\.10.*900,.*Branch.*Outstanding/s,
  );

  await view(page, "Cheques");
  await field(page, "Show").selectOption("Cleared");
  await press(page, "502");
  await saveDialog(page);
  await expect(page.getByRole("button", { name: "502", exact: true })).toBeHidden();
  await field(page, "Show").selectOption("Outstanding");
  await press(page, "502");
  await press(page, "Change or delete");
  await page.getByLabel("Void: kept on file").check();
  await saveDialog(page);
  await expect(page.getByRole("group", { name: "Outstanding cheques" })).toContainText("(1)");
});
