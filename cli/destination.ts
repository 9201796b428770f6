import { existsSync, statSync } from "node:fs";
import type { Session } from "../core/api.ts";
import type { ChunkWriter, OutputFile } from "../core/platform/commands/command.ts";
import { Refusal } from "../core/values/refusal.ts";
import { t } from "../core/values/translate.ts";
import { checkOutputPath, growingFile } from "../host/write-file.ts";
import { withPayroll } from "./session.ts";

export interface Destination {
  out?: string;
  force?: boolean;
}

type Make = (session: Session, writeChunk?: ChunkWriter) => Promise<OutputFile>;

/** Prints a command's output once it is complete, so that a failure prints none of it. */
async function printOutput(path: string, make: Make): Promise<void> {
  const { fileName, base64 } = await withPayroll(path, make);
  if (process.stdout.isTTY && /\.(pdf|xlsx)$/.test(fileName))
    throw new Refusal("file", t("This kind of file cannot be shown here. Name one with --out."));
  process.stdout.write(Buffer.from(base64, "base64"));
}

/**
 * Runs a command and saves its file. The destination is checked first, so that a refusal leaves the payroll as it was.
 */
export async function writeOutput(path: string, { out, force }: Destination, make: Make): Promise<void> {
  if (out === undefined) return printOutput(path, make);
  checkOutputPath(out);
  if (!force && existsSync(out) && statSync(out).isFile())
    throw new Refusal("file", t("{{path}} already exists. Add --force to replace it.", { path: out }));
  const file = growingFile(out);
  try {
    const { base64 } = await withPayroll(path, (session) => make(session, file.add));
    file.finish(Buffer.from(base64, "base64"));
  } finally {
    file.release();
  }
}
