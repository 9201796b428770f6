import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import type { ESTree } from "vite";
import { parseSync, Visitor } from "vite";

/** Each English sentence, with its French. */
export type Catalogue = Record<string, string>;

/** Each English sentence, with the places that use it as `file:line`. */
export type Uses = Map<string, string[]>;

export interface Found {
  uses: Uses;
  /** Calls whose sentence is only known when they run, so that no catalogue can be checked against them. */
  computed: string[];
}

const ROOT = join(import.meta.dirname, "..");
const CATALOGUE = join(ROOT, "assets/translations/fr.json");

/** The product's sources, without tests, keyed by their path from the root. */
export function readSources(): Map<string, string> {
  const files = globSync("{core,host,cli,electron,renderer}/**/*.{ts,tsx}", {
    cwd: ROOT,
    exclude: ["**/*.test.ts", "**/testing/**"],
  });
  return new Map(files.sort().map((file) => [file.replaceAll(sep, "/"), readFileSync(join(ROOT, file), "utf8")]));
}

export const readCatalogue = (): Catalogue => JSON.parse(readFileSync(CATALOGUE, "utf8"));

export function writeCatalogue(catalogue: Catalogue): void {
  const entries = Object.entries(catalogue).sort(([a], [b]) => (a < b ? -1 : 1));
  writeFileSync(CATALOGUE, `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}

/** The sentences that an argument can be, with `undefined` for one that is not written out. */
function sentencesOf(node: ESTree.Argument | undefined): (string | undefined)[] {
  if (node?.type === "Literal" && typeof node.value === "string") return [node.value];
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0) {
    return [node.quasis[0]?.value.cooked ?? undefined];
  }
  if (node?.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(sentencesOf);
  return [undefined];
}

/** Finds what every call of `t` is given. */
export function findSentences(sources: Map<string, string>): Found {
  const found: Found = { uses: new Map(), computed: [] };
  for (const [file, source] of sources) {
    const { program, errors } = parseSync(file, source, { preserveParens: false });
    if (errors[0]) throw new Error(`${file} cannot be parsed: ${errors[0].message}`);
    new Visitor({
      CallExpression(call) {
        if (call.callee.type !== "Identifier" || call.callee.name !== "t") return;
        const place = `${file}:${source.slice(0, call.start).split("\n").length}`;
        for (const sentence of sentencesOf(call.arguments[0])) {
          if (sentence === undefined) found.computed.push(place);
          else found.uses.set(sentence, [...(found.uses.get(sentence) ?? []), place]);
        }
      },
    }).visit(program);
  }
  return found;
}

export const missingFrom = (catalogue: Catalogue, uses: Uses): string[] =>
  [...uses.keys()].filter((sentence) => !Object.hasOwn(catalogue, sentence) || !catalogue[sentence]?.trim());

export const unusedIn = (catalogue: Catalogue, uses: Uses): string[] =>
  Object.keys(catalogue).filter((sentence) => !uses.has(sentence));

const placeholdersOf = (text: string): string => [...new Set(text.match(/\{\{\w+\}\}/g))].sort().join();

/** Sentences whose translation loses, adds or renames a `{{placeholder}}`. */
export const mismatchedIn = (catalogue: Catalogue): string[] =>
  Object.entries(catalogue)
    .filter(([sentence, translation]) => placeholdersOf(sentence) !== placeholdersOf(translation))
    .map(([sentence]) => sentence);
