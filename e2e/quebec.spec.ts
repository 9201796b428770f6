import { expect } from "@playwright/test";
import { field, fill, openTab, press, saved, test } from "./fixtures.ts";

const ADDRESS = { street: "1, rue Exemple", city: "Québec", region: "QC", postalCode: "G1A 1A1" };
const ANNE = {
  givenName: "Anne",
  address: ADDRESS,
  birthDate: "1980-01-01",
  earnings: [{ code: "SALARY", amount: 500_000 }],
};

test("a refused Quebec pay of 2027 leads to one field, and five amounts to confirm", async ({ page, app }) => {
  await app.openPlain([ANNE], { province: "QC", frequency: "monthly", firstPayDate: "2027-01-31" });
  await app.visit("run/hours");
  await page.getByRole("button", { name: "Calculate", exact: true }).click();
  await press(page, "Open the tax rates");
  await expect(field(page, "Indexation rate, in percent")).toBeFocused();
  await page.keyboard.type("2");
  await expect(page.getByRole("table", { name: "Amounts to confirm" })).toContainText("18,952.0019,331.00");
  await press(page, "They match the guide");
  await expect(page.getByText("It has been entered.")).toBeVisible();
  expect((await app.call("runs.calculate")).status).toBe("calculated");
});

test("a PIER difference is mended, and the RL-1s are filed", async ({ page, app }) => {
  const company = { province: "QC", frequency: "monthly", firstPayDate: "2026-11-30" };
  await app.openPlain([{ ...ANNE, startDate: "2026-11-01" }], company);
  await app.call("company.saveLevies", { healthTaxes: [{ province: "QC", payroll: 6_000_000 }] });
  await app.call("company.save", {
    ...(await app.call("company.get")),
    quebecAccount: "0000000000RS0001",
    address: ADDRESS,
  });
  // 1.30% of 5,000.00 is 65.00.
  await app.call("hours.saveThisPay", { employeeId: 1, overrides: { statutory: { ei: 1500 } } });
  await app.call("runs.calculate");
  await app.call("runs.post");
  await app.visit("year-end/slips");
  await press(page, "See what to mend");
  await expect(page.getByText("50.00 too little EI was withheld.")).toBeVisible();
  await press(page, "Take it from the next pay");
  await page.getByRole("dialog").getByRole("button", { name: "Take it from the next pay" }).click();
  await expect(page.getByText("Nothing was found.")).toBeVisible();

  await openTab(page, "Quebec");
  await expect(page.getByText("Tamarack is not certified")).toBeVisible();
  await fill(page, {
    "Transmitter number": "NP000000",
    "First slip number": "10000001",
    "Certification number": "RQ-26-01-000",
    "Partner identifier": "0".repeat(16),
    "Product identifier": "0".repeat(16),
  });
  await page.keyboard.press("F10");
  expect(String(await saved(page, "Write the RL-1 file (1)"))).toMatch(
    /<NoReleve>100000014<.*<C_CotisationAssEmploi>65.00</s,
  );
  await press(page, "Mark as filed");
  await press(page, "It is filed");
  await expect(page.getByText("No slips are waiting to be filed.")).toBeVisible();
  await openTab(page, "Checklist");
  expect((await saved(page, "Save the zip")).subarray(0, 2).toString()).toBe("PK");
});

test("a record of employment has no preset reason, and asks before going without EI history", async ({ page, app }) => {
  await app.openPlain([{ ...ANNE, startDate: "2020-01-06" }]);
  await app.call("runs.calculate");
  await app.call("runs.post");
  await app.visit("employees/leaving/1");
  await press(page, "Last day and reason");
  await fill(page, { "Last day for which paid": "2026-01-09" });
  await page.keyboard.press("F10");
  await expect(field(page, "Reason")).toHaveAttribute("aria-invalid", "true");
  await field(page, "Reason").selectOption("E00");
  await page.keyboard.press("F10");
  await press(page, "Open the record");
  await press(page, "Issue");
  await press(page, "Go back");
  expect((await app.call("roe.get", { id: 1 })).status).toBe("draft");
  await press(page, "Issue");
  await press(page, "Issue without it");
  expect(String(await saved(page, "Issue and save the file"))).toContain("<CD>E00<");
});
