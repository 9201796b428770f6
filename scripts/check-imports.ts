import { globSync, readFileSync } from "node:fs";
import { sep } from "node:path";
import { importProblems } from "./import-rules.ts";

const files = globSync("{core,host,cli,electron,renderer}/**/*.{ts,tsx}", {
  exclude: ["**/*.test.ts", "**/testing/**"],
});
const problems = importProblems(new Map(files.map((file) => [file.replaceAll(sep, "/"), readFileSync(file, "utf8")])));
console.log(problems.join("\n") || `Imports point one way in ${files.length} files.`);
process.exitCode = problems.length > 0 || files.length === 0 ? 1 : 0;
