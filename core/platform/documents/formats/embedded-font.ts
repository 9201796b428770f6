import type { Font, Glyph } from "fontkit";

/** One font of one PDF. Only the glyphs that are used go into the file. */
export interface EmbeddedFont {
  /** Turns the font's own units into thousandths of the type size. */
  scale: number;
  /** Includes a glyph, which stands for `text` when it is copied or read aloud. Gives its code, in hex. */
  include(glyph: Glyph, text: string): string;
  /** Lists the font on the current page, and gives its name there. */
  use(): string;
  /** Writes the font, once the last page is drawn. */
  end(): void;
}

const MOST_IN_A_BLOCK = 100;
const SYMBOLIC = 4;

export const utf16Hex = (text: string): string => Buffer.from(text, "utf16le").swap16().toString("hex");
const codeOf = (place: number): string => place.toString(16).padStart(4, "0");

/** The table that gives each glyph's text (ISO 32000-1, 9.10.3). */
function unicodeTable(texts: ReadonlyMap<number, string>): string {
  const entries = [...texts].flatMap(([place, text]) => (text ? `<${codeOf(place)}> <${utf16Hex(text)}>` : []));
  const lines = [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000> <ffff> endcodespacerange",
  ];
  while (entries.length > 0) {
    const block = entries.splice(0, MOST_IN_A_BLOCK);
    lines.push(`${block.length} beginbfchar`, ...block, "endbfchar");
  }
  return [...lines, "endcmap CMapName currentdict /CMap defineresource pop end end"].join("\n");
}

/**
 * Embeds a TrueType font (ISO 32000-1, 9.7). pdfkit can do this, but gives its glyphs only through private members, and
 * its public way of drawing text is many times slower. `number` tells the document's fonts apart.
 */
export function embedFont(document: PDFKit.PDFDocument, font: Font, number: number): EmbeddedFont {
  const subset = font.createSubset();
  const scale = 1000 / font.unitsPerEm;
  const widths = [0];
  const texts = new Map<number, string>();
  const name = `F${number}`;
  let reference: PDFKit.PDFKitReference | undefined;

  function write(data: object, content?: string | Uint8Array): PDFKit.PDFKitReference {
    const written = document.ref(data);
    written.end(content);
    return written;
  }

  function describe(): object {
    // The name of part of a font starts with six capital letters of its own.
    const prefix = String(number)
      .padStart(6, "0")
      .replace(/\d/g, (digit) => "ABCDEFGHIJ".charAt(Number(digit)));
    const BaseFont = `${prefix}+${font.postscriptName}`;
    const program = subset.encode();
    const { minX, minY, maxX, maxY } = font.bbox;
    const FontDescriptor = write({
      Type: "FontDescriptor",
      FontName: BaseFont,
      Flags: SYMBOLIC,
      FontBBox: [minX, minY, maxX, maxY].map((edge) => edge * scale),
      ItalicAngle: 0,
      Ascent: font.ascent * scale,
      Descent: font.descent * scale,
      CapHeight: (font.capHeight || font.ascent) * scale,
      StemV: 0,
      FontFile2: write({ Length1: program.length }, program),
    });
    const glyphs = write({
      Type: "Font",
      Subtype: "CIDFontType2",
      BaseFont,
      // pdfkit writes a plain string as a name, and a String object as text.
      CIDSystemInfo: { Registry: new String("Adobe"), Ordering: new String("Identity"), Supplement: 0 },
      FontDescriptor,
      W: [0, widths],
      CIDToGIDMap: "Identity",
    });
    return { BaseFont, DescendantFonts: [glyphs], ToUnicode: write({}, unicodeTable(texts)) };
  }

  return {
    scale,
    include(glyph, text) {
      const place = subset.includeGlyph(glyph.id);
      widths[place] = glyph.advanceWidth * scale;
      if (!texts.get(place)) texts.set(place, text);
      return codeOf(place);
    },
    use() {
      reference ??= document.ref({ Type: "Font", Subtype: "Type0", Encoding: "Identity-H" });
      document.page.fonts[name] = reference;
      return name;
    },
    end() {
      if (!reference) return;
      Object.assign(reference.data, describe());
      reference.end(undefined);
    },
  };
}
