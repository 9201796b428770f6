import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve, sep } from "node:path";
import { t } from "../../values/translate.ts";

const ASKING_MS = 5000;
const WINDOWS_DOCUMENTS =
  "[Console]::OutputEncoding = [Text.Encoding]::UTF8; [Environment]::GetFolderPath('MyDocuments')";
let saidByWindows: string | undefined;

/** Windows often keeps Documents somewhere else, such as in OneDrive or on a server. */
function askWindows(): string {
  const options = { encoding: "utf8", timeout: ASKING_MS, windowsHide: true } as const;
  saidByWindows ??=
    spawnSync("powershell.exe", ["-NoProfile", "-Command", WINDOWS_DOCUMENTS], options).stdout?.trim() ?? "";
  return saidByWindows;
}

/** This person's Documents, or else their home. Electron, which knows where that is, says so in the environment. */
export function documentsFolder(): string {
  const told = process.env.TAMARACK_DOCUMENTS || (process.platform === "win32" ? askWindows() : "");
  return [told, join(homedir(), "Documents")].find((folder) => folder && existsSync(folder)) ?? homedir();
}

/** The names of the folders that each service keeps in step, on Windows and on macOS. */
const SERVICES: Record<string, RegExp> = {
  OneDrive: /^OneDrive($| ?-)/i,
  Dropbox: /^Dropbox($| \(|-)| Dropbox$/i,
  "Google Drive": /^(Google ?Drive($|-)|My Drive$|Mon (Drive|disque)$|Shared drives$)/i,
  iCloud: /^(iCloud ?Drive|Mobile Documents)$/i,
};

const real = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));

/** The service that copies a folder to the cloud, if one is known to. */
export function syncServiceOf(folder: string): string | undefined {
  const path = real(folder);
  const names = path.split(sep);
  const named = Object.entries(SERVICES).find(([, pattern]) => names.some((name) => pattern.test(name)));
  if (named) return named[0];
  // A Mac that keeps these two folders in iCloud leaves them where they were.
  const isInICloud = ["Documents", "Desktop"].some(
    (name) =>
      (path + sep).startsWith(real(join(homedir(), name)) + sep) &&
      existsSync(join(homedir(), "Library", "Mobile Documents", "com~apple~CloudDocs", name)),
  );
  return isInICloud ? "iCloud" : undefined;
}

/** Where a new payroll goes unless the user says otherwise: never in a folder that is synced. */
export function payrollFolder(): string {
  const documents = documentsFolder();
  return syncServiceOf(documents) ? homedir() : documents;
}

export function syncWarning(payroll: string): string | null {
  const service = syncServiceOf(dirname(real(payroll)));
  if (!service) return null;
  return t(
    "This payroll is in a folder that {{service}} copies while it is in use, which can damage it or lose work. Close it, move it elsewhere, and keep only its backups there.",
    { service },
  );
}
