import { readFileSync, statSync } from "node:fs";
import { onFile } from "../core/platform/store/file-errors.ts";
import { LARGEST_IMPORT_BYTES, tooLargeMessage } from "../core/values/limits.ts";
import { Refusal } from "../core/values/refusal.ts";
import { t } from "../core/values/translate.ts";

/** A file that the user names for reading. One that is too large is refused before it is read. */
export const readGivenFile = (path: string): Buffer =>
  onFile(path, () => {
    if (statSync(path).size > LARGEST_IMPORT_BYTES) throw new Refusal("invalid", tooLargeMessage());
    const bytes = readFileSync(path);
    if (bytes.length === 0) throw new Refusal("invalid", t("The file is empty."));
    return bytes;
  });
