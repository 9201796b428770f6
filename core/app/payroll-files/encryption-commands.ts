import { existsSync } from "node:fs";
import { z } from "zod";
import { refuseIfShared } from "../../administration/backups/restore.ts";
import { writeAuditEntry, writeAuditNote } from "../../platform/commands/audit.ts";
import { type SessionContext, sessionCommand } from "../../platform/commands/command.ts";
import { automaticBackupsAnywhere } from "../../platform/commands/second-place.ts";
import { holdingKey } from "../../platform/store/keyring.ts";
import { type FileKey, isUnder, keyForHeader, newKey, recoveryKeyOf } from "../../platform/store/keys.ts";
import { tidily } from "../../platform/store/partial-files.ts";
import { amendCopy } from "../../platform/store/payroll-file.ts";
import { rekeyCopies, rekeyPayroll } from "../../platform/store/rekey.ts";
import { sweepTemporaryFolder } from "../../platform/store/scratch.ts";
import { kindOf } from "../../platform/store/signature.ts";
import type { Store } from "../../platform/store/store.ts";
import { readCompany } from "../../records/company/company.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

export const typedPassphrase = z.string().max(500).default("");
export const newPassphrase = z
  .string()
  .min(8, { error: () => t("Use a passphrase of at least {{least}} characters.", { least: 8 }) })
  .max(500);

/** The open payroll's key, for a supervisor who can give its passphrase or recovery key. */
function confirmedKey(session: SessionContext, current: string): FileKey {
  session.require("supervise");
  const { key, path } = session.openStore();
  if (!key) throw new Refusal("wrong-state", t("This payroll is not encrypted."));
  if (keyForHeader(key.header, current)) return key;
  const message = t("That is the wrong passphrase for {{path}}. Try again, or use its recovery key.", { path });
  throw new Refusal("forbidden", message, "current");
}

/** Puts the open payroll under another key, or none, and keeps its user signed in. */
function changeKey(session: SessionContext, key: FileKey | undefined, command: string): void {
  const { id } = session.require("supervise");
  refuseIfShared(session);
  const { path, key: old } = session.openStore();
  session.close();
  try {
    rekeyPayroll({ path, key: old }, key, (copy) =>
      amendCopy(copy, (store) =>
        writeAuditEntry(store, id, command, [{ subject: "payroll", after: { encrypted: key !== undefined } }]),
      ),
    );
  } finally {
    holdingKey({ path, key: isUnder(path, key) ? key : old }, session.open);
    session.setUser(id);
  }
  sweepTemporaryFolder();
  // Backups in the second place may be off the premises, so decrypting leaves them as they are.
  if (key)
    tidily(() =>
      rekeyCopies(
        automaticBackupsAnywhere(session.openStore()).map((backup) => backup.path),
        old,
        key,
      ),
    );
}

/** Names the backups and practice copies that were made by hand and are still plain. They may be in use, so they are left. */
function plainCopiesWarning(store: Store): string | null {
  const made = store.column<string | null>(
    "SELECT DISTINCT changes ->> '$[0].after.to' FROM audit WHERE command IN ('backups.make', 'payroll.copy')",
  );
  const paths = made.filter((path) => path !== null && existsSync(path) && kindOf(path) === "plain");
  if (paths.length === 0) return null;
  return t("These earlier copies are not encrypted. Make a new backup, then delete them: {{paths}}", {
    paths: paths.join("; "),
  });
}

export const encryptionCommands = {
  "payroll.encrypt": sessionCommand({
    input: z.strictObject({ filePassphrase: newPassphrase }),
    handle(session, { filePassphrase }) {
      session.require("supervise");
      if (session.openStore().key) throw new Refusal("wrong-state", t("This payroll is encrypted already."));
      const key = newKey(filePassphrase);
      changeKey(session, key, "payroll.encrypt");
      return { recoveryKey: recoveryKeyOf(key), warning: plainCopiesWarning(session.openStore()) };
    },
  }),

  "payroll.decrypt": sessionCommand({
    input: z.strictObject({ current: typedPassphrase }),
    handle(session, { current }) {
      confirmedKey(session, current);
      changeKey(session, undefined, "payroll.decrypt");
      return null;
    },
  }),

  /** The key changes with the passphrase, so that whoever knew the old one can open nothing written from now on. */
  "payroll.changePassphrase": sessionCommand({
    input: z.strictObject({ current: typedPassphrase, filePassphrase: newPassphrase }),
    handle(session, { current, filePassphrase }) {
      confirmedKey(session, current);
      const key = newKey(filePassphrase);
      changeKey(session, key, "payroll.changePassphrase");
      return { recoveryKey: recoveryKeyOf(key) };
    },
  }),

  "payroll.recoveryKey": sessionCommand({
    input: z.strictObject({ current: typedPassphrase }),
    async handle(session, { current }) {
      const recoveryKey = recoveryKeyOf(confirmedKey(session, current));
      const store = session.openStore();
      writeAuditNote(store, session.require("supervise").id, "payroll.recoveryKey", [{ subject: "payroll" }]);
      const sheet = { company: readCompany(store).name, path: store.path, date: session.today, recoveryKey };
      const { recoverySheet } = await import("../../administration/backups/recovery-sheet.ts");
      return { recoveryKey, file: await recoverySheet(sheet) };
    },
  }),
};
