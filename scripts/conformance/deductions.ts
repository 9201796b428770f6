import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Decimal } from "../../core/values/money.ts";
import type { Result } from "./result.ts";

interface Case {
  id: string;
  expect: Record<string, string>;
  tolerance?: string;
}

const parseLines = <T>(text: string): T[] =>
  text
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => JSON.parse(line));

/** Recorded results of the government calculators, against the built `tamarack deductions`. */
export function checkDeductions(folder: string): Result[] {
  const path = join(folder, "conformance/deductions.jsonl");
  const tamarack = fileURLToPath(new URL("../../cli/tamarack.js", import.meta.url));
  const { stdout } = spawnSync(process.execPath, [tamarack, "deductions", path], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const results = parseLines<Record<string, string>>(stdout);
  return parseLines<Case>(readFileSync(path, "utf8")).map(({ id, expect, tolerance = "0" }, index) => {
    const result = results[index];
    if (result?.id !== id || result.error) return { name: id, problems: [result?.error ?? "no result"] };
    const misses = Object.entries(expect).filter(
      ([key, wanted]) => !new Decimal(result[key] ?? Number.NaN).minus(wanted).abs().lte(tolerance),
    );
    return {
      name: id,
      problems: misses.map(([key, wanted]) => `${key} is ${result[key]}, not ${wanted} ± ${tolerance}`),
    };
  });
}
