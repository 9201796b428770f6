import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { writeAuditEntry } from "../../platform/commands/audit.ts";
import type { SessionContext } from "../../platform/commands/command.ts";
import { copyPayroll, isUndamaged, overwritePayroll } from "../../platform/store/copies.ts";
import { PAYROLL_EXTENSION } from "../../platform/store/folders.ts";
import { holdingKey } from "../../platform/store/keyring.ts";
import { type FileKey, findKey, keyForHeader, newKey, type PayrollFile } from "../../platform/store/keys.ts";
import { tidily } from "../../platform/store/partial-files.ts";
import { amendCopy } from "../../platform/store/payroll-file.ts";
import { finishRekeying } from "../../platform/store/rekey.ts";
import { renameFile } from "../../platform/store/retry.ts";
import { isPayroll, kindOf } from "../../platform/store/signature.ts";
import { dropSnapshot, listSnapshots, newSnapshotPath, takeFileSnapshot } from "../../platform/store/snapshots.ts";
import type { Store } from "../../platform/store/store.ts";
import { unlocked } from "../../platform/store/unlock.ts";
import { countPostedRuns } from "../../processing/payments/posted-pay.ts";
import { lastPostedRun } from "../../processing/payments/run.ts";
import { readCompany } from "../../records/company/company.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { signIn } from "../access/sign-in.ts";
import { passwordPolicy } from "../access/users.ts";
import { isSameFile } from "./backup.ts";
import { carryOver, salvage } from "./carry-over.ts";
import { type GivenBackup, withUnpacked } from "./unpack.ts";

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

const accessIn = (store: Store): string =>
  JSON.stringify([
    store.all("SELECT id, level, privileges, groupId, passwordHash FROM users ORDER BY id"),
    passwordPolicy(store),
  ]);

const lastChangeOf = (store: Store): string | undefined =>
  store.get<{ hash: string }>("SELECT hash FROM audit ORDER BY id DESC LIMIT 1")?.hash;

interface Restoring extends GivenBackup {
  path?: string;
  user?: string;
  password: string;
}

/** Refuses to replace a readable payroll unless the user may restore it and nobody else has it open. */
function authorise(session: SessionContext, file: PayrollFile, { user, password }: Restoring): string {
  if (session.path() !== file.path) holdingKey(file, session.open);
  if (user) signIn(session, user, password);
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

/** Puts the copy in place of a sound payroll, and gives the snapshot of what it replaced. */
function replaceSound(current: Store, copy: PayrollFile, lastChange: string | undefined): string {
  const kept = takeFileSnapshot(current.path, "restoring");
  try {
    overwritePayroll(copy, current, lastChange);
  } catch (error) {
    tidily(() => lastChangeOf(current) === lastChange && dropSnapshot(kept));
    throw error;
  }
  return kept;
}

/** Writes the copy where there is no sound payroll. A damaged one is set aside, and its new path is given. */
function replaceMissingOrDamaged(target: PayrollFile, copy: PayrollFile): string | null {
  const { path } = target;
  // A journal that is left behind would be played back into the new file.
  const suffixes = ["", "-journal"].filter((suffix) => existsSync(path + suffix));
  const aside = suffixes.length > 0 ? `${newSnapshotPath(path, "restoring")}.damaged` : "";
  copyPayroll(copy, target, () => {
    for (const suffix of suffixes) renameFile(path + suffix, aside + suffix);
  });
  return suffixes.includes("") ? aside : null;
}

/** The payroll that is to be replaced. One that is lost was encrypted if its latest snapshot is. */
function targetOf(path: string, { filePassphrase, passphrase }: Restoring, known: FileKey | undefined): PayrollFile {
  // A wrong passphrase is refused here, before the payroll could be taken for a damaged one.
  if (existsSync(path) && isPayroll(path)) return unlocked(path, filePassphrase, passphrase, known);
  const latest = listSnapshots(path)[0]?.path;
  return {
    path,
    key: latest && kindOf(latest) === "payroll" ? findKey(latest, filePassphrase, passphrase, known) : undefined,
  };
}

/** The key for a new payroll from a backup of an encrypted one: the backup's, unless another passphrase is given. */
const keyAfter = (backupKey: FileKey | undefined, wanted: string): FileKey | undefined =>
  backupKey && wanted && !keyForHeader(backupKey.header, wanted) ? newKey(wanted) : backupKey;

/** Restores a backup over a payroll, and gives the path of the copy made of what it replaced, if anything. */
export function restoreBackup(session: SessionContext, input: Restoring) {
  const path = resolve(input.path ?? session.openStore().path);
  const exists = existsSync(path);
  if (exists && isSameFile(path, input.backup))
    throw new Refusal("invalid", t("The backup and the payroll are the same file."), "backup");
  if (exists && !(statSync(path).isFile() && (path.toLowerCase().endsWith(PAYROLL_EXTENSION) || isPayroll(path))))
    throw new Refusal("file", t("{{path}} is not a Tamarack payroll. Choose a .payroll file.", { path }), "path");
  const known = session.path() ? session.openStore().key : undefined;
  const target = targetOf(path, input, known);
  const isReadable = exists && isPayroll(path) && isUndamaged(target);
  const user = isReadable ? authorise(session, target, input) : "";
  const current = isReadable ? session.openStore() : undefined;

  return withUnpacked(input, target.key ?? known, (copy, backupKey) => {
    const lastChange = current && lastChangeOf(current);
    const restored = current ? target : { path, key: target.key ?? keyAfter(backupKey, input.filePassphrase) };
    const contents = amendCopy(copy, (store) => {
      // An old backup must not be a way round the passwords, or back to privileges that were taken away.
      if (current && accessIn(current) !== accessIn(store)) session.require("supervise");
      const warnings = [
        current ? carryOver(current, store) : salvage(restored, store),
        backupKey && !restored.key && t("The backup was encrypted, and the payroll that it went into is not."),
      ];
      const held = { ...contentsOf(store), warning: warnings.filter(Boolean).join(" ") || null };
      writeAuditEntry(store, user, "backups.restore", [{ subject: "restore", after: { from: resolve(input.backup) } }]);
      return held;
    });
    if (!current) session.close();
    const kept = current ? replaceSound(current, copy, lastChange) : replaceMissingOrDamaged(restored, copy);
    // The backup's own users and passwords hold from here on.
    holdingKey(restored, session.open);
    finishRekeying(restored);
    return { path, kept, ...contents };
  });
}
