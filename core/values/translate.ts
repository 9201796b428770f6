import { createInstance } from "i18next";

export const LANGUAGES = ["en", "fr"] as const;
export type Language = (typeof LANGUAGES)[number];

const i18n = createInstance();
void i18n.init({
  lng: "en",
  fallbackLng: false,
  resources: {},
  initAsync: false,
  // Keys are whole English sentences, so their dots and colons mean nothing.
  keySeparator: false,
  nsSeparator: false,
});

const PLACEHOLDER = /\{\{(\w+)\}\}/g;

let current: Language = "en";

export const currentLanguage = (): Language => current;

export function setLanguage(language: Language): void {
  current = language;
}

export const hasCatalogue = (language: Language): boolean =>
  language === "en" || i18n.hasResourceBundle(language, "translation");

export function addCatalogue(language: Language, sentences: Record<string, string>): void {
  i18n.addResourceBundle(language, "translation", sentences);
}

/** Translates an English sentence and fills its `{{placeholders}}`. */
export function t(sentence: string, values?: Record<string, string | number>): string {
  const translated: unknown = current === "en" ? sentence : i18n.getResource(current, "translation", sentence);
  const template = typeof translated === "string" ? translated : sentence;
  // Filled here in one pass, so that braces in a user's text are never read as placeholders.
  return values ? template.replace(PLACEHOLDER, (whole, name: string) => String(values[name] ?? whole)) : template;
}
