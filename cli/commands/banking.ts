import type { Input, Output } from "../../core/api.ts";
import { decodeText } from "../../core/platform/files/decode.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import type { Destination } from "../destination.ts";
import { writeOutput } from "../destination.ts";
import { readGivenFile } from "../given-file.ts";
import { warn } from "../messages.ts";
import { withPayroll } from "../session.ts";

export const journal = (
  path: string,
  { out, force, ...request }: Input<"journal.export"> & Destination,
): Promise<void> =>
  writeOutput(path, { out, force }, async (session) => {
    const file = await session.call("journal.export", request);
    warn([file.warning]);
    return file;
  });

export async function journalLayout(path: string, definitionPath: string, { name }: { name?: string }): Promise<void> {
  const definition = decodeText(readGivenFile(definitionPath), undefined);
  await withPayroll(path, async (session) => {
    const { layout, notes } = await session.call("journal.readDefinition", { definition });
    const saved = await session.call("journal.saveLayout", { ...layout, name: name ?? layout.name });
    warn(notes);
    console.log(t("Saved the layout {{name}}.", { name: saved.name }));
  });
}

function summaryOf({
  fileNumber,
  test,
  parts,
  deposits,
  total,
}: Pick<Output<"bank.preview">, "test" | "parts" | "deposits" | "total"> & { fileNumber: string | number }): string {
  const values = { fileNumber, name: parts[0]?.run ?? "", deposits, total: formatAmount(total) };
  return [
    test
      ? t("Test file for run {{name}}. Deposits: {{deposits}}. Total: {{total}}.", values)
      : t("File {{fileNumber}} for run {{name}}. Deposits: {{deposits}}. Total: {{total}}.", values),
    ...(parts.length > 1
      ? parts.map((part) =>
          t("{{company}}, run {{run}}. Deposits: {{deposits}}. Total: {{total}}.", {
            ...part,
            total: formatAmount(part.total),
          }),
        )
      : []),
  ].join("\n");
}

type EftOptions = Omit<Input<"bank.export">, "others"> & Destination & { with?: string[]; dryRun?: boolean };

export async function eft(path: string, { out, force, dryRun, with: named, ...choices }: EftOptions): Promise<void> {
  const others = named?.map((text) => {
    const [, own = text, run] = /^(.+)@(\d{4}-\d+)$/.exec(text) ?? [];
    return { path: own, run };
  });
  const request = { ...choices, others };
  if (dryRun) {
    const preview = await withPayroll(path, (session) => session.call("bank.preview", request));
    warn([preview.warning, ...preview.cautions]);
    return console.log(t("Dry run; nothing was saved. {{result}}", { result: summaryOf(preview) }));
  }
  let summary = "";
  await writeOutput(path, { out, force }, async (session) => {
    const made = await session.call("bank.export", request);
    warn([made.warning, ...made.cautions]);
    summary = summaryOf(made);
    return made.file;
  });
  console.error(summary);
}
