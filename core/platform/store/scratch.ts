import { randomUUID } from "node:crypto";
import { readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onFile } from "./file-errors.ts";
import { type PayrollFile, throwawayKey } from "./keys.ts";
import { removePartial, startPartial, sweepLeftovers, tidily } from "./partial-files.ts";

const HOUR_MS = 3_600_000;

/** Removes the plain copies that the first release left behind when it was stopped during a backup. */
function sweepPlainCopies(): void {
  for (const name of readdirSync(tmpdir()).filter((each) => /^tamarack-\w{6}$/.test(each)))
    tidily(() => {
      const folder = join(tmpdir(), name);
      const names = readdirSync(folder);
      const isOurs = names.length > 0 && names.every((each) => /^copy(\.\d+\.partial)?(-journal)?$/.test(each));
      if (isOurs && Date.now() - statSync(folder).mtimeMs > HOUR_MS) rmSync(folder, { recursive: true });
    });
}

export function sweepTemporaryFolder(): void {
  sweepLeftovers(tmpdir());
  tidily(sweepPlainCopies);
}

/** Gives the work an empty temporary file. Its key dies with the process, so even a kill leaves nothing readable. */
export function withScratchFile<T>(work: (file: PayrollFile) => T): T {
  sweepTemporaryFolder();
  const path = onFile(tmpdir(), () => startPartial(join(tmpdir(), `tamarack-${randomUUID()}`)));
  try {
    return work({ path, key: throwawayKey() });
  } finally {
    removePartial(path);
  }
}
