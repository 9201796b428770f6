import { createInstance } from "i18next";

const i18n = createInstance();
void i18n.init({
  lng: "en-CA",
  resources: {},
  initAsync: false,
  // Keys are whole English sentences, so their dots and colons mean nothing.
  keySeparator: false,
  nsSeparator: false,
  interpolation: { escapeValue: false },
});

const PLACEHOLDER = /\{\{(\w+)\}\}/g;

/** Translates an English sentence and fills its `{{placeholders}}`. */
export function t(sentence: string, values: Record<string, string | number> = {}): string {
  // Filled here in one pass, so that braces in a user's text are never read as placeholders.
  const template = i18n.t(sentence, { skipInterpolation: true });
  return template.replace(PLACEHOLDER, (whole, name: string) => String(values[name] ?? whole));
}
