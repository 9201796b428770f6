import { expect } from "@playwright/test";
import { expectAccessible } from "./accessible.ts";
import { test } from "./fixtures.ts";

const SCREENS = [
  "",
  "run/set-up",
  "run/hours",
  "run/review",
  "run/post",
  "run/send",
  "employees",
  "employees/2",
  "reports",
  "banking",
  "company",
  "company/earnings",
  "company/accounts",
  "utilities",
  ...["run/hours/lines", "run/hours/retroactive", "employees/groups", "employees/change", "banking/remittances"],
  ...["company/table", "company/classes", "company/jobs", "company/levies", "utilities/calculator", "utilities/rates"],
];

for (const colorScheme of ["light", "dark"]) {
  test(`no screen has a serious fault of accessibility in ${colorScheme} colours`, async ({ page, app }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await app.openSample("", { employees: 4 });
    await app.call("runs.calculate");
    for (const screen of SCREENS) {
      await app.visit(screen);
      await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
      await expectAccessible(page, screen);
    }
  });
}
