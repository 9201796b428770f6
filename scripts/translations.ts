import { parseArgs } from "node:util";
import {
  findSentences,
  mismatchedIn,
  missingFrom,
  readCatalogue,
  readSources,
  unusedIn,
  writeCatalogue,
} from "./translations-catalogue.ts";

const { values: options } = parseArgs({ options: { tidy: { type: "boolean" } } });
const { uses } = findSentences(readSources());
const catalogue = readCatalogue();

if (options.tidy) {
  for (const sentence of unusedIn(catalogue, uses)) {
    delete catalogue[sentence];
    console.log(`Dropped: ${JSON.stringify(sentence)}`);
  }
  writeCatalogue(catalogue);
}

const problems = [
  ...missingFrom(catalogue, uses).map((each) => `Missing: ${JSON.stringify(each)} in ${uses.get(each)?.join(", ")}`),
  ...unusedIn(catalogue, uses).map((each) => `Unused: ${JSON.stringify(each)}`),
  ...mismatchedIn(catalogue).map((each) => `Placeholders differ: ${JSON.stringify(each)}`),
];
console.log(problems.join("\n") || `All ${uses.size} sentences have their French.`);
process.exitCode = problems.length > 0 ? 1 : 0;
