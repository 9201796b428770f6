import { closeSync, copyFileSync, fsyncSync, openSync, rmSync } from "node:fs";
import { snapshotFolder } from "../core/platform/store/snapshots.ts";

/** Flushed now, or the first commit to the copy would pay for writing all of it. */
export function copyOf(path: string, copy = `${path}.copy`): string {
  copyFileSync(path, copy);
  const file = openSync(copy, "r+");
  fsyncSync(file);
  closeSync(file);
  return copy;
}

export function removePayroll(path: string): void {
  for (const each of [path, snapshotFolder(path)]) rmSync(each, { recursive: true, force: true });
}
