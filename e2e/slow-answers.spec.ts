import { join } from "node:path";
import { expect } from "@playwright/test";
import { startApp } from "../cli/testing/tamarack.ts";
import { chooseRunType, delayAnswers, field, fill, press, saveDialog, test } from "./fixtures.ts";

/** A command is done at once, but its first answer waits to be let through. */
async function holdAnswer(page, command) {
  const [done, free] = [Promise.withResolvers(), Promise.withResolvers()];
  await page.route(
    ({ pathname }) => pathname.endsWith(`/api/${command}`),
    async (route) => {
      const response = await route.fetch();
      done.resolve();
      await free.promise;
      await route.fulfill({ response });
    },
    { times: 1 },
  );
  return { done: done.promise, letThrough: free.resolve };
}

test("a figure that was asked for before a save is not what shows after it", async ({ page, app }) => {
  await app.openPlain([{ earnings: [{ code: "SALARY", amount: 200_000 }] }]);
  await app.call("leaving.record", { employeeId: 1, lastDay: "2026-01-02", reason: "E00" });
  const preview = await holdAnswer(page, "runs.preview");
  await app.visit("employees/leaving/1");
  await preview.done;
  await press(page, "Final pay");
  await saveDialog(page);
  await expect(page.getByText(/^It is entered/)).toBeVisible();
  preview.letThrough();
  // Half the period, and 4% of that.
  await expect(page.getByRole("group", { name: "Next pay" })).toContainText("Gross 1,040.00");
});

test("a calculation that ends does not take the clerk from what they have begun to type", async ({ page, app }) => {
  await app.openPlain([{ earnings: [{ code: "SALARY", amount: 200_000 }] }]);
  const calculation = await holdAnswer(page, "runs.calculate");
  await app.visit("run/review");
  await press(page, "Calculate");
  await calculation.done;
  await app.visit("employees/1/personal");
  await fill(page, { Position: "Joiner" });
  const refreshed = page.waitForResponse(/payroll\.current/);
  calculation.letThrough();
  await refreshed;
  await page.keyboard.press("F10");
  await expect.poll(async () => (await app.call("employees.get", { id: 1 })).position).toBe("Joiner");
});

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
  const list = await holdAnswer(page, "reports.list");
  await app.call("runs.calculate");
  await app.call("runs.post");
  const packRead = page.waitForResponse(/reports\.packSetUp/);
  await app.visit("run/send");
  await packRead;
  await press(page, "Choose reports");
  list.letThrough();
  await expect(page.getByRole("dialog").getByRole("checkbox", { checked: true })).toHaveCount(reports.length);
});

test("a new payroll's Next says that it is busy, and keeps the focus", async ({ page, app }) => {
  const check = await holdAnswer(page, "payroll.preview");
  await app.visit("new");
  await fill(page, { "Company name": "Érable & Fils", "CRA payroll account": "123456782RP0001" });
  await field(page, "Province of employment").selectOption("Ontario");
  const next = page.getByRole("button", { name: "Next" });
  await next.press("Enter");
  await expect(next).toBeDisabled();
  check.letThrough();
  await expect(field(page, "First pay date")).toBeVisible();
  await expect(next).toBeEnabled();
  await expect(next).toBeFocused();
});

test("a late word of which payroll is open does not shut the clerk out of the next one", async ({ page, app }) => {
  await app.openPlain([{ surname: "Tremblay" }]);
  await app.visit("utilities/backups");
  await expect(page.getByRole("navigation")).toBeVisible();
  const current = await holdAnswer(page, "payroll.current");
  await press(page, "Copy as a practice payroll");
  await current.done;
  await press(page, "Close payroll");
  await page.getByRole("button", { name: /\(practice\)/ }).click();
  await expect(page.getByRole("navigation")).toContainText("Practice");
  const arrived = page.waitForResponse(/payroll\.current/);
  current.letThrough();
  await arrived;
  await page.getByRole("navigation").getByRole("link", { name: "Employees" }).click();
  await expect(page.getByText(/Tremblay/)).toBeVisible();
});

