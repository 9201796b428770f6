import { chmodSync, copyFileSync, existsSync, renameSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { writeAuditEntry } from "../../platform/commands/audit.ts";
import type { SessionContext } from "../../platform/commands/command.ts";
import { copyPayroll, isUndamaged, overwritePayroll } from "../../platform/store/copies.ts";
import { onFile } from "../../platform/store/file-errors.ts";
import { PAYROLL_EXTENSION } from "../../platform/store/folders.ts";
import { isEncrypted, isPayroll } from "../../platform/store/signature.ts";
import { newSnapshotPath, takeFileSnapshot } from "../../platform/store/snapshots.ts";
import type { Store } from "../../platform/store/store.ts";
import { countPostedRuns } from "../../processing/payments/posted-pay.ts";
import { lastPostedRun } from "../../processing/payments/run.ts";
import { readCompany } from "../../records/company/company.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { signIn } from "../access/sign-in.ts";
import { passwordPolicy } from "../access/users.ts";
import { amendCopy, isSameFile, withScratchFile } from "./backup.ts";
import { decryptFile } from "./encryption.ts";
import { rememberFiles, sentSince } from "./forgotten.ts";

export function contentsOf(store: Store) {
  const last = lastPostedRun(store);
  return {
    company: readCompany(store).name,
    employees: store.value<number>("SELECT count(*) FROM employees"),
    postedRuns: countPostedRuns(store),
    lastRun: last ? { name: last.name, payDate: last.payDate } : null,
    lastChange: store.value<string>("SELECT at FROM audit ORDER BY id DESC LIMIT 1"),
    passwords: passwordPolicy(store) !== undefined,
  };
}

/** Gives the work a plain, checked copy of the backup in today's format. The backup itself is only read. */
export function withUnpacked<T>(given: string, passphrase: string, work: (copy: string) => T | Promise<T>): Promise<T> {
  const backup = resolve(given);
  return withScratchFile((copy) => {
    onFile(backup, () => {
      if (isEncrypted(backup)) {
        if (!passphrase)
          throw new Refusal("invalid", t("This backup is encrypted. Give its passphrase."), "passphrase");
        decryptFile(backup, copy, passphrase);
      } else {
        if (!isPayroll(backup))
          throw new Refusal("file", t("{{path}} is not a Tamarack backup.", { path: backup }), "backup");
        copyFileSync(backup, copy);
        chmodSync(copy, 0o600);
      }
    });
    if (!isUndamaged(copy))
      throw new Refusal("file", t("{{path}} is damaged. Choose another backup.", { path: backup }), "backup");
    try {
      amendCopy(copy, contentsOf);
    } catch (error) {
      throw error instanceof Refusal
        ? new Refusal(
            "file",
            error.message.replace(copy, () => backup),
            "backup",
          )
        : error;
    }
    return work(copy);
  });
}

const accessIn = (store: Store): string =>
  JSON.stringify([
    store.all("SELECT id, level, privileges, groupId, passwordHash FROM users ORDER BY id"),
    passwordPolicy(store),
  ]);

interface Restoring {
  backup: string;
  path?: string;
  passphrase: string;
  user?: string;
  password: string;
}

/** Refuses to replace a readable payroll unless the user may restore it and nobody else has it open. */
function authorise(session: SessionContext, path: string, { user, password }: Restoring): string {
  if (session.path() !== path) {
    session.open(path);
    if (user) signIn(session, user, password);
  }
  const { id } = session.require("backups.restore");
  refuseIfShared(session);
  return id;
}

export function refuseIfShared(session: SessionContext): void {
  const [other] = session.presence()?.others() ?? [];
  if (other)
    throw new Refusal(
      "conflict",
      t("This payroll is open on {{computer}} too ({{user}}). Have it closed there first.", { ...other }),
    );
}

/** Restores a backup over a payroll, and gives the path of the copy made of what it replaced, if anything. */
export function restoreBackup(session: SessionContext, input: Restoring) {
  const path = resolve(input.path ?? session.openStore().path);
  const exists = existsSync(path);
  if (exists && isSameFile(path, input.backup))
    throw new Refusal("invalid", t("The backup and the payroll are the same file."), "backup");
  if (exists && !(statSync(path).isFile() && (path.toLowerCase().endsWith(PAYROLL_EXTENSION) || isPayroll(path))))
    throw new Refusal("file", t("{{path}} is not a Tamarack payroll. Choose a .payroll file.", { path }), "path");
  const isReadable = exists && isPayroll(path) && isUndamaged(path);
  const user = isReadable ? authorise(session, path, input) : "";

  return withUnpacked(input.backup, input.passphrase, async (copy) => {
    const contents = amendCopy(copy, (store) => {
      const current = isReadable ? session.openStore() : undefined;
      // An old backup must not be a way round the passwords, or back to privileges that were taken away.
      if (current && accessIn(current) !== accessIn(store)) session.require("supervise");
      const sent = current && sentSince(store, current);
      rememberFiles(store, sent?.files ?? []);
      const held = { ...contentsOf(store), warning: sent?.warning ?? null };
      writeAuditEntry(store, user, "backups.restore", [{ subject: "restore", after: { from: resolve(input.backup) } }]);
      return held;
    });
    const kept = !exists
      ? null
      : isReadable
        ? takeFileSnapshot(path, "restoring")
        : `${newSnapshotPath(path, "restoring")}.damaged`;
    if (isReadable) await overwritePayroll(copy, path);
    else {
      session.close();
      copyPayroll(copy, path, () => {
        // A journal that is left behind would be played back into the new file.
        for (const suffix of ["", "-journal"])
          if (existsSync(path + suffix))
            renameSync(path + suffix, (kept ?? `${newSnapshotPath(path, "restoring")}.damaged`) + suffix);
      });
    }
    // The backup's own users and passwords hold from here on.
    session.open(path);
    return { path, kept, ...contents };
  });
}
