import fc from "fast-check";
import { expect, test } from "vitest";
import { Decimal } from "../../../values/money.ts";
import { dollars, percent, plain } from "./figure.ts";

test("a third times three rounds as one does, a half away from zero", () => {
  expect(plain("0.005").over(3).times(3).cents).toBe(1);
  expect(plain("0.005").over(-3).times(3).cents).toBe(-1);
  expect(plain(1).over(3).times(3).roundedUp().cents).toBe(100);
  expect(plain("-1.5").roundedUp().cents).toBe(-100);
});

test("formulas agree with decimal.js", () => {
  const amount = fc.integer({ min: -1e9, max: 1e9 });
  const rate = fc.integer({ min: 0, max: 1e6 }).map((units) => (units / 1e4).toFixed(4));
  const divisor = fc.integer({ min: -60, max: 60 }).filter(Boolean);
  fc.assert(
    fc.property(amount, amount, rate, divisor, (a, b, share, by) => {
      const figure = dollars(a)
        .minus(dollars(b).times(percent(share)))
        .over(by);
      const expected = new Decimal(a).minus(new Decimal(b).times(share).div(100)).div(by);
      expect(figure.cents).toBe(expected.round().toNumber() + 0);
      expect(figure.exceeds(dollars(b))).toBe(expected.gt(b));
    }),
    { seed: 1 },
  );
});
