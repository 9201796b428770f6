import { Decimal } from "./money.ts";
import { remembered } from "./remember.ts";

/** An exact number of any size, with a positive denominator. It is not kept in lowest terms. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export const fractionOf = (numerator: number, denominator: number): Fraction => ({
  numerator: BigInt(numerator),
  denominator: BigInt(denominator),
});

export const parseFraction = remembered((decimal): Fraction => {
  const [whole = "", places = ""] = new Decimal(decimal).toFixed().split(".");
  return { numerator: BigInt(whole + places), denominator: 10n ** BigInt(places.length) };
});

export const added = (a: Fraction, b: Fraction): Fraction =>
  a.denominator === b.denominator
    ? { numerator: a.numerator + b.numerator, denominator: a.denominator }
    : {
        numerator: a.numerator * b.denominator + b.numerator * a.denominator,
        denominator: a.denominator * b.denominator,
      };

export const negated = ({ numerator, denominator }: Fraction): Fraction => ({ numerator: -numerator, denominator });

export const multiplied = (a: Fraction, b: Fraction): Fraction => ({
  numerator: a.numerator * b.numerator,
  denominator: a.denominator * b.denominator,
});

/** One divided by the fraction, which must not be zero. */
export const inverted = ({ numerator, denominator }: Fraction): Fraction =>
  numerator < 0n
    ? { numerator: -denominator, denominator: -numerator }
    : { numerator: denominator, denominator: numerator };

export const isGreater = (a: Fraction, b: Fraction): boolean =>
  a.numerator * b.denominator > b.numerator * a.denominator;

export const ceilingOf = ({ numerator, denominator }: Fraction): Fraction => ({
  numerator: numerator / denominator + (numerator % denominator > 0n ? 1n : 0n),
  denominator: 1n,
});
