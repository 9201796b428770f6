import type { Cents } from "../../../values/money.ts";
import { cents, sumOf, ZERO } from "../../../values/money.ts";
import type { Box } from "../boxes.ts";
import type { Boxes, SlipContent } from "../slip.ts";

const CODES_ON_A_SLIP = 4;

const isSourceOfO = ({ within }: Box): boolean => within.includes("O");

/** One RL-1 as it is filed or printed. Codes that do not fit go on a further slip, which repeats no amounts. */
export interface Rl1Sheet {
  main: Boxes;
  /** Box O's code: its one source, or RZ for several. */
  source: string;
  codes: [code: string, amount: Cents][];
}

export function rl1SheetsOf({ boxes }: SlipContent, all: readonly Box[]): Rl1Sheet[] {
  const used = all.filter(({ box, place }) => place === "code" && boxes[box]);
  const sources = used.filter(isSourceOfO).map(({ box }) => box);
  const codes = used
    .filter((box) => sources.length > 1 || !isSourceOfO(box))
    .map((box): [string, Cents] => [isSourceOfO(box) ? `RZ-${box.box}` : box.box, boxes[box.box] ?? ZERO]);
  // Boxes G and I say 0 when there are no such earnings.
  const main = { G: ZERO, I: ZERO, ...boxes };
  return Array.from({ length: Math.max(1, Math.ceil(codes.length / CODES_ON_A_SLIP)) }, (_, index) => ({
    main: index === 0 ? main : {},
    source: index > 0 ? "" : sources.length > 1 ? "RZ" : (sources[0] ?? ""),
    codes: codes.slice(index * CODES_ON_A_SLIP, (index + 1) * CODES_ON_A_SLIP),
  }));
}

/** The part of box O that has no code. */
export const uncodedPartOfO = ({ boxes }: SlipContent, all: readonly Box[]): Cents =>
  cents((boxes.O ?? 0) - sumOf(all.filter(isSourceOfO), ({ box }) => boxes[box] ?? 0));

/** A slip's number: eight digits from the employer's series, then those eight modulo 7. */
export const slipNumberOf = (serial: number): string => `${String(serial).padStart(8, "0")}${serial % 7}`;
