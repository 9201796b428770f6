import { BASIC_CLAIMS, NO_PAY, START_OF_YEAR, type StatutoryInput } from "../../calculation/statutory/input.ts";

/** The figures that are not zero. Each payment stores its statutory input this way, to save room. */

function withoutZeros<T extends object>(figures: T): Partial<T> {
  const nonZero: Partial<T> = {};
  for (const key in figures) if (figures[key] !== 0) nonZero[key] = figures[key];
  return nonZero;
}

export const packStatutory = (input: StatutoryInput): string =>
  JSON.stringify({
    ...input,
    regular: withoutZeros(input.regular),
    bonus: withoutZeros(input.bonus),
    claims: withoutZeros(input.claims),
    yearToDate: withoutZeros(input.yearToDate),
  });

/** The stored input, with the zeros put back. A field that was added since must be optional, or have its default here. */
export function unpackStatutory(json: string): StatutoryInput {
  const packed = JSON.parse(json) as StatutoryInput;
  const { earlier, latestRegular } = packed;
  return {
    ...packed,
    regular: { ...NO_PAY, ...packed.regular },
    bonus: { ...NO_PAY, ...packed.bonus },
    claims: { ...BASIC_CLAIMS, ...packed.claims },
    yearToDate: { ...START_OF_YEAR, ...packed.yearToDate },
    ...(latestRegular && { latestRegular: { ...NO_PAY, ...latestRegular } }),
    ...(earlier && {
      earlier: {
        ...earlier,
        regular: { ...NO_PAY, ...earlier.regular },
        yearToDate: { ...START_OF_YEAR, ...earlier.yearToDate },
      },
    }),
  };
}
