import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { MAIL_PASSWORD, startMailServer } from "../core/testing/mail-server.ts";
import { expectAccessible } from "./accessible.ts";
import { field, fill, heading, openTab, press, saveDialog, saved, test } from "./fixtures.ts";

const ACCOUNT = { institution: "004", transit: "00012", account: "0012345" };
const BANK = {
  originatorId: "ABC1234567",
  dataCentre: "00320",
  shortName: "Érable",
  longName: "Érable & Fils",
  returnAccount: ACCOUNT,
};
const WORKER = {
  earnings: [{ code: "REG", rate: "25", hours: "76" }],
  birthDate: "1990-03-24",
  bankAccounts: [ACCOUNT],
};

async function paidOnce(app, employees) {
  await app.openPlain(employees);
  await app.call("bank.saveProfile", BANK);
  for (const name of ["runs.calculate", "runs.post", "bank.export"]) await app.call(name);
}

const step = (page, name) => page.getByRole("listitem", { name, exact: true });

test("a usual fortnight takes at most 12 clicks from Home to everything sent and backed up", async ({ page, app }) => {
  const server = await startMailServer({ authOptional: false });
  try {
    const account = (number) => [{ ...ACCOUNT, account: `00${number}` }];
    await paidOnce(app, [
      ...[1, 2, 3, 4, 5, 6].map((number) => ({
        ...WORKER,
        email: `person${number}@example.com`,
        bankAccounts: account(number),
      })),
      { ...WORKER, bankAccounts: [] },
    ]);
    await app.call("cheques.print", { firstNumber: 101 });
    mkdirSync(join(app.folder, "second"));
    await app.call("backups.setSecondPlace", { folder: join(app.folder, "second") });
    await page.addInitScript(() => {
      Object.assign(window, { clicks: 0, prints: 0, print: () => (window.prints += 1) });
      // Pressing Enter in a form makes a click too, with no count of presses.
      addEventListener("click", ({ isTrusted, detail }) => (window.clicks += Number(isTrusted && detail > 0)), true);
    });
    await app.visit("company/email");
    await field(page, "Send e-mail").selectOption("server");
    await fill(page, {
      "Sender's address": "pay@example.com",
      "Mail server": "127.0.0.1",
      Port: String(server.port),
      "User name": "pay",
    });
    await expect(page.getByText("A password is recommended.")).toBeVisible();
    await expectAccessible(page, "mail-set-up");
    await field(page, "Lock each attachment with").selectOption("birth-date");
    await page.keyboard.press("F10");
    await press(page, "Send a test message");
    for (const [password, asked] of [
      ["wrong", "Enter the mail password"],
      [MAIL_PASSWORD, "did not accept"],
    ]) {
      await expect(page.getByText(asked)).toBeVisible();
      await field(page, "Mail password").fill(password);
      await page.keyboard.press("Enter");
    }
    await expect(page.getByText("A test message was sent to pay@example.com.")).toBeVisible();

    await app.visit();
    await page.reload();
    await expect(page.getByRole("group", { name: "2026-1" })).toContainText("pay stubs, journal entry");
    await expectAccessible(page, "home");
    await press(page, "Start the pay run");
    await press(page, "Go on to hours");
    await press(page, "Calculate");
    await press(page, "Go on to posting");
    await press(page, "Post run 2026-2");
    await expect(step(page, "Bank file")).toContainText("Upload it to the bank by Jan 21, 2026.");
    await expectAccessible(page, "send-out");
    await press(page, "Make the bank file");
    await saved(page, "Save the bank file");
    await expect(field(page, "Number on the first form in the printer")).toHaveValue("102");
    await press(page, "Print cheques");
    await expect(step(page, "Cheques")).toContainText("Done · supervisor");
    await press(page, "E-mail (6)");
    await field(page, "Mail password").fill(MAIL_PASSWORD);
    await page.keyboard.press("Enter");
    await expect(page.getByText("Messages sent: 6.")).toBeVisible();
    await press(page, "Print the rest (1)");
    await saved(page, "Save the journal");
    await expect(page.getByText("Everything has been sent out.")).toBeVisible();
    await expect(page.getByRole("img", { name: "Done" })).toHaveCount(5);
    expect(await page.evaluate(() => [window.clicks, window.prints])).toEqual([11, 2]);
    expect(server.messages).toHaveLength(7);
    await expectAccessible(page, "sent");

    await press(page, "Who gets what");
    await expectAccessible(page, "recipients");
    await press(page, "Surname1: Preview");
    await expect(page.getByText("Its password is your date of birth")).toBeVisible();
    await expectAccessible(page, "preview");

    await app.visit();
    await press(page, "Send it out");
    for (const name of ["Pay stubs", "Journal entry"]) {
      await press(page, `Mark: ${name}`);
      await page.getByRole("menuitem", { name: "Not needed" }).click();
      await expect(step(page, name)).toContainText("Not needed · supervisor");
    }
    expect(await app.call("sendOut.unfinished")).toEqual([]);
  } finally {
    await server.close();
  }
});

