import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/browser.ts";

export default defineConfig({
  testDir: "e2e",
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  // Generous, because speed is judged by the benchmark and not here.
  timeout: 180_000,
  expect: { timeout: 20_000 },
  projects: [
    { name: "browser", testIgnore: "electron.spec.ts" },
    { name: "electron", testMatch: "electron.spec.ts" },
  ],
  use: {
    viewport: { width: 1360, height: 860 },
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findBrowser(), args: ["--disable-gpu", "--disable-quic"] },
  },
});
