import type { Store } from "../../../platform/store/store.ts";
import { LINES_AS_TOTALS } from "../../../processing/payments/totals.ts";
import type { Cents } from "../../../values/money.ts";
import { sumOf } from "../../../values/money.ts";
import { runsWith } from "../../../values/run-types.ts";
import { t } from "../../../values/translate.ts";
import type { GivenFigure } from "./given-figure.ts";
import type { Pass } from "./part.ts";

export type Held = { amount: Cents; ticks: number };

/** One of an employee's totals. A balance that runs on has no province or account. */
export interface HeldTotal extends Held {
  province: string;
  payrollAccount: string;
  role: string;
  code: string;
}

/** What is on file for the year, and for the balances that run on: all of it, or just what came as opening balances. */
export function readHeld(store: Store, year: number, openingOnly: boolean): Map<number, HeldTotal[]> {
  const from = openingOnly ? `(${LINES_AS_TOTALS} WHERE ${runsWith("isOwnCost", false)})` : "totals";
  const sql = `SELECT employeeId, province, payrollAccount, role, code, sum(amount) AS amount, sum(ticks) AS ticks
    FROM ${from} WHERE year IN (0, ?) GROUP BY 1, 2, 3, 4, 5`;
  return Map.groupBy(store.all<HeldTotal & { employeeId: number }>(sql, year), ({ employeeId }) => employeeId);
}

/**
 * The figures, with zeros for earnings that only an earlier file gave: a gross is all of the earnings, so those cannot
 * stay on top of it.
 */
export function withinGross(
  figures: GivenFigure[],
  gross: GivenFigure,
  isGrossAlone: boolean,
  earlier: readonly HeldTotal[],
): GivenFigure[] {
  const isEarning = ({ role, unit }: GivenFigure): boolean => role === "earning" && unit === "amount";
  const unnamed = earlier.filter(
    ({ role, code, amount }) =>
      role === "earning" && amount !== 0 && !figures.some((figure) => isEarning(figure) && figure.code === code),
  );
  const others = sumOf(unnamed, ({ amount }) => amount);
  if (isGrossAlone && others <= gross.quantity)
    return figures.map((figure) => (isEarning(figure) ? { ...figure, quantity: figure.quantity - others } : figure));
  return [...figures, ...unnamed.map(({ code }): GivenFigure => ({ ...gross, role: "earning", code, quantity: 0 }))];
}

/** Warns that a base which an earlier file gave by itself will now move with the earnings. */
export function warnOfGivenBases(
  pass: Pass,
  changed: readonly { role: string; code: string; amount: Cents }[],
  earlier: readonly HeldTotal[],
): void {
  const held = (code: string): number =>
    earlier.find((total) => total.role === "base" && total.code === code)?.amount ?? 0;
  const isLeftOver = (code: string): boolean =>
    held(code) > held("taxable") && !changed.some((change) => change.code === code);
  if (
    changed.some(({ role, amount }) => role === "earning" && amount !== 0) &&
    ["pensionable", "insurable"].some(isLeftOver)
  )
    pass.warn(
      t(
        "An earlier file gave pensionable or insurable earnings, which now move by as much as the earnings do. Give them again to set them.",
      ),
    );
}
