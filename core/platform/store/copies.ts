import { chmodSync, closeSync, openSync, renameSync, rmSync, statSync } from "node:fs";
import Database from "better-sqlite3";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { explainFileError, onFile } from "./file-errors.ts";

function withDatabase<T>(path: string, work: (database: Database.Database) => T): T {
  const database = new Database(path, { fileMustExist: true, timeout: WAIT_FOR_LOCK_MS });
  try {
    return work(database);
  } finally {
    database.close();
  }
}

export const WAIT_FOR_LOCK_MS = 15_000;

/** Whether SQLite finds a payroll or a copy sound, after reading every page. */
export function isUndamaged(path: string): boolean {
  try {
    return withDatabase(path, (database) => database.pragma("quick_check(1)", { simple: true })) === "ok";
  } catch (error) {
    if (/^SQLITE_(CORRUPT|NOTADB)/.test(String((error as { code?: string }).code))) return false;
    throw explainFileError(error, path);
  }
}

/** Makes a file under another name and then renames it, so that half of one is never taken for a backup. */
export function writeAtomically(path: string, make: (partial: string) => void): void {
  const partial = `${path}.${process.pid}.partial`;
  onFile(path, () => {
    closeSync(openSync(partial, "w", 0o600));
    try {
      make(partial);
      renameSync(partial, path);
    } finally {
      for (const each of [partial, `${partial}-journal`]) rmSync(each, { force: true });
    }
  });
}

/** Makes a consistent copy, whoever else is writing, and reads it back to check it. */
export function copyPayroll(from: string, to: string, amend?: (copy: string) => void): void {
  writeAtomically(to, (partial) => {
    withDatabase(from, (database) => {
      database.pragma("synchronous = FULL");
      database.prepare("VACUUM INTO ?").run(partial);
    });
    amend?.(partial);
    if (!isUndamaged(partial))
      throw new Refusal(
        "file",
        t("The copy {{path}} did not read back whole. Try another disk.", { path: to }),
        "path",
      );
    // Whoever may use the payroll may use its copy.
    chmodSync(partial, statSync(from).mode | 0o600);
  });
}

/** Replaces all that a payroll holds in one transaction, under SQLite's own locks. */
export async function overwritePayroll(from: string, to: string): Promise<void> {
  const source = new Database(from, { fileMustExist: true });
  const deadline = Date.now() + WAIT_FOR_LOCK_MS;
  const everyPage = (): number => {
    if (Date.now() > deadline) throw Object.assign(new Error("busy"), { code: "SQLITE_BUSY" });
    return 2 ** 31 - 1;
  };
  try {
    await source.backup(to, { progress: everyPage });
  } catch (error) {
    throw explainFileError(error, to);
  } finally {
    source.close();
  }
}
