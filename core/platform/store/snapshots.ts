import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { copyPayroll } from "./copies.ts";
import { onFile } from "./file-errors.ts";

export const BACKUP_EXTENSION = ".backup";
export type SnapshotReason = "posting" | "importing" | "restoring" | "migrating" | "deleting" | "temporary";
const NAME = /^(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)(\d\d\.\d{3})Z (\w+)\.backup$/;
const ABANDONED_AFTER_MS = 3_600_000;

export interface Snapshot {
  path: string;
  at: string;
  reason: SnapshotReason;
  bytes: number;
}

export const snapshotFolder = (payroll: string): string => `${payroll}-snapshots`;

export function newSnapshotPath(payroll: string, reason: SnapshotReason): string {
  const folder = snapshotFolder(payroll);
  // If the payroll's own folder has gone, that is to be said and not papered over.
  onFile(folder, () => statSync(dirname(folder)) && mkdirSync(folder, { recursive: true }));
  return join(folder, `${new Date().toISOString().replaceAll(":", "")} ${reason}${BACKUP_EXTENSION}`);
}

export function takeFileSnapshot(payroll: string, reason: SnapshotReason): string {
  const path = newSnapshotPath(payroll, reason);
  copyPayroll(payroll, path);
  return path;
}

const namesIn = (folder: string): string[] => (existsSync(folder) ? onFile(folder, () => readdirSync(folder)) : []);

/** A payroll's snapshots, newest first. */
export function listSnapshots(payroll: string): Snapshot[] {
  const folder = snapshotFolder(payroll);
  return namesIn(folder)
    .sort()
    .reverse()
    .flatMap((name) => {
      const [, day, hour, minute, second, reason] = NAME.exec(name) ?? [];
      const size = day && statSync(join(folder, name), { throwIfNoEntry: false })?.size;
      return size
        ? {
            path: join(folder, name),
            at: `${day}T${hour}:${minute}:${second}Z`,
            reason: reason as SnapshotReason,
            bytes: size,
          }
        : [];
    });
}

/**
 * Deletes all but the latest snapshots of each reason, so that a day of imports cannot push out the copy from before a
 * restore.
 */
export function pruneSnapshots(payroll: string, keep: number): void {
  for (const [reason, same] of Map.groupBy(listSnapshots(payroll), (snapshot) => snapshot.reason))
    for (const { path } of same.slice(reason === "temporary" ? 1 : keep)) rmSync(path, { force: true });
  for (const name of namesIn(snapshotFolder(payroll)).filter((each) => each.includes(".partial"))) {
    const path = join(snapshotFolder(payroll), name);
    if (Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > ABANDONED_AFTER_MS)
      rmSync(path, { force: true });
  }
}

export function dropSnapshot(path: string): void {
  rmSync(path, { force: true });
  if (namesIn(dirname(path)).length === 0) rmdirSync(dirname(path));
}
