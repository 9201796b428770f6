import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { withSession } from "../session.ts";
import { serveApp } from "./serve.ts";

const PACKAGE_ROOT = "../..";
const DOWNLOAD_TIMEOUT_MS = 300_000;
/** How long the desktop app takes to start. One that fails sooner never opened its window. */
const START_UP_MS = 5000;

const root = fileURLToPath(new URL(PACKAGE_ROOT, import.meta.url));
const hasDisplay = (): boolean =>
  process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Whether Electron's package is installed. A checkout has it; a copy installed by npm may not. */
function hasElectronPackage(): boolean {
  try {
    return Boolean(createRequire(import.meta.url).resolve("electron/package.json"));
  } catch {
    return false;
  }
}

/**
 * The path of Electron's binary, which its package downloads on first use. Asked in a separate process, since that may
 * hang or print.
 */
function electronBinary(): string | undefined {
  const { stdout } = spawnSync(process.execPath, ["-p", 'require("electron")'], {
    cwd: root,
    encoding: "utf8",
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  const path = stdout?.trim().split("\n").at(-1);
  return path && existsSync(path) ? path : undefined;
}

/** Runs the desktop app until it is closed, or says why it cannot. */
async function runDesktop(path: string | undefined): Promise<string | undefined> {
  if (!hasDisplay()) return t("there is no display");
  if (!hasElectronPackage()) return t("Electron is not installed");
  console.error(t("Starting Tamarack. The first start downloads Electron, which can take a few minutes."));
  const binary = electronBinary();
  if (!binary) return t("Electron could not be downloaded");
  const startedAt = Date.now();
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const [code] = await once(
    spawn(binary, [root, ...(path ? [resolve(path)] : [])], { stdio: "inherit", env }),
    "exit",
  ).catch(() => [1]);
  if (code !== 0 && Date.now() - startedAt < START_UP_MS) return t("Electron did not start");
  process.exitCode = code === 0 ? 0 : 1;
  return undefined;
}

function openBrowser(address: string): void {
  const opener = process.platform === "darwin" ? "open" : process.platform === "win32" ? "explorer" : "xdg-open";
  // If there is no opener, the address has been printed anyway.
  spawn(opener, [address], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}

export async function openApp(path: string | undefined): Promise<void> {
  // A wrong name is refused here, where it was typed. The window can ask for a passphrase.
  if (path)
    await withSession((session) => session.call("payroll.open", { path })).catch((error: unknown) => {
      if (!(error instanceof Refusal && error.field === "filePassphrase")) throw error;
    });
  const reason = await runDesktop(path);
  if (!reason) return;
  console.error(
    t("The desktop window cannot open, because {{reason}}. Serving the same app to a browser instead.", { reason }),
  );
  const address = await serveApp(path, 0);
  if (hasDisplay()) openBrowser(address);
}