test("an import that ends does not take the clerk from what they have begun to type", async ({ page, app }) => {
  await app.openPlain([{ earnings: [{ code: "REG", rate: "20" }] }]);
  const loading = await holdAnswer(page, "imports.run");
  await app.visit("utilities/import/hours");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "clock.csv", mimeType: "text/csv", buffer: Buffer.from("Number,Code,Hours\n1,REG,8\n") });
  await press(page, "Import");
  await loading.done;
  await app.visit("employees/1/personal");
  await fill(page, { Position: "Joiner" });
  loading.letThrough();
  await expect(page.getByText("Rows imported: 1.")).toBeVisible();
  await page.keyboard.press("F10");
  await expect.poll(async () => (await app.call("employees.get", { id: 1 })).position).toBe("Joiner");
});

test("a row that is opened just after it was saved opens as it was saved", async ({ page, app }) => {
  await app.openPlain([]);
  await app.call("groups.save", { name: "Shop", departments: ["Shop"] });
  await app.visit("employees/groups");
  await press(page, "Shop");
  const list = await holdAnswer(page, "groups.list");
  await fill(page, { Name: "Workshop" });
  await saveDialog(page);
  await list.done;
  await press(page, "Shop");
  list.letThrough();
  expect(await field(page, "Name").inputValue()).toBe("Workshop");
});

test("an action reads again only what it changed, or everything once another process has written", async ({
  page,
  app,
}) => {
  await app.openPlain([{ earnings: [{ code: "REG", rate: "20" }] }]);
  await app.visit("run/hours");
  const row = page.getByRole("row", { name: /Surname1/ });
  await expect(row).toContainText("20.00/h");
  const asked = [];
  page.on("request", (request) => asked.push(/api\/([^?]+)/.exec(request.url())?.[1]));
  await page.getByLabel("Regular hours: Surname1").fill("8");
  await page.keyboard.press("Enter");
  await expect(row).toContainText("160.00");
  expect(asked).toContain("runs.next");
  expect(asked).not.toContain("runs.list");

  const other = await startApp(app.folder, "serve", join(app.folder, "plain.payroll"));
  await fetch(`${other.address}api/groups.save`, { method: "POST", body: JSON.stringify({ name: "Shop" }) });
  await other.stop();
  await page.keyboard.type("9\n");
  await expect(row).toContainText("180.00");
  expect(asked).toContain("runs.list");
});

test("a large grid is typed in before the rest of it comes, and the rest does not undo that", async ({ page, app }) => {
  await app.openSample("utilities", { employees: 210, runs: 0 });
  const whole = Promise.withResolvers();
  await page.route(/api\/hours\.grid/, async (route) => {
    const response = await route.fetch();
    if (route.request().postData() === "{}") await whole.promise;
    await route.fulfill({ response });
  });
  await app.visit("run/hours");
  const [grid, bonus] = [page.getByRole("table", { name: "Hours" }), page.getByLabel(/^Bonus: /).first()];
  const saved = page.waitForResponse(/hours\.setCells/);
  await bonus.fill("123");
  await page.keyboard.press("Enter");
  await saved;
  await expect(grid.getByRole("row", { name: "Total" })).toHaveText("Total");
  whole.resolve();
  await expect(grid).toHaveAttribute("aria-rowcount", "211");
  await expect(bonus).toHaveValue("123.00");
  const { rows } = await app.call("hours.grid");
  const total = rows.reduce((sum, { cells }) => sum + Number(cells.BONUS?.text ?? 0), 0);
  await expect(grid.getByRole("row", { name: "Total" })).toContainText(
    total.toLocaleString("en-CA", { minimumFractionDigits: 2 }),
  );
});

test("a change from elsewhere shows on the next step, or on coming back to the window", async ({ page, app }) => {
  await app.openPlain([{ earnings: [{ code: "SALARY", amount: 200_000 }] }]);
  await app.call("runs.calculate");
  await app.visit("run/review");
  const comeBack = () => page.evaluate(() => window.dispatchEvent(new Event("focus")));
  for (const [bonus, notice] of [
    ["100", () => press(page, "Go on to posting")],
    ["200", comeBack],
  ]) {
    await expect(page.getByRole("table", { name: "Payments" })).toBeVisible();
    await app.call("hours.setCells", { cells: [{ employeeId: 1, code: "BONUS", text: bonus }] });
    await notice();
    await expect(page.getByRole("heading", { name: "Something has changed" })).toBeVisible();
    await press(page, "Calculate");
    await expect(page.getByRole("group", { name: "Gross pay" })).toContainText(`2,${bonus}.00`);
  }
});
