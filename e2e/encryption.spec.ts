import { expect } from "@playwright/test";
import { field, fill, heading, press, test } from "./fixtures.ts";

const PASSPHRASE = "cedar loon larch";

test("a payroll is encrypted, and opens again with its recovery key and not with a wrong passphrase", async ({
  page,
  app,
}) => {
  await app.openSample("utilities/backups", { employees: 2, runs: 1 });
  await press(page, "Encrypt this payroll");
  await fill(page, { "New passphrase": PASSPHRASE, "The same again": PASSPHRASE });
  await press(page, "Continue");
  const key = await page.getByText(/^(\w{4}-){7}\w{4}$/).textContent();
  await press(page, "I have put it somewhere safe");
  await expect(heading(page, "Encryption is on")).toBeVisible();

  await press(page, "Close payroll");
  await page.getByRole("button", { name: /^Larch & Loon/ }).click();
  await field(page, "Passphrase or recovery key").fill("not the one");
  await page.keyboard.press("Enter");
  await expect(page.getByText(/wrong passphrase/)).toBeVisible();
  await field(page, "Passphrase or recovery key").fill(key);
  await press(page, "Unlock");
  await expect(page).toHaveTitle(/^Home · Larch/);
});

test("a new payroll can be encrypted from the start", async ({ page, app }) => {
  await app.visit("new");
  await fill(page, { "Company name": "Birch Bakery", "CRA payroll account": "123456782RP0001" });
  await field(page, "Province of employment").selectOption("ON");
  await press(page, "Next");
  await fill(page, { "First pay date": "2026-01-09" });
  await press(page, "Next");
  await expect(heading(page, "Starter codes")).toBeVisible();
  await press(page, "Next");
  await page.getByLabel(/^Encrypt it/).check();
  await fill(page, { "New passphrase": PASSPHRASE, "The same again": PASSPHRASE });
  await press(page, "Create payroll");
  await press(page, "I have put it somewhere safe");
  await expect(page).toHaveTitle("Home · Birch Bakery");
  expect((await app.call("payroll.current")).isEncrypted).toBe(true);
});
