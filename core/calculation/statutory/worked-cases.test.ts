import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { shippedEditions } from "../../records/rates/editions.ts";
import { calculateCase, caseSchema } from "./case.ts";

// Each case was worked apart from the engine, in decimal arithmetic, from the formulas of T4127 and TP-1015.F and the
// rates of January 2026. Its working is beside it, so that it can be checked on a calculator.
const cases = readFileSync(new URL("worked-cases.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(cases)("$name", ({ given, working, expected }) => {
  const result = calculateCase(shippedEditions(), caseSchema.parse({ payDate: "2026-03-13", ...given }), false);
  expect(result, working.join("\n")).toMatchObject(expected);
});

test("every bracket of every province has a case", () => {
  const { provinces, quebecTax } = shippedEditions().find(({ id }) => id === "2026-01");
  const wanted = Object.entries({ ...provinces, QC: quebecTax }).flatMap(([province, { brackets }]) =>
    brackets.map((_bracket, index) => `${province}, bracket ${index + 1}`),
  );
  expect(cases.map(({ name }) => name)).toEqual(expect.arrayContaining(wanted));
});
