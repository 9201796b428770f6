import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";

/** axe finds no serious fault in what the page shows now. */
export async function expectAccessible(page, what) {
  // Text that is fading in or out has a contrast that it does not keep.
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(".mantine-Notification-root { transition: none !important }");
    document.adoptedStyleSheets = [sheet];
  });
  await expect(page.getByRole("status", { name: "Loading" })).toHaveCount(0);
  // The legacy mode opens no second page for each check, and the window has no frames.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect
    .soft(
      serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      what,
    )
    .toEqual([]);
}
