import { z } from "zod";
import { command, outputFile, reading } from "../../platform/commands/command.ts";
import { decodeText } from "../../platform/files/decode.ts";
import type { Store } from "../../platform/store/store.ts";
import * as field from "../../values/fields.ts";
import { Refusal } from "../../values/refusal.ts";
import { fold, safeFileName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { exampleLetters } from "./examples.ts";
import type { Letter } from "./letter.ts";
import { letterFromText, letters } from "./letter.ts";
import { mergeLetter, planLetter } from "./merge.ts";

const DEFINE = { privilege: "reports.define", effect: "change-other", affectedEmployees: () => [] } as const;
const LARGEST_TEMPLATE = 400_000;

/** A saved letter by its name, or one of the examples by its key or name. */
export function findLetter(store: Store, name: string): Letter {
  const all = [...letters.list(store).map((letter) => ({ ...letter, key: letter.name })), ...exampleLetters()];
  const found = all.find(({ key }) => key === name) ?? all.find((letter) => fold(letter.name) === fold(name));
  if (found) return found;
  throw new Refusal(
    "not-found",
    t("There is no letter {{name}}. Choose one of: {{choices}}.", {
      name,
      choices: all.map(({ key }) => key).join(", "),
    }),
    "letter",
  );
}

export const letterCommands = {
  "letters.list": reading("reports.define", (store) => ({ saved: letters.list(store), examples: exampleLetters() })),
  "letters.save": command({
    input: letters.schema,
    ...DEFINE,
    handle(context, letter) {
      planLetter(context, letter);
      return letters.save(context, letter);
    },
  }),
  "letters.delete": command({ input: z.strictObject({ id: field.id }), ...DEFINE, handle: letters.remove }),
  /** A PDF of a letter by its name, or of a text file's. With no employees, it is for all who have not left. */
  "letters.render": command({
    input: z.strictObject({
      letter: field.requiredText(60),
      base64: z
        .string()
        .max(LARGEST_TEMPLATE, { error: () => t("This file is too large to be a letter.") })
        .optional(),
      employeeIds: field.list(field.id, 20_000),
    }),
    privilege: "reports.define",
    effect: "output",
    handle(context, { letter: name, base64, employeeIds }) {
      const letter =
        base64 === undefined
          ? findLetter(context.store, name)
          : letterFromText(name, decodeText(Buffer.from(base64, "base64"), undefined));
      const merged = mergeLetter(context, letter, employeeIds);
      context.record({ subject: `letter ${letter.name}`, after: { employees: merged.filled.length } });
      return merged;
    },
    async finish(merged, progress) {
      const content = await (await import("./pdf.ts")).lettersPdf(merged, progress);
      return {
        file: outputFile(`${safeFileName(merged.title)}.pdf`, "application/pdf", content),
        count: merged.filled.length,
        warnings: merged.warnings,
      };
    },
  }),
};
