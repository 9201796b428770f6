import { expect } from "@playwright/test";
import { chooseRunType, field, fill, press, saveDialog, test } from "./fixtures.ts";

const SALARIED = {
  earnings: [
    { code: "SALARY", amount: 200_000 },
    { code: "REG", rate: "25" },
  ],
  deductions: [{ code: "ADVANCE", deduction: 50_000 }],
};
const netPay = (page) => page.getByRole("group", { name: "Net pay" });

async function afterOnePay(app) {
  await app.openPlain([SALARIED, SALARIED]);
  await app.call("runs.calculate");
  await app.call("runs.post");
  await app.visit("run/set-up");
}

async function chooseEmployee(page, name) {
  await page.getByRole("combobox", { name: "Employees" }).fill(name);
  await page.getByRole("option", { name }).click();
}

async function post(page, name) {
  await press(page, "Go on to posting");
  await press(page, `Post run ${name}`);
  await expect(page.getByText(`Run ${name} is posted.`)).toBeVisible();
}

test("an additional run is keyed line by line, against a batch total", async ({ page, app }) => {
  await afterOnePay(app);
  await app.call("jobs.save", { code: "BARN", name: "Barn" });
  await chooseRunType(page, "Additional");
  await expect(field(page, "Period end")).toHaveValue("2026-01-09");
  await press(page, "Go on to hours");
  await press(page, "Batch totals");
  await fill(page, { "Time sheets 1": "10" });
  await saveDialog(page);
  await page.getByText("Lines", { exact: true }).click();
  await field(page, "Entry form").selectOption("By job");
  await fill(page, { Employee: "1", Date: "2026-01-05", Hours: "8" });
  await page.getByRole("combobox", { name: "Job" }).fill("barn");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("button", { name: "All hours: 8 of 10" })).toBeVisible();
  await expect(field(page, "Employee")).toBeFocused();
  for (const key of ["2", "Tab", "Tab", "2", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByRole("button", { name: "Batch in balance" })).toBeVisible();
  await expect(page.getByRole("row", { name: /Surname2/ })).toContainText("2026-01-05BARN");
  await press(page, "Calculate");
  await expect(page.getByRole("group", { name: "Gross pay" })).toContainText("250.00");
  await post(page, "2026-2");
});

test("a pay is reversed, once", async ({ page, app }) => {
  await afterOnePay(app);
  await chooseRunType(page, "Reversal");
  await chooseEmployee(page, "Surname2");
  await press(page, "Calculate");
  await expect(netPay(page)).toContainText("-1,601.58");
  await post(page, "2026-2");
  await press(page, "Start the next run");
  await chooseRunType(page, "Reversal");
  await expect(field(page, "Run to reverse")).toHaveValue("2026-1");
  await press(page, "Choose all");
  await press(page, "Calculate");
  await expect(page.getByText(/already reversed, in run 2026-2/)).toBeVisible();
});

test("an advance is paid, and a normal run that leaves it out does not take it back", async ({ page, app }) => {
  await afterOnePay(app);
  await chooseRunType(page, "Advance");
  await press(page, "Calculate");
  await expect(netPay(page)).toContainText("1,000.00");
  await post(page, "2026-2");
  await press(page, "Start the next run");
  await page.getByRole("checkbox", { name: "Advance" }).uncheck();
  await press(page, "Go on to hours");
  await press(page, "Calculate");
  await expect(netPay(page)).toContainText("3,203.16");
  await expect(page.getByRole("region", { name: "Warnings" })).toContainText("Not selected for this run: Advance.");
});

test("a cheque written by hand needs its number, and an extra run can be dropped", async ({ page, app }) => {
  await afterOnePay(app);
  await chooseRunType(page, "Cheque written by hand");
  await chooseEmployee(page, "Surname1");
  await press(page, "Go on to hours");
  await expect(field(page, "Cheque number")).toHaveAccessibleDescription(/Enter the number/);
  await chooseRunType(page, "Off-cycle");
  await expect(field(page, "Period end")).toHaveValue("2026-01-23");
  await chooseEmployee(page, "Surname1");
  await press(page, "Go on to hours");
  await press(page, "Calculate");
  await expect(netPay(page)).toContainText("1,601.58");
  await app.visit("run/set-up");
  await press(page, "Drop this run");
  await expect(field(page, "Type of run")).toHaveValue("normal");
});
