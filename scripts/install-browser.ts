import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findBrowser } from "./browser.ts";

function run(command: string): void {
  console.error(`No browser for the tests was found. Running: ${command}`);
  spawnSync(command, { shell: true, stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
}

if (!findBrowser() && existsSync("/etc/debian_version")) {
  const apt = `${process.getuid?.() === 0 ? "" : "sudo "}apt-get -qq`;
  run(`${apt} update && ${apt} install -y --no-install-recommends chromium`);
}
if (!findBrowser()) run("npx playwright install chromium");
if (!findBrowser()) {
  console.error("No browser could be installed. Install Chrome, Edge or Chromium, or set TAMARACK_BROWSER to one.");
  process.exit(1);
}
