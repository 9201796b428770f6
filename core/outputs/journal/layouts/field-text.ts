import { plainAmount } from "../../../values/money.ts";
import { Refusal } from "../../../values/refusal.ts";
import { notAFormula } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import type { RecordFacts } from "./dictionary.ts";
import type { LayoutField } from "./layout.ts";
import type { NamedPiece } from "./pieces.ts";
import { isTail, piecesOf, rangeOf } from "./pieces.ts";

export function refuseCut(name: string, text: string, width: number): never {
  throw new Refusal(
    "wrong-state",
    t(
      "{{name}} “{{text}}” does not fit the {{width}} characters that the layout gives it, and is never cut. Widen the field, or translate the code to a shorter one.",
      { name, text, width },
    ),
  );
}

function amountText(own: LayoutField, hundredths: number, width: number | null): string {
  const mark = own.sign === "none" ? "" : hundredths < 0 ? "-" : own.sign.endsWith("plus") ? "+" : "";
  const digits = own.impliedCents ? String(Math.abs(hundredths)) : plainAmount(Math.abs(hundredths));
  const isTrailing = own.sign.startsWith("trailing");
  // A trailing sign keeps its place when it is blank, so that the digits line up.
  const [before, after] = isTrailing ? ["", mark || (width ? " " : "")] : [mark, ""];
  const isZeroFilled = !own.dropZeros && (own.fill === "zeros" || own.fill === "leading-zeros");
  return before + digits.padStart(isZeroFilled ? (width ?? 0) - before.length - after.length : 0, "0") + after;
}

function fitted(name: string, text: string, width: number, mayCut: boolean, toRight: boolean): string {
  if (text.length > width && !mayCut) refuseCut(name, text.trim(), width);
  return toRight ? text.slice(0, width).padStart(width) : text.slice(0, width).padEnd(width);
}

/** Makes the writer of one field. Its text is padded as a fixed-width record needs it. */
export function fieldWriter(
  own: LayoutField,
  isFixed: boolean,
): { isFigure: boolean; write(facts: RecordFacts): string } {
  const pieces = piecesOf(own.value);
  const named = pieces.filter((piece) => "name" in piece);
  const hasAmount = named.some(({ source }) => source.kind === "amount");
  const isPadded = isFixed || own.fill !== "spaces";
  const toRight = (piece: NamedPiece | undefined): boolean =>
    own.align
      ? own.align === "right"
      : own.fill === "leading-zeros" ||
        piece?.source.kind === "amount" ||
        piece?.source.kind === "count" ||
        (piece !== undefined && isTail(piece));

  function textOf(piece: NamedPiece, facts: RecordFacts): string {
    const { name, source } = piece;
    const value = source.read(facts);
    const width =
      piece.length ??
      (pieces.length === 1 ? own.width : null) ??
      (isPadded && own.width === null ? source.width : null);
    let text = source.kind === "amount" ? amountText(own, Number(value), width) : String(value);
    // The zeros before a count are only padding.
    if (source.kind === "count" && width !== null)
      text = text.replace(/^0+(?=.)/, "").padStart(Math.min(width, text.length), "0");
    else if (source.kind !== "amount") text = text.slice(...rangeOf(piece, text));
    if (own.dropZeros && source.kind !== "amount") text = text.replace(/^0+(?=.)/, "");
    if (!isFixed && source.kind === "name") text = notAFormula(text);
    return width === null ? text : fitted(name, text, width, source.kind === "name", toRight(piece));
  }

  function write(facts: RecordFacts): string {
    let text = pieces.map((piece) => ("constant" in piece ? piece.constant : textOf(piece, facts))).join("");
    if (own.align && pieces.length > 1)
      text = fitted(own.value, text.trim(), text.length, false, own.align === "right");
    if (own.width !== null)
      text = fitted(
        own.value,
        text,
        own.width,
        named.length > 0 && named.every(({ source }) => source.kind === "name"),
        toRight(named[0]),
      );
    if (hasAmount) return text;
    if (own.fill === "zeros" || (own.fill === "zeros-if-blank" && !text.trim())) return text.replaceAll(" ", "0");
    return own.fill === "leading-zeros" ? text.replace(/^ +/, (spaces) => "0".repeat(spaces.length)) : text;
  }
  return { isFigure: hasAmount || own.numeric, write };
}
