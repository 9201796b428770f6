import type { Language } from "../../core/values/translate.ts";
import { GUIDES } from "./contents.ts";
import { FIRST_PAGE } from "./topics.ts";

export interface ManualPage {
  /** What a topic calls it, the same in both languages: `reference/pay-run`, `guides/bonus`. */
  name: string;
  /** Its file inside docs/, which its links and pictures start from. */
  path: string;
  language: Language;
  title: string;
  text: string;
}

const DOCS = "../../docs/";

/** The guides and the reference, without their own lists, which the panel's list replaces. */
const TEXTS = import.meta.glob<string>(["../../docs/{guides,reference}/**/*.md", "!**/README.md"], {
  query: "?raw",
  import: "default",
  eager: true,
});
const PICTURES = import.meta.glob<string>("../../docs/guides/**/*.webp", {
  query: "?url",
  import: "default",
  eager: true,
});

export const nameOf = (path: string): string => path.replace("guides/fr/", "guides/").replace(/\.md$/, "");

export const pictureAt = (path: string): string | undefined => PICTURES[DOCS + path];

const PAGES: ManualPage[] = Object.entries(TEXTS).map(([file, text]) => {
  const path = file.slice(DOCS.length);
  const language = path.startsWith("guides/fr/") ? "fr" : "en";
  return { name: nameOf(path), path, language, text, title: /^# (.*)/m.exec(text)?.[1] ?? path };
});

export const guidesIn = (language: Language): ManualPage[] =>
  GUIDES.flatMap((guide) => PAGES.filter((page) => page.name === `guides/${guide}` && page.language === language));

/** The first page, then the rest by title. These are in English only. */
export const REFERENCE: ManualPage[] = PAGES.filter(({ name }) => !name.startsWith("guides/")).sort(
  (a, b) => Number(b.name === FIRST_PAGE) - Number(a.name === FIRST_PAGE) || a.title.localeCompare(b.title),
);
