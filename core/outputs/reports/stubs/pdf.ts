import type { ChunkWriter, Progress } from "../../../platform/commands/command.ts";
import type { Paper } from "../../../platform/documents/formats/paper.ts";
import { createPaper, INK, MARGIN } from "../../../platform/documents/formats/paper.ts";
import type { Role } from "../../../platform/documents/formats/tags.ts";
import type { Heading } from "../../../platform/documents/report.ts";
import { inLanguage } from "../../../platform/store/language.ts";
import { depositLabel } from "../../../processing/payments/unreceived.ts";
import { addressLines } from "../../../values/address.ts";
import { formatAmount } from "../../../values/money.ts";
import { PAPER_SIZES } from "../../../values/paper.ts";
import { t } from "../../../values/translate.ts";
import type { StubSetUp } from "./set-up.ts";
import type { PackedStub, Stub, StubSection } from "./stub.ts";
import { stubFigures } from "./stub.ts";

const RIGHT = PAPER_SIZES.letter.short - MARGIN;
const COLUMN_EDGES = [316, 386, 476, RIGHT - 6];
const ROW_HEIGHT = 16;
const BODY_BOTTOM = 744;
const SIZE = 9.5;
const LABEL_WIDTH = 215;

/**
 * Draws the top of a stub, so that the name and address show in the window of a #10 envelope. Gives the top of the
 * body.
 */
function drawTop(paper: Paper, { run, company, payment, facts }: Stub, setUp: StubSetUp): number {
  if (setUp.companyName) {
    paper.text(company.name, MARGIN, 58, { size: 14, bold: true, color: INK.accent, width: 370 });
    for (const [index, line] of addressLines(company.address).entries())
      paper.text(line, MARGIN, 74 + index * 12, { size: 9, color: INK.quiet, width: 370 });
  }
  if (setUp.titles) {
    paper.tag("heading", () =>
      paper.text(t("Statement of earnings"), RIGHT, 58, { size: 12, bold: true, right: true }),
    );
    paper.rule(MARGIN, RIGHT, 104);
  }
  if (run.status !== "posted")
    paper.text(t("Draft: not posted"), RIGHT, 74, { size: 9, bold: true, color: INK.alert, right: true });

  let y = 158;
  const [name, street] = [
    { size: 12, bold: true, width: 270 },
    { size: 10, width: 270 },
  ];
  for (const [text, style] of [
    [`${payment.givenName} ${payment.surname}`.trim(), name] as const,
    ...addressLines(payment.address).map((line) => [line, street] as const),
  ]) {
    for (const line of paper.wrap(text, style)) {
      paper.text(line, MARGIN + 24, y, style);
      y += style.size + 3.5;
    }
  }
  for (const [index, [label, value]] of facts.entries())
    paper.tag("paragraph", () => {
      paper.text(label, 346, 136 + index * 16, { size: 9, color: INK.quiet, width: 76 });
      paper.text(value, RIGHT, 136 + index * 16, { size: SIZE, right: true, width: 148 });
    });
  return Math.max(236, y + 8, 140 + facts.length * 16);
}

/** A row of a table, the table's headings, or a line that stands by itself. */
type RowKind = "row" | "total" | "headings" | "line";

function drawRow(paper: Paper, y: number, label: string, figures: string[], kind: RowKind): void {
  const baseline = y + ROW_HEIGHT - 4.5;
  const bold = kind === "total" || kind === "headings";
  const cell = (role: Role, draw: () => void): void =>
    kind === "line" ? draw() : paper.tag(kind === "headings" ? "column-heading" : role, draw);
  paper.tag(kind === "line" ? "paragraph" : "row", () => {
    cell("row-heading", () =>
      paper.text(label, MARGIN + 6, baseline, { size: SIZE, bold, width: figures[0] ? LABEL_WIDTH : 330 }),
    );
    for (const [index, figure] of figures.entries())
      cell("cell", () =>
        paper.text(figure, COLUMN_EDGES[index] ?? RIGHT, baseline, {
          size: SIZE,
          bold,
          right: true,
          width: index === 0 ? 52 : index === 1 ? 62 : 82,
        }),
      );
  });
}

