import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import type { Input } from "../../core/api.ts";
import { onFile } from "../../core/store/file-errors.ts";
import { LARGEST_IMPORT_BYTES, tooLargeMessage } from "../../core/values/limits.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { withPayroll } from "../session.ts";

type Import = Input<"imports.run">;
type Options = Pick<Import, "dateOrder" | "decimalMark" | "encoding" | "replace"> & {
  dryRun?: boolean;
  json?: boolean;
};

function readData(path: string): string {
  return onFile(path, () => {
    if (statSync(path).size > LARGEST_IMPORT_BYTES) throw new Refusal("invalid", tooLargeMessage());
    const base64 = readFileSync(path, "base64");
    if (!base64) throw new Refusal("invalid", t("The file is empty."));
    return base64;
  });
}

export async function importData(
  path: string,
  kind: Import["kind"],
  dataPath: string,
  { dryRun = false, json, ...choices }: Options,
): Promise<void> {
  const input = { kind, fileName: basename(dataPath), base64: readData(dataPath), ...choices };
  const summary = await withPayroll(path, (session) => session.call(dryRun ? "imports.preview" : "imports.run", input));
  if (json) return console.log(JSON.stringify({ kind, dryRun, ...summary }));
  const { warnings, ...counts } = summary;
  for (const message of warnings) console.error(t("Warning: {{message}}", { message }));
  const result = t("Rows: {{rows}}. Added: {{added}}. Changed: {{changed}}. Unchanged: {{unchanged}}.", counts);
  console.log(dryRun ? t("Dry run; nothing was saved. {{result}}", { result }) : result);
}
