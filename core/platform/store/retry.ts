import { renameSync, rmSync } from "node:fs";

const PATIENCE_MS = 5000;
const PAUSE_MS = 50;
const IN_USE = /^(EPERM|EACCES|EBUSY)$/;

/** Repeats the work for some seconds on Windows, where a virus scanner holds each new file open for a moment. */
export function retried<T>(work: () => T, platform: string = process.platform, patienceMs: number = PATIENCE_MS): T {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (platform !== "win32" || !IN_USE.test(String((error as { code?: string }).code)) || Date.now() >= deadline)
        throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}

export const renameFile = (from: string, to: string): void => retried(() => renameSync(from, to));

/** Removes a file, if it is there. */
export const removeFile = (path: string): void => retried(() => rmSync(path, { force: true }));
