import type { Fraction } from "../../../values/fraction.ts";
import {
  added,
  ceilingOf,
  fractionOf,
  inverted,
  isGreater,
  multiplied,
  negated,
  parseFraction,
} from "../../../values/fraction.ts";
import { fromTicks, TICKS_PER_HOUR } from "../../../values/hours.ts";
import { type Cents, Decimal, formatAmount, roundedQuotient } from "../../../values/money.ts";
import { remembered } from "../../../values/remember.ts";

const SUM = 0;
const PRODUCT = 1;
const SINGLE = 2;

type Operand = Figure | number;

/** An exact number that remembers the arithmetic that made it, so that a formula explains itself. */
export class Figure {
  private readonly exact: Fraction;
  readonly text: string;
  private readonly rank: number;

  constructor(exact: Fraction, text: string, rank: number = SINGLE) {
    this.exact = exact;
    this.text = text;
    this.rank = rank;
  }

  private within(rank: number): string {
    return this.rank < rank ? `(${this.text})` : this.text;
  }

  get value(): Decimal {
    return new Decimal(String(this.exact.numerator)).div(String(this.exact.denominator));
  }

  get isZero(): boolean {
    return this.exact.numerator === 0n;
  }

  /** The arithmetic that made this figure, or null if there was none. */
  get working(): string | null {
    return this.rank === SINGLE ? null : this.text;
  }

  get cents(): Cents {
    return roundedQuotient(this.exact.numerator * 100n, this.exact.denominator);
  }

  get ticks(): number {
    return roundedQuotient(this.exact.numerator * BigInt(TICKS_PER_HOUR), this.exact.denominator);
  }

  plus(operand: Operand): Figure {
    const other = figureOf(operand);
    if (other.isZero || this.isZero) return other.isZero ? this : other;
    return new Figure(added(this.exact, other.exact), `${this.text} + ${other.text}`, SUM);
  }

  minus(operand: Operand): Figure {
    const other = figureOf(operand);
    return other.isZero
      ? this
      : new Figure(added(this.exact, negated(other.exact)), `${this.text} − ${other.within(PRODUCT)}`, SUM);
  }

  /** Like `minus`, but never below zero. */
  less(operand: Operand): Figure {
    return this.minus(operand).atLeast(0);
  }

  times(operand: Operand): Figure {
    const other = figureOf(operand);
    return new Figure(
      multiplied(this.exact, other.exact),
      `${this.within(PRODUCT)} × ${other.within(PRODUCT)}`,
      PRODUCT,
    );
  }

  /** Divides. An average over no hours is zero, not an error. */
  over(operand: Operand): Figure {
    const other = figureOf(operand);
    return other.isZero
      ? other
      : new Figure(
          multiplied(this.exact, inverted(other.exact)),
          `${this.within(PRODUCT)} ÷ ${other.within(SINGLE)}`,
          PRODUCT,
        );
  }

  exceeds(operand: Operand): boolean {
    return isGreater(this.exact, figureOf(operand).exact);
  }

  atMost(operand: Operand): Figure {
    return this.exceeds(operand) ? figureOf(operand) : this;
  }

  atLeast(operand: Operand): Figure {
    return figureOf(operand).exceeds(this) ? figureOf(operand) : this;
  }

  /** Applies a maximum. A maximum of zero was left blank, and so is no limit. */
  cappedBy(maximum: Figure): Figure {
    return maximum.isZero ? this : this.atMost(maximum);
  }

  or(other: Figure): Figure {
    return this.isZero ? other : this;
  }

  roundedUp(): Figure {
    return new Figure(ceilingOf(this.exact), `⌈${this.text}⌉`);
  }

  toTheCent(): Figure {
    return dollars(this.cents);
  }
}

export const plain = (value: string | number): Figure => new Figure(parseFraction(String(value)), String(value));
export const dollars = (amount: number): Figure => new Figure(fractionOf(amount, 100), formatAmount(amount));
export const hours = (ticks: number): Figure => new Figure(fractionOf(ticks, TICKS_PER_HOUR), fromTicks(ticks));
export const percent = remembered(
  (value): Figure => new Figure(multiplied(parseFraction(value), fractionOf(1, 100)), `${value}%`),
);

export const NIL = plain(0);

const figureOf = (operand: Operand): Figure => (typeof operand === "number" ? plain(operand) : operand);
