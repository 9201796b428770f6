import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { sinOf } from "../../core/testing/sins.ts";
import { field, fill, heading, press, saveDialog } from "../fixtures.ts";
import { EARLIER_PAYS, STAFF, usualPay } from "./figures.ts";

const SURNAME = "Roy";
export const listed = (name) => `${SURNAME}, ${name}`;
export const go = (page, section) =>
  page.getByRole("navigation", { name: "Sections" }).getByRole("link", { name: section }).click();

export async function open(page, name) {
  await go(page, "Employees");
  await press(page, listed(name));
  await expect(heading(page, listed(name))).toBeVisible();
}

export async function fillHire(page, name, number, startDate, { salary, rate }) {
  await expect(field(page, "Surname")).toHaveValue("");
  await fill(page, {
    "Given name": name,
    Surname: SURNAME,
    SIN: sinOf(number),
    "Birth date": "1990-03-24",
    "Street address": `${number} Main St`,
    City: "Perth",
    "Postal code": "K7H 1A1",
    "Start date": startDate,
    ...(salary ? { "Or salary a year": String(salary) } : { "Hourly rate": String(rate) }),
  });
}

async function add(page, words, values, warning) {
  await press(page, "Add pay or a deduction");
  await field(page, "What is it?").fill(words);
  await page.keyboard.press("Enter");
  await expect(field(page, "Name on stubs")).toBeVisible();
  await values?.();
  await press(page, "Add");
  if (warning) {
    await expect(page.getByText(warning)).toBeVisible();
    await press(page, "Save as it is");
  }
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

async function makePayroll(page) {
  await page.getByRole("button", { name: "New payroll" }).click();
  await fill(page, {
    "Company name": "The Mill Bistro",
    "CRA payroll account": "123456782RP0001",
    "Street address": "2 Mill Rd",
    City: "Perth",
    "Postal code": "K7H 1A1",
  });
  await expect(field(page, "Province of employment")).toHaveValue("ON");
  await press(page, "Next");
  await fill(page, { "First pay date": "2026-11-18", "End of the first period": "2026-11-14" });
  await press(page, "Next");
  await expect(heading(page, "Starter codes")).toBeVisible();
  await press(page, "Next");
  await press(page, "Create payroll");
}

async function hireEveryone(page) {
  await press(page, "Add an employee");
  const give = (...what) => add(page, ...what);
  const extras = {
    async Ana() {
      await give(
        "company car",
        async () => {
          await fill(page, {
            "What the car cost": "40000",
            "Personal kilometres": "10000",
            "Business kilometres": "20000",
          });
          await field(page, "The job requires the car").check();
        },
        "give the benefit so far among their opening balances",
      );
      await give("life insurance", () => fill(page, { "Value each pay": "20" }));
    },
    Ben: () => give("group RRSP", () => fill(page, { "Amount each pay": "60", "We match this percent of it": "100" })),
    Eli: () =>
      give("garnishment", () =>
        fill(page, { "Amount each pay": "100", "Paid over to": "Small Claims Court", "File number": "SC-26-1" }),
      ),
  };
  const people = Object.entries(STAFF);
  for (const [place, [name, terms]] of people.entries()) {
    await fillHire(page, name, place + 1, "2025-06-02", terms);
    const isLast = place === people.length - 1;
    await press(page, extras[name] || isLast ? "Save" : "Save and add another");
    if (!extras[name] && !isLast) continue;
    await expect(heading(page, listed(name))).toBeVisible();
    await extras[name]?.();
    if (isLast) break;
    await go(page, "Employees");
    await press(page, "Add employee");
  }
}

async function enterBalances(page) {
  await press(page, "Enter the balances");
  for (const [name, terms] of Object.entries(STAFF)) {
    const { salary, wages, hours = 80, tips, benefits, deductions } = terms;
    const { tax, cpp, ei, net } = usualPay(terms);
    const aPay = {
      [salary ? "Salary" : "Regular hours"]: wages,
      ...(tips && { "Tips that the employer pays out": tips }),
      "Federal tax": tax,
      CPP: cpp,
      EI: ei,
      ...benefits,
      ...deductions,
      "Vacation pay held": wages * 0.04,
      "Net pay": net,
      "Hours worked": hours,
    };
    for (const [column, amount] of Object.entries(aPay))
      await field(page, `${column}: ${listed(name)}`).fill((amount * EARLIER_PAYS).toFixed(2));
  }
  await press(page, "Save");
  await expect(page.getByText("Saved the opening balances.")).toBeVisible();
}

/** From an empty folder to a payroll that is ready for its first pay, by Home's checklist. It pays by cheque. */
export async function moveIn(page, app) {
  await makePayroll(page);
  await press(page, "Choose kinds of pay");
  await add(page, "tips");
  await go(page, "Home");
  await press(page, "Enter the rates");
  await press(page, "Add a class");
  await fill(page, { "Rate per 100 1": "1.00" });
  await press(page, "Save");
  await expect(page.getByText("Saved.")).toBeVisible();
  await go(page, "Home");
  await hireEveryone(page);
  await go(page, "Home");
  await enterBalances(page);
  await go(page, "Home");
  await field(page, "Done: Your bank").check();
  await press(page, "Choose a place");
  await press(page, "Choose a folder");
  mkdirSync(join(app.folder, "backups"));
  await fill(page, { "Folder for backups": join(app.folder, "backups") });
  await saveDialog(page);
  await go(page, "Home");
}
