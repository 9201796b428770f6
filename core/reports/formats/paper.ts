import PDFDocument from "pdfkit";
import { assetPath } from "../../store/assets.ts";
import type { Report } from "../report.ts";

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

export function createPaper({
  title,
  company,
  date,
  landscape,
}: Pick<Report, "title" | "company" | "date" | "landscape">): Paper {
  const [width, height] = landscape ? [LETTER.long, LETTER.short] : [LETTER.short, LETTER.long];
  const document = new PDFDocument({
    autoFirstPage: false,
    font: assetPath("fonts/NotoSans-Regular.ttf"),
    info: { Title: title, Author: company, Creator: "Tamarack Payroll", CreationDate: new Date(`${date}T12:00:00Z`) },
  });
  document.registerFont("regular", assetPath("fonts/NotoSans-Regular.ttf"));
  document.registerFont("bold", assetPath("fonts/NotoSans-SemiBold.ttf"));
  const chunks: Buffer[] = [];
  document.on("data", (chunk: Buffer) => chunks.push(chunk));

  const measure = (text: string, { size, bold }: TextStyle): number =>
    document
      .font(bold ? "bold" : "regular")
      .fontSize(size)
      .widthOfString(text);

  function fitted(text: string, style: TextStyle): { shown: string; size: number } {
    const natural = measure(text, style);
    if (style.width === undefined || natural <= style.width + 0.01) return { shown: text, size: style.size };
    const scale = style.width / natural;
    if (style.right || scale >= SMALLEST_SCALE) return { shown: text, size: style.size * scale };
    const size = style.size * SMALLEST_SCALE;
    const letters = [...text];
    while (letters.length > 1 && measure(`${letters.join("")}…`, { ...style, size }) > style.width) letters.pop();
    return { shown: `${letters.join("")}…`, size };
  }

  return {
    width,
    height,
    newPage: () => void document.addPage({ size: [width, height], margin: 0 }),
    measure,
    text(text, x, y, style) {
      if (!text) return;
      const { shown, size } = fitted(text, style);
      const textWidth = measure(shown, { ...style, size });
      document
        .fillColor(style.color ?? INK.text)
        .text(shown, style.right ? x - textWidth : x, y, { lineBreak: false, baseline: "alphabetic" });
    },
    rule: (left, right, y, color = INK.rule) =>
      void document.moveTo(left, y).lineTo(right, y).lineWidth(0.5).stroke(color),
    box: (x, y, boxWidth, boxHeight, color) => void document.rect(x, y, boxWidth, boxHeight).fill(color),
    finish: () =>
      new Promise((resolve, reject) => {
        document.on("end", () => resolve(Buffer.concat(chunks))).on("error", reject);
        document.end();
      }),
  };
}
