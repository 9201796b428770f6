import { z } from "zod";
import { sessionCommand } from "../../platform/commands/command.ts";
import { switchLanguage } from "../../platform/store/language.ts";
import { changeOwnSettings, readOwnSettings } from "../../platform/store/own-settings.ts";
import * as field from "../../values/fields.ts";
import { LANGUAGES } from "../../values/translate.ts";

export const languageCommands = {
  /** The language that this person chose, or null if they have not. */
  "language.get": sessionCommand({
    onlyReads: true,
    input: z.strictObject({}),
    handle: ({ settingsFile }) => readOwnSettings(settingsFile).language,
  }),

  "language.set": sessionCommand({
    input: z.strictObject({ language: field.oneOf(LANGUAGES) }),
    handle({ settingsFile }, { language }) {
      switchLanguage(language);
      changeOwnSettings(settingsFile, () => ({ language }));
      return language;
    },
  }),
};
