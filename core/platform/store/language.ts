import { readFileSync } from "node:fs";
import type { Language } from "../../values/translate.ts";
import { addCatalogue, currentLanguage, hasCatalogue, setLanguage } from "../../values/translate.ts";
import { assetPath } from "../assets.ts";

/** From now on, words, numbers and dates are in this language. */
export function switchLanguage(language: Language): void {
  if (!hasCatalogue(language))
    addCatalogue(language, JSON.parse(readFileSync(assetPath(`translations/${language}.json`), "utf8")));
  setLanguage(language);
}

/** Does some work, which must not wait on anything, in another language. */
export function inLanguage<T>(language: Language, work: () => T): T {
  const before = currentLanguage();
  switchLanguage(language);
  try {
    return work();
  } finally {
    setLanguage(before);
  }
}
