import { t } from "./translate.ts";

export interface GlPart {
  name: string;
  length: number;
  justify: "left" | "right";
  /** `department` is filled from the department. `wages` is copied to employer costs from the wages that they are on. */
  source: "account" | "department" | "wages";
}

/** The shape of the company's GL codes. With no parts, a code is one piece of free text. */
export interface GlLayout {
  parts: GlPart[];
  separator: string;
  fill: "zero" | "space";
  check: "list" | "shape";
}

/** What is typed between a code's parts: the ledger's separator, or a hyphen where it has none. */
export const typedSeparator = (layout: GlLayout): string => layout.separator || "-";

/**
 * Splits a code into its parts. A blank part is left to the next account in the fall-back order, and a lone piece is
 * the account proper.
 */
export function partsOf(layout: GlLayout, code: string): string[] {
  if (layout.parts.length <= 1) return [code];
  const pieces = code.split(typedSeparator(layout)).map((piece) => piece.trim());
  if (pieces.length > 1) return pieces;
  const main = Math.max(
    0,
    layout.parts.findIndex(({ source }) => source === "account"),
  );
  return layout.parts.map((_part, index) => (index === main ? code : ""));
}

export function shapeProblem(layout: GlLayout, parts: readonly string[]): string | undefined {
  if (layout.parts.length === 0) return undefined;
  if (parts.length !== layout.parts.length) {
    return t("A GL code has these parts: {{shape}}. Leave a part empty to use the usual one.", {
      shape: layout.parts.map(({ name }) => name).join(typedSeparator(layout)),
    });
  }
  const long = layout.parts.find(({ length }, index) => (parts[index]?.length ?? 0) > length);
  return long && t("The part “{{name}}” has at most {{length}} characters.", { name: long.name, length: long.length });
}

/** The code as the ledger wants it. A part that is too long is never cut. */
export function writtenCode(layout: GlLayout, parts: readonly string[]): string {
  if (layout.parts.length === 0) return parts[0] ?? "";
  const fill = layout.fill === "zero" ? "0" : " ";
  return layout.parts
    .map(({ length, justify }, index) =>
      justify === "left" ? (parts[index] ?? "").padEnd(length, fill) : (parts[index] ?? "").padStart(length, fill),
    )
    .join(layout.separator);
}
