import { z } from "zod";
import { storedRecords } from "../../platform/commands/stored.ts";
import * as field from "../../values/fields.ts";
import { t } from "../../values/translate.ts";

const words = z
  .string()
  .max(10_000, { error: () => t("Use at most {{most}} characters.", { most: 10_000 }) })
  .default("");
const condition = z.string().max(1000).default("");

export const LETTER = {
  /** Who the letter can go to: a formula, or blank for anyone. */
  condition,
  /** Each has `{formula}` in it. One with no French is written as it is for everyone. */
  paragraphs: z
    .array(z.strictObject({ text: words, french: words, condition }))
    .min(1, { error: () => t("Write at least one paragraph.") })
    .max(100, { error: () => t("This list holds at most {{most}}.", { most: 100 }) }),
};

export const letters = storedRecords("letter", LETTER);
export type Letter = z.output<typeof letters.schema>;

const CONDITION = /^\{when\s+((?:"[^"]*"|[^"}])*)\}\s*/i;

/** A text file as a letter. Blank lines part its paragraphs, and one that starts with `{when …}` has that condition. */
export function letterFromText(name: string, text: string): Letter {
  const paragraphs = text
    .replace(/\r\n?/g, "\n")
    .split(/\n\s*\n/)
    .map((each) => each.trim())
    .filter(Boolean)
    .map((each) => ({ text: each.replace(CONDITION, ""), condition: CONDITION.exec(each)?.[1] ?? "" }));
  return field.validated(letters.schema, { name, paragraphs });
}
