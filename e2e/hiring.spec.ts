import { expect } from "@playwright/test";
import { expectAccessible } from "./accessible.ts";
import { field, fill, heading, openTab, press, saveDialog, test } from "./fixtures.ts";

const card = (page, name) => page.getByRole("region", { name, exact: true });
const unfold = (page, name) => page.getByRole("button", { name }).click();
const COOK = { startDate: "2025-12-27", earnings: [{ code: "REG", rate: "20", hours: "80" }] };

async function pay(app) {
  await app.call("runs.calculate");
  await app.call("runs.post");
}

test("two people are hired from the keyboard, with all that their T4s need", async ({ page, app }) => {
  await app.openPlain([]);
  await app.visit("employees/new");
  await expect(field(page, "Given name")).toBeFocused();
  const type = async (...texts) => {
    for (const text of texts) {
      await page.keyboard.type(text);
      await page.keyboard.press("Tab");
    }
  };
  await type("Maya", "Roy", "046454286", "1995-04-02", "1 King St", "Ottawa", "k1a0b1", "2025-12-27", "20", "", "80");
  await expect(page.getByRole("group", { name: "Next pay" })).toContainText("Gross 1,600.00");
  await page.keyboard.press("F8");
  await expect(field(page, "Surname")).toHaveValue("");
  await expect(field(page, "Given name")).toBeFocused();
  await type("Sam", "Li", "130692544", "1980-07-15", "2 Rue Laval", "Gatineau", "J8X 3G5", "2025-12-27", "", "52000");
  await page.keyboard.press("F10");
  await expect(heading(page, "Li, Sam")).toBeVisible();
  await expect(card(page, "Rate of pay")).toContainText("52,000.00 a year");
  expect(await app.call("setUp.check")).toEqual([]);
  expect(await app.call("employees.get", { id: 1 })).toMatchObject({
    number: "001",
    address: { street: "1 King St", city: "Ottawa", region: "ON", postalCode: "K1A 0B1" },
    earnings: [{ code: "REG", rate: "20", hours: "80" }],
    accumulators: [{ code: "VACATION" }],
    bankAccounts: [],
  });
});

test("a fault in a folded part unfolds it, and nothing typed is lost", async ({ page, app }) => {
  await app.openPlain([]);
  await app.visit("employees/new");
  await fill(page, { Surname: "Roy", "Hourly rate": "20" });
  await unfold(page, /^Tax claims/);
  await fill(page, { "Additional tax each pay": "25" });
  await unfold(page, /^Direct deposit/);
  await fill(page, { Institution: "004", Account: "1234567" });
  await unfold(page, /^Direct deposit/);
  await press(page, "Save");
  await expect(field(page, "Transit")).toBeFocused();
  await fill(page, { Transit: "00012" });
  await press(page, "Save");
  await expect(card(page, "How they are paid")).toContainText("ending 567");
  expect((await app.call("employees.get", { id: 1 })).tax.additionalTax).toBe(2500);

  await expect(page.getByText("No SIN.")).toBeVisible();
  await page.getByRole("button", { name: "Open the Personal tab" }).first().click();
  await fill(page, { SIN: "046 454 286" });
  await press(page, "Save");
  await openTab(page, "Summary");
  await expect(page.getByText("No SIN.")).toBeHidden();
  await press(page, "Home");
  await expect(heading(page, "Home")).toBeVisible();
});

test("a back-dated raise is given from the summary, and its back pay approved there", async ({ page, app }) => {
  await app.openPlain([COOK]);
  await pay(app);
  await app.visit("employees/1");
  await expect(card(page, "Last pay")).toContainText("Gross1,600.00");
  // 4% of 1,600.00.
  await expect(card(page, "Vacation and other balances owed")).toContainText("64.00");
  await press(page, "Give a raise");
  await fill(page, { "New rate": "21", "Takes effect on": "2025-12-27" });
  await saveDialog(page);
  await expect(card(page, "Rate of pay")).toContainText("21.00 an hour");
  await expect(page.getByText("They are owed 80.00 of retroactive pay.")).toBeVisible();
  await press(page, "Pay it");
  // 80 × 21.00, and 80 × 1.00.
  await expect(page.getByRole("group", { name: "Next pay" })).toContainText("Gross 1,760.00");
  await openTab(page, "Earnings");
  await expect(field(page, "Hourly rate 1")).toHaveValue("21.00");
  await expect(field(page, "Before the first dated rate")).toHaveValue("20.00");
  await press(page, "Home");
  await expect(heading(page, "Home")).toBeVisible();
});

