/** Paper sizes in points, of which an inch has 72. */
export const PAPER_SIZES = {
  letter: { short: 612, long: 792 },
  legal: { short: 612, long: 1008 },
  a4: { short: 595.28, long: 841.89 },
};
export type PaperSize = keyof typeof PAPER_SIZES;

export const POINTS_AN_INCH = 72;
export const fromMillimetres = (millimetres: string | number): number => (Number(millimetres) * POINTS_AN_INCH) / 25.4;
