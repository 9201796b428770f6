import { join } from "node:path";
import { expect } from "@playwright/test";
import { passesCheckDigit } from "../core/values/check-digit.ts";
import { chooseRunType, field, fill, press, saveDialog, saved, test } from "./fixtures.ts";

const NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const sinOf = (number) => NUMBERS.map((digit) => `0400000${number - 1}${digit - 1}`).find(passesCheckDigit);
const table = (header, rowOf) => [header, ...NUMBERS.map(rowOf)].join("\r\n");

test("a newcomer moves ten people in, pays, corrects, lets one go, and files", async ({ page, app }) => {
  test.slow();
  let shots = 0;
  // For looking over the whole path by eye.
  async function look() {
    if (!process.env.TAMARACK_SCREENSHOTS) return;
    shots += 1;
    await page.waitForTimeout(900);
    await page.screenshot({ path: test.info().outputPath(`${100 + shots}.png`) });
  }
  async function importFile(name, content) {
    await page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
    await look();
    await press(page, "Import");
    await expect(page.getByRole("group", { name: "Rows" })).toBeHidden();
  }
  async function calculateAndPost(name) {
    await press(page, "Calculate");
    await look();
    await press(page, "Go on to posting");
    await press(page, `Post run ${name}`);
    await expect(page.getByText(`Run ${name} is posted.`)).toBeVisible();
  }

  await app.visit();
  await page.getByRole("button", { name: "New payroll" }).click();
  await fill(page, {
    "Company name": "Érable & Fils",
    "CRA payroll account": "123456782RP0001",
    "Street address": "2 Mill Rd",
    City: "Perth",
    "Province or state": "ON",
    "Postal code": "K7H 1A1",
  });
  await field(page, "Province of employment").selectOption("Ontario");
  await press(page, "Next");
  await fill(page, { "First pay date": "2026-11-20" });
  await press(page, "Next");
  await press(page, "Next");
  await fill(page, { "Payroll file": join(app.folder, "érable.payroll") });
  await press(page, "Create payroll");
  await look();

  await page.getByRole("link", { name: /^Import/ }).click();
  await importFile(
    "staff.csv",
    table(
      "Number,Surname,Given name,SIN,Birth date,Start date,Salary,Address,City,Postal code",
      (n) => `${n},Surname${n},Alex,${sinOf(n)},1980-01-15,2020-01-15,2000,${n} Main St,Perth,K7H 1A1`,
    ),
  );
  await press(page, "Home");
  await press(page, "Enter the balances");
  await press(page, "Import opening balances");
  // 23 pays of 2,000.
  await importFile(
    "balances.csv",
    table("Employee,Salary,Income tax,CPP,EI,Vacation", (n) => `${n},46000,5861.09,2552.77,749.80,1840`),
  );
  await press(page, "Home");
  await look();
  await press(page, "Start the pay run");
  await look();
  await app.visit("run/hours");
  await calculateAndPost("2026-1");
  await look();

  await app.visit("run/hours");
  await page.getByRole("textbox", { name: /Surname1,.*Bonus|Bonus.*Surname1,/ }).fill("500");
  await page.getByRole("textbox", { name: /Surname2,.*Bonus|Bonus.*Surname2,/ }).fill("5000");
  await calculateAndPost("2026-2");
  await press(page, "Start the next run");
  await chooseRunType(page, "Reversal");
  await page.getByRole("combobox", { name: "Employees" }).fill("Surname2");
  await page.getByRole("option", { name: "Surname2" }).click();
  await calculateAndPost("2026-3");
  await look();
  await press(page, "Start the next run");
  await chooseRunType(page, "Off-cycle");
  await expect(field(page, "Period end")).toHaveValue("2026-12-04");
  await look();
  await page.keyboard.press("F10");
  await calculateAndPost("2026-4");

  await app.visit("employees/3");
  await press(page, "Leaving");
  await press(page, "Last day and reason");
  await field(page, "Reason").selectOption("E00");
  await fill(page, { "Last day for which paid": "2026-12-11" });
  await saveDialog(page);
  await press(page, "Final pay");
  await look();
  await saveDialog(page);
  await look();
  await app.visit("run/hours");
  await calculateAndPost("2026-5");
  await press(page, "Home");
  await look();
  await press(page, "Records of employment");
  await fill(page, { Name: "Pat Sample", Telephone: "613 555 0100" });
  await page.keyboard.press("F10");
  await press(page, "Open");
  await look();

  await press(page, "Year end");
  await press(page, "Create the slips");
  await look();
  await press(page, "Pension and dental");
  await field(page, "For everyone else").selectOption("1");
  await page.keyboard.press("F10");
  await expect.poll(async () => (await app.call("yearEnd.setUp", { year: 2026 })).dentalCode).toBe("1");
  await app.visit("year-end/filing");
  await fill(page, { Email: "pat@example.com" });
  await page.keyboard.press("F10");
  await look();
  const incomes = [...String(await saved(page, "Write the T4 file (10)")).matchAll(/<empt_incamt>([\d.]+)/g)].map(
    ([, amount]) => amount,
  );
  // 26 pays of 2,000. One had a bonus of 500; the leaver had half a last pay, and 4% of 51,000.
  expect(incomes.slice(0, 4)).toEqual(["52500.00", "52000.00", "53040.00", "52000.00"]);
  expect((await app.call("payroll.verify")).sound).toBe(true);
});
