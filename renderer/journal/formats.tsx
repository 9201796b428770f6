import type { Input, Output } from "../../core/api.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { useRead } from "../api/queries.ts";
import type { Choices } from "../forms/fields.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { useRoute } from "../navigation/router.ts";

export type FormatChoice = Output<"journal.formats">[number];

/** The format that is wanted, else the one last used. It is undefined until they are read. */
export function useFormat(wanted: string | undefined): { format: FormatChoice | undefined; formats: FormatChoice[] } {
  const formats = useRead("journal.formats", {}).data ?? [];
  const history = useRead("journal.exports", {});
  const named = (name: string | undefined) => formats.find((format) => format.name === name);
  return {
    formats,
    format: history.isPending ? undefined : (named(wanted) ?? named(history.data?.[0]?.format) ?? formats[0]),
  };
}

/** The format that the address names after the view. */
export function useAddressedFormat(): string | undefined {
  const name = useRoute()[2];
  return new URLSearchParams(`name=${name ?? ""}`).get("name") || undefined;
}

export const formatChoices = (formats: FormatChoice[]): Choices =>
  formats.map(({ name, title }) => ({ value: name, label: title }));

export const translationPath = (format: string): string => `journal/translation/${encodeURIComponent(format)}`;

/** Saves a journal file, asking first if one of its runs has been exported before. */
export async function saveJournal(request: Input<"journal.export">): Promise<void> {
  const { warning, problem } = await call("journal.preview", request);
  if (problem) throw new Refusal("wrong-state", problem);
  if (
    warning &&
    !(await confirm({ title: t("Export this journal again?"), message: warning, yes: t("Export it again") }))
  )
    return;
  await saveFile(await call("journal.export", request));
}
