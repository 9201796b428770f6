import { FIRST_PAGE } from "./topics.ts";

export interface ManualPage {
  name: string;
  title: string;
  text: string;
}

const FILES = import.meta.glob<string>(["../../docs/*.md", "!**/{development,architecture}.md"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The pages of docs/ that are for users: the first page, then the rest by title. */
export const MANUAL: ManualPage[] = Object.entries(FILES)
  .map(([path, text]) => {
    const name = path.replace(/^.*\/|\.md$/g, "");
    return { name, text, title: /^# (.*)/m.exec(text)?.[1] ?? name };
  })
  .sort((a, b) => Number(b.name === FIRST_PAGE) - Number(a.name === FIRST_PAGE) || a.title.localeCompare(b.title));
