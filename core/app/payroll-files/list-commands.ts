import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { z } from "zod";
import { requireSecret } from "../../administration/access/sign-in.ts";
import { passwordPolicy } from "../../administration/access/users.ts";
import { checkBackupPath } from "../../administration/backups/backup.ts";
import { refuseIfShared } from "../../administration/backups/restore.ts";
import { writeAuditEntry, writeAuditNote } from "../../platform/commands/audit.ts";
import { sessionCommand } from "../../platform/commands/command.ts";
import { lastAutomaticBackup, secondPlace } from "../../platform/commands/second-place.ts";
import { copyPayroll } from "../../platform/store/copies.ts";
import { onFile } from "../../platform/store/file-errors.ts";
import { filePath, PAYROLL_EXTENSION, unusedPath } from "../../platform/store/folders.ts";
import { forgetPayroll, listPayroll, readOwnSettings } from "../../platform/store/own-settings.ts";
import { amendCopy } from "../../platform/store/payroll-file.ts";
import { removeFile } from "../../platform/store/retry.ts";
import { takeFileSnapshot } from "../../platform/store/snapshots.ts";
import { readCompany } from "../../records/company/company.ts";
import { markAsPractice } from "../../records/company/practice.ts";
import { Refusal } from "../../values/refusal.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";

export const payrollListCommands = {
  /** The payrolls that this person has opened, latest first. */
  "payrolls.list": sessionCommand({
    onlyReads: true,
    input: z.strictObject({}),
    handle: ({ settingsFile }) =>
      readOwnSettings(settingsFile).payrolls.map((payroll) => ({ ...payroll, isThere: existsSync(payroll.path) })),
  }),

  "payrolls.forget": sessionCommand({
    input: z.strictObject({ path: filePath }),
    handle({ settingsFile }, { path }) {
      forgetPayroll(settingsFile, path);
      return null;
    },
  }),

  /** A copy to try things on. Its bank files are tests and its cheques void. */
  "payroll.copy": sessionCommand({
    input: z.strictObject({ path: filePath.optional() }),
    handle(session, input) {
      const user = session.require("backups.make");
      const store = session.openStore();
      const path = resolve(
        input.path ??
          unusedPath(t("{{name}} (practice)", { name: basename(store.path, PAYROLL_EXTENSION) }), dirname(store.path)),
      );
      checkBackupPath(store, path, false);
      const change = { subject: "practice payroll", after: { to: path } };
      copyPayroll(store, { path, key: store.key }, (copy) =>
        amendCopy(copy, (practice) => {
          markAsPractice(practice, { isSample: false });
          practice.run("DELETE FROM settings WHERE name IN (?, ?)", secondPlace.name, lastAutomaticBackup.name);
          writeAuditEntry(practice, user.id, "payroll.copy", [change]);
        }),
      );
      writeAuditNote(store, user.id, "payroll.copy", [change]);
      listPayroll(session.settingsFile, { path, company: readCompany(store).name, isPractice: true });
      return { path };
    },
  }),

  /** Deletes the open payroll. A last snapshot remains, since pay records must be held for years. */
  "payroll.delete": sessionCommand({
    input: z.strictObject({ company: z.string().max(200), password: z.string().max(200).default("") }),
    handle(session, { company, password }) {
      const { id } = session.require("supervise");
      const store = session.openStore();
      if (fold(company) !== fold(readCompany(store).name))
        throw new Refusal("invalid", t("Type the company's name to show that you mean this one."), "company");
      if (passwordPolicy(store)) requireSecret(store, session.now, id, "password", password);
      refuseIfShared(session);
      session.write(({ record }) => record({ subject: "payroll", after: { deleted: true } }));
      const kept = takeFileSnapshot(store.path, "deleting");
      session.close();
      onFile(store.path, () => removeFile(store.path));
      forgetPayroll(session.settingsFile, store.path);
      return { kept };
    },
  }),
};
