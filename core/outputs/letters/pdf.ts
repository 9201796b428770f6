import type { Progress } from "../../platform/commands/command.ts";
import type { Paper } from "../../platform/documents/formats/paper.ts";
import { createPaper, INK } from "../../platform/documents/formats/paper.ts";
import { addressLines } from "../../values/address.ts";
import { tidy } from "../../values/text.ts";
import type { FilledLetter, Merged } from "./merge.ts";

const [LEFT, BOTTOM, LINE] = [72, 72, 15];

function drawLetter(paper: Paper, { company }: Merged, { date, address, paragraphs }: FilledLetter): void {
  const style = { size: 10.5, width: paper.width - 2 * LEFT };
  paper.newPage();
  paper.text(company.name, LEFT, 62, { ...style, size: 16, bold: true, color: INK.accent });
  paper.text(addressLines(company.address).join(" · "), LEFT, 78, { ...style, size: 9, color: INK.quiet });
  paper.rule(LEFT, paper.width - LEFT, 88);
  let y = 112;
  for (const paragraph of [date, address.join("\n"), ...paragraphs]) {
    for (const line of paragraph.split(/\r?\n/).flatMap((each) => paper.wrap(tidy(each), style))) {
      if (y > paper.height - BOTTOM) {
        paper.newPage();
        y = BOTTOM;
      }
      y += LINE;
      paper.text(line, LEFT, y, style);
    }
    y += LINE * 0.7;
  }
}

/** The letters on the company's letterhead, each from a new page. */
export async function lettersPdf(merged: Merged, progress: Progress, password?: string): Promise<Buffer> {
  const { title, company, date, filled } = merged;
  const paper = createPaper({ title, company: company.name, date, landscape: false }, { password });
  for (const [index, letter] of filled.entries()) {
    progress(index, filled.length);
    drawLetter(paper, merged, letter);
    await paper.release();
  }
  return paper.finish();
}
