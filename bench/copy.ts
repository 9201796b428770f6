import { closeSync, copyFileSync, fsyncSync, openSync } from "node:fs";

/** Flushed now, or the first commit to the copy would pay for writing all of it. */
export function copyOf(path: string, copy = `${path}.copy`): string {
  copyFileSync(path, copy);
  const file = openSync(copy, "r+");
  fsyncSync(file);
  closeSync(file);
  return copy;
}
