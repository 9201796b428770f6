import { existsSync, statSync } from "node:fs";
import type { Input, Session } from "../../core/api.ts";
import type { OutputFile } from "../../core/commands/command.ts";
import { formatAmount } from "../../core/values/money.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { checkOutputPath, writeWholeFile } from "../../host/write-file.ts";
import { withPayroll, withSession } from "../session.ts";

interface Destination {
  out?: string;
  force?: boolean;
}

/** The destination is checked first, so that a refusal leaves the payroll as it was. */
async function write(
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

export async function listReports(): Promise<void> {
  const reports = await withSession((session) => session.call("reports.list", {}));
  for (const { name, description } of reports) console.log(`${name.padEnd(18)}  ${description}`);
}

export const report = (
  path: string,
  name: string,
  { run, year, format, ...destination }: Input<"reports.render"> & Destination,
): Promise<void> => write(path, destination, (session) => session.call("reports.render", { name, run, year, format }));

export const journal = (
  path: string,
  { run, format, ...destination }: Input<"journal.export"> & Destination,
): Promise<void> => write(path, destination, (session) => session.call("journal.export", { run, format }));

export async function eft(
  path: string,
  { run, replace, ...destination }: Input<"bank.export"> & Destination,
): Promise<void> {
  let summary = "";
  await write(path, destination, async (session) => {
    const {
      file,
      warning,
      fileNumber,
      deposits,
      total,
      run: name,
    } = await session.call("bank.export", { run, replace });
    if (warning) console.error(t("Warning: {{message}}", { message: warning }));
    summary = t("File {{fileNumber}} for run {{name}}. Deposits: {{deposits}}. Total: {{total}}.", {
      fileNumber,
      name,
      deposits,
      total: formatAmount(total),
    });
    return file;
  });
  console.error(summary);
}
