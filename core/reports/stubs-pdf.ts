import type { Progress } from "../commands/command.ts";
import type { Run, RunSnapshot } from "../runs/run.ts";
import { addressLines } from "../values/address.ts";
import { formatDate } from "../values/dates.ts";
import { maskedAccount } from "../values/identifiers.ts";
import { formatAmount } from "../values/money.ts";
import { runTitle } from "../values/run-types.ts";
import { t } from "../values/translate.ts";
import { shownCell } from "./cells.ts";
import { createPaper, INK, MARGIN, type Paper } from "./formats/paper.ts";
import type { Report } from "./report.ts";
import type { Stub, StubLine, StubSection } from "./stub.ts";

const RIGHT = 612 - MARGIN;
const COLUMN_EDGES = [316, 386, 476, RIGHT - 6];
const ROW_HEIGHT = 16;
const BODY_TOP = 236;
const BODY_BOTTOM = 744;
const SIZE = 9.5;
const MESSAGE_LINE = /.{1,90}(\s|$)|.{90}/g;

type Heading = Omit<Report, "tables">;

function drawTop(paper: Paper, heading: Heading, run: Run, company: RunSnapshot["company"], { payment }: Stub): void {
  paper.text(company.name, MARGIN, 58, { size: 14, bold: true, color: INK.accent, width: 350 });
  for (const [index, line] of addressLines(company.address).entries()) {
    paper.text(line, MARGIN, 74 + index * 12, { size: 9, color: INK.quiet, width: 350 });
  }
  paper.text(t("Statement of earnings"), RIGHT, 58, { size: 12, bold: true, right: true });
  if (heading.draft)
    paper.text(t("Draft: not posted"), RIGHT, 74, { size: 9, bold: true, color: INK.alert, right: true });
  paper.rule(MARGIN, RIGHT, 104);

  paper.text(`${payment.givenName} ${payment.surname}`.trim(), MARGIN + 24, 158, { size: 12, bold: true, width: 270 });
  for (const [index, line] of addressLines(payment.address).entries())
    paper.text(line, MARGIN + 24, 174 + index * 13, { size: 10, width: 270 });
  const facts = [
    [t("Pay date"), formatDate(run.payDate)],
    [t("Period"), t("{{start}} to {{end}}", { start: formatDate(run.periodStart), end: formatDate(run.periodEnd) })],
    [t("Run"), runTitle(run)],
    [t("Employee"), payment.number],
    [t("Department"), payment.department],
  ].filter(([, value]) => value);
  for (const [index, [label = "", value = ""]] of facts.entries()) {
    paper.text(label, 352, 136 + index * 16, { size: 9, color: INK.quiet });
    paper.text(value, RIGHT, 136 + index * 16, { size: SIZE, right: true, width: 150 });
  }
}

function drawRow(paper: Paper, y: number, label: string, figures: string[], bold: boolean): void {
  const baseline = y + ROW_HEIGHT - 4.5;
  paper.text(label, MARGIN + 6, baseline, { size: SIZE, bold, width: 215 });
  for (const [index, figure] of figures.entries())
    paper.text(figure, COLUMN_EDGES[index] ?? RIGHT, baseline, {
      size: SIZE,
      bold,
      right: true,
      width: index < 2 ? 62 : 82,
    });
}

const figuresOf = ({ hours, rate, amount, toDate }: StubLine, inHours = false): string[] => [
  shownCell("hours", hours),
  shownCell("rate", rate),
  ...[amount, toDate].map((figure) => shownCell(inHours ? "hours" : "amount", figure)),
];

function drawStub(paper: Paper, { options }: Run, stub: Stub, startPage: () => void): void {
  let y = BODY_BOTTOM;
  /** Where the next row goes. A stub with too many lines runs on to another page. */
  const nextRow = (keepTogether = 1): number => {
    if (y + keepTogether * ROW_HEIGHT > BODY_BOTTOM) {
      startPage();
      y = BODY_TOP;
    }
    y += ROW_HEIGHT;
    return y - ROW_HEIGHT;
  };
  const drawSection = ({ title, toDateTitle, lines, total, inHours }: StubSection): void => {
    const top = nextRow(3);
    const hourly = lines.some((line) => line.hours !== null);
    paper.box(MARGIN, top, RIGHT - MARGIN, ROW_HEIGHT, INK.tint);
    drawRow(paper, top, title, [hourly ? t("Hours") : "", hourly ? t("Rate") : "", t("This pay"), toDateTitle], true);
    for (const line of lines) drawRow(paper, nextRow(), line.description, figuresOf(line, inHours), false);
    if (total) {
      const at = nextRow();
      paper.rule(MARGIN, RIGHT, at);
      drawRow(paper, at, total.description, figuresOf(total), true);
    }
    y += 12;
  };

  const { net, deposits, cheque } = stub.payment;
  for (const section of stub.sections.filter(({ total }) => total)) drawSection(section);
  const top = nextRow(deposits.length + 3);
  paper.box(MARGIN, top, RIGHT - MARGIN, 26, INK.accent);
  const onAccent = { size: 12, bold: true, color: "#ffffff" };
  paper.text(t("Net pay"), MARGIN + 6, top + 17.5, onAccent);
  paper.text(formatAmount(net), COLUMN_EDGES[2] ?? RIGHT, top + 17.5, { ...onAccent, right: true });
  paper.text(formatAmount(stub.netToDate), RIGHT - 6, top + 17.5, { ...onAccent, size: SIZE, right: true });
  y += 13;
  for (const { account, amount } of deposits) {
    drawRow(
      paper,
      nextRow(),
      t("Deposit to {{account}}", { account: maskedAccount(account) }),
      ["", "", formatAmount(amount)],
      false,
    );
  }
  if (cheque !== 0)
    drawRow(
      paper,
      nextRow(),
      options.chequeNumber ? t("Cheque {{number}}", { number: options.chequeNumber }) : t("Cheque"),
      ["", "", formatAmount(cheque)],
      false,
    );
  y += 12;
  for (const section of stub.sections.filter(({ total }) => !total)) drawSection(section);
  for (const line of [...new Set([options.message, stub.payment.message])].flatMap(
    (message) => message.match(MESSAGE_LINE) ?? [],
  )) {
    paper.text(line.trim(), MARGIN + 6, nextRow() + ROW_HEIGHT - 4.5, { size: SIZE, width: RIGHT - MARGIN - 12 });
  }
}

export function stubsPdf(
  heading: Heading,
  run: Run,
  company: RunSnapshot["company"],
  stubs: Stub[],
  progress: Progress,
): Promise<Buffer> {
  const paper = createPaper(heading);
  for (const [index, stub] of stubs.entries()) {
    progress(index, stubs.length);
    let pages = 0;
    drawStub(paper, run, stub, () => {
      if (pages > 0)
        paper.text(t("Continued on the next page"), RIGHT, BODY_BOTTOM + 16, {
          size: 8,
          color: INK.quiet,
          right: true,
        });
      pages += 1;
      paper.newPage();
      drawTop(paper, heading, run, company, stub);
    });
  }
  return paper.finish();
}
