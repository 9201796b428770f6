import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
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
    "employees",
    "report-generator",
    "reports",
    "getting-started",
    "getting-started",
  ]);
});
