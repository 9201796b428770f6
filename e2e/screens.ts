import { expect } from "@playwright/test";

const below = (base, names) => names.split(" ").map((name) => `${base}/${name}`);

/** Every address that draws a screen of its own. */
const SCREENS = [
  "",
  ...below(
    "run",
    "set-up hours hours/days hours/weeks hours/lines hours/retroactive review post send history history/2026-1",
  ),
  ...below("run", "proposals proposals/time-off"),
  "employees",
  ...below("employees", "2 new groups change roe roe/1 leaving/2"),
  "reports",
  ...below("reports", "register letters lookup-tables parallel-run design/new"),
  ...below("banking", "deposits deposits/profiles cheques"),
  "remittances",
  ...below("journal", "export accrual history translation layouts"),
  ...below("banking/reconciliation", "cheques statement more"),
  ...below("year-end", "checklist checks boxes plans slips filing quebec new-year"),
  ...below(
    "company",
    "details kinds earnings deductions accumulators overtime table classes jobs holidays levies accounts email stationery",
  ),
  ...below(
    "utilities",
    "import export profiles backups users audit calculator verify rates standards opening-balances",
  ),
];
/** Their tabs have no addresses. */
const WITH_INNER_TABS = ["employees/2", "reports/design/new", "employees/roe/1"];
/** F8 opens a dialog on these. */
const WITH_DIALOGS = [
  ...below("company", "earnings deductions accumulators"),
  "banking/deposits/profiles",
  "utilities/users",
];

/** Counts the commands under way, because many screens draw before all of their answers are in. */
function watchCommands(page) {
  const underWay = new Set();
  page.on("request", (request) => underWay.add(request));
  for (const event of ["requestfinished", "requestfailed"]) page.on(event, (request) => underWay.delete(request));
  const drawn = () => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  return async () => {
    await expect(async () => {
      await drawn();
      expect(underWay.size).toBe(0);
      await drawn();
      expect(underWay.size).toBe(0);
    }).toPass({ intervals: [20], timeout: 30_000 });
    await expect(page.getByRole("status", { name: /^(Loading|Chargement)$/ })).toHaveCount(0);
  };
}

/** Shows each screen in turn, on a small company with a calculated run, and gives `check` its name. */
export async function onEveryScreen(page, app, check) {
  const settled = watchCommands(page);
  async function look(name) {
    await settled();
    await expect(page.getByRole("heading", { level: 1 }).first()).toBeVisible();
    await check(name);
  }
  for (const screen of ["", "new"]) {
    await app.visit(screen);
    await look(`welcome/${screen}`);
  }
  await app.call("payroll.createSample", { employees: 4, runs: 2 });
  await app.call("roe.start", {
    employeeId: 1,
    reason: "E00",
  });
  await app.call("runs.calculate");
  await page.reload();
  for (const screen of SCREENS) {
    await app.visit(screen);
    await look(screen || "home");
    if (WITH_INNER_TABS.includes(screen)) {
      for (const tab of (await page.getByRole("tab").all()).slice(1)) {
        await tab.click();
        await look(`${screen}: ${await tab.textContent()}`);
      }
    }
    if (WITH_DIALOGS.includes(screen)) await inDialog("F8", `${screen}: add`);
  }
  await inDialog("F1", "help");
  await inDialog("Control+k", "finder");
  await app.call("users.save", { id: "clerk" });
  // A new tab must say who is at it.
  await page.addInitScript(() => sessionStorage.clear());
  await page.reload();
  await expect(page.getByRole("dialog", { name: /^(Sign in|Se connecter)$/ })).toBeVisible();
  await look("sign-in");

  async function inDialog(key, name) {
    await page.keyboard.press(key);
    await expect(page.getByRole("dialog")).toHaveCSS("opacity", "1");
    await look(name);
    await page.keyboard.press("Escape");
    await expect(page.getByRole("dialog")).toBeHidden();
  }
}
