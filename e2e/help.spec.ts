import { expect } from "@playwright/test";
import { expectAccessible } from "./accessible.ts";
import { field, heading, press, test } from "./fixtures.ts";

const helpIn = (page) => page.getByRole("dialog", { name: "Help" });

test("F1 opens the manual at the screen's topic, and its links and search stay inside it", async ({ page, app }) => {
  const origins = new Set();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await app.openSample("year-end/filing", { employees: 2 });
  await expect(heading(page, "Year end")).toBeVisible();
  await page.keyboard.press("F1");
  const help = helpIn(page);
  await expect(heading(help, "Filing")).toBeInViewport();
  await expect(help.getByRole("article")).toBeFocused();
  await expectAccessible(page, "help");

  await field(help, "Search the manual").fill("tamarack deductions routes");
  await expect(help.getByRole("button", { name: "Year end" })).toBeHidden();
  await press(help, "Command line");
  await help.locator('a[href="pay-run.md#types-of-run"]').first().click();
  await expect(heading(help, "Types of run")).toBeInViewport();
  await expect(page).toHaveURL(/#\/year-end\/filing$/);
  expect([...origins]).toEqual([new URL(page.url()).origin]);
});

test("help over a dialog leaves it as it was", async ({ page, app }) => {
  await app.openSample("company/jobs", { employees: 2 });
  await page.getByRole("button", { name: /^Add/ }).first().waitFor();
  await page.keyboard.press("F8");
  const typed = page.getByRole("dialog").getByRole("textbox").first();
  await typed.fill("77");
  await page.keyboard.press("F1");
  await expect(heading(helpIn(page), "Jobs")).toBeInViewport();
  await page.keyboard.press("F10");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(1);
  await expect(typed).toBeFocused();
  await expect(typed).toHaveValue("77");
  await expect(page.locator("[aria-invalid=true]")).toHaveCount(0);

  // Escape asks about the typing, and a second Escape takes back only the question.
  await page.keyboard.press("Escape");
  const question = page.getByRole("dialog", { name: "Discard your changes?" });
  await expect(question.locator(":focus")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(question).toBeHidden();
  await expect(typed).toHaveValue("77");
});

test("the guides come first, with their pictures, in the language of the window", async ({ page, app }) => {
  const help = page.getByRole("dialog");
  const pictureWidth = () =>
    help
      .getByRole("article")
      .getByRole("img")
      .first()
      .evaluate((image) => image.naturalWidth);
  await app.openSample("remittances", { employees: 2, runs: 0 });
  await expect(heading(page, "Remittances")).toBeVisible();
  await page.keyboard.press("F1");
  await expect(heading(help, "Remit to the CRA")).toBeVisible();
  await expect.poll(pictureWidth).toBeGreaterThan(0);
  await expect(help.getByRole("navigation").getByRole("button").first()).toHaveText("Set up a payroll");
  await expectAccessible(page, "guide");

  await app.call("language.set", { language: "fr" });
  await page.reload();
  await expect(page.getByRole("link", { name: "Accueil" })).toBeVisible();
  await page.keyboard.press("F1");
  await expect(heading(help, "Faire un versement à l’ARC")).toBeVisible();
  await expect.poll(pictureWidth).toBeGreaterThan(0);
  const inEnglishOnly = help.getByText("Cette page n’existe qu’en anglais.");
  await help.locator('a[href="run-a-pay.md"]').click();
  await expect(heading(help, "Faire une paie normale")).toBeVisible();
  await expect(inEnglishOnly).toBeHidden();
  await help.locator('a[href="../../reference/pay-run.md"]').click();
  await expect(heading(help, "Running a pay")).toBeVisible();
  await expect(inEnglishOnly).toBeVisible();
});
