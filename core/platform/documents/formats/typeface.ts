import { remembered } from "../../../values/remember.ts";
import { assetPath } from "../../assets.ts";

/** The part of pdfkit's font object that is used here. pdfkit does not publish it; the PDF tests would catch a change. */
interface EmbeddedFont {
  id: string;
  ref(): unknown;
  encode(text: string): [glyphs: string[], positions: { advanceWidth: number }[]];
}

interface Glyphs {
  hex: string;
  /** The text's width, in thousandths of the type size. */
  width: number;
}

export interface Typeface {
  /** Lists the font on the current page, and gives its name there. */
  use(): string;
  set(text: string): Glyphs;
}

/** Sets text a letter at a time from a cache. Shaping every string, as pdfkit does, is many times slower. */
export function embedTypeface(document: PDFKit.PDFDocument, fileName: string): Typeface {
  const font = (document.font(assetPath(`fonts/${fileName}`)) as unknown as { _font: EmbeddedFont })._font;
  const letters = new Map<string, Glyphs>();

  function learn(letter: string): Glyphs {
    const [glyphs, positions] = font.encode(letter);
    const learnt = { hex: glyphs.join(""), width: positions.reduce((sum, { advanceWidth }) => sum + advanceWidth, 0) };
    letters.set(letter, learnt);
    return learnt;
  }

  return {
    use() {
      document.page.fonts[font.id] ??= font.ref();
      return font.id;
    },
    set: remembered((text) => {
      const hex: string[] = [];
      let width = 0;
      for (const letter of text) {
        const glyphs = letters.get(letter) ?? learn(letter);
        hex.push(glyphs.hex);
        width += glyphs.width;
      }
      return { hex: hex.join(""), width };
    }),
  };
}
