import { Decimal as DecimalJs } from "decimal.js";
import { remembered } from "./remember.ts";
import { currentLanguage } from "./translate.ts";

declare const centsBrand: unique symbol;
/** A whole number of cents. All rounding and splitting of money is in this file. */
export type Cents = number & { readonly [centsBrand]: true };

export const Decimal = DecimalJs.clone({
  precision: 40,
  rounding: DecimalJs.ROUND_HALF_UP,
  toExpNeg: -40,
  toExpPos: 40,
});
export type Decimal = DecimalJs;

/** An exact fraction, with a positive denominator. Rates are never rounded. */
export interface Ratio {
  readonly numerator: number;
  readonly denominator: number;
}

export const ZERO = 0 as Cents;
/** The largest amount that can be keyed: 99,999,999.99, which is also the most that a bank record holds. */
export const LARGEST_AMOUNT = 9_999_999_999 as Cents;

export function cents(whole: number): Cents {
  if (!Number.isSafeInteger(whole)) throw new RangeError(`${whole} is not a whole number of cents`);
  return (whole + 0) as Cents; // adding 0 turns -0 into 0
}

export const atLeastZero = (amount: number): Cents => (amount > 0 ? cents(amount) : ZERO);
export const lesser = (a: number, b: number): Cents => cents(Math.min(a, b));
export const greater = (a: number, b: number): Cents => cents(Math.max(a, b));

export function sumOf<T>(items: Iterable<T>, amountOf: (item: T) => number): Cents {
  let total = 0;
  for (const item of items) total += amountOf(item);
  return cents(total);
}

export function roundedQuotient(dividend: bigint, divisor: bigint): Cents {
  const magnitude = ((dividend < 0n ? -dividend : dividend) * 2n + divisor) / (divisor * 2n);
  return cents(Number(dividend < 0n ? -magnitude : magnitude));
}

/** amount × numerator / denominator, to the cent, with a half rounded away from zero. All three are integers. */
export function scale(amount: number, numerator: number, denominator: number): Cents {
  const product = amount * numerator;
  if (!Number.isSafeInteger(product)) return roundedQuotient(BigInt(amount) * BigInt(numerator), BigInt(denominator));
  const remainder = product % denominator;
  const carry = Math.abs(remainder) * 2 >= denominator ? Math.sign(product) : 0;
  return cents((product - remainder) / denominator + carry);
}

export const times = (amount: number, rate: Ratio): Cents => scale(amount, rate.numerator, rate.denominator);
export const dividedBy = (amount: number, divisor: number): Cents => scale(amount, 1, divisor);
export const dividedByTruncating = (amount: number, divisor: number): Cents =>
  cents((amount - (amount % divisor)) / divisor);
export const toWholeDollars = (amount: number): Cents => cents(dividedBy(amount, 100) * 100);

/** Adds products exactly and rounds only their sum. */
export function sumOfProducts(...terms: [amount: number, rate: Ratio][]): Cents {
  let dividend = 0n;
  let divisor = 1n;
  for (const [amount, { numerator, denominator }] of terms) {
    dividend = dividend * BigInt(denominator) + BigInt(amount) * BigInt(numerator) * divisor;
    divisor *= BigInt(denominator);
  }
  return roundedQuotient(dividend, divisor);
}

function lowestTerms(numerator: number, denominator: number): Ratio {
  let [a, b] = [Math.abs(numerator), denominator];
  while (b !== 0) [a, b] = [b, a % b];
  return { numerator: numerator / a, denominator: denominator / a };
}

export const ratio = remembered((decimal): Ratio => {
  const [whole = "", fraction = ""] = decimal.split(".");
  const numerator = Number(whole + fraction);
  if (!Number.isFinite(numerator)) throw new RangeError("A ratio needs a plain decimal");
  return lowestTerms(numerator, 10 ** fraction.length);
});

export const ratioOf = (a: Ratio, b: Ratio): Ratio =>
  lowestTerms(a.numerator * b.denominator, a.denominator * b.numerator);

export const percentRatio = remembered((percent): Ratio => ratioOf(ratio(percent), { numerator: 100, denominator: 1 }));

const percents = new WeakMap<Ratio, string>();

/** A rate as a percent: `5.95` for 0.0595. */
export function ratioAsPercent(rate: Ratio): string {
  const percent = percents.get(rate) ?? new Decimal(rate.numerator).times(100).div(rate.denominator).toFixed();
  percents.set(rate, percent);
  return percent;
}

const multipliers = remembered((factor) => remembered((rate) => new Decimal(rate).times(factor).toFixed()));

/** A multiple of a rate, not rounded. */
export const multipleOf = (rate: string, factor: string): string => multipliers(factor)(rate);

export const toDollars = (amount: number): Decimal => new Decimal(amount).div(100);

const roundedCents = (dollars: Decimal | string): Cents =>
  cents(new Decimal(dollars).times(100).toDecimalPlaces(0).toNumber());
const centsInText = remembered<Cents>(roundedCents);

/** Rounds dollars to the cent, a half away from zero. */
export const toCents = (dollars: Decimal | string): Cents =>
  typeof dollars === "string" ? centsInText(dollars) : roundedCents(dollars);

/** Shares an amount by weights above zero. Left-over cents go to the largest remainders, so the parts add up. */
export function split(amount: Cents, weights: readonly number[]): Cents[] {
  if (weights.length === 1) return [amount];
  const total = BigInt(sumOf(weights, (weight) => weight));
  const parts = weights.map((weight) => {
    const product = BigInt(Math.abs(amount)) * BigInt(weight);
    return { share: Number(product / total), remainder: Number(product % total) };
  });
  const leftOver = Math.abs(amount) - sumOf(parts, (part) => part.share);
  for (const part of parts.toSorted((a, b) => b.remainder - a.remainder).slice(0, leftOver)) part.share += 1;
  return parts.map((part) => cents(part.share * Math.sign(amount)));
}

/** One of `count` equal shares of an amount, as `split` would give it. */
export function evenShare(amount: number, count: number, index: number): Cents {
  const size = Math.abs(amount);
  const share = Math.floor(size / count) + (index < size % count ? 1 : 0);
  return cents(amount < 0 ? 0 - share : share);
}

/** An amount as `1234.50`, for files and JSON. */
export function plainAmount(amount: number): string {
  const digits = String(Math.abs(amount)).padStart(3, "0");
  return `${amount < 0 ? "-" : ""}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

const MARKS = { en: { thousands: ",", decimal: "." }, fr: { thousands: "\u00a0", decimal: "," } };

/** `1,234.5` or `1 234,5`, from a plain decimal. */
export function formatDecimal(plain: string): string {
  const { thousands, decimal } = MARKS[currentLanguage()];
  const point = plain.indexOf(".");
  const firstDigit = plain.startsWith("-") ? 1 : 0;
  let end = point < 0 ? plain.length : point;
  let rest = point < 0 ? "" : decimal + plain.slice(point + 1);
  for (; end - 3 > firstDigit; end -= 3) rest = thousands + plain.slice(end - 3, end) + rest;
  return plain.slice(0, end) + rest;
}

/** An amount as `1,234.50`, for people. */
export const formatAmount = (amount: number): string => formatDecimal(plainAmount(amount));
