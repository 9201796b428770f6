import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { findBrowser } from "./browser.ts";

// Draws assets/icon.png from assets/icon.svg. The installers make each system's own sizes from it.
const SIDE = 1024;
const at = (name: string): string => fileURLToPath(new URL(`../assets/${name}`, import.meta.url));

const browser = await chromium.launch({ executablePath: findBrowser() });
const page = await browser.newPage({ viewport: { width: SIDE, height: SIDE } });
await page.setContent(`<body style="margin: 6.25%">${readFileSync(at("icon.svg"), "utf8")}</body>`);
await page.screenshot({ path: at("icon.png"), omitBackground: true });
await browser.close();
