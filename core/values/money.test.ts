import fc from "fast-check";
import { expect, test } from "vitest";
import { parseHours, payForTicks, toTicks } from "./hours.ts";
import { formatAmount, plainAmount, scale, split, toCents } from "./money.ts";
import { parseAmount } from "./numbers.ts";

test("half a cent rounds away from zero, also where a float would not", () => {
  expect([scale(1, 1, 2), scale(-1, 1, 2), scale(1, 49, 100), toCents("1.005"), toCents("-0.004")]).toEqual([
    1, -1, 0, 101, 0,
  ]);
  // 9,999,999,999 × 999,999,999 = 9,999,999,989,000,000,001, which no double holds.
  expect(scale(9_999_999_999, 999_999_999, 2_000_000_000)).toBe(4_999_999_995);
});

test("100.01 split 33/33/34 is 33.00, 33.00 and 34.01", () => {
  expect(split(10_001, [33, 33, 34])).toEqual([3300, 3300, 3401]);
});

test("the parts of any split add up to the whole", () => {
  const weights = fc.array(fc.integer({ min: 1, max: 1e9 }), { minLength: 1, maxLength: 9 });
  const addsUp = (amount, shares) => void expect(split(amount, shares).reduce((a, b) => a + b)).toBe(amount);
  fc.assert(fc.property(fc.integer({ min: -1e9, max: 1e9 }), weights, addsUp), { seed: 1 });
});

test("amounts are written with two decimals", () => {
  expect([plainAmount(-5), plainAmount(123_450), formatAmount(-123_456_789)]).toEqual([
    "-0.05",
    "1234.50",
    "-1,234,567.89",
  ]);
});

test.each([
  ["$1,234.56", 123_456],
  ["1 234,56 $", 123_456],
  ["(12.00)", -1200],
  [".5", 50],
  ["1.005", undefined],
  ["1e3", undefined],
  ["12,34,5", undefined],
  ["", undefined],
])("the amount %j is %s cents", (text, amount) => {
  expect(parseAmount(text)).toBe(amount);
});

test.each([
  ["65:06", "12.50", 81_375],
  ["1.5", "17.65", 2648],
  ["7:20", "30", 22_000],
  ["12,5", "10", 12_500],
  ["12:30", "10", 12_500],
])("%s hours at %s come to %s cents", (hours, rate, amount) => {
  expect(payForTicks(toTicks(parseHours(hours)), rate)).toBe(amount);
});

test("sixty minutes are no time of the clock", () => {
  expect(parseHours("7:60")).toBeUndefined();
});
