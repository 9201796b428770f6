import { createHash } from "node:crypto";
import { mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { safeStorage } from "electron";
import type { Core } from "../host/client.ts";
import type { Outcome, ProgressListener, Request } from "../host/protocol.ts";
import { settingsFile } from "../host/settings-file.ts";
import { removeFile, writeWholeFile } from "../host/write-file.ts";

const fileFor = (payroll: string): string =>
  settingsFile(`passphrase-${createHash("sha256").update(payroll).digest("hex").slice(0, 16)}`);

/** Whether the system has a store for secrets. On Linux with no keyring, Electron would use a key that everyone knows. */
export const canRemember = (): boolean =>
  safeStorage.isEncryptionAvailable() &&
  (process.platform !== "linux" || safeStorage.getSelectedStorageBackend() !== "basic_text");

/** Keeps a secret under the system's key for this user, by a payroll's path or a mail server's address. Null forgets it. */
export function rememberPassphrase(payroll: string, passphrase: string | null): void {
  const file = fileFor(payroll);
  if (passphrase === null || !canRemember()) {
    removeFile(file);
    return;
  }
  mkdirSync(dirname(file), { recursive: true });
  writeWholeFile(file, safeStorage.encryptString(passphrase));
}

function recallPassphrase(payroll: string): string | undefined {
  try {
    const stored = readFileSync(fileFor(payroll));
    return safeStorage.decryptString(stored);
  } catch {
    return undefined; // the window then asks for it
  }
}

export const needsPassphrase = (outcome: Outcome): boolean =>
  "error" in outcome && outcome.error.field === "filePassphrase";

/** A mail password is remembered for one user at one server, and so is never offered to another. */
function withMailPassword(request: Request): Request {
  const given = request.input as { server?: string; password?: string };
  if (!/^smtps?:/.test(given.server ?? "") || given.password) return request;
  return { ...request, input: { ...given, password: recallPassphrase(given.server as string) } };
}

/** Sends a command to the core. One that needs a passphrase or a mail password, and has none, gets the remembered one. */
export function callWithPassphrase(core: Core, request: Request, onProgress?: ProgressListener): Promise<Outcome> {
  if (request.name === "email.send" || request.name === "email.test")
    return core.call(withMailPassword(request), onProgress);
  const given = request.input as { path: string; filePassphrase?: string };
  if (request.name !== "payroll.open" || given.filePassphrase) return core.call(request, onProgress);
  const filePassphrase = recallPassphrase(given.path) ?? process.env.TAMARACK_FILE_PASSPHRASE;
  return core.call({ ...request, input: { ...given, filePassphrase } }, onProgress);
}
