import { sumOf } from "../../../values/money.ts";
import type { HeldTotal } from "./earlier-balances.ts";
import type { GivenFigure } from "./given-figure.ts";

/** The totals that one of GrandMaster's fields adds up. It knows one income tax, beside Quebec's, and one EI. */
const TOGETHER = [
  ["federalTax", "provincialTax"],
  ["ei", "eiQuebec"],
];

/** What one of GrandMaster's year-to-date fields stands at: the whole year's, in every province and account. */
export function wholeYear(
  held: readonly HeldTotal[],
  { role, code, unit }: Pick<GivenFigure, "role" | "code" | "unit">,
): number {
  const codes = TOGETHER.find((each) => each.includes(code)) ?? [code];
  return sumOf(held, (total) => (total.role === role && codes.includes(total.code) ? total[unit] : 0));
}

/** A figure for the whole year, less what is held in other provinces and accounts than the one that it goes to. */
export const lessElsewhere = (figure: GivenFigure, elsewhere: readonly HeldTotal[]): GivenFigure =>
  figure.mode === "replace" ? { ...figure, quantity: figure.quantity - wholeYear(elsewhere, figure) } : figure;

/**
 * The figures, with a tax that is both federal and provincial split so that the two come to it. The provincial tax that
 * is on file stays, as far as the figure covers it.
 */
export function withTaxSplit(figures: GivenFigure[], provincialHeld: number): GivenFigure[] {
  if (provincialHeld === 0 || figures.some(({ code }) => code === "provincialTax")) return figures;
  return figures.flatMap((figure) => {
    if (!figure.isBothTaxes || figure.mode === "add") return figure;
    const provincial = Math.max(0, Math.min(provincialHeld, figure.quantity));
    return [
      { ...figure, quantity: figure.quantity - provincial },
      { ...figure, code: "provincialTax", quantity: provincial },
    ];
  });
}
