import { once } from "node:events";
import PDFDocument from "pdfkit";
import { PAPER_SIZES } from "../../../values/paper.ts";
import type { ChunkWriter } from "../../commands/command.ts";
import type { Report } from "../report.ts";
import { lettersIn } from "./fonts.ts";
import { createSpool } from "./spool.ts";
import { createTags, languageTag, NO_TAGS, type Role } from "./tags.ts";
import { embedTypefaces } from "./typeface.ts";

export const INK = {
  text: "#1b1f1d",
  quiet: "#5b6660",
  rule: "#c9d0cc",
  tint: "#eef3f0",
  accent: "#1f6b4f",
  alert: "#b3261e",
};
export const MARGIN = 40;

export interface TextStyle {
  size: number;
  bold?: boolean;
  color?: string;
  /** Aligns the text to the right, with `x` as its right edge. */
  right?: boolean;
  /** The room for the text. Wider text is set smaller, and never cut. */
  width?: number;
}

/** Pages, drawn on in points from the top left. */
export interface Paper {
  width: number;
  height: number;
  newPage(): void;
  measure(text: string, style: TextStyle): number;
  /** The lines that the text makes in the style's width. A word that is too long is broken. */
  wrap(text: string, style: TextStyle & { width: number }): string[];
  text(text: string, x: number, y: number, style: TextStyle): void;
  rule(left: number, right: number, y: number, color?: string): void;
  box(x: number, y: number, width: number, height: number, color: string): void;
  /** Shows a drawing that many pages share, `down` from where it is drawn. The file holds it once for each key. */
  stencil(key: string, down: number, draw: () => void): void;
  /** Says what a drawing is, for a screen reader. Text outside any is a paragraph by itself. */
  tag(role: Role, draw: () => void): void;
  /**
   * Frees finished pages. Await it now and then in a long document, since pdfkit and zlib let go only when the event
   * loop turns.
   */
  release(): Promise<void>;
  finish(): Promise<Buffer>;
}

const DECIMALS = Array.from({ length: 100 }, (_, hundredths) => String(hundredths / 100).slice(1));

/** A length to two decimals. Whole numbers turn into text several times faster than fractions do. */
function inPoints(value: number): string {
  const hundredths = Math.round(value * 100);
  const size = Math.abs(hundredths);
  return `${hundredths < 0 ? "-" : ""}${Math.floor(size / 100)}${DECIMALS[size % 100]}`;
}

const colors = new Map<string, string>();
function rgbOf(color: string): string {
  const rgb =
    colors.get(color) ?? [...Buffer.from(color.slice(1), "hex")].map((part) => (part / 255).toFixed(3)).join(" ");
  colors.set(color, rgb);
  return rgb;
}

interface PaperOptions {
  password?: string;
  writeChunk?: ChunkWriter;
  /** It is to be read by a bank's machine. The window looks for the keyword `fine`, and prints such pages more sharply. */
  isFine?: boolean;
  /** Makes it a tagged PDF, for so many people. Draw in the order in which it is to be read. */
  taggedFor?: number;
}