function drawStub(paper: Paper, stub: Stub, setUp: StubSetUp): void {
  paper.newPage();
  let y = drawTop(paper, stub, setUp);
  /** Where the next row goes. A stub with too many lines runs on to another page, under `header` again. */
  function nextRow(keepTogether = 1, header?: () => void): number {
    if (y + keepTogether * ROW_HEIGHT > BODY_BOTTOM) {
      paper.text(t("Continued on the next page"), RIGHT, BODY_BOTTOM + 16, { size: 8, color: INK.quiet, right: true });
      paper.newPage();
      y = drawTop(paper, stub, setUp);
      header?.();
    }
    y += ROW_HEIGHT;
    return y - ROW_HEIGHT;
  }
  function drawSection({ title, toDateTitle, lines, total, inHours }: StubSection): void {
    const hourly = lines.some((line) => line.hours !== null);
    const header = (): void => {
      const top = nextRow(total ? 3 : 2);
      if (!setUp.columnHeaders) return;
      paper.box(MARGIN, top, RIGHT - MARGIN, ROW_HEIGHT, INK.tint);
      drawRow(
        paper,
        top,
        title,
        [hourly ? t("Hours") : "", hourly ? t("Rate") : "", t("This pay"), toDateTitle],
        "headings",
      );
    };
    header();
    for (const line of lines)
      drawRow(
        paper,
        nextRow(total && line === lines.at(-1) ? 2 : 1, header),
        line.description,
        stubFigures(line, inHours),
        "row",
      );
    if (total) {
      const at = nextRow();
      paper.rule(MARGIN, RIGHT, at);
      drawRow(paper, at, total.description, stubFigures(total), "total");
    }
    y += 12;
  }

  const { net, deposits, cheque } = stub.payment;
  for (const section of stub.sections.filter(({ total }) => total)) paper.tag("table", () => drawSection(section));
  const top = nextRow(deposits.length + 3);
  paper.box(MARGIN, top, RIGHT - MARGIN, 26, INK.accent);
  const onAccent = { size: 12, bold: true, color: "#ffffff" };
  paper.tag("paragraph", () => {
    paper.text(t("Net pay"), MARGIN + 6, top + 17.5, onAccent);
    paper.text(formatAmount(net), COLUMN_EDGES[2] ?? RIGHT, top + 17.5, { ...onAccent, right: true });
    paper.text(formatAmount(stub.netToDate), RIGHT - 6, top + 17.5, {
      ...onAccent,
      size: SIZE,
      right: true,
      width: 82,
    });
  });
  y += 13;
  for (const { account, amount } of deposits)
    drawRow(paper, nextRow(), depositLabel({ account }), ["", "", formatAmount(amount)], "line");
  const number = stub.run.options.chequeNumber;
  if (cheque !== 0)
    drawRow(
      paper,
      nextRow(),
      number ? t("Cheque {{number}}", { number }) : t("Cheque"),
      ["", "", formatAmount(cheque)],
      "line",
    );
  y += 12;
  for (const section of stub.sections.filter(({ total }) => !total)) paper.tag("table", () => drawSection(section));
  const style = { size: SIZE, width: RIGHT - MARGIN - 12 };
  for (const line of stub.messages.flatMap((message) => paper.wrap(message, style)))
    paper.text(line, MARGIN + 6, nextRow() + ROW_HEIGHT - 4.5, style);
}

export async function stubsPdf(
  heading: Heading,
  stubs: readonly PackedStub[],
  setUp: StubSetUp,
  progress: Progress,
  options: { password?: string; writeChunk?: ChunkWriter },
): Promise<Buffer> {
  const paper = createPaper(
    { ...heading, layout: undefined, landscape: false },
    { ...options, taggedFor: stubs.length },
  );
  for (const [index, stub] of stubs.entries()) {
    progress(index, stubs.length);
    inLanguage(stub.payment.language, () => drawStub(paper, stub.unpack(), setUp));
    await paper.release();
  }
  return paper.finish();
}
