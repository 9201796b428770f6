import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { checkDeductions, checkStandards } from "./cases.ts";
import { checkFilings } from "./filings.ts";
import { checkRates } from "./rates.ts";

const [folder] = process.argv.slice(2);
if (!folder || !existsSync(folder)) {
  console.error("Name the folder of reference material: npm run conformance -- FOLDER");
  process.exit(2);
}

for (const [title, check] of Object.entries({
  "Deduction cases": checkDeductions,
  "Employment standards cases": checkStandards,
  "Rate editions": checkRates,
  "Slips and records of employment": checkFilings,
})) {
  const results = await check(resolve(folder));
  const failed = results.filter(({ problems }) => problems.length > 0);
  for (const { name, problems } of failed) console.error(`${name}: ${problems.join("; ")}`);
  console.log(`${title}: ${results.length - failed.length} passed, ${failed.length} failed`);
  if (failed.length > 0 || results.length === 0) process.exitCode = 1;
}
