import type { Language } from "../../core/values/translate.ts";
import { addCatalogue, currentLanguage, setLanguage } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notifyFailure } from "../api/queries.ts";
import { mayLeave } from "../navigation/unsaved.ts";

/** Starts in the language that was chosen, or at first in the computer's own. */
export async function startLanguage(): Promise<void> {
  const chosen = await call("language.get", {});
  const language =
    chosen ?? (navigator.language.startsWith("fr") ? await call("language.set", { language: "fr" }) : "en");
  if (language === "fr") addCatalogue("fr", (await import("../../assets/translations/fr.json")).default);
  setLanguage(language);
  document.documentElement.lang = `${language}-CA`;
}

/** The other language, with its name. That is never translated: it is for those who cannot read this one. */
export const otherLanguage = (): { language: Language; name: string } =>
  currentLanguage() === "fr" ? { language: "en", name: "English" } : { language: "fr", name: "Français" };

export async function switchLanguage(): Promise<void> {
  if (!(await mayLeave())) return;
  await call("language.set", { language: otherLanguage().language }).then(
    () => window.location.reload(),
    notifyFailure,
  );
}
