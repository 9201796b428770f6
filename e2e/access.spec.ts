import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { expectAccessible } from "./accessible.ts";
import { field, fill, heading, openTab, press, saveDialog, test } from "./fixtures.ts";

const WORKER = { earnings: [{ code: "REG", rate: "43.21" }] };
const BOSS = { earnings: [{ code: "SALARY", amount: 876_543 }] };

async function signIn(page, user, password) {
  await fill(page, { "User ID": user, Password: password });
  await page.keyboard.press("Enter");
}

test("a supervisor adds an hours clerk and turns passwords on; the clerk keys hours and sees no rate", async ({
  page,
  app,
}) => {
  await app.openPlain([WORKER, BOSS]);
  await app.call("hours.setCells", { cells: [{ employeeId: 2, code: "BONUS", text: "8765.43" }] });
  await app.visit("utilities/users");
  await press(page, "supervisor");
  await fill(page, { Password: "maple syrup", "The same again": "maple syrup" });
  await saveDialog(page);
  await press(page, "Add a user");
  await fill(page, { "User ID": "ann", Password: "birch syrup", "The same again": "birch syrup" });
  await expectAccessible(page, "a user");
  await saveDialog(page);
  await field(page, "Ask for a password on opening").check();
  await page.keyboard.press("F10");
  await expect(page.getByText(/^(\w{4}-){4}\w{4}$/)).toBeVisible();
  await press(page, "I have written it down");

  await page.getByRole("navigation").getByRole("button", { name: "supervisor" }).click();
  await page.getByRole("menuitem", { name: "Lock, or change user" }).click();
  await signIn(page, "ann", "wrong");
  await expect(page.getByText("The user ID or the password is wrong.")).toBeVisible();
  await expectAccessible(page, "signing in");
  const answers = [];
  page.on("response", (response) => response.url().includes("/api/") && answers.push(response.text().catch(() => "")));
  await signIn(page, "ann", "birch syrup");
  await expect(page.getByRole("navigation").getByRole("link")).toHaveText(["Pay run"]);
  await page.getByRole("textbox", { name: /Surname1.*Regular hours|Regular hours.*Surname1/ }).fill("8");
  await page.keyboard.press("Enter");
  await app.call("access.signIn", { user: "supervisor", password: "maple syrup" });
  await expect.poll(async () => (await app.call("hours.lines", { employeeId: 1 })).length).toBe(1);
  await expect(page.getByRole("button", { name: "Calculate", exact: true })).toHaveCount(0);
  await expect(page.getByLabel("Bonus: Surname2")).toHaveValue("•••");
  await expect(page.getByRole("columnheader", { name: /^(Rate|Gross|Vacation owed)$/ })).toHaveCount(0);
  expect((await Promise.all(answers)).join()).not.toMatch(/43\.21|8765\.?43|forbidden/);
  await app.visit("run/review");
  await expect(heading(page, "This is not open to you")).toBeVisible();
});

test("a payroll that locks keeps what was being typed", async ({ page, app }) => {
  await app.openPlain([WORKER]);
  await app.call("access.changePassword", { password: "maple syrup" });
  await app.call("users.setPasswords", { on: true });
  const asked = page.waitForRequest(/payroll\.current/);
  await app.visit("employees/1/personal");
  await signIn(page, "supervisor", "maple syrup");
  await expect(page.getByRole("dialog")).toBeHidden();
  await fill(page, { Position: "Joiner" });
  await app.call(`access.signOut?tab=${new URL((await asked).url()).searchParams.get("tab")}`);
  await page.keyboard.press("F10");
  await signIn(page, "supervisor", "maple syrup");
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.keyboard.press("F10");
  await expect(page.getByText("Saved Surname1.")).toBeVisible();
  expect((await app.call("employees.get", { id: 1 })).position).toBe("Joiner");
});

test("the audit trail is searched, and a review shows what changed since the last run", async ({ page, app }) => {
  await app.openPlain([BOSS, BOSS]);
  for (const step of ["runs.calculate", "runs.post"]) await app.call(step);
  await app.call("employees.change", {
    ...(await app.call("employees.get", { id: 2 })),
    earnings: [{ code: "SALARY", amount: 900_000 }],
  });
  await app.call("runs.calculate");
  await app.visit("run/review");
  await press(page, "Changes since the last run (1)");
  await expect(page.getByRole("dialog")).toContainText("8,765.43 → 9,000.00");
  await page.keyboard.press("Escape");
  await app.visit("utilities/audit");
  await fill(page, { "Employee number": "2" });
  await expect(page.getByRole("table", { name: "Changes" }).getByRole("button")).toHaveText([
    "Employee 2",
    "Employee 2",
  ]);
  await expectAccessible(page, "the audit trail");
});

test("a payroll is backed up, restored, copied for practice, and deleted", async ({ page, app }) => {
  await app.openPlain([BOSS]);
  const backup = join(app.folder, "safe.backup");
  await app.visit("utilities/backups");
  await press(page, "Back up");
  await fill(page, {
    "Save it as": backup,
    "Passphrase, to encrypt it": "maple syrup",
    "The same again": "maple syrup",
  });
  await saveDialog(page);
  for (const step of ["runs.calculate", "runs.post"]) await app.call(step);
  await press(page, "Restore a backup");
  await fill(page, { "Backup file": backup, "Passphrase, if it is encrypted": "maple syrup" });
  await page.keyboard.press("F10");
  await expect(page.getByText(/Runs that will be undone: 1/)).toBeVisible();
  await expectAccessible(page, "restoring");
  await page.keyboard.press("F10");
  await expect(heading(page, "Home")).toBeVisible();
  expect(await app.call("runs.list")).toEqual([]);

  await press(page, "Utilities");
  await openTab(page, "Backups");
  await expect(page.getByRole("row", { name: /Before a restore/ })).toBeVisible();
  await press(page, "Copy as a practice payroll");
  await expect(page.getByText(/practice payroll is saved/)).toBeVisible();
  await press(page, "Close payroll");
  await page.getByRole("button", { name: /\(practice\)/ }).click();
  await expect(page.getByRole("navigation")).toContainText("Practice");
  await app.visit("utilities/backups");
  await press(page, "Delete this payroll");
  await fill(page, { "Type “Érable & Fils” to confirm": "Érable & Fils" });
  await page.keyboard.press("F10");
  await expect(page.getByRole("region", { name: "Your payrolls" }).getByText(/\.payroll$/)).toHaveCount(1);
  expect(existsSync(join(app.folder, "plain (practice).payroll"))).toBe(false);
});

test("a sign-in lasts through a reload, and is not shared with another tab", async ({ page, app, context }) => {
  await app.openPlain([]);
  await app.call("access.changePassword", { password: "maple syrup" });
  await app.call("users.setPasswords", { on: true });
  await app.visit();
  await signIn(page, "supervisor", "maple syrup");
  await expect(heading(page, "Home")).toBeVisible();
  await page.reload();
  await expect(heading(page, "Home")).toBeVisible();
  // A tab that is opened from another starts with a copy of its storage, as a duplicate does.
  const [other] = await Promise.all([
    context.waitForEvent("page"),
    page.evaluate(() => void window.open(location.href)),
  ]);
  await expect(other.getByRole("dialog", { name: "Sign in" })).toBeVisible();
  await other.close();
});
