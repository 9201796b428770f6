import { existsSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { writeAuditEntry } from "../../platform/commands/audit.ts";
import { copyPayroll, writeAtomically } from "../../platform/store/copies.ts";
import { onFile } from "../../platform/store/file-errors.ts";
import { MIGRATIONS } from "../../platform/store/migrations.ts";
import { openForReading, openPayroll } from "../../platform/store/payroll-file.ts";
import { isPayroll } from "../../platform/store/signature.ts";
import type { Store } from "../../platform/store/store.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { decryptFile, encryptFile } from "./encryption.ts";

/** Gives the work a private path for a plain copy, which is gone afterwards. */
export async function withScratchFile<T>(work: (path: string) => T | Promise<T>): Promise<T> {
  const folder = onFile(tmpdir(), () => mkdtempSync(join(tmpdir(), "tamarack-")));
  try {
    return await work(join(folder, "copy"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

export function checkBackupPath(payroll: string, path: string, replace: boolean): void {
  onFile(path, () => {
    if (!existsSync(path)) return;
    if (!statSync(path).isFile()) throw new Refusal("file", t("{{path}} is a folder. Name a file.", { path }), "path");
    if (isSameFile(payroll, path))
      throw new Refusal(
        "file",
        t("{{path}} is a payroll and will not be overwritten. Choose another name.", { path }),
        "path",
      );
    if (!replace) throw new Refusal("file", t("{{path}} already exists. Choose another name.", { path }), "path");
    // A plain backup is a payroll file too. What was not made as a backup is someone's live payroll.
    if (isPayroll(path) && !isBackupCopy(path))
      throw new Refusal(
        "file",
        t("{{path}} is a payroll and will not be overwritten. Choose another name.", { path }),
        "path",
      );
  });
}

/** Writes a backup of the payroll. No unencrypted byte reaches the folder of an encrypted backup. */
export async function writeBackup(
  payroll: string,
  given: string,
  passphrase: string,
  user: string,
): Promise<{ path: string; bytes: number }> {
  const path = resolve(given);
  const sign = (copy: string): void =>
    amendCopy(copy, (store) => writeAuditEntry(store, user, BACKING_UP, [{ subject: "backup" }]));
  if (!passphrase) copyPayroll(payroll, path, sign);
  else {
    await withScratchFile((plain) => {
      copyPayroll(payroll, plain, sign);
      writeAtomically(path, (partial) => {
        encryptFile(plain, partial, passphrase);
        decryptFile(partial, plain, passphrase);
      });
    });
  }
  return { path, bytes: statSync(path).size };
}

const BACKING_UP = "backups.copy";

export function amendCopy<T>(copy: string, work: (store: Store) => T): T {
  const store = openPayroll(copy, MIGRATIONS, { isCopy: true });
  try {
    return store.write(() => work(store));
  } finally {
    store.close();
  }
}

/** Whether the file is an untouched backup: its last audit entry records its own making. */
function isBackupCopy(path: string): boolean {
  const store = openForReading(path, "", {});
  try {
    return store.value("SELECT command FROM audit ORDER BY id DESC LIMIT 1") === BACKING_UP;
  } finally {
    store.close();
  }
}
