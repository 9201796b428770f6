import { expect } from "@playwright/test";
import { field, fill, heading, openTab, press, saveDialog, saved, test } from "./fixtures.ts";
import {
  CAR_A_YEAR,
  CHRISTMAS_WAGES,
  CLEOS_BOXES,
  INCOMES,
  NOVEMBERS_REMITTANCE,
  STAFF,
  sum,
  usualPay,
} from "./restaurant/figures.ts";
import { fillHire, go, listed, moveIn, open } from "./restaurant/moving-in.ts";

/** Runs in the page. Counts each press of the mouse, and each box that is typed in or chosen from. */
function countEffort() {
  const typedIn = new WeakSet();
  window.effort = { clicks: 0, fields: 0 };
  addEventListener("click", ({ isTrusted, detail }) => (effort.clicks += Number(isTrusted && detail > 0)), true);
  addEventListener(
    "input",
    ({ target }) => {
      if (!typedIn.has(target) && !["checkbox", "radio"].includes(target.type)) effort.fields += 1;
      typedIn.add(target);
    },
    true,
  );
}

const HOURLY = ["Cleo", "Dev", "Eli", "Fay"];
const shown = (dollars) => dollars.toLocaleString("en-CA", { minimumFractionDigits: 2 });
const row = (page, name) => page.getByRole("row", { name });

async function enterHours(page, names = HOURLY) {
  await go(page, "Pay run");
  await press(page, "Go on to hours");
  for (const name of names) {
    const { hours, tips } = STAFF[name];
    await field(page, `Regular hours: ${listed(name)}`).fill(String(hours));
    if (tips) await field(page, `Tips that the employer pays out: ${listed(name)}`).fill(String(tips));
  }
}

async function acceptProposals(page, { needAgreement = false } = {}) {
  await press(page, "Calculate");
  await page.getByText("Open the proposals").first().click();
  await page.getByRole("button", { name: /^Accept all/ }).click();
  if (needAgreement) await press(page, "They have agreed");
  await expect(page.getByRole("button", { name: /^Accept all/ })).toBeHidden();
}

async function calculateAndPost(page, run, nets = {}) {
  await press(page, "Calculate");
  for (const [name, net] of Object.entries(nets))
    await expect(page.getByRole("table", { name: "Payments" }).getByRole("row", { name })).toContainText(shown(net));
  await press(page, "Go on to posting");
  await press(page, `Post run ${run}`);
  await expect(page.getByText(`Run ${run} is posted.`)).toBeVisible();
}

