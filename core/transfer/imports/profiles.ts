import type { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { storedRecords } from "../../platform/commands/stored.ts";
import type { Store } from "../../platform/store/store.ts";
import { Refusal } from "../../values/refusal.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Layout } from "./layout.ts";
import { KINDS, layoutFields } from "./layout.ts";

export const importProfiles = storedRecords("import profile", layoutFields);

export function saveImportProfile(context: Context, profile: z.output<typeof importProfiles.schema>) {
  if ((KINDS as readonly string[]).includes(profile.name.toLowerCase())) {
    throw new Refusal("invalid", t("The name {{name}} is taken. Use another.", { name: profile.name }), "name");
  }
  return importProfiles.save(context, profile);
}

export function layoutOfProfile(store: Store, wanted: string): Layout {
  const profiles = importProfiles.list(store);
  const found =
    profiles.find(({ name }) => name === wanted) ?? profiles.find(({ name }) => fold(name) === fold(wanted));
  if (!found) {
    const choices = [...KINDS, ...profiles.map(({ name }) => name)].join(", ");
    throw new Refusal(
      "not-found",
      t("There is no kind of import or profile named {{name}}. Choose one of: {{choices}}.", { name: wanted, choices }),
      "profile",
    );
  }
  const { id: _id, name: _name, version: _version, ...layout } = found;
  return layout;
}
