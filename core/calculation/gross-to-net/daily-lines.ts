import { payForTicks } from "../../values/hours.ts";
import { concatMap } from "../../values/lists.ts";
import { cents } from "../../values/money.ts";
import type { PayLine } from "./lines.ts";
import type { KeyedLine } from "./terms.ts";

/**
 * Prices keyed lines. A time sheet gives a line a day, and those of one earning and rate are rounded as one, so that the
 * stub's hours times its rate is its amount.
 */
export function pricedLines<Earned extends { line: PayLine }>(
  keyed: readonly KeyedLine[],
  price: (line: KeyedLine) => Earned[],
): Earned[] {
  const ticksSoFar = new Map<string, number>();
  const roundedWithOthers = (earned: Earned): Earned => {
    const { code, rate, ticks } = earned.line;
    if (rate === null) return earned;
    const before = ticksSoFar.get(`${code} ${rate}`) ?? 0;
    ticksSoFar.set(`${code} ${rate}`, before + ticks);
    const amount = cents(payForTicks(before + ticks, rate) - payForTicks(before, rate));
    return { ...earned, line: { ...earned.line, amount } };
  };
  return concatMap(keyed, (line) => (line.isFromTimesheet ? price(line).map(roundedWithOthers) : price(line)));
}