test("time off is recorded, and someone who has left is rehired", async ({ page, app }) => {
  await app.openPlain([COOK, { ...COOK, startDate: "2025-06-02", terminationDate: "2025-11-28" }]);
  await app.visit("employees/1");
  await press(page, "Time off");
  await fill(page, { "First day": "2026-01-06" });
  await saveDialog(page);
  expect(await app.call("timeOff.list")).toMatchObject([{ employeeId: 1, timeOff: [{ first: "2026-01-06" }] }]);
  await page.keyboard.press("F4");
  await press(page, "Rehire");
  await fill(page, { "First day back": "2026-01-05" });
  await saveDialog(page);
  await expect(card(page, "Employment")).toContainText(/Active.*Rehire dateJan 5, 2026/);
});

test("a percent deduction has one pair of boxes, and a small window keeps the Earning column", async ({
  page,
  app,
}) => {
  await app.openPlain([{ ...COOK, deductions: [{ code: "RRSP", parameters: { deduction: "5" } }] }]);
  await page.setViewportSize({ width: 1024, height: 700 });
  await app.visit("employees/1/deductions");
  await press(page, "Figures and limits 1");
  await expect(page.getByRole("textbox", { name: /^Employee pays/ })).toHaveValue("5");
  await expect(page.getByRole("radio", { name: "%" }).first()).toBeChecked();
  await fill(page, { "Employee pays 1": "6" });
  await press(page, "Save");
  await openTab(page, "Summary");
  await expect(card(page, "Benefits and deductions")).toContainText("They pay 6%");
  await openTab(page, "Earnings");
  expect((await field(page, "Earning 1").boundingBox()).width).toBeGreaterThan(170);
  await expect(page.getByRole("button", { name: "Remove row 1" }).first()).toBeInViewport({ ratio: 1 });
});

test("only someone who works or lives in Quebec is shown anything of it", async ({ page, app }) => {
  const tax = { authorisations: [{ kind: "federalCredits", amount: 10_000, from: "2026-01-01" }] };
  await app.openPlain([
    { ...COOK, tax },
    { ...COOK, tax, province: "QC" },
  ]);
  const QUEBEC = /Qu[eé]bec|QPP|QPIP|RR-50/;
  // The list of provinces has to offer it.
  const wordsIn = async (part) => (await part.textContent()).replaceAll(/Prince Edward IslandQuebec/g, "");
  await app.visit("employees/1");
  for (const tab of ["Summary", "Personal", "Tax", "Earnings", "Deductions", "Bank", "Other", "Totals"]) {
    await openTab(page, tab);
    await expect(page.getByRole("tabpanel", { name: tab })).not.toBeEmpty();
    expect(await wordsIn(page.getByRole("main")), tab).not.toMatch(QUEBEC);
  }
  for (const button of ["Add pay or a deduction", "Changes for this pay"]) {
    await press(page, button);
    await (button.startsWith("Add") ? page.getByText("Company car").waitFor() : openTab(page, "Tax, CPP and EI"));
    expect(await wordsIn(page.getByRole("dialog")), button).not.toMatch(QUEBEC);
    await page.keyboard.press("Escape");
  }
  await app.visit("employees/2/tax");
  await expect(field(page, "Exempt from QPIP")).toBeVisible();
});

test("the calendar picks a date in a dialog, and Escape closes it alone", async ({ page, app }) => {
  await app.openPlain([COOK]);
  await page.emulateMedia({ colorScheme: "dark" });
  await app.visit("employees/1");
  await press(page, "Français");
  await press(page, "Accorder une augmentation");
  const date = page.locator("[data-field=from]");
  await date.fill("2026-02-10");
  await page.keyboard.press("Alt+ArrowDown");
  await expect(page.getByRole("button", { name: "10 février 2026" })).toBeFocused();
  await expectAccessible(page, "the calendar");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(1);
  await expect(date).toBeFocused();
  await page.keyboard.press("Alt+ArrowDown");
  await expect(page.getByRole("button", { name: "10 février 2026" })).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(date).toHaveValue("2026-02-17");
  await press(page, "Calendrier");
  await press(page, "3 février 2026");
  await expect(date).toHaveValue("2026-02-03");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("button", { name: "Annuler" })).toBeFocused();
});

test("the summary keeps to what a user may see and do", async ({ page, app }) => {
  await app.openPlain([COOK]);
  await pay(app);
  await app.call("users.save", { id: "reader", level: null, privileges: ["employees.view"] });
  await app.visit("employees/1");
  await field(page, "User ID").selectOption("reader");
  await press(page, "Sign in");
  await expect(card(page, "Employment")).toBeVisible();
  await expect(page.getByRole("main").getByRole("heading", { level: 2 })).toHaveText([
    "Benefits and deductions",
    "Employment",
  ]);
  await expect(page.getByRole("main").getByText(/Give a raise|Time off|Leaving|Add pay/)).toHaveCount(0);
});
