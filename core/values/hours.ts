import { type Cents, Decimal, plainAmount, ratio, scale } from "./money.ts";
import { parseNumber, withDecimalMark } from "./numbers.ts";
import { remembered } from "./remember.ts";

/**
 * A tick is the unit in which time is added up: small enough to hold both six decimals of an hour and whole minutes
 * exactly. Outside sums, hours are text: `7.5`, or `7:20` where no decimal is exact.
 */
export const TICKS_PER_HOUR = 3_000_000;
const TICKS_PER_MINUTE = TICKS_PER_HOUR / 60;
const CLOCK = /^(-?)(\d{1,6})\s*[:h]\s*([0-5]\d)(?::00)?$/i;

export const toTicks = remembered((hours): number => {
  const clock = CLOCK.exec(hours);
  if (clock) return (clock[1] ? -1 : 1) * (Number(clock[2]) * 60 + Number(clock[3])) * TICKS_PER_MINUTE;
  const { numerator, denominator } = ratio(hours);
  return scale(numerator, TICKS_PER_HOUR, denominator);
});

const decimalHours = remembered((ticks: number) => new Decimal(ticks).div(TICKS_PER_HOUR).toDecimalPlaces(6).toFixed());

export function fromTicks(ticks: number): string {
  if (ticks % TICKS_PER_HOUR === 0) return String(ticks / TICKS_PER_HOUR);
  if (ticks % 3 === 0 || ticks % TICKS_PER_MINUTE !== 0) {
    return decimalHours(ticks);
  }
  const minutes = Math.abs(ticks) / TICKS_PER_MINUTE;
  return `${ticks < 0 ? "-" : ""}${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

/** Reads `7.5`, `7,5`, `7:30` or `7h30`. A spreadsheet's 7.3333333333 is 7:20. */
export function parseHours(
  text: string,
  readDecimal: (text: string) => string | undefined = parseNumber,
): string | undefined {
  const trimmed = text.trim();
  // A currency sign means that the figure is money, in the wrong place.
  if (/[$＄]|CAD/i.test(trimmed)) return undefined;
  if (CLOCK.test(trimmed)) return fromTicks(toTicks(trimmed));
  const decimal = readDecimal(trimmed);
  if (decimal === undefined || !/^-?\d{1,6}(\.|$)/.test(decimal)) return undefined;
  return fromTicks(new Decimal(decimal).times(TICKS_PER_HOUR).round().toNumber());
}

/** Hours to two decimals, for reports. */
export const formatTicks = (ticks: number): string => plainAmount(scale(ticks, 100, TICKS_PER_HOUR));

export const shownHours = (ticks: number): string => withDecimalMark(formatTicks(ticks));

export function payForTicks(ticks: number, hourlyRate: string): Cents {
  const { numerator, denominator } = ratio(hourlyRate);
  return scale(ticks, numerator, denominator * (TICKS_PER_HOUR / 100));
}
