import { chmodSync, statSync } from "node:fs";
import Database from "better-sqlite3";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { withDatabase } from "./connection.ts";
import { attachOther, lastChangeIn, replaceContents, summaryOf } from "./contents.ts";
import { explainFileError, onFile } from "./file-errors.ts";
import type { PayrollFile } from "./keys.ts";
import { writeAtomically } from "./partial-files.ts";

export const isDamageError = (error: unknown): boolean =>
  /^SQLITE_(CORRUPT|NOTADB)/.test(String((error as { code?: string }).code));

/** Whether SQLite finds a payroll or a copy sound, after reading every page. */
export function isUndamaged(file: PayrollFile): boolean {
  try {
    return withDatabase(file, (database) => database.pragma("quick_check(1)", { simple: true })) === "ok";
  } catch (error) {
    if (isDamageError(error)) return false;
    throw explainFileError(error, file.path);
  }
}

export const summaryOfFile = (file: PayrollFile): string => withDatabase(file, summaryOf);

/** Refuses unless a new copy is sound and, if a summary is given, holds what it should. */
export function readBack(copy: PayrollFile, shownAs: string, summary?: string): void {
  if (isUndamaged(copy) && (summary === undefined || summaryOfFile(copy) === summary)) return;
  throw new Refusal(
    "file",
    t("The copy {{path}} did not read back whole. Try another disk.", { path: shownAs }),
    "path",
  );
}

/**
 * Fills an empty file with a consistent copy, whoever else is writing. It goes straight from one key to the other, so
 * nothing plain is written unless `to` is.
 */
export function fillWithCopy(from: PayrollFile, to: PayrollFile): void {
  if (from.key === to.key) withDatabase(from, (database) => database.prepare("VACUUM INTO ?").run(to.path));
  else
    withDatabase(to, (database) => {
      attachOther(database, from);
      database.transaction(() => replaceContents(database, "other", "main"))();
    });
}

/** Fills an empty file from a plain database that is in memory. */
export function fillFromMemory(bytes: Buffer, to: PayrollFile): void {
  const database = new Database(bytes);
  try {
    attachOther(database, to);
    database.transaction(() => replaceContents(database, "main", "other"))();
  } finally {
    database.close();
  }
}

/** Makes a copy, and reads it back to check it. `amend` can change it first. */
export function copyPayroll(from: PayrollFile, to: PayrollFile, amend?: (copy: PayrollFile) => void): void {
  writeAtomically(to.path, (path) => {
    const copy = { path, key: to.key };
    fillWithCopy(from, copy);
    amend?.(copy);
    readBack(copy, to.path);
    // Whoever may use the payroll may use its copy.
    chmodSync(path, statSync(from.path).mode | 0o600);
  });
}

/**
 * Replaces all that a payroll holds in one transaction, and reads the result back. `lastChange` is the hash of the audit
 * entry that the payroll should still end with.
 */
export function overwritePayroll(from: PayrollFile, to: PayrollFile, lastChange: string | undefined): void {
  onFile(to.path, () => {
    withDatabase(to, (database) => {
      attachOther(database, from);
      const replace = database.transaction(() => {
        if (lastChangeIn(database) !== lastChange)
          throw new Refusal(
            "conflict",
            t("Someone changed this payroll just now, so nothing was replaced. Try again."),
          );
        replaceContents(database, "other", "main");
        if (summaryOf(database) !== summaryOf(database, "other")) throw new Error("The copy differs from the backup");
      });
      replace.exclusive();
    });
    readBack(to, to.path);
  });
}