test("a restaurant moves in in November, and reaches right T4s with only the window", async ({ page, app }) => {
  test.slow();
  await page.addInitScript(countEffort);
  const efforts = {};
  async function stage(name, work) {
    await test.step(name, work);
    efforts[name] = await page.evaluate(() => {
      const counted = window.effort;
      window.effort = { clicks: 0, fields: 0 };
      return counted;
    });
  }
  await app.visit();
  await stage("moving in", () => moveIn(page, app));

  await stage("the first pay", async () => {
    await enterHours(page);
    await calculateAndPost(
      page,
      "2026-1",
      Object.fromEntries(Object.entries(STAFF).map(([name, terms]) => [name, usualPay(terms).net])),
    );
  });

  await stage("a hire in the middle of a period, and a pay", async () => {
    await go(page, "Employees");
    await press(page, "Add employee");
    await fillHire(page, "Gus", 7, "2026-11-23", { salary: 39_000 });
    await press(page, "Save");
    await expect(heading(page, listed("Gus"))).toBeVisible();
    await enterHours(page);
    await acceptProposals(page);
    await calculateAndPost(page, "2026-2");
  });

  await stage("a correction", async () => {
    await go(page, "Pay run");
    await press(page, "History and corrections");
    await press(page, "2026-2");
    await press(page, `Correct the pay of ${listed("Eli")}`);
    await fill(page, { "Hours 1": "84", "Pay date": "2026-12-04" });
    await expect(row(page, /^Gross pay/)).toHaveText(/1,760.00.*1,848.00.*88.00/);
    await page.keyboard.press("F10");
    await press(page, "Post run 2026-3");
    await expect(page.getByText("Run 2026-3 is posted.")).toBeVisible();
  });

  await stage("a back-dated raise", async () => {
    await open(page, "Fay");
    await press(page, "Give a raise");
    await fill(page, { "New rate": "19", "Takes effect on": "2026-11-15" });
    await saveDialog(page);
    await expect(page.getByText("They are owed 50.00 of retroactive pay.")).toBeVisible();
    await press(page, "Pay it");
  });

  await stage("a leaver, and a pay", async () => {
    await open(page, "Dev");
    await press(page, "Leaving");
    await press(page, "Last day and reason");
    await field(page, "Reason").selectOption("E00");
    await fill(page, { "Last day for which paid": "2026-12-12" });
    await saveDialog(page);
    await press(page, "Final pay");
    await saveDialog(page);
    await enterHours(page);
    await calculateAndPost(page, "2026-4");
  });

  await stage("a bonus", async () => {
    await go(page, "Pay run");
    await press(page, "A bonus or missed hours");
    await expect(field(page, "Type of run")).toHaveValue("additional");
    await press(page, "Go on to hours");
    await field(page, `Bonus: ${listed("Ben")}`).fill("1000");
    await calculateAndPost(page, "2026-5");
  });

  await stage("Christmas", async () => {
    await enterHours(page, ["Cleo", "Eli", "Fay"]);
    await acceptProposals(page, { needAgreement: true });
    await calculateAndPost(page, "2026-6");
  });

  await stage("the remittance", async () => {
    await go(page, "Remittances");
    const november = row(page, /^Nov 1, 2026 to Nov 30, 2026 CRA/);
    await expect(november).toContainText(shown(NOVEMBERS_REMITTANCE));
    await november.getByRole("button").click();
    await press(page, "Record the payment");
    await expect(november).toContainText(`${shown(NOVEMBERS_REMITTANCE)}0.00`);
  });

  await stage("the journal", async () => {
    await go(page, "Journal");
    const [, ...lines] = String(await saved(page, "Save the journal"))
      .trim()
      .split("\r\n")
      .map((line) => line.split(","));
    const [debits, credits] = [2, 3].map((column) => sum(lines.map((line) => Number(line[column]))));
    expect(debits).toBe(credits);
    expect(Number(lines.find(([, name]) => name === "Wages and salaries")[2])).toBe(CHRISTMAS_WAGES);
    // The adjustments that hold EI history have no entry.
    await expect(field(page, "From run").locator("option")).toHaveCount(6);
  });

  await stage("the T4s", async () => {
    await go(page, "Year end");
    await press(page, "Create the slips");

    await openTab(page, "Pension and dental");
    await field(page, "For everyone else").selectOption("1");
    await press(page, "Save");
    await openTab(page, "Filing");
    await fill(page, { Name: "Pat Sample", Telephone: "613 555 0100", Email: "pat@example.com" });
    await press(page, "Save");
    await expect(page.getByText("Saved.")).toHaveCount(2);
    const file = String(await saved(page, "Write the T4 file (7)"));
    const slipOf = (name) => file.split("<T4Slip>").find((slip) => slip.includes(`>${name}<`));
    const box = (name, tag) => Number(new RegExp(`<${tag}>([\\d.]+)`).exec(slipOf(name))[1]);
    expect(Object.fromEntries(Object.keys(INCOMES).map((name) => [name, box(name, "empt_incamt")]))).toEqual(INCOMES);
    expect({
      16: box("Cleo", "cpp_cntrb_amt"),
      18: box("Cleo", "empe_eip_amt"),
      22: box("Cleo", "itx_ddct_amt"),
    }).toEqual(CLEOS_BOXES);
    expect(box("Ana", "prsnl_vhcl_amt")).toBe(CAR_A_YEAR);
  });

  expect((await app.call("payroll.verify")).sound).toBe(true);
  await test.info().attach("clicks and fields", { body: JSON.stringify(efforts), contentType: "text/plain" });
  expect(efforts["moving in"].clicks).toBeLessThanOrEqual(50);
  // Nine for each person, 49 balances, and 23 for the company and its benefits.
  expect(efforts["moving in"].fields).toBeLessThanOrEqual(126);
});
