import fc from "fast-check";
import { expect, test } from "vitest";
import { filledResult, patternMatcher } from "./patterns.ts";

test.each([
  ["1??", "9??", "123", "923"],
  ["1??", "9??", "1234", undefined],
  ["???", "?~?", "123", "13"],
  ["1??", "~??", "123", "23"],
  ["a*", "XY*", "Abc", "XYbc"],
  ["*-*", "*/*", "1-2-3", "1-2/3"],
  ["?-*", "*-?", "7-Côté", "Côté-7"],
  ["10!*", "ten!?", "10*", "ten?"],
  ["10!*", "ten", "100", undefined],
  ["5410", "Ask? ~Now!", "5410", "Ask? ~Now!"],
  ["a.c", "x", "abc", undefined],
])("%s with the result %s turns %s into %s", (key, result, text, expected) => {
  const captures = patternMatcher(key)(text);
  expect(captures && filledResult(result, text, captures)).toBe(expected);
});

test("a pattern matches and captures as the same regular expression does", () => {
  const of = (letters, maxLength) => fc.string({ unit: fc.constantFrom(...letters), maxLength });
  fc.assert(
    fc.property(of("ab?*", 6), of("ab", 7), (pattern, text) => {
      const expected = new RegExp(`^${pattern.replaceAll("?", "(.)").replaceAll("*", "(.*)")}$`).exec(text)?.slice(1);
      expect(patternMatcher(pattern)(text)?.map((each) => each.text)).toEqual(expected);
    }),
    { seed: 23, numRuns: 2000 },
  );
});
