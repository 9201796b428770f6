import { basename, resolve } from "node:path";
import { z } from "zod";
import { command, sessionCommand } from "../../platform/commands/command.ts";
import { snapshotPolicy } from "../../platform/commands/perform.ts";
import { automaticBackups, secondPlace } from "../../platform/commands/second-place.ts";
import { filePath, PAYROLL_EXTENSION, unusedPath } from "../../platform/store/folders.ts";
import { amendCopy } from "../../platform/store/payroll-file.ts";
import {
  BACKUP_EXTENSION,
  listSnapshots,
  pruneSnapshots,
  snapshotFolder,
  takeFileSnapshot,
} from "../../platform/store/snapshots.ts";
import { documentsFolder } from "../../platform/store/user-folders.ts";
import { t } from "../../values/translate.ts";
import { automaticBackupCommands } from "./automatic.ts";
import { checkBackupPath, writeBackup } from "./backup.ts";
import { carryOver } from "./carry-over.ts";
import { contentsOf, restoreBackup } from "./restore.ts";
import { withUnpacked } from "./unpack.ts";

const passphrase = z.string().max(500).default("");
const ofBackup = z.strictObject({ backup: filePath, passphrase, filePassphrase: passphrase });
const MAKING = { privilege: "backups.make", effect: "output" } as const;

export const backupCommands = {
  ...automaticBackupCommands,
  "backups.list": command({
    input: z.strictObject({}),
    privilege: ["backups.make", "backups.restore"],
    effect: "read",
    handle: ({ store, today }) => ({
      snapshots: listSnapshots(store.path),
      folder: snapshotFolder(store.path),
      automatic: { folder: secondPlace.read(store).folder, backups: automaticBackups(store) },
      policy: snapshotPolicy.read(store),
      suggestedPath: unusedPath(
        `${basename(store.path, PAYROLL_EXTENSION)} ${today}`,
        documentsFolder(),
        BACKUP_EXTENSION,
      ),
    }),
  }),

  "backups.savePolicy": command({
    input: snapshotPolicy.schema,
    privilege: "backups.restore",
    effect: "change-other",
    handle: snapshotPolicy.save,
  }),

  "backups.make": command({
    ...MAKING,
    input: z.strictObject({
      path: filePath,
      passphrase: passphrase.refine((text) => text === "" || text.length >= 8, {
        error: () => t("Use a password of at least {{least}} characters.", { least: 8 }),
      }),
      replace: z.boolean().default(false),
    }),
    handle({ store, record, user }, input) {
      checkBackupPath(store, input.path, input.replace, input.passphrase);
      record({
        subject: "backup",
        after: { to: resolve(input.path), encrypted: Boolean(input.passphrase || store.key) },
      });
      return { payroll: store, user: user.id, ...input };
    },
    finish: async ({ payroll, path, passphrase: secret, user }) => writeBackup(payroll, path, secret, user),
  }),

  /** Takes a temporary copy to go back to, in place of the last one. */
  "backups.temporary": command({
    ...MAKING,
    input: z.strictObject({}),
    handle({ store, record }) {
      record({ subject: "temporary backup" });
      return { payroll: store.path, keep: snapshotPolicy.read(store).keep };
    },
    async finish({ payroll, keep }) {
      const path = takeFileSnapshot(payroll, "temporary");
      pruneSnapshots(payroll, keep);
      return { path };
    },
  }),

  /** What a backup holds, beside what the open payroll does. */
  "backups.inspect": sessionCommand({
    onlyReads: true,
    input: ofBackup,
    handle(session, input) {
      if (session.path()) session.require("backups.restore");
      const current = session.path() ? contentsOf(session.openStore()) : null;
      return withUnpacked(input, session.path() ? session.openStore().key : undefined, (copy) => {
        const [backup, warning] = amendCopy(
          copy,
          (store) => [contentsOf(store), current && carryOver(session.openStore(), store)] as const,
        );
        return {
          backup,
          current,
          warning,
          suggestedPath: /^(.*\.payroll)-snapshots[\\/]/.exec(input.backup)?.[1] ?? unusedPath(backup.company),
        };
      });
    },
  }),

  /** Restores into the open payroll, or into the file that `path` names, which then becomes the open one. */
  "backups.restore": sessionCommand({
    input: ofBackup.extend({
      path: filePath.optional(),
      user: z.string().max(200).optional(),
      password: z.string().max(200).default(""),
    }),
    handle: restoreBackup,
  }),
};
