import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { scratchFolder } from "./payroll.ts";

const FOLDER = new URL("../platform/store/fixtures/", import.meta.url);

export const fixtureBytes = (name) => readFileSync(new URL(name, FOLDER));

/** The names of the payrolls that each format's own release wrote, such as `format-1`. */
export const FIXTURES = readdirSync(FOLDER).flatMap((name) => /^(.*)\.payroll\.gz$/.exec(name)?.[1] ?? []);

/** Unpacks a fixture into a scratch folder, and gives its path. */
export function unpackFixture(name) {
  const path = join(scratchFolder(), "old.payroll");
  writeFileSync(path, gunzipSync(fixtureBytes(`${name}.payroll.gz`)));
  return path;
}
