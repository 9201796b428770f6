import { formattedCell, isFigure } from "../cells.ts";
import type { ReportRow, Table } from "../report.ts";
import type { Placed } from "./columns.ts";
import { PADDING, placeColumns } from "./columns.ts";
import type { Paper, TextStyle } from "./paper.ts";
import { INK, MARGIN } from "./paper.ts";

/** A band across the page, which is never split. */
export interface Strip {
  height: number;
  draw(y: number): void;
}

const INDENT = 8;
const DENSE_TYPE = 0.8;

/** Makes the strips of one table. */
export function tableStrips(paper: Paper, table: Table, usualSize: number) {
  const { columns, size } = placeColumns(paper, table, table.isDense ? usualSize * DENSE_TYPE : usualSize);
  const rightEdge = paper.width - MARGIN;
  const leading = size * 1.25;
  const isWorksheet = columns.some(({ room }) => room);
  const heightOf = (lines: number): number => lines * leading + size * (isWorksheet ? 1 : 0.5);
  const drawLines = (lines: string[], x: number, y: number, style: TextStyle): void => {
    for (const [index, line] of lines.entries()) paper.text(line, x, y + size * 1.22 + index * leading, style);
  };
  const styleOf = ({ kind, width }: Placed, bold: boolean) => ({
    size,
    bold,
    right: isFigure(kind),
    width: width - 2 * PADDING,
  });
  const [plain, bold] = [false, true].map((isBold) => columns.map((column) => styleOf(column, isBold))) as [
    Styles,
    Styles,
  ];
  type Styles = ReturnType<typeof styleOf>[];
  const drawCells = (cells: string[][], y: number, styles: Styles): void => {
    for (const [index, { left, width, kind }] of columns.entries())
      drawLines(
        cells[index] ?? [],
        isFigure(kind) ? left + width - PADDING : left + PADDING,
        y,
        styles[index] as TextStyle,
      );
  };
  const cellOf = (row: ReportRow, column: Placed, index: number): string[] =>
    column.kind === "text"
      ? paper.wrap(formattedCell(column, row), plain[index] as Styles[number])
      : [formattedCell(column, row)];
  const titles = columns.map(({ title }, index) => {
    const style = bold[index] as Styles[number];
    return paper.wrap(title.replaceAll("/", "/ "), style).length === 1
      ? [title]
      : paper
          .wrap(title.replaceAll("/", "/ "), { ...style, width: style.width * 1.1 })
          .map((line) => line.replaceAll("/ ", "/"));
  });
  const headerHeight = heightOf(Math.max(...titles.map(({ length }) => length)));

  return {
    header: {
      height: headerHeight,
      draw(y: number): void {
        paper.box(MARGIN, y, rightEdge - MARGIN, headerHeight, INK.tint);
        drawCells(titles, y, bold);
      },
    },

    row(row: ReportRow): Strip {
      const lines = columns.reduce(
        (most, column, index) => (column.kind === "text" ? Math.max(most, cellOf(row, column, index).length) : most),
        1,
      );
      const x = MARGIN + PADDING + INDENT;
      const quiet = { size, color: INK.quiet, width: rightEdge - x };
      const remarks = table.remarksOf?.(row).flatMap((remark) => paper.wrap(remark, quiet)) ?? [];
      const height = table.isDense ? (lines + remarks.length) * leading : heightOf(lines + remarks.length);
      return {
        height,
        draw(y) {
          drawCells(
            columns.map((column, index) => cellOf(row, column, index)),
            y,
            plain,
          );
          for (const { room, left, width } of columns)
            if (room) paper.box(left + 2, y + 2, width - 4, height - 4, INK.tint);
          drawLines(remarks, x, y + lines * leading, quiet);
          if (!table.isDense) paper.rule(MARGIN, rightEdge, y + height);
        },
      };
    },

    heading(label: string, depth: number, details: string[] = []): Strip {
      const x = MARGIN + PADDING + depth * INDENT;
      const style = { size, bold: true, color: depth === 0 ? INK.accent : INK.text, width: rightEdge - x };
      const quiet = { ...style, bold: false, color: INK.quiet };
      const [lines, more] = [paper.wrap(label, style), details.flatMap((line) => paper.wrap(line, quiet))];
      return {
        height: heightOf(lines.length + more.length) + (table.isDense ? size / 4 : size / 2),
        draw(y) {
          if (table.isDense) paper.rule(MARGIN, rightEdge, y + size * 0.55);
          drawLines(lines, x, y + size / 2, style);
          drawLines(more, x, y + size / 2 + lines.length * leading, quiet);
        },
      };
    },

    /** A row of totals. Its label runs on over the empty cells beside it. */
    total(label: string, depth: number, row: ReportRow): Strip {
      const cells = columns.map((column, index) => [index === 0 ? "" : formattedCell(column, row)]);
      const x = MARGIN + PADDING + Math.max(0, depth) * INDENT;
      const style = {
        size,
        bold: true,
        width: Math.max(20, (columns.find((_column, index) => cells[index]?.[0])?.left ?? rightEdge) - x),
      };
      const lines = paper.wrap(label, style);
      return {
        height: heightOf(lines.length) + (depth < 0 ? 0 : size / 3),
        draw(y) {
          paper.rule(MARGIN, rightEdge, y, depth < 0 ? INK.text : INK.quiet);
          drawLines(lines, x, y, style);
          drawCells(cells, y, bold);
        },
      };
    },
  };
}

export function textStrip(paper: Paper, text: string, style: TextStyle): Strip {
  const lines = paper.wrap(text, { ...style, width: paper.width - 2 * MARGIN });
  return {
    height: (lines.length * 1.25 + 0.4) * style.size,
    draw(y) {
      for (const [index, line] of lines.entries()) paper.text(line, MARGIN, y + style.size * (1 + index * 1.25), style);
    },
  };
}
