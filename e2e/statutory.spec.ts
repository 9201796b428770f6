import { expect } from "@playwright/test";
import { field, fill, heading, press, saveDialog, saved, test } from "./fixtures.ts";

const SALARIED = { earnings: [{ code: "SALARY", amount: 200_000 }] };

test("a remittance goes from owing on Home to paid", async ({ page, app }) => {
  await app.openPlain([SALARIED]);
  await app.call("runs.calculate");
  await app.call("runs.post");
  await app.visit("");
  await expect(heading(page, "Canada Revenue Agency: 555.05 owing")).toBeVisible();
  await page.getByRole("main").getByRole("link", { name: "Remittances" }).click();
  await press(page, "Add a year");
  await fill(page, { "From year 1": "2026" });
  await field(page, "CRA 1").selectOption("threshold-1");
  await page.keyboard.press("F10");
  await press(page, "Jan 1, 2026 to Jan 15, 2026");
  await press(page, "PD7A worksheet");
  expect((await saved(page, "Save CSV")).toString()).toContain("CPP,110.99,110.99,221.98");
  await page.getByRole("dialog", { name: "PD7A worksheet" }).getByRole("button", { name: "Close" }).click();
  await press(page, "Record the payment");
  await expect(page.getByRole("row", { name: /Jan 26, 2026/ })).toContainText("555.050.00");
});

test("the calculator gives a net, and the gross for one", async ({ page, app }) => {
  await app.openPlain([]);
  await app.visit("utilities/calculator");
  await fill(page, { "Regular pay": "2,000" });
  await page.keyboard.press("Enter");
  await expect(page.getByRole("group", { name: "Net", exact: true })).toContainText("1,601.58");
  await fill(page, { "Net wanted, to gross up": "5238.21" });
  await field(page, "Find the").selectOption("bonus");
  await page.keyboard.press("F7");
  await expect(page.getByRole("group", { name: "Gross" })).toContainText(/7,000\.0\d|6,999\.9\d/);
});

test("a Quebec pay of 2027 leads to the rates, and is calculated once the figures are in", async ({ page, app }) => {
  await app.openPlain([SALARIED], { province: "QC", firstPayDate: "2027-01-08" });
  await app.visit("run/hours");
  await press(page, "Calculate");
  await press(page, "Open the tax rates");
  await press(page, "Enter the missing figures");
  await field(page, "Quebec income tax, from guide TP-1015.F").check();
  for (const row of [4, 3]) await press(page, `Remove row ${row}`);
  // Invented for this test.
  await fill(page, {
    ...{
      "Where the figures are from": "A test",
      "Rate T, % 1": "14",
      "Income over 2": "56,000",
      "Rate T, % 2": "19",
      "Constant K 2": "2080",
    },
    ...{
      "Basic personal amount": "19400",
      "Credit rate, %": "14",
      "Deduction for workers, %": "6",
      "Most deduction for workers": "1500",
    },
    ...{
      "Labour-fund credit, %": "15",
      "Most shares in a year": "5000",
      "Flat bonus tax up to a year's pay of": "19400",
      "Flat bonus tax, %": "7",
    },
    ...{
      "Single payments: threshold": "5000",
      "Single payments up to it, %": "14",
      "Single payments above it, %": "19",
    },
  });
  await page.keyboard.press("F10");
  await expect(field(page, "Constant K 2")).toHaveAccessibleDescription(/2,800\.00/);
  await fill(page, { "Constant K 2": "2800" });
  await saveDialog(page);
  await expect(page.getByText(/Typed in from: A test/)).toBeVisible();
  await app.call("runs.calculate");
  expect((await app.call("runs.review", { run: "2027-1" })).payments).toMatchObject([{ provincialTax: 16_485 }]);
});

test("an edition is installed from a file, once its surprises are confirmed", async ({ page, app }) => {
  await app.openPlain([]);
  await app.visit("utilities/rates");
  const latest = JSON.parse(
    Buffer.from((await app.call("rates.export", { id: "2027-01" })).base64, "base64").toString(),
  );
  const buffer = Buffer.from(
    JSON.stringify({ ...latest, id: "2028-01", firstDay: "2028-01-01", lastDay: "2028-06-30" }),
  );
  await page.locator("input[type=file]").setInputFiles({ name: "2028-01.json", mimeType: "application/json", buffer });
  await expect(page.getByRole("dialog")).toContainText("same as last year's");
  await press(page, "They match the source");
  await expect(page.getByRole("region", { name: "Jan 1, 2028 to Jun 30, 2028" })).toContainText(
    "installed in this payroll",
  );
});
