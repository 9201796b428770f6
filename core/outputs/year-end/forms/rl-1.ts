import type { Progress } from "../../../platform/commands/command.ts";
import { createPaper, INK, MARGIN } from "../../../platform/documents/formats/paper.ts";
import type { Heading } from "../../../platform/documents/report.ts";
import { inLanguage } from "../../../platform/store/language.ts";
import type { Address } from "../../../values/address.ts";
import { addressLines } from "../../../values/address.ts";
import { formatSin } from "../../../values/identifiers.ts";
import { formatAmount } from "../../../values/money.ts";
import { listedName } from "../../../values/text.ts";
import type { Box } from "../boxes.ts";
import { boxesOf, boxLabel, readBoxes } from "../boxes.ts";
import type { FiledSlip } from "../filing/submission.ts";
import type { Rl1Sheet } from "../quebec/codes.ts";
import { rl1SheetsOf } from "../quebec/codes.ts";
import type { Slip } from "../slip.ts";
import type { Sheet } from "./sheet.ts";
import { COPY_HEIGHT, createSheet, MARKS } from "./sheet.ts";

const HEIGHT = 240;
const PER_PAGE = 3;
const COLUMNS = 5;

/** Draws the boxes in the order of the form, then box O's code. */
function drawBoxes(
  sheet: Sheet,
  { main, source }: Rl1Sheet,
  all: readonly Box[],
  captionOf: (box: Box) => string[],
  rows: { top: number; height: number },
): void {
  const fields = [
    ...all
      .filter(({ place }) => place !== "code")
      .map((box) => ({ label: boxLabel(box.box), caption: captionOf(box), value: main[box.box] })),
    { label: "", caption: ["Code (case O) – Code (box O)"], value: source },
  ];
  for (const [place, { label, caption, value }] of fields.entries())
    sheet.field(
      label,
      caption,
      value,
      MARGIN + 8 + (place % COLUMNS) * 104.5,
      rows.top + Math.floor(place / COLUMNS) * rows.height,
      98,
    );
}

export interface Rl1Printing {
  heading: Heading & { landscape: boolean };
  year: number;
  address: Address;
  slips: readonly Slip[];
  /** Each slip as it was last filed. */
  filings: ReadonlyMap<number, FiledSlip>;
}

/** Draws the employees' copies, a page for each, with the slip twice. */
export async function drawRl1Copies(
  { heading, year, address, slips, filings }: Rl1Printing,
  progress: Progress,
): Promise<Buffer> {
  const paper = createPaper(heading, { taggedFor: slips.length });
  const [all, english] = [inLanguage("fr", () => boxesOf("RL-1")), inLanguage("en", readBoxes)];
  const right = paper.width - MARGIN;
  for (const [index, slip] of slips.entries()) {
    progress(index, slips.length);
    const content = slip.status === "cancelled" && slip.filed ? slip.filed : slip.content;
    const filing = slip.status === "filed" ? filings.get(slip.id) : undefined;
    for (const [place, page] of rl1SheetsOf(content, all).entries()) {
      paper.newPage();
      paper.rule(0, paper.width, COPY_HEIGHT);
      for (const top of [0, COPY_HEIGHT]) {
        const sheet = createSheet(paper, top);
        const number = filing?.numbers[place];
        sheet.tag("heading", () => sheet.text(`Relevé 1 – RL-1 · ${year}`, MARGIN + 8, 36, { size: 14, bold: true }));
        sheet.text(MARKS[filing?.type === "A" ? "amended" : slip.status] ?? "", right - 8, 36, {
          size: 9,
          bold: true,
          color: INK.alert,
          right: true,
        });
        sheet.text(
          number
            ? `Transmis sous le numéro – Filed as number ${number}. Mise en page non approuvée – Layout not approved.`
            : "Ceci n'est pas un relevé officiel – This is not an official slip",
          MARGIN + 8,
          50,
          { size: 8.5, bold: true, color: INK.alert, width: 516 },
        );
        drawBoxes(sheet, page, all, ({ box, name }) => [name, english.get(box)?.name ?? ""], { top: 76, height: 34 });
        for (let slot = 0; slot < 4; slot += 1) {
          const [code, amount] = page.codes[slot] ?? [];
          const left = MARGIN + 8 + slot * 131;
          sheet.field("", ["Code"], code, left, 246, 42);
          sheet.field("", ["Renseignement – Information"], amount, left + 44, 246, 79);
        }
        const person = [
          `${content.surname.toUpperCase()}  ${content.givenName}`,
          ...addressLines(content.address),
          formatSin(content.sin),
        ];
        sheet.block("Particulier – Individual", person, MARGIN + 8, 276, 252, 84);
        sheet.block("Employeur – Employer", [heading.company, ...addressLines(address)], MARGIN + 272, 276, 252, 84);
      }
    }
    await paper.release();
  }
  return paper.finish();
}

/** Draws worksheets for keying RL-1s. On purpose, they do not look like the official slip. */
export function drawRl1Worksheets(
  heading: Heading & { landscape: boolean },
  slips: readonly Slip[],
  progress: Progress,
): Promise<Buffer> {
  const paper = createPaper(heading);
  const all = boxesOf("RL-1");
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
    const sheets = rl1SheetsOf(content, all);
    const coded = sheets.flatMap(({ codes }) => codes.map(([code, amount]) => `${code} ${formatAmount(amount)}`));
    sheet.text(coded.join(" · "), MARGIN + 8, 41, { size: 8, bold: true, width: 510 });
    sheet.text(MARKS[slips[index]?.status ?? "original"] ?? "", right - 8, 30, {
      size: 8.5,
      bold: true,
      color: INK.alert,
      right: true,
    });
    drawBoxes(sheet, sheets[0] as Rl1Sheet, all, ({ name }) => [name], { top: 54, height: 35 });
  }
  return paper.finish();
}
