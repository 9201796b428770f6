import type { Progress } from "../../../platform/commands/command.ts";
import type { Paper } from "../../../platform/documents/formats/paper.ts";
import { createPaper, INK, MARGIN } from "../../../platform/documents/formats/paper.ts";
import type { Heading } from "../../../platform/documents/report.ts";
import { inLanguage } from "../../../platform/store/language.ts";
import { addressLines } from "../../../values/address.ts";
import { shownHours } from "../../../values/hours.ts";
import { formatAmount, sumOf } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { YearStatement } from "../statement-parts.ts";
import { statementPartNames } from "../statement-parts.ts";

const ROW_HEIGHT = 16;
const HOURS_EDGE = 440;

function drawStatement(paper: Paper, company: string, year: number, { person, lines }: YearStatement): void {
  const right = paper.width - MARGIN;
  let y = 0;
  function startPage(): void {
    paper.newPage();
    paper.text(`${t("Statement of the year")} · ${year}`, MARGIN, 56, { size: 16, bold: true, color: INK.accent });
    paper.text(company, right, 56, { size: 10, bold: true, right: true, width: 240 });
    paper.text(t("Pays dated in {{year}}. This is not a tax slip.", { year }), MARGIN, 72, {
      size: 9,
      color: INK.quiet,
    });
    const address = [`${person.givenName} ${person.surname}`.trim(), ...addressLines(person.address)];
    for (const [index, line] of address.entries())
      paper.text(line, MARGIN, 110 + index * 13, { size: 10, bold: index === 0, width: 400 });
    y = 170;
  }
  function row(name: string, hours: string, amount: string, bold: boolean): void {
    if (y > paper.height - MARGIN - ROW_HEIGHT) startPage();
    y += ROW_HEIGHT;
    paper.text(name, MARGIN, y, { size: 9.5, bold, width: 320 });
    paper.text(hours, HOURS_EDGE, y, { size: 9.5, right: true });
    paper.text(amount, right, y, { size: 9.5, bold, right: true });
  }
  startPage();
  for (const [part, own] of Map.groupBy(lines, ({ role }) => role)) {
    y += ROW_HEIGHT / 2;
    row(
      statementPartNames()[part],
      own.some(({ ticks }) => ticks) ? t("Hours") : "",
      formatAmount(sumOf(own, ({ amount }) => amount)),
      true,
    );
    paper.rule(MARGIN, right, y + 4);
    if (part !== "net")
      for (const { name, ticks, amount } of own) row(name, ticks ? shownHours(ticks) : "", formatAmount(amount), false);
  }
}

export async function drawYearStatements(
  heading: Heading & { landscape: boolean },
  year: number,
  statements: readonly YearStatement[],
  progress: Progress,
): Promise<Buffer> {
  const paper = createPaper(heading);
  for (const [index, statement] of statements.entries()) {
    progress(index, statements.length);
    inLanguage(statement.person.language, () => drawStatement(paper, heading.company, year, statement));
    await paper.release();
  }
  return paper.finish();
}
