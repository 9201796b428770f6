import { expect } from "@playwright/test";
import { field, fill, heading, press, test } from "./fixtures.ts";

const cell = (page, row, column) => page.locator(`[data-cell^="${row} "][aria-label^="${column}:"]`);
const [REGULAR, OVERTIME] = ["Regular hours", "Overtime"];

const paste = (target, text) =>
  target.evaluate((input, pasted) => {
    input.focus();
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

const keyed = async (app, row, code) => (await app.call("hours.grid")).rows[row].cells[code]?.text;

test("the grid is keyed and pasted into like a spreadsheet", async ({ page, app }) => {
  await app.openPlain([1, 2, 3].map(() => ({ earnings: [{ code: "REG", rate: "20" }] })));
  await app.call("hours.setCells", { cells: [{ employeeId: 1, code: "OT", text: "1" }] });
  await app.visit("run/hours");
  await cell(page, 1, REGULAR).focus();
  await page.keyboard.type("37:30\n12,5");
  await page.keyboard.press("ArrowRight");
  await expect(cell(page, 2, OVERTIME)).toBeFocused();
  await expect(page.getByRole("row", { name: "Total" })).toContainText("50.00");

  await paste(cell(page, 1, REGULAR), "40\t2\r\neight\t3\r\n");
  await expect(page.getByRole("alert").filter({ hasText: "REG: Enter hours such as 7.5" }).first()).toBeVisible();
  expect([await keyed(app, 1, "REG"), await keyed(app, 2, "REG"), await keyed(app, 2, "OT")]).toEqual([
    "40",
    "12.5",
    "3",
  ]);
  await press(page, "Calculate");
  await expect(page.getByText("Correct the marked cells first")).toBeVisible();
  await cell(page, 2, REGULAR).press("Escape");
  await expect(cell(page, 2, REGULAR)).toHaveValue("12.5");

  await cell(page, 2, REGULAR).fill("20");
  await press(page, "Home");
  await expect(heading(page, "Home")).toBeVisible();
  expect(await keyed(app, 2, "REG")).toBe("20");
});

test("a line with its own rate and department is keyed in the employee's lines", async ({ page, app }) => {
  await app.openSample("run/hours", { employees: 1, runs: 0 });
  await cell(page, 0, REGULAR).press("F2");
  await press(page, "Add a line");
  await fill(page, { "Hours 1": "4", "Department 1": "Yard" });
  await page.keyboard.press("F10");
  await expect(field(page, "Rate 1")).toHaveAccessibleDescription(/no Regular hours rate/);
  await fill(page, { "Rate 1": "30" });
  await page.keyboard.press("F10");
  await expect(cell(page, 0, REGULAR)).toHaveValue("4");
  await expect(cell(page, 0, REGULAR)).not.toBeEditable();
});

test("F4 saves one employee's lines and goes on to the next", async ({ page, app }) => {
  await app.openPlain([1, 2].map(() => ({ earnings: [{ code: "REG", rate: "20" }] })));
  await app.visit("run/hours");
  await cell(page, 0, REGULAR).press("F2");
  await field(page, "Entry form").selectOption("Hours only");
  await press(page, "Add a line");
  await expect(field(page, "Date 1")).toBeHidden();
  await fill(page, { "Hours 1": "6" });
  await page.keyboard.press("F4");
  await expect(page.getByRole("dialog", { name: /Surname2/ })).toBeVisible();
  expect(await keyed(app, 0, "REG")).toBe("6");
});

test("an edit after calculating asks for another calculation", async ({ page, app }) => {
  await app.openSample("run/hours", { employees: 2, runs: 0 });
  await press(page, "Calculate");
  await expect(page.getByRole("table", { name: "Payments" })).toBeVisible();
  await page.getByRole("button", { name: /Hours$/ }).click();
  await cell(page, 1, REGULAR).fill("1");
  await page.getByRole("button", { name: /Post$/ }).click();
  await expect(heading(page, "Something has changed")).toBeVisible();
});

test("an import asks what is ambiguous, and shows what it will do first", async ({ page, app }) => {
  await app.openSample("run/hours", { employees: 2, runs: 0 });
  await press(page, "Import hours");
  await page.locator("input[type=file]").setInputFiles({
    name: "clock.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("Employee,Hours,Date\n002,7:20,01/02/2026\n"),
  });
  await field(page, "03/04/2026 in this file means").selectOption("March 4");
  await field(page, "Replace what is already entered for those earnings").check();
  await expect(page.getByRole("group", { name: "To replace" })).toContainText("1");
  await press(page, "Import");
  await expect(cell(page, 1, REGULAR)).toHaveValue("7:20");
  expect(await app.call("hours.lines", { employeeId: 2 })).toContainEqual(
    expect.objectContaining({ workedOn: "2026-01-02" }),
  );
});
