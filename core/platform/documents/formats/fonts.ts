import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Font } from "fontkit";
import { remembered } from "../../../values/remember.ts";
import { assetPath } from "../../assets.ts";

/** Loads a package when it is first wanted, from code that cannot wait. Most commands need no font. */
const load = createRequire(import.meta.url);

/** A script, and where its font is. */
export interface Script {
  letters: RegExp;
  fontPath(bold: boolean): string;
}

const mainFont = (bold: boolean): string => assetPath(`fonts/NotoSans-${bold ? "SemiBold" : "Regular"}.ttf`);
const lettersOf = (scripts: string[]): RegExp =>
  new RegExp(`[${scripts.map((script) => `\\p{Script_Extensions=${script}}`).join("")}]`, "u");

/** `family` is a font's name as Google Fonts gives it. `electron-builder.json` leaves out the other weights. */
function packaged(family: string, scripts: string[], hasBold = true): Script {
  return {
    letters: lettersOf(scripts),
    fontPath(bold) {
      const weight = bold && hasBold ? "600SemiBold" : "400Regular";
      const name = family.toLowerCase().replaceAll(" ", "-");
      return load.resolve(`@expo-google-fonts/${name}/${weight}/${family.replaceAll(" ", "")}_${weight}.ttf`);
    },
  };
}

const NAMED_AS_THEIR_FONTS =
  "Arabic Armenian Bengali Ethiopic Georgian Gujarati Gurmukhi Hebrew Kannada Khmer Lao Malayalam Myanmar Oriya Sinhala Syriac Tamil Telugu Thai";

/** Latin, Greek and Cyrillic, with the digits and punctuation that all scripts share. */
export const MAIN_SCRIPT: Script = { letters: /\P{Script=Devanagari}/u, fontPath: mainFont };

/** In the order in which they are tried. */
export const SCRIPTS: readonly Script[] = [
  MAIN_SCRIPT,
  packaged("Noto Sans Canadian Aboriginal", ["Canadian_Aboriginal"]),
  { letters: lettersOf(["Devanagari"]), fontPath: mainFont },
  ...NAMED_AS_THEIR_FONTS.split(" ").map((script) => packaged(`Noto Sans ${script}`, [script])),
  packaged("Noto Serif Tibetan", ["Tibetan"]),
  // These two are so large that only one weight is shipped. They also have full-width digits and punctuation.
  packaged("Noto Sans SC", ["Han", "Hiragana", "Katakana", "Bopomofo", "Common", "Latin"], false),
  packaged("Noto Sans KR", ["Hangul", "Han"], false),
];

const fontAt = remembered((path) => (load("fontkit") as typeof import("fontkit")).create(readFileSync(path)) as Font);
export const fontOf = (script: Script, bold: boolean): Font => fontAt(script.fontPath(bold));

let segmenter: Intl.Segmenter | undefined;

/** The text's letters as a reader counts them: each with its accents and vowel signs. */
export function lettersIn(text: string): string[] {
  segmenter ??= new Intl.Segmenter("en", { granularity: "grapheme" });
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** Joins accents to their letters, as a Mac does not, and makes a space of each tab and line break. */
export const tidied = (text: string): string => text.normalize("NFC").replace(/[\p{Cc}\u2028\u2029]/gu, " ");

/** Characters that have no shape, such as joiners and marks of direction. */
export const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

/** The first script whose font has the whole of a letter. */
export const scriptOf = remembered((letter): Script | null => {
  const parts = [...letter.replace(INVISIBLE, "")];
  const isWhole = (font: Font): boolean => parts.every((part) => font.hasGlyphForCodePoint(part.codePointAt(0) ?? 0));
  return SCRIPTS.find((script) => script.letters.test(parts[0] ?? " ") && isWhole(fontOf(script, false))) ?? null;
});

/** The first letter of a text that no font has. */
export const undrawableLetter = (text: string): string | undefined =>
  /^[ -~\u00a0-\u017f]*$/.test(text) ? undefined : lettersIn(tidied(text)).find((letter) => !scriptOf(letter));

/** A letter's numbers in Unicode, such as `U+1F600`. */
export const codesOf = (letter: string): string =>
  [...letter].map((part) => `U+${(part.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`).join(" ");
