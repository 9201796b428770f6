import { join } from "node:path";
import { expect } from "@playwright/test";
import { field, fill, press, test } from "./fixtures.ts";

/** The window's half of the desktop app, in a browser: this stands where the preload script's bridge would. */
function standInBridge() {
  window.seen = { jobs: [] };
  window.tamarack = {
    async call({ name, input, payroll }) {
      const query = new URLSearchParams(payroll ? { payroll } : {});
      const headers = { Accept: "application/x-ndjson" };
      const response = await fetch(`api/${name}?${query}`, { method: "POST", headers, body: JSON.stringify(input) });
      return JSON.parse((await response.text()).trim().split("\n").at(-1));
    },
    showMenus: (menus) => Object.assign(window.seen, { menus }),
    onOrder: (handleOrder) => Object.assign(window.seen, { handleOrder }),
    async print(paper) {
      const pages = [...document.querySelectorAll(".printed-pages img")];
      window.seen.jobs.push({
        ...paper,
        dots: [...new Set(pages.map((page) => `${page.naturalWidth} × ${page.naturalHeight}`))],
      });
      window.dispatchEvent(new Event("afterprint"));
      return { printed: true };
    },
  };
}

test.beforeEach(({ page }) => page.addInitScript(standInBridge));

const order = (page, kind, path) => page.evaluate((given) => window.seen.handleOrder(given), { kind, path });
const menus = (page) => page.evaluate(() => window.seen.menus);
const marks = async (page) =>
  (await menus(page))?.menus.find(({ label }) => label === "Process")?.groups[0].map(({ done }) => done);

test("the Process menu's marks follow the run, and posting clears them", async ({ page, app }) => {
  await app.openPlain([{ earnings: [{ code: "REG", rate: "20" }] }]);
  await app.visit();
  await expect.poll(() => marks(page)).toEqual([false, false, false]);
  expect((await menus(page)).menus.map(({ label }) => label)).toEqual([
    "Process",
    "Employees",
    "Reports",
    "Banking",
    "Journal",
    "Year end",
    "Company",
    "Utilities",
  ]);
  await order(page, "visit", "run/set-up");
  await press(page, "Go on to hours");
  await expect.poll(() => marks(page)).toEqual([true, false, false]);
  await page.getByLabel(/^Regular hours: /).fill("80");
  await page.keyboard.press("Enter");
  await expect.poll(() => marks(page)).toEqual([true, true, false]);
  await press(page, "Calculate");
  await expect.poll(() => marks(page)).toEqual([true, true, true]);
  await order(page, "visit", "run/post");
  await page.getByRole("checkbox", { name: /New Year's Day/ }).check();
  await press(page, "Post run 2026-1");
  await expect.poll(() => marks(page)).toEqual([false, false, false]);
});

test("About gives the version and the last day of the rates", async ({ page, app }) => {
  await app.visit();
  const cover = "Its tax rates cover pays dated up to Jun 30, 2027.";
  await expect.poll(async () => (await menus(page))?.ratesCover).toContain(cover);
  await order(page, "help");
  await expect(page.getByRole("region", { name: "About Tamarack Payroll" })).toContainText(
    new RegExp(`Version \\d.*${cover}`),
  );
});

test("another payroll opens only after asking about unsaved work", async ({ page, app }) => {
  await app.openPlain([]);
  await app.openSample("employees/1/personal", { employees: 2 });
  await fill(page, { Surname: "Typed" });
  await expect.poll(async () => (await menus(page)).recent).toMatchObject([{}, { company: "Érable & Fils" }]);

  await order(page, "open", join(app.folder, "plain.payroll"));
  await press(page, "Keep editing");
  await expect(page.getByRole("dialog")).toBeHidden();
  await order(page, "open", join(app.folder, "missing.payroll"));
  await press(page, "Discard changes");
  await expect(page.getByText(/missing\.payroll was not found/)).toBeVisible();
  await expect(field(page, "Surname")).toHaveValue("Typed");
  expect((await app.call("payroll.current")).path).toMatch(/sample\.payroll$/);
  await expect(page.getByRole("dialog")).toBeHidden();

  await order(page, "open", join(app.folder, "plain.payroll"));
  await press(page, "Discard changes");
  await expect(page).toHaveTitle("Home · Érable & Fils");
  await order(page, "new");
  await expect(field(page, "Company name")).toBeVisible();
  await expect.poll(() => menus(page)).toMatchObject({ payroll: "none", menus: [] });
});

test("pages that lie different ways are printed as a job each", async ({ page, app }) => {
  await app.openSample("run/send", { employees: 2, runs: 1 });
  await app.call("reports.savePack", { reports: ["register", "stubs"] });
  await page.reload();
  await page
    .getByRole("region", { name: /pack/i })
    .getByRole("button", { name: /^Print/ })
    .click();
  // Letter paper at 200 dots an inch.
  await expect
    .poll(() => page.evaluate(() => window.seen.jobs))
    .toEqual([
      { size: "letter", landscape: true, dots: ["2200 × 1700"] },
      { size: "letter", landscape: false, dots: ["1700 × 2200"] },
    ]);
  await expect(page.locator(".printed-pages")).toHaveCount(0);
});

test("cheques are printed at 600 dots an inch", async ({ page, app }) => {
  await app.openPlain([{ earnings: [{ code: "SALARY", amount: 200_000 }] }]);
  for (const name of ["runs.calculate", "runs.post"]) await app.call(name);
  await app.visit("banking/cheques");
  await press(page, "Print cheques");
  await fill(page, { "Number on the first form in the printer": "101" });
  await press(page, "Number and preview");
  await press(page, "Print");
  await expect.poll(() => page.evaluate(() => window.seen.jobs[0]?.dots)).toEqual(["5100 × 6600"]);
});
