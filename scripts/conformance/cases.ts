import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Decimal } from "../../core/values/money.ts";
import type { Result } from "./result.ts";

type Answer = string | boolean;

interface Case {
  id: string;
  expect: Record<string, Answer>;
  tolerance?: string;
}

const parseLines = <T>(text: string): T[] =>
  text
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => JSON.parse(line));

const isMet = (found: Answer | undefined, wanted: Answer, tolerance: string): boolean =>
  typeof wanted === "string" && typeof found === "string"
    ? new Decimal(found).minus(wanted).abs().lte(tolerance)
    : found === wanted;

/** A file of cases, against the built command of the same name. */
function checkCases(folder: string, command: string): Result[] {
  const path = join(folder, `conformance/${command}.jsonl`);
  const tamarack = fileURLToPath(new URL("../../cli/tamarack.js", import.meta.url));
  const { stdout } = spawnSync(process.execPath, [tamarack, command, path], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const results = parseLines<Record<string, Answer>>(stdout);
  return parseLines<Case>(readFileSync(path, "utf8")).map(({ id, expect, tolerance = "0" }, index) => {
    const result = results[index];
    if (result?.id !== id || result.error) return { name: id, problems: [String(result?.error ?? "no result")] };
    const misses = Object.entries(expect).filter(([key, wanted]) => !isMet(result[key], wanted, tolerance));
    return {
      name: id,
      problems: misses.map(([key, wanted]) => `${key} is ${result[key]}, not ${wanted} ± ${tolerance}`),
    };
  });
}

/** Recorded results of the government calculators. */
export const checkDeductions = (folder: string): Result[] => checkCases(folder, "deductions");

/** Published and model-worked examples of holiday pay, overtime, notice and vacation rates. */
export const checkStandards = (folder: string): Result[] => checkCases(folder, "standards");
