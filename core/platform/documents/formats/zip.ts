import { zipSync } from "fflate";
import { safeFileName } from "../../../values/text.ts";
import type { OutputFile } from "../../commands/command.ts";
import { outputFile } from "../../commands/command.ts";

/** Files that are already compressed, in one archive. A name that repeats is numbered. */
export function zipOf(fileStem: string, files: readonly OutputFile[]): OutputFile {
  const entries = new Map<string, [string, Uint8Array]>();
  for (const { fileName, base64 } of files) {
    const name = entries.has(fileName.toLowerCase())
      ? fileName.replace(/(?=\.\w+$)/, ` (${entries.size + 1})`)
      : fileName;
    entries.set(name.toLowerCase(), [name, Buffer.from(base64, "base64")]);
  }
  return outputFile(
    `${safeFileName(fileStem)}.zip`,
    "application/zip",
    Buffer.from(zipSync(Object.fromEntries(entries.values()), { level: 0 })),
  );
}
