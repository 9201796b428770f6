import type { Font } from "fontkit";
import { remembered } from "../../../values/remember.ts";
import { type EmbeddedFont, embedFont, utf16Hex } from "./embedded-font.ts";
import { fontOf, MAIN_SCRIPT, tidied } from "./fonts.ts";
import { type TextRun, textRuns } from "./text-runs.ts";

/** A line of text, ready to be drawn at any size. */
export interface SetLine {
  /** In thousandths of the type size. */
  width: number;
  /** The operators that choose its fonts and show its glyphs. */
  operators(size: string): string;
}

export interface Typefaces {
  set(text: string, bold: boolean): SetLine;
  end(): void;
}

/** Latin, Greek and Cyrillic letters and common punctuation, whose shapes do not depend on their neighbours. */
const STANDS_ALONE = /[ -~\u00a0-\u00ac\u00ae-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u1fff\u2010-\u2027\u202f]/;

const rounded = (length: number): number => Math.round(length * 100) / 100;

/**
 * The regular and bold type of one PDF. If it is tagged, each line is followed by a space that is not measured, or a
 * screen reader could run a label into its amount.
 */
export function embedTypefaces(document: PDFKit.PDFDocument, isTagged: boolean): Typefaces {
  const embedded = new Map<Font, EmbeddedFont>();
  function embed(font: Font): EmbeddedFont {
    const found = embedded.get(font) ?? embedFont(document, font, embedded.size + 1);
    embedded.set(font, found);
    return found;
  }

  function shapeRun({ text, script, level }: TextRun, bold: boolean): SetLine {
    const font = fontOf(script, bold);
    const { scale, include, use } = embed(font);
    const { glyphs, positions, advanceWidth } = font.layout(text, [], null, null, level % 2 ? "rtl" : "ltr");
    const placed = glyphs.map((glyph, index) => {
      const { xOffset = 0, yOffset = 0, xAdvance = 0 } = positions[index] ?? {};
      const code = include(glyph, String.fromCodePoint(...glyph.codePoints));
      // A number beside a glyph moves the pen to the left.
      const [before, after] = [-xOffset, glyph.advanceWidth + xOffset - xAdvance].map((move) => rounded(move * scale));
      return { shown: `[${before || ""}<${code}>${after || ""}]TJ`, rise: (yOffset * scale) / 1000 };
    });
    // Shaping joins and reorders letters. Where it has, the text itself goes with the glyphs, to be read or copied.
    // Text that runs from the right is turned around by the reader.
    const readsAsWritten =
      level % 2 === 1 || String.fromCodePoint(...glyphs.flatMap(({ codePoints }) => codePoints)) === text;
    return {
      width: advanceWidth * scale,
      operators(size) {
        const each = placed.map(({ shown, rise }) =>
          rise ? `${rounded(rise * Number(size))} Ts ${shown} 0 Ts` : shown,
        );
        const all = `/${use()} ${size} Tf ${each.join(" ")}`;
        return readsAsWritten ? all : `/Span<</ActualText<feff${utf16Hex(text)}>>>BDC ${all} EMC`;
      },
    };
  }

  /** Sets text in any script. */
  function shape(text: string, bold: boolean): SetLine {
    const runs = textRuns(tidied(text)).map((run) => shapeRun(run, bold));
    const drawn = isTagged ? [...runs, shapeRun({ text: " ", script: MAIN_SCRIPT, level: 0 }, bold)] : runs;
    return {
      width: runs.reduce((sum, { width }) => sum + width, 0),
      operators: (size) => drawn.map((run) => run.operators(size)).join(" "),
    };
  }

  /** Sets text a letter at a time from a cache where it can, which is many times faster than shaping it. */
  function typeface(bold: boolean): (text: string) => SetLine {
    const font = fontOf(MAIN_SCRIPT, bold);
    const { scale, include, use } = embed(font);
    const letters = new Map<string, { code: string; width: number }>();
    function learn(letter: string) {
      const point = letter.codePointAt(0) ?? 0;
      if (!STANDS_ALONE.test(letter) || !font.hasGlyphForCodePoint(point)) return undefined;
      const glyph = font.glyphForCodePoint(point);
      const learnt = { code: include(glyph, letter), width: glyph.advanceWidth * scale };
      letters.set(letter, learnt);
      return learnt;
    }
    const ending = isTagged ? learn(" ")?.code : "";
    return remembered((text) => {
      const codes: string[] = [];
      let width = 0;
      for (const letter of text) {
        const glyph = letters.get(letter) ?? learn(letter);
        if (!glyph) return shape(text, bold);
        codes.push(glyph.code);
        width += glyph.width;
      }
      const hex = codes.join("") + ending;
      return { width, operators: (size) => `/${use()} ${size} Tf <${hex}> Tj` };
    });
  }

  const [setRegular, setBold] = [typeface(false), typeface(true)];
  return {
    set: (text, bold) => (bold ? setBold : setRegular)(text),
    end() {
      for (const font of embedded.values()) font.end();
    },
  };
}
