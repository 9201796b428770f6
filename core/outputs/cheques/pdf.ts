import type { OutputFile, Progress } from "../../platform/commands/command.ts";
import { outputFile } from "../../platform/commands/command.ts";
import type { Paper } from "../../platform/documents/formats/paper.ts";
import { createPaper, INK, MARGIN } from "../../platform/documents/formats/paper.ts";
import { inLanguage } from "../../platform/store/language.ts";
import { fromMillimetres } from "../../values/paper.ts";
import { safeFileName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { StubSetUp } from "../reports/stubs/set-up.ts";
import type { ChequeForm } from "./face.ts";
import { drawFace } from "./face.ts";
import type { ChequeSetUp } from "./set-up.ts";
import { CHEQUE, FIGURES_AREA, MAGNETIC_BAND } from "./set-up.ts";
import { drawVoucher } from "./voucher.ts";

const THIRD = fromMillimetres(CHEQUE.height);
const PLACES = { top: 0, middle: 1, bottom: 2 };

export interface ChequeJob {
  title: string;
  forms: ChequeForm[];
  setUp: ChequeSetUp;
  stubSetUp: StubSetUp;
  /** Shows the cheque's edges and the areas that the bank reads. */
  outlined?: boolean;
  /** Says that some of this pay went out before a restore. */
  warning?: string | null;
}

function drawOutline(paper: Paper, left: number, top: number): void {
  const mm = fromMillimetres;
  const { left: x, right, top: y, bottom } = FIGURES_AREA;
  paper.box(left + mm(x), top + mm(y), mm(right - x), mm(bottom - y), INK.tint);
  paper.box(left, top + mm(MAGNETIC_BAND), paper.width, THIRD - mm(MAGNETIC_BAND), INK.tint);
  paper.text(t("The bank's magnetic line: nothing may print here."), left + MARGIN, top + THIRD - 20, {
    size: 8,
    color: INK.quiet,
  });
  for (const edge of [top, top + THIRD]) paper.rule(0, paper.width, edge, INK.text);
  for (let tick = 10; tick < CHEQUE.width - 5; tick += 10) {
    paper.box(left + mm(tick), top + THIRD - 5, 0.4, 5, INK.text);
    paper.text(String(tick), left + mm(tick) + 2, top + THIRD - 3, { size: 5, color: INK.quiet });
    if (tick < MAGNETIC_BAND)
      paper.text(`${tick} –`, left + 26, top + mm(tick) + 1.5, { size: 5, color: INK.quiet, right: true });
  }
}

export async function chequesPdf(
  { title, forms, setUp, stubSetUp: shown, outlined }: ChequeJob,
  progress: Progress,
): Promise<OutputFile> {
  const { company, date } = forms[0] as ChequeForm;
  const paper = createPaper({ title, company: company.name, date, landscape: false }, { isFine: true });
  const [left, down] = [fromMillimetres(setUp.shiftRight), fromMillimetres(setUp.shiftDown)];
  for (const [index, form] of forms.entries()) {
    progress(index, forms.length);
    await paper.release();
    const place = setUp.stock === "three" ? index % 3 : PLACES[setUp.stock];
    if (setUp.stock !== "three" || place === 0) paper.newPage();
    if (outlined) drawOutline(paper, left, down + place * THIRD);
    inLanguage(form.language, () => drawFace(paper, left, down + place * THIRD, form, setUp));
    const { stub } = form;
    if (!stub || setUp.stock === "three") continue;
    for (const other of [0, 1, 2].filter((each) => each !== place))
      inLanguage(stub.payment.language, () => drawVoucher(paper, left, down + other * THIRD, stub, form.number, shown));
  }
  return outputFile(`${safeFileName(title)}.pdf`, "application/pdf", await paper.finish());
}
