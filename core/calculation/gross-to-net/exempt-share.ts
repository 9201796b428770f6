import type { Cents } from "../../values/money.ts";
import { scale } from "../../values/money.ts";
import type { Figure } from "./methods/figure.ts";
import { dollars, percent } from "./methods/figure.ts";
/**
 * The part of a pay that an order must leave. Its amounts are for a month. The employee keeps `basePercent` of the
 * pay up to `base` and `percent` of the rest, within the floor and the ceiling.
 */
export interface ExemptShare {
  of: "net" | "gross";
  percent: string;
  base: Cents | null;
  basePercent: string;
  floor: Cents | null;
  ceiling: Cents | null;
}

const MONTHS = 12;

/** The most that orders may take from a period's pay. `net` is what is left after tax and contributions. */
export function seizablePart(
  share: ExemptShare,
  { gross, net }: { gross: Cents; net: Cents },
  periodsPerYear: number,
): Figure {
  const forAPay = (monthly: Cents | null): Figure => dollars(scale(monthly ?? 0, MONTHS, periodsPerYear));
  const [pay, base] = [dollars(share.of === "net" ? net : gross), forAPay(share.base)];
  const byShares = base.isZero
    ? percent(share.percent).times(pay)
    : percent(share.basePercent)
        .times(pay.atMost(base))
        .plus(percent(share.percent).times(pay.less(base)));
  return pay.less(byShares.cappedBy(forAPay(share.ceiling)).atLeast(forAPay(share.floor)).toTheCent());
}
