import { existsSync, mkdirSync, readdirSync, rmdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { copyPayroll } from "./copies.ts";
import { onFile } from "./file-errors.ts";
import { withHeldKey } from "./keyring.ts";
import { sweepLeftovers } from "./partial-files.ts";
import { removeFile, retried } from "./retry.ts";

export const BACKUP_EXTENSION = ".backup";
export type SnapshotReason =
  "posting" | "importing" | "restoring" | "migrating" | "deleting" | "temporary" | "automatic";
const NAME = /^(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)(\d\d\.\d{3})Z (\w+)\.backup$/;

export interface Snapshot {
  path: string;
  at: string;
  reason: SnapshotReason;
  bytes: number;
}

export const snapshotFolder = (payroll: string): string => `${payroll}-snapshots`;

/**
 * Makes a folder in one that exists. Node's recursive way would paper over a drive that has gone, and calls a
 * read-only disk "not found".
 */
export function makeFolder(folder: string): void {
  onFile(folder, () => {
    try {
      mkdirSync(folder);
    } catch (error) {
      if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw error;
    }
  });
}

export const copyName = (reason: SnapshotReason): string =>
  `${new Date().toISOString().replaceAll(":", "")} ${reason}${BACKUP_EXTENSION}`;

export function newSnapshotPath(payroll: string, reason: SnapshotReason): string {
  const folder = snapshotFolder(payroll);
  makeFolder(folder);
  return join(folder, copyName(reason));
}

export function takeFileSnapshot(payroll: string, reason: SnapshotReason): string {
  const path = newSnapshotPath(payroll, reason);
  const file = withHeldKey(payroll);
  copyPayroll(file, { path, key: file.key });
  return path;
}

const namesIn = (folder: string): string[] => (existsSync(folder) ? onFile(folder, () => readdirSync(folder)) : []);

/** A payroll's snapshots, newest first. */
export const listSnapshots = (payroll: string): Snapshot[] => listCopies(snapshotFolder(payroll));

/** The copies in a folder that Tamarack named, newest first. */
export function listCopies(folder: string): Snapshot[] {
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
    for (const { path } of same.slice(reason === "temporary" ? 1 : keep)) removeFile(path);
  sweepLeftovers(snapshotFolder(payroll));
}

export function removeIfEmpty(folder: string): void {
  if (namesIn(folder).length === 0) retried(() => rmdirSync(folder));
}

export function dropSnapshot(path: string): void {
  removeFile(path);
  removeIfEmpty(dirname(path));
}
