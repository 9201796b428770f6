import { resolve } from "node:path";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { onFile } from "./file-errors.ts";
import { type FileKey, findKey, type PayrollFile } from "./keys.ts";
import { kindOf } from "./signature.ts";

/** A payroll with its key, if it is encrypted. It is refused unless the passphrase or one of the others fits. */
export function unlocked(
  givenPath: string,
  passphrase: string,
  ...others: (FileKey | string | undefined)[]
): PayrollFile {
  const path = resolve(givenPath);
  if (onFile(path, () => kindOf(path)) !== "payroll") return { path };
  const key = findKey(path, passphrase, ...others);
  if (key) return { path, key };
  throw new Refusal(
    "forbidden",
    passphrase
      ? t("That is the wrong passphrase for {{path}}. Try again, or use its recovery key.", { path })
      : t("{{path}} is encrypted. Give its passphrase.", { path }),
    "filePassphrase",
  );
}
