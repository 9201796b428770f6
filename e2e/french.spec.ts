import { expect } from "@playwright/test";
import { fill, heading, press, test } from "./fixtures.ts";

test("the window turns to French, reads a decimal comma, and remembers", async ({ page, app }) => {
  await app.openPlain([{ earnings: [{ code: "REG", rate: "17.125" }] }]);
  await app.visit("employees/1");
  await press(page, "Français");
  await expect(page.locator("html")).toHaveAttribute("lang", "fr-CA");
  await page.getByRole("tab", { name: "Gains" }).click();
  const rate = page.getByRole("textbox", { name: "Taux horaire 1" });
  await expect(rate).toHaveValue("17,125");
  await fill(page, { "Taux horaire 1": "20,125" });
  await page.keyboard.press("F10");
  await expect.poll(async () => (await app.call("employees.get", { id: 1 })).earnings[0].rate).toBe("20.125");

  await app.call("hours.setCells", { cells: [{ employeeId: 1, code: "REG", text: "80,5" }] });
  await app.visit("run/hours");
  await page.reload();
  await expect(page.getByRole("textbox", { name: /Regular hours/ })).toHaveValue("80,5");
  await page.keyboard.press("F7");
  // 80.5 × 20.125.
  await expect(page.getByRole("row", { name: /Surname1.*1\s620,06/ })).toBeVisible();
  await press(page, "English");
  await expect(heading(page, "Pay run")).toBeVisible();
});
