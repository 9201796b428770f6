import { createHash } from "node:crypto";
import { closeSync, fsyncSync, openSync, readdirSync, rmSync, statSync } from "node:fs";
import { hostname } from "node:os";
import { dirname, join } from "node:path";
import { checkFileName, onFile } from "./file-errors.ts";
import { removeFile, renameFile } from "./retry.ts";

const COMPUTER = createHash("sha256").update(hostname()).digest("hex").slice(0, 6);
const PARTIAL = /\.([0-9a-f]{6})-(\d+)\.partial(?:-journal)?$/;
/** The first release did not name the computer. */
const EARLIER_PARTIAL = /\.(?:backup|payroll)\.(\d+)\.partial(?:-journal)?$/;
/** Long enough to outlast any copy, and any difference between two computers' clocks. */
const ABANDONED_AFTER_MS = 24 * 3_600_000;

/** The name of a file while it is being written. It says which computer and process is writing it. */
export const partialPathOf = (path: string): string => `${path}.${COMPUTER}-${process.pid}.partial`;

/** The name that a partial file was to have. */
export const finalPathOf = (partial: string): string => partial.replace(PARTIAL, "");

/** Does tidying whose failure must not make saved work look as if it had failed. */
export function tidily(work: () => void): void {
  try {
    work();
  } catch {
    // It is tried again the next time.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as { code?: string }).code === "EPERM";
  }
}

function isLeftOver(path: string): boolean {
  const [, computer = COMPUTER, pid = EARLIER_PARTIAL.exec(path)?.[1]] = PARTIAL.exec(path) ?? [];
  if (pid === undefined) return false;
  if (computer === COMPUTER && !isRunning(Number(pid))) return true;
  return Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()) > ABANDONED_AFTER_MS;
}

/** The partial files in a folder whose writer has died. */
export function leftoversIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .flatMap((name) => (name.includes(".partial") ? join(folder, name) : []))
      .filter(isLeftOver);
  } catch {
    return []; // a folder that is not there, or may not be listed
  }
}

export function sweepLeftovers(folder: string): void {
  for (const path of leftoversIn(folder)) tidily(() => rmSync(path, { force: true }));
}

export function removePartial(partial: string): void {
  for (const each of [partial, `${partial}-journal`]) tidily(() => removeFile(each));
}

export function flush(path: string, flags: string): void {
  const file = openSync(path, flags);
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** Gives a finished file its name, in a way that outlasts a power cut. */
export function putInPlace(partial: string, path: string): void {
  flush(partial, "r+");
  renameFile(partial, path);
  // Windows cannot flush a folder, and nor can some network drives.
  if (process.platform !== "win32") tidily(() => flush(dirname(path), "r"));
}

/** Makes an empty partial file that only this user can read. */
export function startPartial(path: string): string {
  checkFileName(path);
  const partial = partialPathOf(path);
  closeSync(openSync(partial, "w", 0o600));
  return partial;
}

/** Makes a file under another name and then renames it, so that half of one is never taken for a backup. */
export function writeAtomically(path: string, make: (partial: string) => void): void {
  onFile(path, () => {
    sweepLeftovers(dirname(path));
    const partial = startPartial(path);
    try {
      make(partial);
      putInPlace(partial, path);
    } finally {
      removePartial(partial);
    }
  });
}
