import { z } from "zod";
import { requireAccessTo } from "../../administration/access/sign-in.ts";
import { identityOf } from "../../administration/backups/carry-over.ts";
import type { Context } from "../../platform/commands/command.ts";
import { onFile } from "../../platform/store/file-errors.ts";
import { holdingKey } from "../../platform/store/keyring.ts";
import { openPayroll } from "../../platform/store/payroll-file.ts";
import type { Store } from "../../platform/store/store.ts";
import { unlocked } from "../../platform/store/unlock.ts";
import { makesTestFilesOnly } from "../../records/company/practice.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

export { identityOf };

export const payrollPath = z.string().regex(/^[^\0]+$/, { error: () => t("Name a file.") });

/** Opens another payroll. An encrypted one must have the same passphrase as this one. */
function openBeside(own: Store, path: string): Store {
  try {
    return holdingKey(unlocked(path, "", own.key), openPayroll);
  } catch (error) {
    if (!(error instanceof Refusal && error.field === "filePassphrase")) throw error;
    throw new Refusal(
      "invalid",
      t("{{path}} is encrypted. To use both payrolls together, give them the same passphrase.", { path }),
    );
  }
}

/** Opens the other payrolls of a bank file, and closes each when the work ends. */
export function withOtherPayrolls<T>(context: Context, paths: readonly string[], work: (others: Store[]) => T): T {
  const own = context.store;
  const others: Store[] = [];
  try {
    const identities = new Set([identityOf(own)]);
    for (const path of paths) {
      const other = openBeside(own, path);
      others.push(other);
      inPayroll(other, () => requireAccessTo(other, context, "banking"));
      if (identities.size === identities.add(identityOf(other)).size) {
        throw new Refusal(
          "invalid",
          t("{{path}} is a payroll that is already included, or a copy of one. Leave it out.", { path: other.path }),
        );
      }
      if (makesTestFilesOnly(other) && !makesTestFilesOnly(own)) {
        throw new Refusal(
          "invalid",
          t("{{path}} is a sample or practice payroll, and cannot be mixed with real pay.", { path: other.path }),
        );
      }
    }
    return work(others);
  } finally {
    for (const other of others) other.close();
  }
}

/** Holds every payroll's write lock until the work is done, and undoes the work in all of them if it is refused. */
export function writingAll<T>([first, ...rest]: readonly Store[], work: () => T): T {
  return first ? first.write(() => writingAll(rest, work)) : work();
}

/** Says which payroll a refusal is about. */
export function inPayroll<T>(other: Store, work: () => T): T {
  try {
    return onFile(other.path, work);
  } catch (error) {
    if (!(error instanceof Refusal) || error.code === "file") throw error;
    throw new Refusal(error.code, t("In {{path}}: {{message}}", { path: other.path, message: error.message }));
  }
}
