import { expect } from "@playwright/test";
import { unzipSync } from "fflate";
import { pdfPages } from "../core/testing/pdf.ts";
import { expectAccessible } from "./accessible.ts";
import { field, fill, heading, openTab, press, saved, test } from "./fixtures.ts";

const watchPrinting = (page) =>
  page.addInitScript(() => {
    window.print = () => document.body.setAttribute("data-printed", "");
  });
const shownPage = (page, name) => page.getByRole("img", { name }).locator("canvas");
const salaried = (amount, details) => ({ earnings: [{ code: "SALARY", amount }], ...details });

test("a report of any run is shown, saved, and printed a page to a sheet", async ({ page, app }) => {
  await watchPrinting(page);
  await app.openSample("reports", { employees: 3 });
  await press(page, "Pay stubs");
  await field(page, "Period").selectOption("A range of runs");
  await field(page, "First run").selectOption("2026-1");
  await field(page, "Last run").selectOption("2026-2");
  await expect(shownPage(page, "Page 1 of 6")).toBeVisible();
  await field(page, "Period").selectOption("One run");
  await expect(shownPage(page, "Page 1 of 3")).toBeVisible();
  await expectAccessible(page, "a report");
  expect((await pdfPages(await saved(page, "Save PDF")))[0]).toContain("Pay date Jan 9, 2026");
  expect((await saved(page, "Save CSV")).toString()).toContain("Employee,Name,Section");
  await press(page, "A PDF for each employee");
  expect(Object.keys(unzipSync(await saved(page, "Save a zip file")))).toHaveLength(3);
  await press(page, "Print");
  await expect(page.locator("body")).toHaveAttribute("data-printed");
  expect(await pdfPages(await page.pdf({ preferCSSPageSize: true }))).toEqual([[], [], []]);
});

test("a report remembers its order and paper, and the pack prints at one press", async ({ page, app }) => {
  await watchPrinting(page);
  await app.openPlain([salaried(200_000, { department: "Shop" }), salaried(100_000, { department: "Office" })]);
  await app.call("runs.calculate");
  await app.call("runs.post");
  await app.visit("reports/register");
  await field(page, "Sort by").selectOption("Department");
  await field(page, "Head and total each group").check();
  await press(page, "Page layout");
  await field(page, "Paper").selectOption("Legal");
  await expect
    .poll(() => app.call("reports.preferences", { name: "register" }))
    .toMatchObject({ subtotals: true, layout: { paper: "legal" } });
  await page.reload();
  expect((await pdfPages(await saved(page, "Save PDF")))[0].join()).toMatch(/Total for Office.*Total for Shop/);

  await app.visit("run/send");
  await press(page, "Choose reports");
  for (const title of ["Cheque register", "Journal entry"]) await page.getByRole("checkbox", { name: title }).uncheck();
  await page.keyboard.press("F10");
  await expect(page.getByText("Payroll register · Pay stubs", { exact: true })).toBeVisible();
  await press(page, "Print the pack");
  await expect(page.locator("body")).toHaveAttribute("data-printed");
  const sheets = (await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/MediaBox \[[\d. ]+\]/g);
  expect([sheets[0], ...sheets.slice(-2)]).toEqual([
    "MediaBox [0 0 1008 612]",
    "MediaBox [0 0 612 792]",
    "MediaBox [0 0 612 792]",
  ]);
});

test("a custom report is built, corrected, saved, run and exported", async ({ page, app }) => {
  await app.openPlain([
    salaried(200_000, { department: "Shop" }),
    salaried(100_000, { department: "Shop" }),
    salaried(50_000, { department: "Office" }),
  ]);
  await app.call("runs.calculate");
  await app.call("runs.post");
  await app.visit("reports");
  await press(page, "Design a report");
  await fill(page, { Title: "Levy" });
  await page.getByRole("combobox", { name: "Add a field" }).fill("Gross");
  await page.getByRole("option", { name: "Gross", exact: true }).click();
  await press(page, "Add a formula");
  await fill(page, { "Field or formula 4": "ROUND(Gros * 0.015, 2)", "Heading 4": "Levy" });
  await expect(page.getByText(/At character 7.*Did you mean Gross/).first()).toBeVisible();
  await fill(page, { "Field or formula 4": "ROUND(Gross * 0.015, 2)" });
  await field(page, "Total 4").selectOption("Sum");
  const preview = page.getByRole("table", { name: "Preview" });
  await expect(preview.getByRole("row").last()).toHaveText("Total3,500.0052.50");
  await expectAccessible(page, "the report generator");

  await openTab(page, "Filter");
  await press(page, "Add a condition");
  await fill(page, { "Where 1": "Gross ", "Value 1": "1,000" });
  await field(page, "Test 1").selectOption("is at least");
  await openTab(page, "Sort and group");
  await press(page, "Add a level");
  await fill(page, { "Sort by 1": "Department " });
  await field(page, "Grouping 1").selectOption("Head and total each group");
  await expect(preview).toContainText("Total for Shop3,000.0045.00");
  await page.keyboard.press("F10");

  await expect(heading(page, "Levy")).toBeVisible();
  expect((await pdfPages(await saved(page, "Save PDF")))[0]).toEqual(
    expect.arrayContaining(["2 Surname2 1,000.00 15.00", "Total 3,000.00 45.00"]),
  );
  await press(page, "Change the design");
  const exported = await saved(page, "Export");
  await app.visit("reports/design/new");
  await field(page, "Report file").setInputFiles({ name: "levy.json", mimeType: "application/json", buffer: exported });
  await expect(preview).toContainText("Total for Shop3,000.0045.00");
});

test("cheques are set up, printed, and restarted after a jam", async ({ page, app }) => {
  await app.openPlain([salaried(200_000), salaried(200_000), salaried(200_000)]);
  await app.call("runs.calculate");
  await app.call("runs.post");
  await app.visit("company/stationery");
  await field(page, "Stock").selectOption("Three cheques a page, no stubs");
  await expectAccessible(page, "the cheque set-up");
  await page.keyboard.press("F10");
  await expect(page.getByText("Saved.")).toBeVisible();
  await press(page, "Alignment page");
  await expect(shownPage(page, "Page 1 of 1")).toBeVisible();
  await page.keyboard.press("Escape");

  await app.visit("run/send");
  await press(page, "Print cheques");
  await expect(page.getByText("Not printed")).toHaveCount(3);
  await page.keyboard.press("F7");
  await fill(page, { "Number on the first form in the printer": "101" });
  await page.keyboard.press("F10");
  expect((await pdfPages(await saved(page, "Save PDF")))[0].filter((line) => line.includes("58/100"))).toHaveLength(3);
  await page.keyboard.press("Escape");
  await press(page, "Restart after a jam");
  await fill(page, {
    "First cheque that did not print well": "102",
    "Last form that was spoiled": "102",
    "Number on the first form in the printer": "103",
  });
  await page.keyboard.press("F10");
  await expect(shownPage(page, "Page 1 of 1")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("row", { name: /^10\d/ })).toHaveText([
    /^101.*Printed/,
    /^102.*Void/,
    /^103.*Surname2/,
    /^104.*Surname3/,
  ]);
  await expectAccessible(page, "cheques");
});
