import { existsSync, statSync } from "node:fs";
import type { Session } from "../core/api.ts";
import type { OutputFile } from "../core/commands/command.ts";
import { Refusal } from "../core/values/refusal.ts";
import { t } from "../core/values/translate.ts";
import { checkOutputPath, writeWholeFile } from "../host/write-file.ts";
import { withPayroll } from "./session.ts";

export interface Destination {
  out?: string;
  force?: boolean;
}

/** The destination is checked first, so that a refusal leaves the payroll as it was. */
export async function writeOutput(
  path: string,
  { out, force }: Destination,
  make: (session: Session) => Promise<OutputFile>,
): Promise<void> {
  if (out !== undefined) {
    checkOutputPath(out);
    if (!force && existsSync(out) && statSync(out).isFile())
      throw new Refusal("file", t("{{path}} already exists. Add --force to replace it.", { path: out }));
  }
  const file = await withPayroll(path, make);
  const content = Buffer.from(file.base64, "base64");
  if (out !== undefined) writeWholeFile(out, content);
  else if (process.stdout.isTTY && /\.(pdf|xlsx)$/.test(file.fileName))
    throw new Refusal("file", t("This kind of file cannot be shown here. Name one with --out."));
  else process.stdout.write(content);
}
