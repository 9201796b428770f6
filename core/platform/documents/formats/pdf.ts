import { t } from "../../../values/translate.ts";
import type { ChunkWriter, Progress } from "../../commands/command.ts";
import { printedRows } from "../grouping.ts";
import type { Report, Table } from "../report.ts";
import { chartStrips } from "./chart.ts";
import type { Paper } from "./paper.ts";
import { createPaper, INK, MARGIN } from "./paper.ts";
import type { Strip } from "./strips.ts";
import { tableStrips, textStrip } from "./strips.ts";

const TYPE_SIZES = { condensed: 7, normal: 8.5, large: 10.5 };
const BODY_TOP = 92;
const FOOTER_HEIGHT = 48;
const BETWEEN_TABLES = 15;
/** The most rows that a summary can have and still never be split over two pages. */
const ROWS_KEPT_TOGETHER = 20;

/** Strips that stay on one page: a row, with the headings above it and the totals below. */
interface Clump {
  strips: Strip[];
  newPage: boolean;
  /** The headings that it comes under and does not itself hold. */
  under: string[];
}

function* clumpsOf(table: Table, make: ReturnType<typeof tableStrips>): Generator<Clump> {
  const open: string[] = [];
  let clump: Clump = { strips: [], newPage: false, under: [] };
  let hasRow = false;
  for (const item of printedRows(table)) {
    if (item.kind === "heading") open.length = item.depth;
    const staysWithHeading = table.isDense && item.kind === "row" && clump.strips.length < ROWS_KEPT_TOGETHER;
    if (hasRow && item.kind !== "subtotal" && !staysWithHeading) {
      yield clump;
      clump = { strips: [], newPage: false, under: open.filter(Boolean) };
      hasRow = false;
    }
    if (item.kind === "heading") {
      open[item.depth] = item.label;
      clump.newPage ||= Boolean(item.newPage) && item.at > 0;
      clump.strips.push(make.heading(item.label, item.depth, item.details));
    } else if (item.kind === "row") {
      hasRow = true;
      clump.strips.push(make.row(item.row));
    } else clump.strips.push(make.total(item.label, item.depth, item.row));
  }
  yield clump;
}

const heightOf = (strips: Strip[]): number => strips.reduce((sum, { height }) => sum + height, 0);
const gap = (height: number): Strip => ({ height, draw: () => {} });

function paginate(paper: Paper, report: Report, progress: Progress): Strip[][] {
  const size = TYPE_SIZES[report.layout?.type ?? "normal"];
  const pages: Strip[][] = [[]];
  let y = BODY_TOP;
  const fits = (strips: Strip[]): boolean => y === BODY_TOP || y + heightOf(strips) <= paper.height - FOOTER_HEIGHT;
  const add = (strips: Strip[]): void => {
    pages.at(-1)?.push(...strips);
    y += heightOf(strips);
  };
  const turnPage = (): void => {
    progress(0, pages.push([]));
    y = BODY_TOP;
  };
  const keepTogether = (strips: Strip[], following: Strip[] = []): void => {
    if (!fits([...strips, ...following])) turnPage();
    add(strips);
  };

  for (const table of report.tables) {
    const make = tableStrips(paper, { ...table, columns: table.columns.filter(({ onlyInData }) => !onlyInData) }, size);
    const title = table.title
      ? [textStrip(paper, table.title, { size: size + 1.5, bold: true, color: INK.accent })]
      : [];
    if (table.rows.length === 0) {
      keepTogether([
        ...title,
        make.header,
        gap(size),
        textStrip(paper, t("There are no records for these choices."), { size: size + 1.5, color: INK.quiet }),
      ]);
    } else {
      const clumps = [...clumpsOf(table, make)];
      keepTogether(
        [...title, ...chartStrips(paper, table), make.header],
        (table === report.tables[0] || clumps.length > ROWS_KEPT_TOGETHER ? clumps.slice(0, 2) : clumps).flatMap(
          ({ strips }) => strips,
        ),
      );
      for (const { strips, newPage, under } of clumps) {
        if (newPage || !fits(strips)) {
          turnPage();
          add([make.header]);
          if (under.length > 0) add([make.heading(t("{{heading}} (continued)", { heading: under.join(" · ") }), 0)]);
        }
        add(strips);
      }
    }
    add([gap(BETWEEN_TABLES)]);
  }
  for (const note of report.notes ?? []) keepTogether([textStrip(paper, note, { size, color: INK.quiet })]);
  return pages;
}

function drawFrame(paper: Paper, report: Report, page: number, pages: number): void {
  const rightEdge = paper.width - MARGIN;
  const half = (rightEdge - MARGIN) / 2;
  paper.text(report.title, MARGIN, 56, { size: 16, bold: true, color: INK.accent, width: half * 1.1 });
  const companyStyle = { size: 10.5, bold: true, right: true, width: half * 0.85 };
  for (const [index, line] of paper.wrap(report.company, companyStyle).reverse().entries())
    paper.text(line, rightEdge, 56 - index * 12, companyStyle);
  paper.text(report.subtitle, MARGIN, 74, { size: 9, color: INK.quiet, width: half * (report.draft ? 1.5 : 2) });
  if (report.draft)
    paper.text(t("Draft: not posted"), rightEdge, 74, { size: 9, bold: true, color: INK.alert, right: true });
  const foot = { size: 8, color: INK.quiet };
  paper.text(report.footer ?? "", MARGIN, paper.height - 30, { ...foot, width: 2 * half - 90 });
  paper.text(t("Page {{page}} of {{pages}}", { page, pages }), rightEdge, paper.height - 30, { ...foot, right: true });
}

export async function pdfOf(report: Report, progress: Progress, writeChunk?: ChunkWriter): Promise<Buffer> {
  const paper = createPaper(report, { writeChunk });
  const pages = paginate(paper, report, progress);
  for (const [index, strips] of pages.entries()) {
    progress(index, pages.length);
    paper.newPage();
    drawFrame(paper, report, index + 1, pages.length);
    let y = BODY_TOP;
    for (const strip of strips) {
      strip.draw(y);
      y += strip.height;
    }
    await paper.release();
  }
  return paper.finish();
}
