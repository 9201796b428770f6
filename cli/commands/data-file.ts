import { readFileSync, statSync } from "node:fs";
import { onFile } from "../../core/platform/store/file-errors.ts";
import { LARGEST_IMPORT_BYTES, tooLargeMessage } from "../../core/values/limits.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";

/** A user's file, in base 64. One that is too large is refused unread. */
export function readData(path: string): string {
  return onFile(path, () => {
    if (statSync(path).size > LARGEST_IMPORT_BYTES) throw new Refusal("invalid", tooLargeMessage());
    const base64 = readFileSync(path, "base64");
    if (!base64) throw new Refusal("invalid", t("The file is empty."));
    return base64;
  });
}

/** The two sides of an option such as `--column Badge=Number`. */
export function sidesOf(option: string): [left: string, right: string] {
  const at = option.indexOf("=");
  return [option.slice(0, at).trim(), option.slice(at + 1).trim()];
}
