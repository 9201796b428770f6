import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { z } from "zod";
import { copyPayroll } from "../store/copies.ts";
import { explainFileError } from "../store/file-errors.ts";
import { PAYROLL_EXTENSION } from "../store/folders.ts";
import type { PayrollFile } from "../store/keys.ts";
import { tidily } from "../store/partial-files.ts";
import { amendCopy } from "../store/payroll-file.ts";
import { rekeyCopies } from "../store/rekey.ts";
import { removeFile } from "../store/retry.ts";
import { settingVersion, writeSetting } from "../store/settings.ts";
import { copyName, listCopies, makeFolder, type Snapshot } from "../store/snapshots.ts";
import type { Store } from "../store/store.ts";
import { writeAuditEntry } from "./audit.ts";
import { storedSetting } from "./stored.ts";

/** The audit entry that a backup ends with. */
export const BACKING_UP = "backups.copy";
const LATEST_KEPT = 10;
const MONTHS_KEPT = 12;

/** The folder that gets a backup after each posting. Blank is none. */
export const secondPlace = storedSetting("second place", {
  folder: z
    .string()
    .trim()
    .max(1000)
    .regex(/^[^\0]*$/)
    .default(""),
});

/** How the last try went. It is apart from the folder, so that a posting does not conflict with an open form. */
export const lastAutomaticBackup = storedSetting("last automatic backup", {
  madeAt: z.string().nullable().default(null),
  failure: z.strictObject({ at: z.string(), message: z.string() }).nullable().default(null),
});

/** Makes a checked copy that records its own making. */
export const copyAsBackup = (payroll: PayrollFile, to: PayrollFile, user: string): void =>
  copyPayroll(payroll, to, (copy) =>
    amendCopy(copy, (store) => writeAuditEntry(store, user, BACKING_UP, [{ subject: "backup" }])),
  );

/** Each payroll has a folder of its own there, so that two with one name never thin each other's backups. */
function ownFolder(store: Store, folder: string): string {
  const identity = store.value<string>("SELECT substr(hash, 1, 6) FROM audit ORDER BY id LIMIT 1");
  return join(folder, `${basename(store.path, PAYROLL_EXTENSION)} backups ${identity}`);
}

/** The payroll's backups in a folder, newest first. There are none while that cannot be reached. */
export function automaticBackups(store: Store, folder = secondPlace.read(store).folder): Snapshot[] {
  try {
    return folder ? listCopies(ownFolder(store, folder)) : [];
  } catch {
    return [];
  }
}

/** Those in every folder that has been its second place. */
export function automaticBackupsAnywhere(store: Store): Snapshot[] {
  const earlier = store.column<string | null>(
    "SELECT changes ->> '$[0].after.folder' FROM audit WHERE command = 'backups.setSecondPlace'",
  );
  return [...new Set([secondPlace.read(store).folder, ...earlier])].flatMap((folder) =>
    automaticBackups(store, folder ?? ""),
  );
}

/** Of backups listed newest first, those to delete: all but the latest few, and the last of each recent month and of each year. */
export function thinnedOut<Copy extends { at: string }>(copies: Copy[]): Copy[] {
  const lastOfEach = (length: number): (Copy | undefined)[] =>
    [...Map.groupBy(copies, ({ at }) => at.slice(0, length)).values()].map(([last]) => last);
  const kept = new Set([
    ...copies.slice(0, LATEST_KEPT),
    ...lastOfEach("2026-01".length).slice(0, MONTHS_KEPT),
    ...lastOfEach("2026".length),
  ]);
  return copies.filter((copy) => !kept.has(copy));
}

export function noteAutomaticBackup(store: Store, outcome: Partial<z.output<typeof lastAutomaticBackup.schema>>): void {
  const { name, read } = lastAutomaticBackup;
  store.write(() => writeSetting(store, name, { ...read(store), ...outcome, version: settingVersion(store, name) }));
}

/** Backs the payroll up to a folder, and thins the backups there. */
export function backUpTo(store: Store, folder: string, user: string): void {
  const own = ownFolder(store, folder);
  try {
    // The folder itself is never made: if it is missing, so is its drive.
    statSync(folder);
    makeFolder(own);
    copyAsBackup(store, { path: join(own, copyName("automatic")), key: store.key }, user);
  } catch (error) {
    throw explainFileError(error, folder);
  }
  noteAutomaticBackup(store, { madeAt: new Date().toISOString(), failure: null });
  tidily(() => {
    for (const { path } of thinnedOut(listCopies(own))) removeFile(path);
    // The drive may have been away when the payroll was encrypted.
    if (store.key)
      rekeyCopies(
        listCopies(own).map(({ path }) => path),
        undefined,
        store.key,
      );
  });
}

/** Backs up to the second place, if there is one. A failure is noted for Home, since the posting itself stands. */
export function backUpAfterPosting(store: Store, user: string): void {
  const { folder } = secondPlace.read(store);
  if (!folder) return;
  try {
    backUpTo(store, folder, user);
  } catch (error) {
    tidily(() =>
      noteAutomaticBackup(store, { failure: { at: new Date().toISOString(), message: (error as Error).message } }),
    );
  }
}
