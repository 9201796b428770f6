import { expect } from "@playwright/test";
import { chooseRunType, delayAnswers, field, fill, press, test } from "./fixtures.ts";

test("the set-up after an advance is a normal run's, however soon it is opened", async ({ page, app }) => {
  await app.openPlain([
    { earnings: [{ code: "SALARY", amount: 200_000 }], deductions: [{ code: "ADVANCE", deduction: 50_000 }] },
  ]);
  await delayAnswers(page, 800);
  await app.visit("run/set-up");
  await chooseRunType(page, "Advance");
  for (const button of ["Calculate", "Go on to posting", "Post run 2026-1", "Start the next run"])
    await press(page, button);
  // Read at once: a form that is put right later has already taken typing for the wrong run.
  expect(await field(page, "Type of run").inputValue()).toBe("normal");
});

test("the pack's choices wait for the list of reports, so that none is dropped", async ({ page, app }) => {
  await app.openPlain([]);
  const { reports } = await app.call("reports.packSetUp");
  const { promise: listed, resolve: finishList } = Promise.withResolvers();
  await page.route(/reports\.list/, (route) => listed.then(() => route.continue()));
  await app.call("runs.calculate");
  await app.call("runs.post");
  const packRead = page.waitForResponse(/reports\.packSetUp/);
  await app.visit("run/send");
  await packRead;
  await press(page, "Choose reports");
  finishList();
  await expect(page.getByRole("dialog").getByRole("checkbox", { checked: true })).toHaveCount(reports.length);
});

test("a new payroll's Next says that it is busy, and keeps the focus", async ({ page, app }) => {
  const { promise: checked, resolve: finishCheck } = Promise.withResolvers();
  await page.route(/payroll\.preview/, (route) => checked.then(() => route.continue()));
  await app.visit("new");
  await fill(page, { "Company name": "Érable & Fils", "CRA payroll account": "123456782RP0001" });
  await field(page, "Province of employment").selectOption("Ontario");
  const next = page.getByRole("button", { name: "Next" });
  await next.press("Enter");
  await expect(next).toBeDisabled();
  finishCheck();
  await expect(field(page, "First pay date")).toBeVisible();
  await expect(next).toBeEnabled();
  await expect(next).toBeFocused();
});
