import { Refusal } from "../../values/refusal.ts";
import { tidy } from "../../values/text.ts";
import { t } from "../../values/translate.ts";

export interface IniTag {
  /** The tag's name, in lower case. */
  name: string;
  /** Its values, split at commas and without quotation marks. */
  values: string[];
}

export interface IniSection {
  /** The section's name, in upper case. Two sections can have the same. */
  name: string;
  tags: IniTag[];
}

// A quoted value may run onto the next line, and a line may hold several tags, each ended by a semicolon.
const QUOTED = `"[^"\\n]*(?:\\n[^"\\n=[]*)?"|'[^'\\n]*(?:\\n[^'\\n=[]*)?'`;
const TOKEN = new RegExp(
  `^[ \\t]*\\[(?<section>[^\\]\\n]*)\\]|^[ \\t]*[*;#].*|(?<![\\w-])(?<name>[\\w-]+)[ \\t]*=[ \\t]*(?<value>(?:${QUOTED})?[^;\\n]*)(?:;[ \\t]*[*;].*)?`,
  "gm",
);

function valuesOf(text: string): string[] {
  const [quoted] = new RegExp(`^(?:${QUOTED})`).exec(text) ?? [];
  const rest = text
    .slice(quoted?.length)
    .split(",")
    .slice(quoted ? 1 : 0)
    .map((value) => value.trim().replace(/^(["'])(.*)\1$/, "$2"));
  return [...(quoted ? [quoted.slice(1, -1)] : []), ...rest].map(tidy);
}

export function parseIni(text: string): IniSection[] {
  const sections: IniSection[] = [];
  for (const { groups = {} } of text
    .replace(/\r+\n?/g, "\n")
    .replace(/[“”]/g, '"')
    .replaceAll("\u00a0", " ")
    .matchAll(TOKEN)) {
    if (groups.section !== undefined) sections.push({ name: groups.section.trim().toUpperCase(), tags: [] });
    else if (groups.name)
      sections.at(-1)?.tags.push({ name: groups.name.toLowerCase(), values: valuesOf(groups.value ?? "") });
  }
  return sections;
}

/** A `field-desc`, with the tags that follow it. */
export interface FormField {
  name: string;
  width: number | undefined;
  decimals: number | undefined;
  tags: IniTag[];
}

export const tagValue = (tags: readonly IniTag[], name: string): string | undefined =>
  tags.findLast((tag) => tag.name === name)?.values[0];

export function formFieldsOf(tags: readonly IniTag[]): FormField[] {
  const fields: FormField[] = [];
  for (const tag of tags) {
    if (tag.name === "field-desc") {
      const [name = "", ...sizes] = (tag.values[0] ?? "").split(":").map((part) => part.trim());
      const [width, decimals] = sizes.map((size) => (size ? Number(size) : undefined));
      fields.push({ name: name.toUpperCase(), width, decimals, tags: [] });
    } else fields.at(-1)?.tags.push(tag);
  }
  return fields;
}

export function separatorOf(tags: readonly IniTag[]): "," | "\t" | "fixed" {
  const name = (tagValue(tags, "delimiter") ?? "COMMA").toUpperCase();
  const separator = name === "COMMA" ? "," : name === "TAB" ? "\t" : name === "FIXED" ? "fixed" : undefined;
  if (!separator) throw new Refusal("invalid", t("The delimiter {{name}} is not COMMA, TAB or FIXED.", { name }));
  return separator;
}

export const unknownTagNotes = (tags: readonly IniTag[], known: readonly string[]): string[] =>
  tags.flatMap(({ name }) =>
    ["delimiter", "form-name", "file-name", "field-desc", ...known].includes(name)
      ? []
      : t("The tag {{name}} is not known, and is left out.", { name }),
  );
