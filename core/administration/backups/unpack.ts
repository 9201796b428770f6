import { resolve } from "node:path";
import { fillFromMemory, fillWithCopy, isDamageError, isUndamaged } from "../../platform/store/copies.ts";
import { onFile } from "../../platform/store/file-errors.ts";
import { type FileKey, findKey, type PayrollFile } from "../../platform/store/keys.ts";
import { amendCopy } from "../../platform/store/payroll-file.ts";
import { withScratchFile } from "../../platform/store/scratch.ts";
import { kindOf } from "../../platform/store/signature.ts";
import { decryptWholeFile } from "../../platform/store/whole-file-encryption.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

export interface GivenBackup {
  backup: string;
  passphrase: string;
  /** The payroll's own passphrase, which opens the backups that were made with no other. */
  filePassphrase: string;
}

/** Fills the copy from the backup. Gives the backup's key, if it is of an encrypted payroll. */
function unpack(path: string, given: GivenBackup, known: FileKey | undefined, copy: PayrollFile): FileKey | undefined {
  const kind = kindOf(path);
  if (!kind) throw new Refusal("file", t("{{path}} is not a Tamarack backup.", { path }), "backup");
  const locked = (message: string): Refusal =>
    new Refusal(
      "invalid",
      given.passphrase || (kind === "payroll" && given.filePassphrase)
        ? message
        : t("This backup is encrypted. Give its passphrase."),
      "passphrase",
    );
  if (kind === "firstReleaseBackup") {
    const bytes = given.passphrase && decryptWholeFile(path, given.passphrase);
    if (!bytes) throw locked(t("The passphrase is wrong, or the backup is damaged."));
    fillFromMemory(bytes, copy);
    return undefined;
  }
  const key = kind === "plain" ? undefined : findKey(path, given.passphrase, given.filePassphrase, known);
  if (kind !== "plain" && !key)
    throw locked(t("The passphrase is wrong for this backup. Use the one that it was made with."));
  if (!isUndamaged({ path, key })) throw damaged(path);
  fillWithCopy({ path, key }, copy);
  return kind === "payroll" ? key : undefined;
}

const damaged = (path: string): Refusal =>
  new Refusal("file", t("{{path}} is damaged. Choose another backup.", { path }), "backup");

/**
 * Gives the work a checked temporary copy of the backup in today's format, and the backup's key if it is of an
 * encrypted payroll. The backup itself is only read.
 */
export function withUnpacked<T>(
  given: GivenBackup,
  known: FileKey | undefined,
  work: (copy: PayrollFile, payrollKey: FileKey | undefined) => T,
): T {
  const path = resolve(given.backup);
  return withScratchFile((copy) => {
    const key = onFile(path, () => {
      try {
        const found = unpack(path, given, known, copy);
        amendCopy(copy, () => {});
        return found;
      } catch (error) {
        if (isDamageError(error)) throw damaged(path);
        if (!(error instanceof Refusal && error.message.includes(copy.path))) throw error;
        throw new Refusal(
          "file",
          error.message.replace(copy.path, () => path),
          "backup",
        );
      }
    });
    return work(copy, key);
  });
}
