import { expect } from "@playwright/test";
import { field, press, test } from "./fixtures.ts";

test("employment standards show their doubts, and a new minimum wage is installed and removed", async ({
  page,
  app,
}) => {
  await app.openPlain([]);
  await app.visit("utilities/standards");
  await field(page, "Jurisdiction").selectOption("PE");
  await expect(page.getByRole("region", { name: "Jun 30, 2026 to Dec 31, 2027" })).toContainText(
    "Unconfirmed, with no reliable source: the weeks of notice.",
  );
  // An invented rate.
  const minimumWage = { source: "A test", rates: [{ from: "2026-09-01", rate: "17.20" }] };
  const file = {
    id: "NT-2026-09",
    jurisdiction: "NT",
    firstDay: "2026-09-01",
    lastDay: "2027-08-31",
    source: "A test",
    minimumWage,
  };
  const buffer = Buffer.from(JSON.stringify(file));
  await page.locator("input[type=file]").setInputFiles({ name: "wage.json", mimeType: "application/json", buffer });
  const installed = page.getByRole("region", { name: "Sep 1, 2026 to Aug 31, 2027" });
  await expect(installed).toContainText("17.20 an hour from Sep 1, 2026");
  await press(page, "Remove");
  await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await expect(installed).toBeHidden();
});
