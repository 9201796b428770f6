import type { GridRow } from "../../platform/files/grid.ts";
import { fromTicks, parseHours, TICKS_PER_HOUR, toTicks } from "../../values/hours.ts";
import { Decimal, scale } from "../../values/money.ts";
import type { DecimalMark } from "../../values/numbers.ts";
import { readNumber } from "../../values/numbers.ts";

const SECONDS = /^(-?\d{1,6}:[0-5]\d):([0-5]\d)$/;
const CURRENCY = /CA\$|C\$|CAD|\$/gi;

export const withoutCurrency = (text: string): string => text.replace(CURRENCY, "").trim();

export const showsMoney = ({ cells, money }: GridRow, place: number): boolean =>
  money?.includes(place) || (cells[place] ?? "").search(CURRENCY) >= 0;

export function readHours(text: string, number: (text: string) => string | undefined): string | undefined {
  const [, hours, minutes] = /^(\d{1,4}) ?(?:h|hrs?) ?([0-5]?\d) ?(?:m|mins?)$/i.exec(text) ?? [];
  if (minutes) return parseHours(`${hours}:${minutes.padStart(2, "0")}`, number);
  const [, clock, seconds] = SECONDS.exec(text) ?? [];
  if (!clock) return parseHours(text.replace(/(?<=\d) ?(h|hrs?|hours?|heures?)$/i, ""), number);
  return fromTicks(toTicks(clock) + (clock.startsWith("-") ? -1 : 1) * scale(Number(seconds), TICKS_PER_HOUR, 3600));
}

/** An hour or a dollar, as `quantityReader` counts it. */
export const ONE = TICKS_PER_HOUR;

/**
 * Reads hours and dollars alike, before the file's way of writing numbers is settled. It serves to compare cells with
 * each other; nothing is paid from it.
 */
export function quantityReader(mark: DecimalMark | null): (text: string | undefined) => number | undefined {
  const known = new Map<string, number | undefined>();
  const number = (text: string): string | undefined =>
    readNumber(text, mark ?? ".") ?? readNumber(text, mark === "," ? "." : ",");
  const read = (text: string): number | undefined => {
    const plain = number(text);
    if (plain !== undefined) return new Decimal(plain).times(ONE).round().toNumber();
    const hours = readHours(text, number);
    return hours === undefined ? undefined : toTicks(hours);
  };
  return (text) => {
    if (!text) return undefined;
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text);
  };
}
