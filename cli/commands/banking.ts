import type { Input } from "../../core/api.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import type { Destination } from "../destination.ts";
import { writeOutput } from "../destination.ts";

export const journal = (
  path: string,
  { run, format, ...destination }: Input<"journal.export"> & Destination,
): Promise<void> => writeOutput(path, destination, (session) => session.call("journal.export", { run, format }));

export async function eft(
  path: string,
  { run, replace, ...destination }: Input<"bank.export"> & Destination,
): Promise<void> {
  let summary = "";
  await writeOutput(path, destination, async (session) => {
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
