import { BLANK_LINE, type Earned, earningsOf } from "../../calculation/gross-to-net/earnings.ts";
import type { KeyedLine, PayBasis } from "../../calculation/gross-to-net/terms.ts";
import { fromTicks } from "../../values/hours.ts";
import { sumOf } from "../../values/money.ts";

/** The salary and usual hours that a pay has without their being keyed, each as the line that would take its place. */
export function usualLinesOf(basis: PayBasis): KeyedLine[] {
  const isKeyed = ({ line }: Earned): boolean => basis.keyed.some(({ code }) => code === line.code);
  // A salary is given as it was paid, less the time off that took its place.
  const usual = [
    ...earningsOf({ ...basis, backPay: [] }).filter((each) => !isKeyed(each)),
    ...earningsOf({ ...basis, keyed: [], backPay: [] }).filter(isKeyed),
  ];
  return [...Map.groupBy(usual, ({ code }) => code)].map(([{ code, type }, parts]) =>
    type === "hourly"
      ? { ...BLANK_LINE, code, hours: fromTicks(sumOf(parts, ({ line }) => line.ticks)) }
      : { ...BLANK_LINE, code, amount: sumOf(parts, ({ line }) => line.amount) },
  );
}
