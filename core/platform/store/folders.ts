import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { z } from "zod";
import { compareNaturally, safeFileName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { onFile } from "./file-errors.ts";
import { BACKUP_EXTENSION } from "./snapshots.ts";
import { payrollFolder } from "./user-folders.ts";

export const PAYROLL_EXTENSION = ".payroll";

export const filePath = z
  .string()
  .min(1, { error: () => t("Name a file.") })
  .refine((text) => !text.includes("\0"), { error: () => t("Name a file.") });

/** A path in the folder that no file has yet. */
export function unusedPath(
  name: string,
  folder: string = payrollFolder(),
  extension: string = PAYROLL_EXTENSION,
): string {
  for (let attempt = 1; ; attempt += 1) {
    const path = join(folder, `${safeFileName(name)}${attempt > 1 ? ` ${attempt}` : ""}${extension}`);
    if (!existsSync(path)) return path;
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false; // a broken link, or one that leads somewhere forbidden
  }
}

/** The folders and payrolls in a folder. A browser has no dialog that gives a file's path, so the app draws its own. */
export function browse(given: string | undefined) {
  const folder = resolve(given ?? payrollFolder());
  const entries = onFile(folder, () => readdirSync(folder))
    .filter((name) => !name.startsWith("."))
    .sort(compareNaturally)
    .map((name) => ({ name, path: join(folder, name) }));
  return {
    folder,
    parent: dirname(folder) === folder ? null : dirname(folder),
    folders: entries.filter(({ path }) => isFolder(path)),
    backups: entries.filter(({ name, path }) => name.toLowerCase().endsWith(BACKUP_EXTENSION) && !isFolder(path)),
    payrolls: entries.filter(({ name, path }) => name.toLowerCase().endsWith(PAYROLL_EXTENSION) && !isFolder(path)),
  };
}
