import type { Store } from "../../../platform/store/store.ts";
import { Refusal } from "../../../values/refusal.ts";
import { fold } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { journalLayouts } from "../layouts/layout.ts";
import { formatOfLayout } from "../layouts/write.ts";
import { builtInFormats } from "./built-in.ts";
import type { JournalFormat } from "./format.ts";

export const journalFormats = (store: Store): JournalFormat[] => [
  ...builtInFormats(),
  ...journalLayouts.list(store).map(formatOfLayout),
];

export function findJournalFormat(store: Store, name: string): JournalFormat {
  const formats = journalFormats(store);
  const format = formats.find((each) => each.name === name) ?? formats.find((each) => fold(each.name) === fold(name));
  if (format) return format;
  throw new Refusal(
    "invalid",
    t("Choose one of: {{choices}}.", { choices: formats.map((each) => each.name).join(", ") }),
    "format",
  );
}
