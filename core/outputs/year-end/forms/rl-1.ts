import type { Progress } from "../../../platform/commands/command.ts";
import { createPaper, INK, MARGIN } from "../../../platform/documents/formats/paper.ts";
import type { Heading } from "../../../platform/documents/report.ts";
import { addressLines } from "../../../values/address.ts";
import { formatSin } from "../../../values/identifiers.ts";
import { formatAmount } from "../../../values/money.ts";
import { listedName } from "../../../values/text.ts";
import { boxesOf, boxLabel } from "../boxes.ts";
import type { Slip } from "../slip.ts";
import { createSheet } from "./sheet.ts";

const HEIGHT = 240;
const PER_PAGE = 3;
const COLUMNS = 5;

/** Draws worksheets for keying RL-1s. On purpose, they do not look like the official slip. */
export function drawRl1Worksheets(
  heading: Heading & { landscape: boolean },
  slips: readonly Slip[],
  progress: Progress,
): Promise<Buffer> {
  const paper = createPaper(heading);
  const { code: codes = [], main = [], other = [] } = Object.groupBy(boxesOf("RL-1"), ({ place }) => place);
  const boxes = [...main, ...other];
  const right = paper.width - MARGIN;
  for (let index = 0; index < Math.max(1, slips.length); index += 1) {
    progress(index, slips.length);
    if (index % PER_PAGE === 0) {
      paper.newPage();
      paper.text(heading.title, MARGIN, 40, { size: 14, bold: true, color: INK.accent });
      paper.text(heading.company, right, 40, { size: 10, bold: true, right: true, width: 300 });
      paper.text(heading.subtitle, MARGIN, 54, { size: 8.5, color: INK.quiet });
    }
    const content = slips[index]?.content;
    if (!content) break;
    const sheet = createSheet(paper, 62 + (index % PER_PAGE) * HEIGHT);
    sheet.frame(MARGIN, 0, right - MARGIN, HEIGHT - 14);
    sheet.text(`${content.number}  ${listedName(content)}`, MARGIN + 8, 16, { size: 10, bold: true, width: 270 });
    sheet.text("Not an RL-1 slip – Ceci n'est pas un relevé 1", right - 8, 16, {
      size: 8.5,
      bold: true,
      color: INK.alert,
      right: true,
    });
    sheet.text([formatSin(content.sin), ...addressLines(content.address)].filter(Boolean).join(" · "), MARGIN + 8, 30, {
      size: 9,
      width: 510,
    });
    const coded = codes.flatMap(({ box }) => (content.boxes[box] ? `${box} ${formatAmount(content.boxes[box])}` : []));
    sheet.text(coded.join(" · "), MARGIN + 8, 41, { size: 8, bold: true, width: 510 });
    for (const [place, { box, name }] of boxes.entries())
      sheet.field(
        boxLabel(box),
        [name],
        content.boxes[box],
        MARGIN + 8 + (place % COLUMNS) * 104.5,
        54 + Math.floor(place / COLUMNS) * 35,
        98,
      );
  }
  return paper.finish();
}