export function createPaper(
  { title, company, date, landscape, layout }: Pick<Report, "title" | "company" | "date" | "landscape" | "layout">,
  { password, writeChunk, isFine, taggedFor }: PaperOptions = {},
): Paper {
  const { short, long } = PAPER_SIZES[layout?.paper ?? "letter"];
  const isWide = layout && layout.orientation !== "usual" ? layout.orientation === "landscape" : landscape;
  const [width, height] = isWide ? [long, short] : [short, long];
  const document = new PDFDocument({
    autoFirstPage: false,
    // pdfkit draws none of the text, so it need not load a font.
    font: "",
    ...(taggedFor !== undefined && { tagged: true, displayTitle: true, lang: languageTag(), pdfVersion: "1.7" }),
    // This version of PDF is the one that encrypts with AES-256.
    ...(password && {
      userPassword: password,
      pdfVersion: "1.7ext3",
      permissions: { printing: "highResolution", copying: true, contentAccessibility: true },
    }),
    info: {
      Title: title,
      Author: company,
      Creator: "Tamarack Payroll",
      CreationDate: new Date(`${date}T12:00:00Z`),
      ...(isFine && { Keywords: "fine" }),
    },
  });
  const typefaces = embedTypefaces(document, taggedFor !== undefined);
  let tags = taggedFor === undefined ? NO_TAGS : createTags(document, taggedFor);
  const measure = (text: string, { bold = false, size }: TextStyle): number =>
    (typefaces.set(text, bold).width * size) / 1000;
  const spool = createSpool(writeChunk);
  document.on("data", spool.add);

  // The page's drawing operators, handed to pdfkit in one piece.
  let operators = "";
  function flush(): void {
    operators += tags.endPage();
    if (operators) document.addContent(Buffer.from(`${operators}\n`, "latin1") as unknown as string);
    operators = "";
  }

  const stencils = new Map<string, { name: string; reference: PDFKit.PDFKitReference }>();

  function cutStencil(key: string, draw: () => void) {
    const [ofPage, pageTags] = [operators, tags];
    operators = "";
    // A stencil is tagged whole, where it is shown.
    tags = NO_TAGS;
    draw();
    tags = pageTags;
    const reference = document.ref({
      Type: "XObject",
      Subtype: "Form",
      BBox: [0, 0, width, height],
      Resources: { Font: { ...document.page.fonts } },
    });
    reference.end(operators);
    operators = ofPage;
    const stencil = { name: `S${stencils.size}`, reference };
    stencils.set(key, stencil);
    return stencil;
  }

  function wrap(text: string, style: TextStyle & { width: number }): string[] {
    const fits = (line: string): boolean => measure(line.trimEnd(), style) <= style.width + 0.01;
    if (fits(text)) return [text];
    const lines = [""];
    for (const piece of text.split(/(?<=[ -])/).flatMap((word) => (fits(word) ? word : lettersIn(word)))) {
      const last = lines.at(-1) as string;
      if (last === "" || fits(last + piece)) lines[lines.length - 1] += piece;
      else lines.push(piece);
    }
    return lines.map((line) => line.trim());
  }

  return {
    width,
    height,
    newPage() {
      flush();
      document.addPage({ size: [width, height], margin: 0 });
      operators += tags.startPage();
    },
    measure,
    wrap,
    text(text, x, y, style) {
      if (!text) return;
      const glyphs = typefaces.set(text, style.bold ?? false);
      const size = Math.min(style.size, (((style.width ?? Infinity) + 0.01) * 1000) / glyphs.width);
      const left = style.right ? x - (glyphs.width * size) / 1000 : x;
      operators += `${tags.before(true)}BT ${rgbOf(style.color ?? INK.text)} rg 1 0 0 -1 ${inPoints(left)} ${inPoints(y)} Tm ${glyphs.operators(inPoints(size))} ET\n`;
    },
    rule(left, right, y, color = INK.rule) {
      operators += `${tags.before(false)}${rgbOf(color)} RG 0.5 w ${inPoints(left)} ${inPoints(y)} m ${inPoints(right)} ${inPoints(y)} l S\n`;
    },
    box(x, y, boxWidth, boxHeight, color) {
      operators += `${tags.before(false)}${rgbOf(color)} rg ${inPoints(x)} ${inPoints(y)} ${inPoints(boxWidth)} ${inPoints(boxHeight)} re f\n`;
    },
    stencil(key, down, draw) {
      const { name, reference } = stencils.get(key) ?? cutStencil(key, draw);
      document.page.xobjects[name] = reference;
      operators += `${tags.before(false)}q 1 0 0 1 0 ${inPoints(down)} cm /${name} Do Q\n`;
    },
    tag(role, draw) {
      tags.open(role);
      draw();
      tags.close();
    },
    release: () => new Promise((resolve) => process.nextTick(resolve)),
    async finish() {
      flush();
      tags.end();
      typefaces.end();
      const ended = once(document, "end");
      document.end();
      await ended;
      return spool.rest();
    },
  };
}
