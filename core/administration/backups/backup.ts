import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { BACKING_UP, copyAsBackup } from "../../platform/commands/second-place.ts";
import { onFile } from "../../platform/store/file-errors.ts";
import { findKey, newKey, type PayrollFile } from "../../platform/store/keys.ts";
import { readPayroll } from "../../platform/store/payroll-file.ts";
import { sweepTemporaryFolder } from "../../platform/store/scratch.ts";
import { isPayroll, kindOf } from "../../platform/store/signature.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

export function checkBackupPath(payroll: PayrollFile, path: string, replace: boolean, passphrase = ""): void {
  onFile(path, () => {
    if (!existsSync(path)) return;
    if (!statSync(path).isFile()) throw new Refusal("file", t("{{path}} is a folder. Name a file.", { path }), "path");
    if (isSameFile(payroll.path, path))
      throw new Refusal(
        "file",
        t("{{path}} is a payroll and will not be overwritten. Choose another name.", { path }),
        "path",
      );
    if (!replace) throw new Refusal("file", t("{{path}} already exists. Choose another name.", { path }), "path");
    // A backup is a payroll file too. What was not made as a backup is someone's live payroll.
    if (isPayroll(path) && !isBackupCopy(path, payroll, passphrase))
      throw new Refusal(
        "file",
        t("{{path}} is a payroll and will not be overwritten. Choose another name.", { path }),
        "path",
      );
  });
}

/** Writes a backup of the payroll, under a passphrase of its own if one is given, and else under the payroll's. */
export function writeBackup(
  payroll: PayrollFile,
  given: string,
  passphrase: string,
  user: string,
): { path: string; bytes: number } {
  const path = resolve(given);
  sweepTemporaryFolder();
  const key = passphrase ? newKey(passphrase, payroll.key ? "payroll" : "backup") : payroll.key;
  copyAsBackup(payroll, { path, key }, user);
  return { path, bytes: statSync(path).size };
}

/** Whether the file is known to be an untouched backup: its last audit entry records its own making. */
function isBackupCopy(path: string, payroll: PayrollFile, passphrase: string): boolean {
  const isPlain = kindOf(path) === "plain";
  const key = isPlain ? undefined : findKey(path, payroll.key, passphrase);
  if (!isPlain && !key) return false;
  return (
    readPayroll({ path, key }, (store) => store.value("SELECT command FROM audit ORDER BY id DESC LIMIT 1")) ===
    BACKING_UP
  );
}
