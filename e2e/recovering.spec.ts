import { join } from "node:path";
import { expect } from "@playwright/test";
import { createSession } from "../core/api.ts";
import { fill, press, saveDialog, test } from "./fixtures.ts";

const RECOVERY_CODE = /^(\w{4}-){4}\w{4}$/;

test("a supervisor who forgot the password gets in with the recovery code, and changes it again", async ({
  page,
  app,
}) => {
  await app.openPlain([]);
  await app.call("access.changePassword", { password: "maple syrup" });
  const { recoveryCode } = await app.call("users.setPasswords", { on: true });
  await app.call("access.signOut");
  await app.visit();
  await press(page, "Use the recovery code");
  await fill(page, { "User ID": "supervisor", "Recovery code": recoveryCode, "New password": "birch syrup" });
  await press(page, "Set the password");
  await expect(page.getByText(RECOVERY_CODE)).not.toHaveText(recoveryCode);
  await press(page, "I have written it down");
  await fill(page, { Password: "birch syrup" });
  await press(page, "Sign in");

  await page.getByRole("navigation").getByRole("button", { name: "supervisor" }).click();
  await page.getByRole("menuitem", { name: "Change your password" }).click();
  await fill(page, {
    "Current password": "birch syrup",
    "New password": "larch syrup",
    "The same again": "larch sirop",
  });
  await page.keyboard.press("F10");
  await expect(page.getByLabel("The same again", { exact: true })).toHaveAttribute("aria-invalid", "true");
  await fill(page, { "The same again": "larch syrup" });
  await saveDialog(page);
  await app.call("access.signOut");
  expect((await app.call("access.signIn", { user: "supervisor", password: "larch syrup" })).user.id).toBe("supervisor");
});

test("the side bar names who else is in the payroll", async ({ page, app }) => {
  await app.openPlain([]);
  const other = createSession();
  await other.call("payroll.open", { path: join(app.folder, "plain.payroll") });
  await other.call("access.here", { active: true });
  await app.visit();
  await expect(page.getByText(/^Also in this payroll: supervisor on /)).toBeVisible();
  other.close();

  expect((await app.call("access.here", { active: true })).others).toEqual([]);
});

test("a fault in drawing a screen offers a way back in", async ({ page, app }) => {
  await app.openPlain([]);
  page.removeAllListeners("console");
  await page.route(/runs\.list/, (route) => route.fulfill({ json: { result: "not a list" } }));
  await app.visit("run/set-up");
  await expect(page.getByText("Tamarack's window stopped working.")).toBeVisible();
  await page.unrouteAll();
  await press(page, "Open it again");
  await expect(page.getByRole("navigation").getByRole("link", { name: "Pay run" })).toBeVisible();
});
