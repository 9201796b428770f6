import type { Locator, Page } from "@playwright/test";

/** What a scene works with. Labels are given in English, whatever the language of the window. */
export interface Stage {
  page: Page;
  call(command: string, input?: object): Promise<unknown>;
  visit(screen: string): Promise<void>;
  /** The window's words for an English sentence. */
  words(english: string): string;
  /** Waits until the window has had all of its answers. */
  settle(): Promise<void>;
  /** Saves the screen, or the dialog that is open, under this name. `height` keeps only the top of a screen. */
  take(name: string, height?: number): Promise<void>;
}

/** The sample's driver, who is paid by the hour in Ontario. */
const DRIVER = 5;

/** Goes through the sample company, and takes each picture of the guides on the way. */
export async function takePictures({ page, call, visit, words, settle, take }: Stage): Promise<void> {
  const field = (label: string): Locator =>
    page.getByLabel(words(label), { exact: true }).and(page.locator(":not([role=listbox])"));
  const press = (label: string): Promise<void> =>
    page
      .getByRole("button", { name: words(label), exact: true })
      .first()
      .click();
  const openTab = (label: string): Promise<void> => page.getByRole("tab", { name: words(label), exact: true }).click();
  async function takeScreen(screen: string, name: string, height?: number): Promise<void> {
    await visit(screen);
    await take(name, height);
  }

  await takeScreen("new", "new-payroll");
  await call("payroll.createSample", { employees: 5, runs: 3 });
  await takeScreen("utilities/import", "import", 340);
  await takeScreen("employees/new", "new-employee");

  await visit(`employees/${DRIVER}`);
  await press("Give a raise");
  await field("New rate").fill("25.35");
  await field("Takes effect on").fill("2026-02-01");
  await take("raise");
  await press("Cancel");
  await press("Discard changes");

  await visit(`employees/${DRIVER}`);
  await openTab("Totals");
  await take("totals");
  await press("Add pay or a deduction");
  await field("What is it?").waitFor();
  await take("add-pay");

  await takeScreen("run/hours", "hours");
  await takeScreen("run/proposals", "proposals");
  await call("proposals.acceptAll");
  await call("runs.calculate");
  await takeScreen("run/review", "review");
  await call("runs.post");
  await takeScreen("run/send", "send-out");

  await visit("run/hours/days");
  await press("The week after");
  await settle();
  const cells = page.locator(`[data-cell^="${DRIVER - 1} "]`);
  for (let day = 0; day < 5; day += 1) {
    await cells.nth(day + 1).fill("10");
    await page.keyboard.press("Tab");
  }
  await take("days");

  await visit("run/set-up");
  await field("Type of run").selectOption("additional");
  await take("bonus");

  await visit(`run/history/2026-4/${DRIVER}`);
  await page
    .getByRole("dialog")
    .getByLabel(`${words("Hours")} 1`, { exact: true })
    .fill("84");
  await page.getByRole("dialog").getByText(words("Difference"), { exact: true }).waitFor();
  await take("correct");

  await takeScreen("remittances", "remittances");
  await takeScreen(`employees/leaving/${DRIVER}`, "leaving", 440);
  await takeScreen("year-end/checklist", "year-end");
  // Lower down, this screen names a folder of the computer that takes the picture.
  await takeScreen("utilities/backups", "backups", 340);
}
