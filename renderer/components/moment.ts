import { currentLanguage } from "../../core/values/translate.ts";

export const formatMoment = (instant: string): string =>
  new Date(instant).toLocaleString(`${currentLanguage()}-CA`, { dateStyle: "medium", timeStyle: "short" });
