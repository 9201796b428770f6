import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { assetPath } from "../../core/platform/assets.ts";
import type { Result } from "./result.ts";

type Tree = Record<string, unknown>;

/** An edition's words are the project's own; only its figures and dates are compared. */
const OWN_WORDS = ["id", "source", "basis", "doubts"];
/** The reference gives these in prose, not in its editions. */
const NOT_IN_REFERENCE = ["levies", "lumpSums", "labourFundShareLimit", "moneyPurchaseLimit", "claimCodeWidth"];
const UNCHANGED_TABLES = [".provinces.BC", ".provinces.MB", ".provinces.PE"];
const RENAMED: Record<string, string> = {
  firstDay: "effective_from",
  lastDay: "effective_to",
  quebecTax: "quebec",
  quebecLevies: "quebec",
};

const read = (path: string): Tree => JSON.parse(readFileSync(path, "utf8"));
const snakeCase = (key: string): string =>
  RENAMED[key] ?? key.replace(/(?<=[a-z])[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

function differences(ours: unknown, theirs: unknown, at: string): string[] {
  if (typeof ours !== "object" || ours === null || typeof theirs !== "object" || theirs === null) {
    return ours === (theirs ?? null) ? [] : [`${at} is ${JSON.stringify(ours)}, not ${JSON.stringify(theirs)}`];
  }
  if (Array.isArray(ours) && Array.isArray(theirs) && ours.length !== theirs.length)
    return [`${at} has ${ours.length} rows, not ${theirs.length}`];
  return Object.entries(ours).flatMap(([key, value]) => {
    const reference = (theirs as Tree)[snakeCase(key)];
    // Where the reference says in prose that a table stands from the year before, a unit test compares the two.
    if (key === "claimCodes" && !reference && UNCHANGED_TABLES.includes(at)) return [];
    // An edition leaves out Quebec's tax until the reference has its brackets.
    if (key === "quebecTax" && value === null) return differences(null, (reference as Tree).brackets, `${at}.${key}`);
    return [...OWN_WORDS, ...NOT_IN_REFERENCE].includes(key) ? [] : differences(value, reference, `${at}.${key}`);
  });
}

/** Every figure of the shipped editions, against the reference ones. */
export function checkRates(folder: string): Result[] {
  const references = join(folder, "statutory/rates");
  return readdirSync(references).map((name) => {
    const shipped = assetPath(`rates/${name.replace("rates-", "")}`);
    return {
      name,
      problems: existsSync(shipped) ? differences(read(shipped), read(join(references, name)), "") : ["is not shipped"],
    };
  });
}
