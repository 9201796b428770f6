import { expect } from "@playwright/test";
import { test } from "./fixtures.ts";
import { onEveryScreen } from "./screens.ts";

/** Zoom halves the room that a page is told it has. */
const WINDOWS = {
  "1280 x 720": { width: 1280, height: 720 },
  "1024 x 700": { width: 1024, height: 700 },
  "200% zoom": { width: 640, height: 360 },
};

/** Runs in the page. A table may scroll sideways in its own box; a screen or a dialog may not, nor cut a button's words. */
function overflows() {
  const parts = "html, .screen, .side-bar, [role=dialog], .help-pages article, .mantine-Button-label";
  return [...document.querySelectorAll(parts)]
    .filter((part) => part.scrollWidth > part.clientWidth + 1)
    .map((part) => `${part.tagName} "${part.textContent.slice(0, 30)}" by ${part.scrollWidth - part.clientWidth}`);
}

/** Runs in the page. A table's fixed columns can leave no room for its others, with no overflow to show for it. */
function squeezedFields() {
  return [...document.querySelectorAll("select, input.mantine-Input-input:not([type=hidden])")]
    .filter((field) => field.checkVisibility() && field.offsetWidth < 60)
    .map((field) => `${field.ariaLabel ?? field.labels[0]?.textContent} is ${field.offsetWidth} wide`);
}

/** Runs in the page. An amount that ends in an ellipsis reads as another amount. */
function cutAmounts() {
  function isCut(cell) {
    const text = new Range();
    text.selectNodeContents(cell);
    const { paddingLeft, paddingRight } = getComputedStyle(cell);
    const room = cell.getBoundingClientRect().width - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight);
    return text.getBoundingClientRect().width > room + 0.5;
  }
  return [...document.querySelectorAll(".list td")]
    .filter((cell) => /^[-−+]?[\d\s,]+[.,]\d\d$/.test(cell.textContent) && isCut(cell))
    .map((cell) => cell.textContent);
}

for (const language of ["en", "fr"]) {
  test(`no screen overflows sideways at 1280 x 720, at 200% zoom of that, or at 1024 x 700 (${language})`, async ({
    page,
    app,
  }) => {
    test.slow();
    await app.call("language.set", { language });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await onEveryScreen(page, app, async (name) => {
      for (const [size, viewport] of Object.entries(WINDOWS)) {
        await page.setViewportSize(viewport);
        expect.soft(await page.evaluate(overflows), `${name} at ${size}`).toEqual([]);
        expect.soft(await page.evaluate(squeezedFields), `${name} at ${size}`).toEqual([]);
        expect.soft(await page.evaluate(cutAmounts), `${name} at ${size}`).toEqual([]);
      }
    });
    await expect(page.locator("html")).toHaveAttribute("lang", `${language}-CA`);
  });
}
