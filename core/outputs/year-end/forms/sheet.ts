import type { Paper, TextStyle } from "../../../platform/documents/formats/paper.ts";
import { INK } from "../../../platform/documents/formats/paper.ts";
import { formatAmount } from "../../../values/money.ts";
import type { SlipStatus } from "../slip.ts";

const CAPTION = { size: 5.6, color: INK.text };
export const FIELD_HEIGHT = 15;

/** Half of a letter page. */
export const COPY_HEIGHT = 396;
export const MARKS: Partial<Record<SlipStatus, string>> = {
  amended: "AMENDED – MODIFIÉ",
  cancelled: "CANCELLED – ANNULÉ",
};

const TAB_WIDTH = 19;

function drawEmptyField(
  paper: Paper,
  box: string,
  lines: readonly string[],
  x: number,
  y: number,
  width: number,
): void {
  const sheet = createSheet(paper, 0);
  if (box) paper.box(x, y, TAB_WIDTH, FIELD_HEIGHT, INK.tint);
  sheet.frame(x, y, width, FIELD_HEIGHT);
  sheet.text(box, x + 2.5, y + 10.5, { size: 7.5, bold: true });
  sheet.caption(lines, x, y, width);
}

/** Draws the parts of a government form, measured from the top of one copy. Captions are in both languages whatever the window's is. */
export function createSheet(paper: Paper, top: number) {
  const frame = (x: number, y: number, width: number, height: number): void => {
    for (const edge of [y, y + height]) paper.rule(x, x + width, top + edge, INK.text);
    for (const edge of [x, x + width]) paper.box(edge - 0.25, top + y, 0.5, height, INK.text);
  };
  const text = (words: string, x: number, y: number, style: TextStyle): void => paper.text(words, x, top + y, style);
  /** Draws a caption, with its last line just above `y`. */
  const caption = (lines: readonly string[], x: number, y: number, width: number): void => {
    for (const [index, line] of lines.entries())
      text(line, x, y - 2.5 - (lines.length - 1 - index) * 6.4, { ...CAPTION, width });
  };
  return {
    frame,
    text,
    caption,
    tag: paper.tag,
    /** Draws a numbered box under its caption, with any amount at the right. */
    field(
      box: string,
      lines: readonly string[],
      value: string | number | undefined,
      x: number,
      y: number,
      width: number,
    ): void {
      const tab = box ? TAB_WIDTH : 0;
      const draw = (): void => {
        paper.stencil(`${x} ${y} ${width} ${box} ${lines}`, top, () => drawEmptyField(paper, box, lines, x, y, width));
        const style = { size: 9.5, width: width - tab - 7 };
        if (typeof value === "number") text(formatAmount(value), x + width - 4, y + 11, { ...style, right: true });
        else text(value ?? "", x + tab + 4, y + 11, style);
      };
      // A screen reader passes over an empty box.
      if (value === undefined || value === "") draw();
      else paper.tag("paragraph", draw);
    },
    /** A framed name and address. */
    block(title: string, lines: readonly string[], x: number, y: number, width: number, height: number): void {
      frame(x, y, width, height);
      text(title, x + 4, y + 9, { ...CAPTION, bold: true, width: width - 8 });
      for (const [index, line] of lines.entries())
        text(line, x + 8, y + 24 + index * 12, { size: 9.5, bold: index === 0, width: width - 14 });
    },
  };
}
export type Sheet = ReturnType<typeof createSheet>;
