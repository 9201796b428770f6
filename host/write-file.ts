import { closeSync, existsSync, openSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { checkFileName, onFile } from "../core/platform/store/file-errors.ts";
import { partialPathOf, putInPlace, removePartial, sweepLeftovers } from "../core/platform/store/partial-files.ts";
import { kindOf } from "../core/platform/store/signature.ts";
import { Refusal } from "../core/values/refusal.ts";
import { t } from "../core/values/translate.ts";

export { removeFile } from "../core/platform/store/retry.ts";

/** Refuses a path that an output must not be written to, before any work is done for it. */
export function checkOutputPath(path: string): void {
  onFile(path, () => {
    checkFileName(path);
    statSync(dirname(resolve(path)));
    if (!existsSync(path)) return;
    if (statSync(path).isDirectory()) throw new Refusal("file", t("{{path}} is a folder. Name a file.", { path }));
    if (statSync(path).isFile() && kindOf(path))
      throw new Refusal("file", t("{{path}} is a payroll and will not be overwritten. Choose another name.", { path }));
  });
}

/** A file that is written piece by piece, and gets its name only once it is whole. */
export interface GrowingFile {
  add(piece: Buffer): void;
  finish(rest: Buffer): void;
  /** Removes what was written, unless it was finished. */
  release(): void;
}

export function growingFile(path: string): GrowingFile {
  checkOutputPath(path);
  // A pipe or a device cannot be replaced by renaming, so it gets nothing until there is all.
  if (existsSync(path) && !statSync(path).isFile()) {
    const pieces: Buffer[] = [];
    return {
      add: (piece) => void pieces.push(piece),
      finish: (rest) => onFile(path, () => writeFileSync(path, Buffer.concat([...pieces, rest]))),
      release() {},
    };
  }
  sweepLeftovers(dirname(path));
  const partial = partialPathOf(path);
  let file: number | undefined = onFile(path, () => openSync(partial, "wx"));
  const add = (piece: Buffer): void => onFile(path, () => writeFileSync(file as number, piece));
  function close(): void {
    const open = file;
    file = undefined;
    if (open !== undefined) closeSync(open);
  }
  return {
    add,
    finish(rest) {
      add(rest);
      onFile(path, () => {
        close();
        checkOutputPath(path);
        putInPlace(partial, path);
      });
    },
    release() {
      close();
      removePartial(partial);
    },
  };
}

/** Writes the whole file or none: half a bank file must never be found and sent. */
export function writeWholeFile(path: string, content: Buffer): void {
  const file = growingFile(path);
  try {
    file.finish(content);
  } finally {
    file.release();
  }
}
