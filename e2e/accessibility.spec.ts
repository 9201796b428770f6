import { expect } from "@playwright/test";
import axe from "axe-core";
import { test } from "./fixtures.ts";
import { onEveryScreen } from "./screens.ts";

/** Runs in the page. Only contrast differs with the colours, so the second pass checks nothing else. */
async function seriousFaults(isSecondPass) {
  const runOnly = isSecondPass ? ["color-contrast", "link-in-text-block"] : undefined;
  const { violations } = await window.axe.run(document, { resultTypes: ["violations"], ...(runOnly && { runOnly }) });
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

test("no screen has a serious fault of accessibility, in light or dark colours", async ({ page, app }) => {
  test.slow();
  // Loaded once, and not for each screen as `expectAccessible` would.
  await page.addInitScript(axe.source);
  await page.emulateMedia({ reducedMotion: "reduce" });
  let schemes = ["light", "dark"];
  await onEveryScreen(page, app, async (name) => {
    for (const [pass, colorScheme] of schemes.entries()) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator("html")).toHaveAttribute("data-mantine-color-scheme", colorScheme);
      // A colour on its way from one scheme to the other belongs to neither.
      await page.evaluate(() => {
        for (const each of document.getAnimations()) if (each instanceof CSSTransition) each.finish();
      });
      expect.soft(await page.evaluate(seriousFaults, pass > 0), `${name}, ${colorScheme}`).toEqual([]);
    }
    schemes = schemes.toReversed();
  });
});
