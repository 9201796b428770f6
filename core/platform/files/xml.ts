import { SaxesParser } from "saxes";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

export type Attributes = Record<string, string | undefined>;

/** Elements are named without their prefix. `text` is what an element holds after its last child. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  close?(name: string, text: string): void;
}

const CHUNK_BYTES = 2 ** 20;
const UTF_16_MARKS: Record<string, string> = { "255,254": "utf-16le", "254,255": "utf-16be" };
/** Slips of some report writers that leave the structure whole. */
const HARMLESS = /disallowed character\.|undefined entity|malformed character entity|XML declaration/;

export const notAWorkbook = (): Refusal =>
  new Refusal("invalid", t("This is not an xlsx workbook, or it is damaged. Save it as CSV or xlsx and import that."));

const withoutPrefix = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Reads one XML part of a workbook, a piece at a time. A part that the workbook lacks has no elements. */
export function readXml(bytes: Uint8Array | undefined, { open, close }: XmlVisitor): void {
  if (!bytes?.length) return;
  const parser = new SaxesParser({ xmlns: false, position: false } as const);
  let text = "";
  const keep = (piece: string): void => {
    text += piece;
  };
  parser.on("text", keep);
  parser.on("cdata", keep);
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    open?.(withoutPrefix(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    close?.(withoutPrefix(name), text);
    text = "";
  });
  // No workbook has a document type, and the entities that one declares would not be expanded.
  parser.on("doctype", () => {
    throw notAWorkbook();
  });
  parser.on("error", ({ message }) => {
    if (!HARMLESS.test(message)) throw notAWorkbook();
  });
  const decoder = new TextDecoder(UTF_16_MARKS[bytes.subarray(0, 2).join()] ?? "utf-8");
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
    parser.write(decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true }));
  parser.close();
}

/** Text with Office's own escapes undone, such as `_x000D_` for a control character. */
export const unescaped = (text: string): string =>
  text.includes("_x")
    ? text.replace(/_x([\da-f]{4})_/gi, (_whole, unit: string) => String.fromCharCode(Number.parseInt(unit, 16)))
    : text;

export const isSet = (value: string | undefined): boolean => value === "1" || value === "true";
