import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** Electron's binary, or why it cannot be run here. It is only looked for: asking its package would start a download. */
export function findElectron(): { path: string } | { reason: string } {
  const folder = dirname(createRequire(import.meta.url).resolve("electron/package.json"));
  const note = join(folder, "path.txt");
  const path = existsSync(note) && join(folder, "dist", readFileSync(note, "utf8"));
  if (!path || !existsSync(path))
    return { reason: "Electron's binary is not installed. `npx install-electron` downloads it." };
  if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return { reason: "There is no display for Electron's window. `xvfb-run` gives it one." };
  if (process.getuid?.() === 0) return { reason: "Electron's sandbox does not run as root." };
  return { path };
}
