import { readFileSync } from "node:fs";
import type { Language } from "../values/translate.ts";
import { addCatalogue, currentLanguage, hasCatalogue, setLanguage } from "../values/translate.ts";
import { assetPath } from "./assets.ts";

/** Does some work, which must not wait on anything, in another language: its words, numbers and dates. */
export function inLanguage<T>(language: Language, work: () => T): T {
  if (!hasCatalogue(language))
    addCatalogue(language, JSON.parse(readFileSync(assetPath(`translations/${language}.json`), "utf8")));
  const before = currentLanguage();
  setLanguage(language);
  try {
    return work();
  } finally {
    setLanguage(before);
  }
}
