import { fromTicks, TICKS_PER_HOUR } from "../../values/hours.ts";
import { type Cents, Decimal, formatAmount, toCents, toDollars } from "../../values/money.ts";

const SUM = 0;
const PRODUCT = 1;
const SINGLE = 2;

/** A third times three must round as one does, not as 0.999… does. */
const settled = (value: Decimal): Decimal => value.toDecimalPlaces(20);

type Operand = Figure | number;

/** An exact number that remembers the arithmetic that made it, so that a formula explains itself. */
export class Figure {
  readonly value: Decimal;
  readonly text: string;
  private readonly rank: number;

  constructor(value: Decimal, text: string, rank: number = SINGLE) {
    this.value = value;
    this.text = text;
    this.rank = rank;
  }

  private within(rank: number): string {
    return this.rank < rank ? `(${this.text})` : this.text;
  }

  get isZero(): boolean {
    return this.value.isZero();
  }

  /** Null if there was no arithmetic. */
  get working(): string | null {
    return this.rank === SINGLE ? null : this.text;
  }

  get cents(): Cents {
    return toCents(settled(this.value));
  }

  get ticks(): number {
    return settled(this.value.times(TICKS_PER_HOUR)).round().toNumber() + 0;
  }

  plus(operand: Operand): Figure {
    const other = figureOf(operand);
    if (other.isZero || this.isZero) return other.isZero ? this : other;
    return new Figure(this.value.plus(other.value), `${this.text} + ${other.text}`, SUM);
  }

  minus(operand: Operand): Figure {
    const other = figureOf(operand);
    return other.isZero
      ? this
      : new Figure(this.value.minus(other.value), `${this.text} − ${other.within(PRODUCT)}`, SUM);
  }

  /** Like `minus`, but never below zero. */
  less(operand: Operand): Figure {
    return this.minus(operand).atLeast(0);
  }

  times(operand: Operand): Figure {
    const other = figureOf(operand);
    return new Figure(this.value.times(other.value), `${this.within(PRODUCT)} × ${other.within(PRODUCT)}`, PRODUCT);
  }

  /** An average over no hours is nothing, not an error. */
  over(operand: Operand): Figure {
    const other = figureOf(operand);
    return other.isZero
      ? other
      : new Figure(this.value.div(other.value), `${this.within(PRODUCT)} ÷ ${other.within(SINGLE)}`, PRODUCT);
  }

  exceeds(operand: Operand): boolean {
    return settled(this.value).gt(settled(figureOf(operand).value));
  }

  atMost(operand: Operand): Figure {
    return this.exceeds(operand) ? figureOf(operand) : this;
  }

  atLeast(operand: Operand): Figure {
    return figureOf(operand).exceeds(this) ? figureOf(operand) : this;
  }

  /** A maximum of zero is one that was left blank. */
  cappedBy(maximum: Figure): Figure {
    return maximum.isZero ? this : this.atMost(maximum);
  }

  or(other: Figure): Figure {
    return this.isZero ? other : this;
  }

  roundedUp(): Figure {
    return new Figure(settled(this.value).ceil(), `⌈${this.text}⌉`);
  }

  toTheCent(): Figure {
    return dollars(this.cents);
  }
}

export const plain = (value: string | number): Figure => new Figure(new Decimal(value), String(value));
export const dollars = (amount: number): Figure => new Figure(toDollars(amount), formatAmount(amount));
export const hours = (ticks: number): Figure => new Figure(new Decimal(ticks).div(TICKS_PER_HOUR), fromTicks(ticks));
export const percent = (value: string): Figure => new Figure(new Decimal(value).div(100), `${value}%`);

export const NIL = plain(0);

const figureOf = (operand: Operand): Figure => (typeof operand === "number" ? plain(operand) : operand);
