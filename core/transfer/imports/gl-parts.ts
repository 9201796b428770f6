import type { GlLayout } from "../../values/gl-code.ts";
import { partsOf, typedSeparator } from "../../values/gl-code.ts";

/** GrandMaster's three pieces of a GL code. */
export interface GlPieces {
  department?: string;
  account?: string;
  subAccount?: string;
}

/**
 * Where GrandMaster's three pieces lie in a code: the department's part, the first part that is an account, and the
 * next that is neither.
 */
function placesIn({ parts }: GlLayout): Record<keyof GlPieces, number> {
  const account = parts.findIndex(({ source }) => source === "account");
  return {
    department: parts.findIndex(({ source }) => source === "department"),
    account,
    subAccount: parts.findIndex(({ source }, index) => index > account && source !== "department"),
  };
}

const PIECES = ["department", "account", "subAccount"] as const;

/**
 * A GL code from GrandMaster's pieces. A piece that the company's codes have no part for is joined on, so that it is
 * refused rather than lost.
 */
export function joinedGlCode(layout: GlLayout, pieces: GlPieces): string | undefined {
  const places = placesIn(layout);
  const used = PIECES.filter((piece) => /[^0]/.test(pieces[piece] ?? ""));
  if (used.every((piece) => piece === "account")) return used.length > 0 ? pieces.account : undefined;
  const parts = used.every((piece) => places[piece] >= 0)
    ? layout.parts.map((_part, index) => used.flatMap((piece) => (places[piece] === index ? pieces[piece] : [])).join())
    : used.map((piece) => pieces[piece]);
  return parts.join(typedSeparator(layout));
}

export function glPiecesOf(layout: GlLayout, code: string): Required<Omit<GlPieces, "department">> {
  const [parts, places] = [partsOf(layout, code), placesIn(layout)];
  return { account: parts[Math.max(0, places.account)] ?? "", subAccount: parts[places.subAccount] ?? "" };
}
