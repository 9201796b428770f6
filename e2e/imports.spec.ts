import { expect } from "@playwright/test";
import readExcelFile from "read-excel-file/node";
import writeExcelFile from "write-excel-file/node";
import { workbook } from "../core/transfer/imports/testing/files.ts";
import { expectAccessible } from "./accessible.ts";
import { field, fill, openTab, press, saveDialog, saved, test } from "./fixtures.ts";

const WORKER = { earnings: [{ code: "REG", rate: "20" }] };
const choose = (page, name, content) =>
  page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
const figure = (page, name) => page.getByRole("group", { name, exact: true });

test("a time clock's file is mapped, saved as a profile, loaded without its bad row, and undone", async ({
  page,
  app,
}) => {
  await app.openPlain([WORKER, WORKER]);
  await app.visit("utilities/import/hours");
  await choose(page, "clock.csv", "Badge;Type;Time;Door\n1;H1;7:30;A\n2;H1;8;B\n9;H1;8;A\n");
  await field(page, "Badge holds").selectOption("Employee number");
  await field(page, "Type holds").selectOption("Earning");
  await field(page, "Time holds").selectOption("Hours");
  await press(page, "Constants, aliases and other choices");
  await press(page, "Add a constant");
  await field(page, "Constant for 1").selectOption("Department charged");
  await fill(page, { "Value 1": "Yard" });
  await expectAccessible(page, "columns");
  await page.keyboard.press("F7");
  await field(page, "“H1” stands for").selectOption("OT");
  await expect(page.getByRole("table", { name: "Problems" })).toContainText("There is no employee 9");
  await expect(page.getByRole("table", { name: "Changes" })).toContainText("7.5 hours · Yard");
  await expect(page.getByRole("button", { name: "Import", exact: true })).toBeDisabled();
  await expectAccessible(page, "check");
  await press(page, "Save as a profile");
  await fill(page, { Name: "Clock" });
  await saveDialog(page);
  await field(page, "Import the good rows, and give me a file of the rejected ones").check();
  expect(String(await saved(page, "Import"))).toMatch(/;9;H1;8;A/);
  expect(await app.call("hours.lines", { employeeId: 1 })).toMatchObject([
    { code: "OT", hours: "7.5", department: "Yard" },
  ]);

  await expect(page.getByRole("row", { name: /clock\.csv/ })).toContainText("supervisor");
  await expectAccessible(page, "history");
  await press(page, "Undo clock.csv");
  await press(page, "Undo the import");
  await expect(page.getByRole("row", { name: /clock\.csv/ })).toContainText("Undone");
  await field(page, "What to import").selectOption("Clock");
  await choose(page, "next.csv", "Badge,Type,Time,Door\n2,H1,4,B\n");
  await expect(figure(page, "To add")).toContainText("1");
  await page.keyboard.press("F10");
  await expect(page).toHaveURL(/run\/hours/);
  expect(await app.call("hours.allLines")).toMatchObject([{ number: "2", line: { code: "OT", hours: "4" } }]);
});

test("opening balances come from a workbook, with their date and a control total", async ({ page, app }) => {
  await app.openPlain([WORKER], { firstPayDate: "2026-07-10" });
  await app.visit("utilities/import/opening-balances");
  await choose(
    page,
    "ytd.xlsx",
    workbook([
      {
        rows: [
          ["Employee", "REG", "CPP", "Vacation"],
          [1, 20_800, 1133.47, 832],
        ],
      },
    ]),
  );
  await expect(field(page, "Date of the balances")).toHaveAttribute("placeholder", "2026-06-26");
  await press(page, "Control totals");
  await fill(page, { "Date of the balances": "2026-06-30", "Rows expected": "2" });
  await expect(page.getByRole("main").getByRole("alert")).toContainText("The control total is 2, but the file has 1.");
  await fill(page, { "Rows expected": "1" });
  await press(page, "Import");
  await expect(page.getByRole("row", { name: /ytd\.xlsx/ })).toBeVisible();
  expect(await app.call("runs.history", { employeeId: 1 })).toMatchObject({
    pays: [{ payDate: "2026-06-30", gross: 2_080_000 }],
  });
});

