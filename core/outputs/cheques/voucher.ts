import type { Paper } from "../../platform/documents/formats/paper.ts";
import { INK, MARGIN } from "../../platform/documents/formats/paper.ts";
import { depositLabel } from "../../processing/payments/unreceived.ts";
import { formatAmount } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { StubSetUp } from "../reports/stubs/set-up.ts";
import type { Stub, StubLine, StubSection } from "../reports/stubs/stub.ts";
import { stubFigures, summedLine } from "../reports/stubs/stub.ts";

const SIZE = 7.5;
const ROW = 10;
const ROWS = 13;
const WIDTH = 262;

/** As many lines as fit. The rest become one, so that the column still adds up. */
export const foldedLines = (lines: StubLine[], most: number): StubLine[] =>
  lines.length <= most
    ? lines
    : [
        ...lines.slice(0, most - 1),
        summedLine(t("All others ({{count}})", { count: lines.length - most + 1 }), lines.slice(most - 1)),
      ];

function drawColumn(
  paper: Paper,
  x: number,
  top: number,
  { title, toDateTitle, lines, total }: StubSection,
  setUp: StubSetUp,
): void {
  const hourly = lines.some(({ hours }) => hours !== null);
  const drawRow = (row: number, label: string, figures: string[], bold: boolean): void => {
    const y = top + row * ROW + SIZE;
    paper.text(label, x + 3, y, { size: SIZE, bold, width: hourly ? 92 : 150 });
    for (const [index, figure] of figures.entries())
      paper.text(figure, x + ([126, 158, 207, 259][index] as number), y, {
        size: SIZE,
        bold,
        right: true,
        width: index < 2 ? 29 : 47,
      });
  };
  if (setUp.columnHeaders) {
    paper.box(x, top, WIDTH, ROW, INK.tint);
    drawRow(0, title, [hourly ? t("Hours") : "", hourly ? t("Rate") : "", t("This pay"), toDateTitle], true);
  }
  for (const [index, line] of foldedLines(lines, ROWS).entries())
    drawRow(index + 1, line.description, stubFigures(line), false);
  paper.rule(x, x + WIDTH, top + (ROWS + 1) * ROW + 1);
  if (total) drawRow(ROWS + 1.2, total.description, stubFigures(total), true);
}

/** A stub in the third of a page that is torn from a cheque. */
export function drawVoucher(
  paper: Paper,
  shift: number,
  top: number,
  stub: Stub,
  number: number,
  setUp: StubSetUp,
): void {
  const { payment, sections } = stub;
  const left = MARGIN + shift;
  const width = 2 * WIDTH + 8;
  paper.text(`${payment.givenName} ${payment.surname}`.trim(), left, top + 22, { size: 9.5, bold: true, width: WIDTH });
  if (setUp.companyName)
    paper.text(stub.company.name, left + width, top + 22, { size: 9.5, bold: true, right: true, width: WIDTH });
  const facts = [...stub.facts.map((fact) => fact.join(" ").trim()), t("Cheque {{number}}", { number })];
  paper.text(facts.join(" · "), left, top + 33, { size: SIZE, color: INK.quiet, width });
  for (const [index, section] of sections.filter(({ total }) => total).entries())
    drawColumn(paper, left + index * (WIDTH + 8), top + 39, section, setUp);

  const paid = [
    t("Net pay {{amount}}", { amount: formatAmount(payment.net) }),
    t("Year to date {{amount}}", { amount: formatAmount(stub.netToDate) }),
    ...payment.deposits.map(({ account, amount }) => `${depositLabel({ account })} ${formatAmount(amount)}`),
  ];
  paper.text(paid.join(" · "), left, top + 204, { size: 9, bold: true, width });
  const others = sections
    .filter(({ total }) => !total)
    .map(({ title, toDateTitle, lines, inHours }) => {
      const each = lines.map((line) => `${line.description} ${stubFigures(line, inHours)[3]}`);
      return t("{{label}}: {{value}}", { label: `${title} (${toDateTitle.toLowerCase()})`, value: each.join(", ") });
    });
  const text = [...others, ...stub.messages].join(" · ");
  let style = { size: SIZE, width };
  while (paper.wrap(text, style).length * style.size > 27) style = { ...style, size: style.size - 0.25 };
  for (const [index, line] of paper.wrap(text, style).entries())
    paper.text(line, left, top + 214 + index * style.size * 1.2, style);
}
