import type { Context } from "../../platform/commands/command.ts";
import { decodeText } from "../../platform/files/decode.ts";
import { validated } from "../../values/fields.ts";
import { Refusal } from "../../values/refusal.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { BUILT_IN_EXPORTS, exportProfiles, saveExportProfile } from "../exports/profiles.ts";
import { readCatalogue } from "../imports/fields/catalogue.ts";
import { KINDS } from "../imports/layout.ts";
import { importProfiles, saveImportProfile } from "../imports/profiles.ts";
import { exportFormOf } from "./export-form.ts";
import { importFormOf } from "./import-form.ts";
import { parseIni, tagValue } from "./ini.ts";

export interface LoadedForm {
  section: string;
  kind: "import" | "export";
  name: string;
  /** Whether it was saved. If not, the notes say why. */
  saved: boolean;
  notes: string[];
}

const LARGEST_INI_BYTES = 2 ** 20;

/** Saves the import and export forms of a PAYROLL.INI as profiles. One that cannot be does not stop the others. */
export function loadForms(context: Context, { base64, replace }: { base64: string; replace: boolean }): LoadedForm[] {
  const { store } = context;
  const bytes = Buffer.from(base64, "base64");
  if (bytes.length > LARGEST_INI_BYTES)
    throw new Refusal("invalid", t("This file is larger than 1 MB, so it is no PAYROLL.INI."));
  const sections = parseIni(decodeText(bytes, undefined));
  const catalogue = readCatalogue(store, "mixed");
  const used = new Set<string>();
  const loaded = sections.flatMap((section): LoadedForm[] => {
    const kind = /^(IMPORT|EXPORT)-FORM/.exec(section.name)?.[1]?.toLowerCase() as LoadedForm["kind"] | undefined;
    if (!kind || section.tags.length === 0) return [];
    const wanted = (tagValue(section.tags, "form-name") || section.name).slice(0, 50);
    const reserved: readonly string[] = kind === "import" ? KINDS : BUILT_IN_EXPORTS;
    const isTaken = (name: string): boolean => used.has(`${kind} ${fold(name)}`) || reserved.includes(fold(name));
    let name = wanted;
    for (let copy = 2; isTaken(name); copy += 1) name = `${wanted} (${copy})`;
    used.add(`${kind} ${fold(name)}`);
    const form = { section: section.name, kind, name };
    try {
      const old = (kind === "import" ? importProfiles : exportProfiles)
        .list(store)
        .find((each) => fold(each.name) === fold(name));
      if (old && !replace)
        throw new Refusal("conflict", t("There is a profile of this name already, and it was kept."));
      const identity = { name, id: old?.id, version: old?.version };
      const { layout, notes } =
        kind === "import" ? importFormOf(section, sections, catalogue) : exportFormOf(section, sections);
      if (kind === "import") saveImportProfile(context, validated(importProfiles.schema, { ...layout, ...identity }));
      else saveExportProfile(context, validated(exportProfiles.schema, { ...layout, ...identity }));
      return [{ ...form, saved: true, notes: [...new Set(notes)] }];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return [{ ...form, saved: false, notes: [error.message] }];
    }
  });
  if (loaded.length === 0) throw new Refusal("invalid", t("This file has no [IMPORT-FORM] or [EXPORT-FORM] section."));
  return loaded;
}