test("a fixed-width file with no header is cut by hand", async ({ page, app }) => {
  await app.openPlain([WORKER]);
  await app.visit("utilities/import/hours");
  await choose(page, "clock.dat", "00013750\n");
  await field(page, "Width of Column 1").fill("4");
  await field(page, "Column 1 holds").selectOption("Employee number");
  await press(page, "Add a column");
  await field(page, "Width of Column 2").fill("4");
  await field(page, "Column 2 holds").selectOption("Hours");
  await field(page, "Implied decimals of Column 2").selectOption("2");
  await press(page, "Check");
  await expect(page.getByRole("table", { name: "Changes" })).toContainText("37.5 hours");
});

test("GrandMaster's forms are loaded and matched to codes, and profiles export", async ({ page, app }) => {
  await app.openPlain([WORKER]);
  await app.visit("utilities/profiles");
  await press(page, "Coming from another payroll program");
  const fields = "field-desc=EE-NUMBER;\nfield-desc=";
  await choose(
    page,
    "PAYROLL.INI",
    `[IMPORT-FORM-01]\nform-name="Splits";\n${fields}SPLIT-ACCT;\n[EXPORT-FORM-01]\nform-name="Rates";\n${fields}PERM-RATE;\nfield-type-num=01;`,
  );
  await expect(page.getByText(/SPLIT-ACCT is read as accounts with percents/)).toBeVisible();
  await press(page, "Add a number");
  await field(page, "Code 1").selectOption("REG");
  await press(page, "Save");
  await expect(page.getByText("Saved.")).toBeVisible();
  await expectAccessible(page, "profiles");

  await openTab(page, "Export");
  await field(page, "Profile").selectOption("Rates");
  expect(String(await saved(page, "Export"))).toBe('"1",20.00\r\n');
  await expectAccessible(page, "export");
  await press(page, "Add a profile");
  await fill(page, { Name: "Badges" });
  await field(page, "Columns are set apart by").selectOption("Fixed widths");
  await field(page, "Field 3").selectOption("PERM-RATE");
  await fill(page, { "Width 2": "10" });
  await field(page, "Write a header row").uncheck();
  await expectAccessible(page, "export profile");
  await saveDialog(page);
  await field(page, "Profile").selectOption("Badges");
  expect(String(await saved(page, "Export"))).toBe("        1Surname1      20.00\r\n");
  expect((await saved(page, "Export the whole payroll")).toString("latin1", 0, 2)).toBe("PK");
});

test("the window names a time clock, asks about a possible total, and names a missing column", async ({
  page,
  app,
}) => {
  await app.openPlain([WORKER]);
  await app.visit("utilities/import/hours");
  await choose(
    page,
    "toggl.csv",
    "User,Billable,Start date,Start time,Duration,Amount (CAD)\n1,Yes,2026-01-05,09:00:00,07:30:00,750\n",
  );
  await expect(page.getByText("This is an export from Toggl")).toBeVisible();
  await expect(field(page, "Amount (CAD) holds")).toHaveValue("");
  await press(page, "Cancel");

  await choose(page, "week.csv", "Employee,Department,Hours,Amount\n1,Bar,4,\n1,Kitchen,3,\n1,,7,\n1,Patio,,50\n");
  await field(page, "Rows that may be totals").selectOption("skip");
  await expect(page.getByText("taken for totals of other lines, and left out: 4.")).toBeVisible();
  await expect(page.getByRole("table", { name: "Problems" })).toContainText("The file has no Earning column");
});

test("a template is downloaded, and once filled in goes straight to the check", async ({ page, app }) => {
  await app.openPlain([{ earnings: [{ code: "REG", rate: "20" }] }]);
  await app.visit("utilities/import/hours");
  const [{ data }] = await readExcelFile(await saved(page, "Download a template"));
  const [header, row] = data;
  row[header.indexOf("Regular hours (h)")] = 37.5;
  const buffer = await writeExcelFile([header, row]).toBuffer();
  await page.locator("input[type=file]").setInputFiles({ name: "hours.xlsx", mimeType: "application/zip", buffer });
  await press(page, "Import");
  await expect(page.getByText("Rows imported: 1.")).toBeVisible();
  expect(await app.call("hours.lines", { employeeId: 1 })).toMatchObject([{ code: "REG", hours: "37.5" }]);
});
