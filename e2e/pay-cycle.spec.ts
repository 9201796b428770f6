import { join } from "node:path";
import { expect } from "@playwright/test";
import { tamarackIn } from "../cli/testing/tamarack.ts";
import { readBankFile } from "../core/testing/bank-file.ts";
import { pdfPages } from "../core/testing/pdf.ts";
import { field, fill, heading, openTab, press, saveDialog, saved, test } from "./fixtures.ts";

async function setUpCompany(page, path) {
  await page.getByRole("button", { name: "New payroll" }).click();
  await fill(page, { "Company name": "Érable & Fils", "CRA payroll account": "123456789 RP 0001" });
  await field(page, "Province of employment").selectOption("Ontario");
  await press(page, "Next");
  await expect(field(page, "CRA payroll account")).toHaveAccessibleDescription(/check digit/);
  await fill(page, { "CRA payroll account": "123456782 RP 0001" });
  await press(page, "Next");
  await fill(page, { "First pay date": "Jan 9, 2026" });
  await press(page, "Next");
  await fill(page, { "Wages and salaries": "6000" });
  await press(page, "Next");
  await expect(page.getByText("The cycle has 26 pays")).toBeVisible();
  await fill(page, { "Payroll file": path });
  await press(page, "Create payroll");
}

async function addEmployees(page) {
  await press(page, "Add an employee");
  await fill(page, { "Given name": "Zoé", Surname: "Côté-Lebœuf", SIN: "046 454 286", "Birth date": "1985-03-24" });
  await page.getByRole("button", { name: /^Direct deposit/ }).click();
  await fill(page, { "Or salary a year": "52,000", Institution: "004", Transit: "00012", Account: "0012345" });
  await page.keyboard.press("F8");
  await expect(field(page, "Surname")).toHaveValue("");

  await fill(page, { "Given name": "Liam", Surname: "O'Brien", SIN: "000000018", "Hourly rate": "17.65" });
  await fill(page, { Institution: "004", Transit: "00012", Account: "99-887" });
  await page.keyboard.press("F10");
  await expect(heading(page, "O'Brien, Liam")).toBeVisible();
  await openTab(page, "Deductions");
  await press(page, "Add a deduction");
  await field(page, "Deduction 1").selectOption("Union dues");
  await fill(page, { "Employee pays 1": "18.50" });
  await page.keyboard.press("F10");
}

async function setUpDirectDeposit(page) {
  await press(page, "Banking");
  await press(page, "Set up direct deposit");
  await press(page, "Add a bank profile");
  await fill(page, {
    "Originator ID": "ABC1234567",

    "Short name": "Érable",
    "Long name": "Érable & Fils",
    "Your institution": "004",
    "Your transit": "12345",
    "Your account": "7654321",
  });
  await page.getByRole("combobox", { name: "Data centre" }).fill("00420");
  await saveDialog(page);
}

// The amounts were worked apart from the product, from T4127's formulas for Ontario in January 2026.
test("from a new company to stubs, a bank file and a journal", async ({ page, app }) => {
  const path = join(app.folder, "érable.payroll");
  await app.visit();
  await setUpCompany(page, path);
  await addEmployees(page);
  await setUpDirectDeposit(page);

  await press(page, "Pay run");
  await press(page, "Go on to hours");
  await field(page, "Regular hours: O'Brien, Liam").click();
  await page.keyboard.type("80");
  await page.keyboard.press("Tab");
  await page.keyboard.type("1:30");
  await page.keyboard.press("F7");
  await expect(page.getByRole("row", { name: /O'Brien/ })).toContainText(
    ["1,451.71", "145.36", "78.37", "23.66", "18.50", "1,185.82"].join(""),
  );

  await press(page, "Côté-Lebœuf, Zoé");
  await expect(page.getByText("That leaves 1,601.58 to take home.")).toBeVisible();
  await page.getByText("Every step of the calculation").click();
  await expect(page.getByRole("dialog", { name: "Explain this pay" })).toContainText(
    /52,000\.00 ÷ 26.*51,515\.10.*1,601\.58/,
  );
  await page.keyboard.press("Escape");
  await press(page, "Go on to posting");
  // A first pay has no history to average, so New Year's Day is a question that the clerk may pass over.
  await page.getByRole("checkbox", { name: /New Year's Day/ }).check();
  await press(page, "Post run 2026-1");
  await expect(page.getByText("Run 2026-1 is posted.")).toBeVisible();

  await press(page, "Open the stubs");
  await expect(page.getByRole("img", { name: "Page 1 of 2" }).locator("canvas")).toBeVisible();
  const [zoe, liam] = await pdfPages(await saved(page, "Save PDF"));
  expect(zoe).toEqual(
    expect.arrayContaining([
      "Zoé Côté-Lebœuf",
      "Salary 2,000.00 2,000.00",
      "Federal tax 163.23 163.23",
      "Provincial tax 91.60 91.60",
      "CPP 110.99 110.99",
      "EI 32.60 32.60",
      "Net pay 1,601.58 1,601.58",
    ]),
  );
  expect(liam).toEqual(
    expect.arrayContaining([
      "Regular hours 80.00 17.65 1,412.00 1,412.00",
      "Overtime 1.50 26.475 39.71 39.71",
      "Federal tax 89.70 89.70",
      "Provincial tax 55.66 55.66",
      "Union dues 18.50 18.50",
      "Net pay 1,185.82 1,185.82",
    ]),
  );
  await page.keyboard.press("Escape");

  await press(page, "Open the register");
  const [register] = await pdfPages(await saved(page, "Save PDF"));
  expect(register).toContain("Total 81.50 3,451.71 252.93 147.26 189.36 56.26 18.50 2,787.40");
  await page.keyboard.press("Escape");

  await press(page, "Make the bank file");
  await expect(page.getByRole("dialog").getByRole("group", { name: "Total" })).toContainText("2,787.40");
  const bankFile = await saved(page, "Save the bank file");
  expect(readBankFile(bankFile)).toMatchObject({
    total: 278_740,
    credits: [
      { name: "ZOE COTE-LEBOEUF", routing: "000400012", account: "0012345", amount: 160_158, date: "026009" },
      { name: "LIAM OBRIEN", account: "99887", amount: 118_582 },
    ],
  });
  await press(page, "Make the bank file");
  await expect(page.getByRole("dialog")).toContainText("already exported");
  expect((await saved(page, "Save it again")).equals(bankFile)).toBe(true);

  expect((await saved(page, "Save the journal")).toString()).toMatch(
    /6000,Wages and salaries,3451\.71,.*1060,Net pay,,2787\.40/s,
  );
  expect(tamarackIn(app.folder)("verify", path).status).toBe(0);
});
