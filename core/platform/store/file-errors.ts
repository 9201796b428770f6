import { accessSync, constants } from "node:fs";
import { dirname, win32 } from "node:path";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Store } from "./store.ts";

function isOnReadOnlyDisk(path: string): boolean {
  try {
    accessSync(dirname(path), constants.W_OK);
    return false;
  } catch (error) {
    return (error as { code?: string }).code === "EROFS";
  }
}

/** Refuses a name that Windows forbids. Left to itself it would say "not found", or hide the file behind a colon. */
export function checkFileName(path: string, platform: string = process.platform): void {
  const character = platform === "win32" && /[<>:"|?*]/.exec(path.slice(win32.parse(path).root.length))?.[0];
  if (!character) return;
  const message = t("Windows does not allow {{character}} in a name, as in {{path}}. Choose another name.", {
    character,
    path,
  });
  throw new Refusal("file", message, "path");
}

function causeAndRemedy(
  { code = "", syscall }: NodeJS.ErrnoException,
  path: string,
  platform: string,
): string | undefined {
  const values = { path };
  if (code === "EBUSY" || (platform === "win32" && code === "EPERM" && syscall === "rename"))
    return t("{{path}} is open in another program. Close it there, and try again.", values);
  if (code === "EROFS" || (/^SQLITE_(READONLY|CANTOPEN)/.test(code) && isOnReadOnlyDisk(path)))
    return t("The disk that holds {{path}} is read-only. Use a disk that you can write to.", values);
  if (/^SQLITE_(BUSY|LOCKED)/.test(code))
    return t("{{path}} is busy with someone else's work. Try again in a moment.", values);
  if (code === "SQLITE_READONLY_DBMOVED")
    return t(
      "{{path}} has been moved, replaced or deleted since it was opened. Nothing was saved. Close it, and open it where it now is.",
      values,
    );
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/.test(code))
    return t("The disk that holds {{path}} is full. Free some space and try again.", values);
  if (/^(SQLITE_READONLY|SQLITE_PERM|EACCES|EPERM)/.test(code))
    return t("You do not have permission to use {{path}}. Check the file and its folder.", values);
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return t("{{path}} is damaged. Restore it from a backup.", values);
  if (/^SQLITE_(CANTOPEN|IOERR)/.test(code))
    return t(
      "{{path}} cannot be read or written. Check that its drive is connected and has room, and that you may write in its folder.",
      values,
    );
  if (/^(ENOENT|ENOTDIR)/.test(code)) return t("{{path}} was not found. Check the name and its folder.", values);
  if (code === "EISDIR") return t("{{path}} is a folder. Name a file.", values);
  if (code === "ENAMETOOLONG") return t("{{path}} is too long a name. Use a shorter one.", values);
  if (code === "EEXIST") return t("{{path}} already exists. Choose another name.", values);
  return undefined;
}

/** Turns a fault of the disk or of SQLite into a refusal. Any other error is returned as it is. */
export function explainFileError(error: unknown, path: string, platform: string = process.platform): unknown {
  if (error instanceof Refusal || !(error instanceof Error) || !("code" in error)) return error;
  const message = causeAndRemedy(error as NodeJS.ErrnoException, path, platform);
  return message ? new Refusal("file", message, "path") : error;
}

export function onFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw explainFileError(error, path);
  }
}

/**
 * Tries a write that may fail on a read-only or full disk, such as an audit note, which must not keep anyone from
 * reading.
 */
export function ifWritable(store: Store, work: () => unknown): void {
  try {
    store.write(work);
  } catch (error) {
    if (!/^SQLITE_(READONLY|CANTOPEN|FULL|IOERR|PERM)/.test(String((error as { code?: string }).code))) throw error;
  }
}
