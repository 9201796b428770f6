import { type OutputFile, outputFile } from "../../platform/commands/command.ts";
import { createPaper, INK, MARGIN } from "../../platform/documents/formats/paper.ts";
import { type CalendarDate, formatDate } from "../../values/dates.ts";
import { safeFileName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";

interface Sheet {
  company: string;
  path: string;
  date: CalendarDate;
  recoveryKey: string;
}

/** A page with the recovery key, to print and lock away. */
export async function recoverySheet({ company, path, date, recoveryKey }: Sheet): Promise<OutputFile> {
  const title = t("Recovery key");
  const paper = createPaper({ title, company, date, landscape: false });
  const width = paper.width - 2 * MARGIN;
  paper.newPage();
  paper.text(title, MARGIN, 70, { size: 20, bold: true, color: INK.accent });
  paper.text(`${company} · ${formatDate(date)}`, MARGIN, 92, { size: 11, width });
  paper.text(path, MARGIN, 108, { size: 9, color: INK.quiet, width });
  paper.box(MARGIN, 126, width, 54, INK.tint);
  paper.text(recoveryKey, MARGIN + 20, 160, { size: 20, bold: true, width: width - 40 });
  const advice = t(
    "If the passphrase is lost, type this key in its place. Anyone who has it can open the payroll, so lock it away, apart from the computer. A new passphrase brings a new key; keep this one for the backups made before then.",
  );
  for (const [index, line] of paper.wrap(advice, { size: 11, width }).entries())
    paper.text(line, MARGIN, 210 + index * 16, { size: 11 });
  return outputFile(`${safeFileName(`${title} ${company}`)}.pdf`, "application/pdf", await paper.finish());
}
