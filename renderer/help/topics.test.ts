import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { GUIDES, resolvePath } from "./contents.ts";
import { guidesIn, pictureAt, REFERENCE } from "./manual.ts";
import { FIRST_PAGE, slugOf, TOPICS, topicFor } from "./topics.ts";

function isInManual(topic) {
  const [page, heading] = topic.split("#");
  const file = new URL(`../../docs/${page}.md`, import.meta.url);
  if (!existsSync(file)) return false;
  const headings = [...readFileSync(file, "utf8").matchAll(/^#+ (.*)$/gm)].map(([, text]) => slugOf(text));
  return heading === undefined || headings.includes(heading);
}

test("every screen's topic is a page or a heading of the manual", () => {
  expect([FIRST_PAGE, ...Object.values(TOPICS)].filter((topic) => !isInManual(topic))).toEqual([]);
});

test("a screen takes the topic of the nearest address above it", () => {
  expect(["employees/12", "reports/design/new", "reports/register/2026-1", "", "nowhere"].map(topicFor)).toEqual([
    "reference/employees",
    "reference/report-generator",
    "reference/reports",
    "reference/getting-started",
    "reference/getting-started",
  ]);
});

const DOCS = new URL("../../docs/", import.meta.url);
const textOf = (path) => readFileSync(new URL(path, DOCS), "utf8");
const FRENCH = JSON.parse(textOf("../assets/translations/fr.json"));
const KINDS_OF_PAY = JSON.parse(textOf("../assets/pay-types.json")).types;

describe.each([
  ["en", "guides/", Object.keys(FRENCH)],
  ["fr", "guides/fr/", Object.values(FRENCH)],
])("the guides in %s", (language, folder, windowWords) => {
  const pages = guidesIn(language);
  const found = (pattern) =>
    pages.flatMap(({ path, text }) => [...text.matchAll(pattern)].map(([, match]) => ({ path, match })));

  test("are all in the help, and in their own list, in the same order", () => {
    const files = GUIDES.map((name) => `${name}.md`);
    expect(pages.map(({ path }) => path)).toEqual(files.map((file) => folder + file));
    expect(textOf(`${folder}README.md`).match(/(?<=^- .*\()[\w-]+\.md/gm)).toEqual(files);
    const onDisk = readdirSync(new URL(folder, DOCS)).filter((file) => file.endsWith(".md"));
    expect(onDisk.toSorted()).toEqual([...files, "README.md"].toSorted());
  });

  test("each have steps, an amount in dollars and a picture", () => {
    const isWhole = ({ text }) => [/^3\. /m, /\$/, /!\[.+\]\(/].every((part) => part.test(text));
    expect(pages.filter((page) => !isWhole(page)).map(({ name }) => name)).toEqual(["guides/glossary"]);
  });

  test("link only to pages, headings and pictures that exist", () => {
    const broken = found(/\]\(([^)]+)\)/g).filter(({ path, match }) => {
      const [file, heading] = match.split("#");
      const target = resolvePath(path, file);
      if (file.endsWith(".webp")) return !pictureAt(target);
      return !isInManual(target.replace(/\.md$/, heading ? `#${heading}` : ""));
    });
    expect(broken).toEqual([]);
  });

  test("put in bold only words that the window has", () => {
    // A label such as "Post run {{name}}" is quoted without the part that varies.
    const labels = new Set(windowWords.map((words) => words.replace(/\s*\(?\{\{\w+\}\}\)?$/, "")));
    for (const { name } of KINDS_OF_PAY) labels.add(name[language]);
    const unknown = found(/\*\*([^*]+)\*\*/g).filter(({ match }) =>
      match.split(" › ").some((part) => !labels.has(part)),
    );
    expect(unknown).toEqual([]);
  });
});

test("the reference has the users' pages, and none for developers", () => {
  const names = REFERENCE.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining([FIRST_PAGE, "reference/pay-run", "reference/calculation"]));
  expect(names.filter((name) => /development|speed|guides/.test(name))).toEqual([]);
});

test("the reference links only to pages and headings that exist", () => {
  const broken = REFERENCE.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\(([\w./-]*\.md)?(#[^)]+)?\)/g)]
      .map(([, file, heading = ""]) => (file ? resolvePath(path, file) : path).replace(/\.md$/, heading))
      .filter((topic) => !isInManual(topic)),
  );
  expect(broken).toEqual([]);
});
