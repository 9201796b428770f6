import { expect } from "@playwright/test";
import { pdfPages } from "../core/testing/pdf.ts";
import { field, press, saved, test } from "./fixtures.ts";

test("a report of any run is shown, saved, and printed a page to a sheet", async ({ page, app }) => {
  await page.addInitScript(() => {
    window.print = () => document.body.setAttribute("data-printed", "");
  });
  await app.openSample("reports", { employees: 3 });
  await field(page, "Report").selectOption("Pay stubs");
  await field(page, "Run").selectOption("2026-1");
  await expect(page.getByRole("img", { name: "Page 1 of 3" }).locator("canvas")).toBeVisible();
  expect((await pdfPages(await saved(page, "Save PDF")))[0]).toContain("Pay date Jan 9, 2026");
  expect((await saved(page, "Save CSV")).toString()).toContain("Employee,Name,Section");

  await press(page, "Print");
  await expect(page.locator("body")).toHaveAttribute("data-printed");
  expect(await pdfPages(await page.pdf({ preferCSSPageSize: true }))).toEqual([[], [], []]);
});
