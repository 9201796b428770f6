import { statSync } from "node:fs";
import { resolve } from "node:path";
import { z } from "zod";
import { sessionCommand } from "../../platform/commands/command.ts";
import {
  backUpTo,
  lastAutomaticBackup,
  noteAutomaticBackup,
  secondPlace,
} from "../../platform/commands/second-place.ts";
import type { Store } from "../../platform/store/store.ts";
import { countPostedRuns } from "../../processing/payments/posted-pay.ts";
import { makesTestFilesOnly } from "../../records/company/practice.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

/** When the last backup was made, by hand or not, and whether it is behind the pay or the last try failed. */
export function backupStatus(store: Store) {
  const { madeAt, failure } = lastAutomaticBackup.read(store);
  const byHand = store.get<{ at: string }>(
    "SELECT at FROM audit WHERE command = 'backups.make' ORDER BY id DESC LIMIT 1",
  );
  const lastAt = [madeAt ?? "", byHand?.at ?? ""].toSorted().at(-1) || null;
  const posted = store.get<{ at: string }>("SELECT at FROM audit WHERE seals ORDER BY id DESC LIMIT 1");
  const isBehind =
    posted !== undefined && posted.at > (lastAt ?? "") && countPostedRuns(store) > 0 && !makesTestFilesOnly(store);
  return { folder: secondPlace.read(store).folder, lastAt, isBehind, failure };
}

function sameDiskWarning(store: Store, folder: string): string | null {
  return statSync(folder).dev === statSync(store.path).dev
    ? t(
        "This folder is on the same disk as the payroll. Unless something copies it elsewhere, both would be lost together.",
      )
    : null;
}

export const automaticBackupCommands = {
  /** Chooses the second place, and proves it with a first backup. A blank folder turns automatic backups off. */
  "backups.setSecondPlace": sessionCommand({
    input: secondPlace.schema.pick({ folder: true }),
    handle(session, input) {
      const { id } = session.require("backups.restore");
      const store = session.openStore();
      const folder = input.folder && resolve(input.folder);
      const before = secondPlace.read(store);
      const save = (value: string) =>
        session.write((context) => secondPlace.save(context, { ...secondPlace.read(store), folder: value }));
      // Saved first, so that the backup holds the choice too.
      save(folder);
      try {
        if (folder) backUpTo(store, folder, id);
        else noteAutomaticBackup(store, { failure: null });
      } catch (error) {
        save(before.folder);
        throw error instanceof Refusal ? new Refusal(error.code, error.message, "folder") : error;
      }
      return { folder, warning: folder ? sameDiskWarning(store, folder) : null };
    },
  }),

  "backups.toSecondPlace": sessionCommand({
    input: z.strictObject({}),
    handle(session) {
      const { id } = session.require("backups.make");
      const store = session.openStore();
      const { folder } = secondPlace.read(store);
      if (!folder) throw new Refusal("wrong-state", t("Choose a folder for automatic backups first."));
      backUpTo(store, folder, id);
      return backupStatus(store);
    },
  }),
};
