import type { OutputFile } from "../../core/platform/commands/command.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { notify } from "./queries.ts";
import { desktop } from "./transport.ts";

const DOWNLOAD_GRACE_MS = 60_000;

export function bytesOf({ base64 }: OutputFile): Uint8Array<ArrayBuffer> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index += 1) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export const base64Of = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split("base64,")[1] ?? "");
    reader.onerror = () =>
      reject(new Refusal("file", t("{{name}} could not be read. Choose it again.", { name: file.name })));
    reader.readAsDataURL(file);
  });

/** Saves a file: through the system's dialog in Electron, and as a download in a browser. */
export async function saveFile(file: OutputFile): Promise<void> {
  if (desktop) {
    const outcome = await desktop.saveFile(file.fileName, file.base64);
    if ("error" in outcome) throw new Refusal(outcome.error.code, outcome.error.message);
    if (outcome.path) notify(t("Saved {{path}}.", { path: outcome.path }));
    return;
  }
  const href = URL.createObjectURL(new Blob([bytesOf(file)], { type: file.mediaType }));
  Object.assign(document.createElement("a"), { href, download: file.fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
}
