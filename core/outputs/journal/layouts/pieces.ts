import { Refusal } from "../../../values/refusal.ts";
import { t } from "../../../values/translate.ts";
import type { Source } from "./dictionary.ts";
import { SOURCES } from "./dictionary.ts";

export interface NamedPiece {
  name: string;
  source: Source;
  /** The first character to take, counted from 1. Null takes the whole value. */
  start: number | null;
  length: number | null;
}

/** A field is made of constants and named values, such as `"PR",PAY-PERIOD` or `ACCOUNT:1:4`. */
export type Piece = { constant: string } | NamedPiece;

const LONGEST_PIECE = 500;

/** Splits at the commas that are outside quotation marks. */
export const listedItems = (text: string): string[] =>
  (text.match(/(?:"[^"]*"?|[^,"])+/g) ?? []).map((item) => item.trim()).filter(Boolean);

function pieceOf(item: string): Piece {
  const constant = /^"([^"]*)"$/.exec(item)?.[1];
  if (constant !== undefined) return { constant: constant.replaceAll("#", " ") };
  const [name = "", ...figures] = item.replace(/\s/g, "").toUpperCase().split(":");
  const source = Object.hasOwn(SOURCES, name) ? SOURCES[name] : undefined;
  if (!source)
    throw new Refusal(
      "invalid",
      t("There is no field {{name}}. Put fixed text between quotation marks.", { name: item }),
    );
  if (
    figures.length > 2 ||
    figures.some((figure) => !/^\d+$/.test(figure) || Number(figure) < 1 || Number(figure) > LONGEST_PIECE)
  ) {
    throw new Refusal(
      "invalid",
      t("{{name}} can be followed by a length, as in {{name}}:6, or by a start and a length, as in {{name}}:1:4.", {
        name,
      }),
    );
  }
  const [length = null, start = null] = figures.map(Number).reverse();
  return { name, source, start, length };
}

export const piecesOf = (value: string): Piece[] => listedItems(value).map(pieceOf);

export const namedPieces = (fields: readonly { value: string }[]): NamedPiece[] =>
  fields.flatMap(({ value }) => piecesOf(value).filter((piece) => "name" in piece));

/**
 * Whether a piece ends at the last place of GrandMaster's field, and so means the value's last characters, however long
 * it is.
 */
export const isTail = ({ source, start, length }: NamedPiece): boolean =>
  start !== null &&
  start > 1 &&
  start + (length ?? 0) - 1 === source.width &&
  source.kind !== "name" &&
  !source.assumed;

export function rangeOf(piece: NamedPiece, text: string): [from: number, to: number] {
  const { start, length } = piece;
  if (start === null || length === null) return [0, text.length];
  return isTail(piece) ? [Math.max(0, text.length - length), text.length] : [start - 1, start - 1 + length];
}
