import type { Paper, TextStyle } from "../../platform/documents/formats/paper.ts";
import type { RunSnapshot } from "../../processing/payments/run.ts";
import { addressLines } from "../../values/address.ts";
import type { CalendarDate } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { formatAmount } from "../../values/money.ts";
import { fromMillimetres, POINTS_AN_INCH } from "../../values/paper.ts";
import type { Language } from "../../values/translate.ts";
import { currentLanguage, t } from "../../values/translate.ts";
import type { Stub } from "../reports/stubs/stub.ts";
import type { ChequeSetUp } from "./set-up.ts";
import { FIGURES_AREA } from "./set-up.ts";
import { amountInWords } from "./words.ts";

/** What one form says. */
export interface ChequeForm {
  number: number;
  company: RunSnapshot["company"];
  date: CalendarDate;
  /** The cheque's amount, or null on a form that must not be cashed. */
  amount: Cents | null;
  payee: string[];
  language: Language;
  stub?: Stub;
}

const BLACK = "#000000";
const DIGIT_STEP = 13;
const CLEAR = 0.25 * POINTS_AN_INCH;

function drawDate(
  paper: Paper,
  x: number,
  y: number,
  date: CalendarDate,
  { dateOrder, dateIndicators, captions }: ChequeSetUp,
): void {
  const [year, month, day] = date.split("-");
  const digits = {
    YYYYMMDD: `${year}${month}${day}`,
    MMDDYYYY: `${month}${day}${year}`,
    DDMMYYYY: `${day}${month}${year}`,
  }[dateOrder];
  const letters = currentLanguage() === "fr" ? dateOrder.replaceAll("Y", "A").replaceAll("D", "J") : dateOrder;
  if (captions) paper.text("DATE", x - 10, y, { size: 8, color: BLACK, right: true });
  for (const [index, digit] of [...digits].entries()) {
    paper.text(digit, x + index * DIGIT_STEP, y, { size: 11, color: BLACK });
    if (dateIndicators)
      paper.text(letters[index] ?? "", x + 1 + index * DIGIT_STEP, y + 9, { size: 6.5, color: BLACK });
  }
}

/** Draws the cheque itself, by Standard 006, with its top left corner at `left` and `top`. */
export function drawFace(paper: Paper, left: number, top: number, form: ChequeForm, setUp: ChequeSetUp): void {
  const at = (key: keyof ChequeSetUp["positions"]): [number, number] => [
    left + fromMillimetres(setUp.positions[key].x),
    top + fromMillimetres(setUp.positions[key].y),
  ];
  const drawLines = (lines: string[], [x, y]: [number, number], style: TextStyle, leading: number): void => {
    for (const [index, line] of lines.entries()) paper.text(line, x, y + index * leading, { color: BLACK, ...style });
  };
  const caption = (text: string, [x, y]: [number, number]): void => {
    if (setUp.captions) paper.text(text, x - 8, y, { size: 7, color: BLACK, right: true, width: x - left - 18 });
  };
  if (setUp.companyName) {
    const [x, y] = at("company");
    drawLines([form.company.name], [x, y], { size: 11, bold: true, width: 340 }, 0);
    drawLines(addressLines(form.company.address), [x, y + 11], { size: 8.5, width: 340 }, 10);
  }
  if (setUp.number) drawLines([String(form.number)], at("number"), { size: 11 }, 0);
  drawDate(paper, ...at("date"), form.date, setUp);

  const figures = form.amount === null ? t("VOID") : `${setUp.captions ? "$" : ""}**${formatAmount(form.amount)}`;
  drawLines([figures], at("figures"), { size: 11, bold: true, right: true }, 0);
  const words =
    form.amount === null ? t("VOID. This is not a cheque.") : `****${amountInWords(form.amount, form.language)}`;
  const wordStyle = { size: 10, width: left + fromMillimetres(FIGURES_AREA.left) - CLEAR - at("words")[0] };
  drawLines(paper.wrap(words, wordStyle), at("words"), wordStyle, 12);
  caption(t("PAY"), at("words"));
  drawLines(form.payee, at("payee"), { size: 10, width: 380 }, 12);
  caption(t("To the order of"), at("payee"));
}
