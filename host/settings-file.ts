import { homedir } from "node:os";
import { join } from "node:path";

/** Where each system wants a person's own settings. */
export function settingsFile(name = "settings.json"): string {
  const folder =
    process.platform === "win32"
      ? process.env.APPDATA || join(homedir(), "AppData", "Roaming")
      : process.platform === "darwin"
        ? join(homedir(), "Library", "Application Support")
        : process.env.XDG_CONFIG_HOME || join(homedir(), ".config");
  return join(folder, "Tamarack Payroll", name);
}
