import type { Progress } from "../../commands/command.ts";
import { t } from "../../values/translate.ts";
import { isFigure, shownCell } from "../cells.ts";
import type { Column, Report, ReportRow, Table } from "../report.ts";
import { createPaper, INK, MARGIN, type Paper } from "./paper.ts";

const SIZE = 8.5;
const ROW_HEIGHT = 15;
const PADDING = 5;
const BODY_TOP = 96;
const FOOTER_HEIGHT = 48;
const NARROWEST_TEXT = 40;
const ROOMY_FIGURE = 90;
/** A summary of up to this many rows is not split over two pages. */
const ROWS_KEPT_TOGETHER = 20;

interface Placed extends Column {
  left: number;
  width: number;
}

type Line = { columns: Placed[]; y: number } & (
  | { kind: "title"; text: string }
  | { kind: "header" }
  | { kind: "row" | "total"; row: ReportRow }
);

/** Each column gets the width of its longest cell. What is spare or lacking is shared among the text columns. */
function place(paper: Paper, { columns, rows, total }: Table): Placed[] {
  const natural = columns.map(({ key, kind, title }) => {
    const longest = [...rows, total ?? {}].reduce((found, row) => {
      const text = shownCell(kind, row[key]);
      return text.length > found.length ? text : found;
    }, "");
    const width = Math.max(...[title, longest].map((text) => paper.measure(text, { size: SIZE, bold: true })));
    return { stretches: !isFigure(kind), width: width + 2 * PADDING };
  });
  const sum = (widths: { width: number }[]): number => widths.reduce((all, { width }) => all + width, 0);
  const available = paper.width - 2 * MARGIN;
  const texts = natural.filter(({ stretches }) => stretches);
  const figures = natural.filter(({ stretches }) => !stretches);
  const roomy = (width: number): number => Math.max(width, ROOMY_FIGURE);
  const hasRoom = sum(texts) * 1.2 + sum(figures.map(({ width }) => ({ width: roomy(width) }))) <= available;
  const figureWidth = (width: number): number => (hasRoom ? roomy(width) : width);
  const textScale = (available - sum(figures.map(({ width }) => ({ width: figureWidth(width) })))) / sum(texts);
  const wanted = natural.map(({ stretches, width }) => ({
    width: stretches ? Math.max(Math.min(width, NARROWEST_TEXT), width * textScale) : figureWidth(width),
  }));
  const scale = available / sum(wanted);
  let left = MARGIN;
  return columns.map((column, index) => {
    const width = (wanted[index]?.width ?? 0) * scale;
    left += width;
    return { ...column, left: left - width, width };
  });
}

function paginate(paper: Paper, tables: Table[]): Line[][] {
  const pages: Line[][] = [[]];
  let y = BODY_TOP;
  const fits = (rows: number): boolean => y + rows * ROW_HEIGHT <= paper.height - FOOTER_HEIGHT;
  const add = (line: Line): void => {
    pages.at(-1)?.push(line);
    y += ROW_HEIGHT;
  };
  const turnPage = (): void => {
    pages.push([]);
    y = BODY_TOP;
  };
  for (const table of tables) {
    const columns = place(paper, table);
    if (!fits(Math.min(table.rows.length + 3, ROWS_KEPT_TOGETHER))) turnPage();
    if (table.title) add({ kind: "title", text: table.title, columns, y });
    add({ kind: "header", columns, y });
    for (const row of table.total ? [...table.rows, table.total] : table.rows) {
      if (!fits(1)) {
        turnPage();
        add({ kind: "header", columns, y });
      }
      add({ kind: row === table.total ? "total" : "row", row, columns, y });
    }
    y += ROW_HEIGHT;
  }
  return pages;
}

function drawLine(paper: Paper, line: Line): void {
  const { y, kind } = line;
  const baseline = y + ROW_HEIGHT - 4.5;
  const rightEdge = paper.width - MARGIN;
  if (kind === "title") {
    paper.text(line.text, MARGIN, baseline - 1, { size: 10, bold: true, color: INK.accent });
    return;
  }
  if (kind === "header") paper.box(MARGIN, y, rightEdge - MARGIN, ROW_HEIGHT, INK.tint);
  else if (kind === "total") paper.rule(MARGIN, rightEdge, y, INK.text);
  else paper.rule(MARGIN, rightEdge, y + ROW_HEIGHT);
  for (const column of line.columns) {
    const right = isFigure(column.kind);
    const text = kind === "header" ? column.title : shownCell(column.kind, line.row[column.key]);
    const x = right ? column.left + column.width - PADDING : column.left + PADDING;
    paper.text(text, x, baseline, { size: SIZE, bold: kind !== "row", right, width: column.width - 2 * PADDING });
  }
}

function drawFrame(paper: Paper, report: Report, page: number, pages: number): void {
  const rightEdge = paper.width - MARGIN;
  const half = (rightEdge - MARGIN) / 2;
  paper.text(report.title, MARGIN, 56, { size: 16, bold: true, color: INK.accent, width: half });
  paper.text(report.company, rightEdge, 56, { size: 11, bold: true, right: true, width: half });
  paper.text(report.subtitle, MARGIN, 74, { size: 9, color: INK.quiet, width: half * 1.5 });
  if (report.draft)
    paper.text(t("Draft: not posted"), rightEdge, 74, { size: 9, bold: true, color: INK.alert, right: true });
  paper.text(t("Page {{page}} of {{pages}}", { page, pages }), rightEdge, paper.height - 30, {
    size: 8,
    color: INK.quiet,
    right: true,
  });
}

export function pdfOf(report: Report, progress: Progress): Promise<Buffer> {
  const paper = createPaper(report);
  const pages = paginate(paper, report.tables);
  for (const [index, lines] of pages.entries()) {
    progress(index, pages.length);
    paper.newPage();
    drawFrame(paper, report, index + 1, pages.length);
    for (const line of lines) drawLine(paper, line);
  }
  return paper.finish();
}
