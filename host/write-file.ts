import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { onFile } from "../core/store/file-errors.ts";
import { isEncrypted, isPayroll } from "../core/store/signature.ts";
import { Refusal } from "../core/values/refusal.ts";
import { t } from "../core/values/translate.ts";

/** Refuses a path that an output must not be written to, before any work is done for it. */
export function checkOutputPath(path: string): void {
  onFile(path, () => {
    statSync(dirname(resolve(path)));
    if (!existsSync(path)) return;
    if (statSync(path).isDirectory()) throw new Refusal("file", t("{{path}} is a folder. Name a file.", { path }));
    if (statSync(path).isFile() && (isPayroll(path) || isEncrypted(path)))
      throw new Refusal("file", t("{{path}} is a payroll and will not be overwritten. Choose another name.", { path }));
  });
}

/** Leaves the whole file or none: half a bank file must never be found and sent. */
export function writeWholeFile(path: string, content: Buffer): void {
  checkOutputPath(path);
  onFile(path, () => {
    // A pipe or a device cannot be replaced by renaming.
    if (existsSync(path) && !statSync(path).isFile()) return writeFileSync(path, content);
    const partial = `${path}.${process.pid}.partial`;
    const file = openSync(partial, "wx");
    try {
      try {
        writeFileSync(file, content);
        fsyncSync(file);
      } finally {
        closeSync(file);
      }
      renameSync(partial, path);
    } finally {
      rmSync(partial, { force: true });
    }
  });
}
