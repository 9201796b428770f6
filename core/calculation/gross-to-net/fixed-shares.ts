import { toTicks } from "../../values/hours.ts";
import { concatMap } from "../../values/lists.ts";
import { atLeastZero, cents, split, sumOf, ZERO } from "../../values/money.ts";
import type { EarningCode } from "./codes.ts";
import { isRegularPay } from "./employment.ts";
import type { PayLine } from "./lines.ts";
import { employeeEarningOf, pricedAt } from "./rates.ts";
import type { PayBasis, Share } from "./terms.ts";

/** What a share is counted in. */
const sizeOf = ({ amount, hours }: Share): number => amount ?? toTicks(hours ?? "0");

interface Pending {
  line: PayLine;
  glAccount: string;
  awaitsShares?: boolean;
}

/**
 * Charges so many dollars or hours of a regular pay to each of the employee's shares, and the rest as usual. A pay that
 * is smaller than the shares is divided in proportion to them.
 */
export function withFixedShares<Earned extends Pending & { code: EarningCode }>(
  basis: PayBasis,
  earned: Earned[],
): Earned[] {
  if (!earned.some(({ awaitsShares }) => awaitsShares) || !isRegularPay(basis)) return earned;
  const quantityOf = ({ code, line }: Earned): number => (code.type === "hourly" ? line.ticks : line.amount);
  const isShared = (each: Earned): boolean => each.awaitsShares === true && quantityOf(each) > 0;
  // For each earning, what its shares, and lastly the usual charge, have yet to be given.
  const left = new Map<string, number[]>();
  return concatMap(earned, (each) => {
    if (!isShared(each)) return [each];
    const { code, line } = each;
    const shares = employeeEarningOf(basis.employee, code)?.distribution ?? [];
    const whole = sumOf(earned, (other) => (other.line.code === line.code && isShared(other) ? quantityOf(other) : 0));
    const wanted =
      left.get(line.code) ?? split(whole, [...shares.map(sizeOf), atLeastZero(whole - sumOf(shares, sizeOf))]);
    const parts = split(cents(quantityOf(each)), wanted);
    left.set(
      line.code,
      wanted.map((quantity, index) => quantity - (parts[index] ?? 0)),
    );
    const [amounts, ticks] = [split(line.amount, parts), split(cents(line.ticks), parts)];
    return parts.flatMap((part, index): Earned[] => {
      if (part === 0) return [];
      const share = shares[index];
      const figures = { amount: amounts[index] ?? ZERO, ticks: ticks[index] ?? 0 };
      const working = line.rate === null ? null : pricedAt(figures.ticks, line.rate).working;
      const place = { department: share?.department || line.department, job: share?.job || null };
      return [{ ...each, glAccount: share?.glAccount ?? "", line: { ...line, ...figures, ...place, working } }];
    });
  });
}
