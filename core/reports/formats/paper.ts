import PDFDocument from "pdfkit";
import type { Report } from "../report.ts";
import { embedTypeface, type Typeface } from "./typeface.ts";

export const INK = {
  text: "#1b1f1d",
  quiet: "#5b6660",
  rule: "#c9d0cc",
  tint: "#eef3f0",
  accent: "#1f6b4f",
  alert: "#b3261e",
};
export const MARGIN = 40;
const LETTER = { short: 612, long: 792 };
const SMALLEST_SCALE = 0.75;

export interface TextStyle {
  size: number;
  bold?: boolean;
  color?: string;
  /** `x` is the right edge. */
  right?: boolean;
  /** Wider text is set smaller, then shortened with an ellipsis. A figure is never shortened. */
  width?: number;
}

/** Letter-size pages, drawn on in points from the top left. */
export interface Paper {
  width: number;
  height: number;
  newPage(): void;
  measure(text: string, style: TextStyle): number;
  text(text: string, x: number, y: number, style: TextStyle): void;
  rule(left: number, right: number, y: number, color?: string): void;
  box(x: number, y: number, width: number, height: number, color: string): void;
  finish(): Promise<Buffer>;
}

const inPoints = (value: number): number => Math.round(value * 100) / 100;

const colors = new Map<string, string>();
function rgbOf(color: string): string {
  const rgb =
    colors.get(color) ?? [...Buffer.from(color.slice(1), "hex")].map((part) => (part / 255).toFixed(3)).join(" ");
  colors.set(color, rgb);
  return rgb;
}

export function createPaper({
  title,
  company,
  date,
  landscape,
}: Pick<Report, "title" | "company" | "date" | "landscape">): Paper {
  const [width, height] = landscape ? [LETTER.long, LETTER.short] : [LETTER.short, LETTER.long];
  const document = new PDFDocument({
    autoFirstPage: false,
    info: { Title: title, Author: company, Creator: "Tamarack Payroll", CreationDate: new Date(`${date}T12:00:00Z`) },
  });
  const [regular, bold] = [
    embedTypeface(document, "NotoSans-Regular.ttf"),
    embedTypeface(document, "NotoSans-SemiBold.ttf"),
  ];
  const faceOf = (style: TextStyle): Typeface => (style.bold ? bold : regular);
  const measure = (text: string, style: TextStyle): number => (faceOf(style).set(text).width * style.size) / 1000;
  const chunks: Buffer[] = [];
  document.on("data", (chunk: Buffer) => chunks.push(chunk));

  // The page's drawing operators, handed to pdfkit in one piece.
  let operators = "";
  function flush(): void {
    if (operators) document.addContent(operators);
    operators = "";
  }

  function fitted(text: string, style: TextStyle): { shown: string; size: number } {
    const scale = style.width === undefined ? 1 : (style.width + 0.01) / measure(text, style);
    if (scale >= 1) return { shown: text, size: style.size };
    if (style.right || scale >= SMALLEST_SCALE) return { shown: text, size: style.size * scale };
    const size = style.size * SMALLEST_SCALE;
    const letters = [...text];
    while (letters.length > 1 && measure(`${letters.join("")}…`, { ...style, size }) > (style.width ?? 0))
      letters.pop();
    return { shown: `${letters.join("")}…`, size };
  }

  return {
    width,
    height,
    newPage() {
      flush();
      document.addPage({ size: [width, height], margin: 0 });
    },
    measure,
    text(text, x, y, style) {
      if (!text) return;
      const { shown, size } = fitted(text, style);
      const face = faceOf(style);
      const glyphs = face.set(shown);
      const left = style.right ? x - (glyphs.width * size) / 1000 : x;
      operators += `BT ${rgbOf(style.color ?? INK.text)} rg /${face.use()} ${inPoints(size)} Tf 1 0 0 -1 ${inPoints(left)} ${inPoints(y)} Tm <${glyphs.hex}> Tj ET\n`;
    },
    rule(left, right, y, color = INK.rule) {
      operators += `${rgbOf(color)} RG 0.5 w ${inPoints(left)} ${inPoints(y)} m ${inPoints(right)} ${inPoints(y)} l S\n`;
    },
    box(x, y, boxWidth, boxHeight, color) {
      operators += `${rgbOf(color)} rg ${[x, y, boxWidth, boxHeight].map(inPoints).join(" ")} re f\n`;
    },
    finish: () =>
      new Promise((resolve, reject) => {
        flush();
        document.on("end", () => resolve(Buffer.concat(chunks))).on("error", reject);
        document.end();
      }),
  };
}