test("a pay is corrected from the history, and only the difference is paid", async ({ page, app }) => {
  await paidOnce(app, [WORKER]);
  await app.visit("run");
  await press(page, "History and corrections");
  await press(page, "2026-1");
  await expectAccessible(page, "history");
  await press(page, "Correct the pay of Surname1");
  await expect(page.getByText("Regular hours: 76.00 hours, as usual.")).toBeVisible();
  await expectAccessible(page, "as-keyed");
  await press(page, "Regular hours: Change");
  await expect(field(page, "Hours 1")).toHaveValue(/^76/);
  await fill(page, { "Hours 1": "80", "Pay date": "2026-01-13" });
  await expect(page.getByRole("row", { name: /^Gross pay/ })).toHaveText(/1,900.00.*2,000.00.*100.00/);
  await expectAccessible(page, "correct");
  await openTab(page, "Tax facts");
  await expect(field(page, "Additional tax each pay")).toBeVisible();
  await page.keyboard.press("F10");
  await expect(heading(page, "Surname1: correction of run 2026-1")).toBeVisible();
  await expectAccessible(page, "correction");
  await press(page, "Post run 2026-2");
  const { net } = await app.call("runs.summary", { run: "2026-2" });
  // 100.00, less 5.95 of CPP, 1.63 of EI and the tax on it, which is under a quarter at this wage.
  expect(net).toBeGreaterThan(6742);
  expect(net).toBeLessThan(9242);
  await expect(step(page, "Bank file")).toContainText(`${(net / 100).toFixed(2)} goes by direct deposit.`);
  await press(page, "Open the stubs");
  await expect(page.getByRole("dialog").locator("canvas")).toBeVisible();
  await expectAccessible(page, "stub");
});

test("an overpayment waits on Home for consent, and a returned deposit is paid again", async ({ page, app }) => {
  await paidOnce(app, [WORKER]);
  await app.call("corrections.calculate", { employeeId: 1, lines: [{ code: "REG", hours: "70" }] });
  await app.call("runs.post");
  await app.visit();
  await press(page, "Recover it from pay");
  await fill(page, {
    "Amount from each pay": "25",
    "Date that they agreed": "2026-01-12",
    "How they agreed": "Letter",
  });
  await saveDialog(page);
  await expect(page.getByText("25.00 comes off each pay, as they agreed on Jan 12, 2026.")).toBeVisible();
  await press(page, "Write it off");
  await fill(page, { Reason: "Our mistake" });
  await expectAccessible(page, "write-off");
  await saveDialog(page);
  await expect(heading(page, "Overpayments")).toBeHidden();

  await app.visit("run/history/2026-1");
  await press(page, "Deposit came back: Surname1");
  await field(page, "Pay what is owed").selectOption("cheque");
  await page.keyboard.press("F10");
  await page.getByRole("button", { name: /^Post run/ }).click();
  await expect(step(page, "Cheques")).toContainText(/To print: 1, for 1,5\d\d.\d\d/);

  await app.call("slips.create", { year: 2026 });
  await app.visit("year-end/slips");
  await press(page, "E-mail T4s");
  await field(page, "Surname1 has agreed to a T4 by e-mail").click();
  await expect(field(page, "Surname1 has agreed to a T4 by e-mail")).toBeChecked();
});
