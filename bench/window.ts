import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { chromium, type Page } from "@playwright/test";
import { findBrowser } from "../scripts/browser.ts";
import { homeBeside, LAUNCHER } from "./commands.ts";
import { timed } from "./timing.ts";

// What runs in the page is text, because this program has no DOM types.
const WATCH_FRAMES = `{
  const gaps = (window.frameGaps = []);
  let last = performance.now();
  const note = () => {
    const now = performance.now();
    gaps.push(now - last);
    last = now;
    if (window.frameGaps === gaps) requestAnimationFrame(note);
  };
  requestAnimationFrame(note);
}`;

export interface Frames {
  usual: number;
  longest: number;
}

/** The time between frames while something is done. At 60 a second it is 17 ms. */
async function framesDuring(page: Page, work: () => Promise<unknown>): Promise<Frames> {
  await page.evaluate(WATCH_FRAMES);
  await work();
  const gaps = (await page.evaluate<number[]>("window.frameGaps")).sort((a, b) => a - b);
  return { usual: gaps[Math.floor(gaps.length * 0.95)] ?? Number.NaN, longest: gaps.at(-1) ?? Number.NaN };
}

async function scroll(page: Page): Promise<void> {
  await page.mouse.move(700, 450);
  for (let turn = 0; turn < 60; turn += 1) await page.mouse.wheel(0, 120);
}

async function press(page: Page, keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key, { delay: 80 });
}

async function drive(page: Page, address: string) {
  const firstRow = page.locator('tr[aria-rowindex="2"]');
  const firstCell = page.locator('input.cell[aria-label^="Bonus"]').first();
  await page.goto(`${address}#/utilities`, { waitUntil: "networkidle" });
  const listShown = await timed(() => page.goto(`${address}#/employees`).then(() => firstRow.waitFor()));
  const listScroll = await framesDuring(page, () => scroll(page));
  const listKeys = await framesDuring(page, () => press(page, [..."tremblay"]));
  const gridShown = await timed(() => page.goto(`${address}#/run/hours`).then(() => firstCell.waitFor()));
  // A large company's first rows are drawn before the rest are read, and the totals come with those.
  const gridWhole = gridShown + (await timed(() => page.locator("tfoot td.bare", { hasText: /\d/ }).first().waitFor()));
  await firstCell.click();
  const gridKeys = await framesDuring(page, () => press(page, Array(10).fill(["7", "2", "Enter"]).flat()));

  const gridScroll = await framesDuring(page, () => scroll(page));
  const calculating = await framesDuring(page, async () => {
    await page.keyboard.press("F7");
    await page.waitForURL(/review/, { timeout: 60_000 });
    await firstRow.last().waitFor({ timeout: 60_000 });
  });
  return { listShown, listScroll, listKeys, gridShown, gridWhole, gridKeys, gridScroll, calculating };
}

/** Drives `tamarack serve` on a payroll, which it changes. Undefined if no browser is installed. */
export async function measureWindow(path: string): Promise<Awaited<ReturnType<typeof drive>> | undefined> {
  const executablePath = findBrowser();
  if (!executablePath) return undefined;
  const browser = await chromium.launch({ executablePath });
  const server = spawn(process.execPath, [LAUNCHER, "serve", path], {
    env: homeBeside(path),
    stdio: ["ignore", "pipe", "ignore"],
  });
  const stopped = once(server, "close");
  try {
    const [address] = await Promise.race([
      once(createInterface(server.stdout), "line"),
      stopped.then(() => Promise.reject(new Error("tamarack serve did not start."))),
    ]);
    return await drive(await browser.newPage({ viewport: { width: 1280, height: 720 } }), address);
  } finally {
    await browser.close();
    server.kill();
    await stopped;
  }
}
