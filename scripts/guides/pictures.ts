// Retakes the pictures of docs/guides from the sample company, in English and in French.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Browser, chromium, type Page, type Request } from "@playwright/test";
import { startApp } from "../../cli/testing/tamarack.ts";
import { findBrowser } from "../browser.ts";
import { takePictures } from "./scenes.ts";

const at = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const WINDOW = { width: 1280, height: 680 };
const FOLDERS = { en: at("docs/guides/pictures"), fr: at("docs/guides/fr/pictures") };
const FRENCH: Record<string, string> = JSON.parse(readFileSync(at("assets/translations/fr.json"), "utf8"));
/** Longer than a dialog's fade, and than the pause after typing before a preview is asked for. */
const QUIET_MILLISECONDS = 600;

/** Gives a function that waits until the window has had all of its answers. */
function watchRequests(page: Page): () => Promise<void> {
  const underWay = new Set<Request>();
  page.on("request", (request) => underWay.add(request));
  page.on("requestfinished", (request) => underWay.delete(request));
  page.on("requestfailed", (request) => underWay.delete(request));
  page.on("domcontentloaded", () => underWay.clear());
  return async () => {
    await page.getByRole("heading", { level: 1, includeHidden: true }).first().waitFor();
    do await page.waitForTimeout(QUIET_MILLISECONDS);
    while (underWay.size > 0);
  };
}

/** The screen, or its open dialog, as WebP, which is smaller than Playwright's own PNG. */
async function capture(page: Page, height = WINDOW.height): Promise<Buffer> {
  const dialog = page.getByRole("dialog");
  const box = (await dialog.count()) > 0 ? await dialog.boundingBox() : null;
  const session = await page.context().newCDPSession(page);
  const clip = { ...(box ?? { x: 0, y: 0, width: WINDOW.width, height }), scale: 1 };
  const { data } = await session.send("Page.captureScreenshot", { format: "webp", quality: 75, clip });
  await session.detach();
  return Buffer.from(data, "base64");
}

async function retake(browser: Browser, language: keyof typeof FOLDERS): Promise<void> {
  const home = mkdtempSync(join(tmpdir(), "tamarack-"));
  const { address, stop } = await startApp(home, "serve");
  try {
    const page = await browser.newPage({ viewport: WINDOW, locale: `${language}-CA`, reducedMotion: "reduce" });
    // A scene may leave a form half filled.
    page.on("dialog", (question) => question.accept());
    const settle = watchRequests(page);
    mkdirSync(FOLDERS[language], { recursive: true });
    await takePictures({
      page,
      settle,
      words: (english) => (language === "fr" ? (FRENCH[english] ?? english) : english),
      async call(command, input = {}) {
        const response = await fetch(`${address}api/${command}`, { method: "POST", body: JSON.stringify(input) });
        const { result, error } = (await response.json()) as { result: unknown; error?: { message: string } };
        if (error) throw new Error(`${command}: ${error.message}`);
        return result;
      },
      async visit(screen) {
        // A new page load, so that nothing typed or read earlier is still on the screen.
        await page.goto("about:blank");
        await page.goto(`${address}#/${screen}`);
      },
      async take(name, height) {
        await page.mouse.move(0, 0);
        await settle();
        writeFileSync(join(FOLDERS[language], `${name}.webp`), await capture(page, height));
        console.log(`${language}: ${name}`);
      },
    });
    await page.close();
  } finally {
    await stop();
    rmSync(home, { recursive: true, force: true });
  }
}

const browser = await chromium.launch({ executablePath: findBrowser(), args: ["--disable-gpu"] });
try {
  await retake(browser, "en");
  await retake(browser, "fr");
} finally {
  await browser.close();
}
