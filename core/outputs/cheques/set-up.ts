import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import * as field from "../../values/fields.ts";
import type { Problem } from "../../values/refusal.ts";
import { problemIf, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { employeeOrder } from "../reports/definition.ts";

/** The size of a cheque in millimetres: 8.5 by 3.5 inches. */
export const CHEQUE = { width: 215.9, height: 88.9 };
const INCH = 25.4;
/** Where the bank's magnetic line begins, from the top of the cheque. It takes the lowest 5/8 inch. */
export const MAGNETIC_BAND = CHEQUE.height - (5 / 8) * INCH;
/** Where Standard 006 wants the amount in figures. */
export const FIGURES_AREA = {
  left: CHEQUE.width - 2.5 * INCH,
  right: CHEQUE.width - 0.25 * INCH,
  top: CHEQUE.height - 2.6 * INCH,
  bottom: CHEQUE.height - 1.4 * INCH,
};
/** How far each field reaches below its first line. */
const DEPTHS = { company: 9, number: 1, date: 4, words: 10, figures: 1, payee: 14 };
const WIDEST_FIGURES = 34;
const TYPE_HEIGHT = 3.5;

/** The position of a field's first line, from the cheque's top left corner. */
const position = (x: string, y: string) =>
  z.strictObject({ x: field.decimal("5", "200"), y: field.decimal("5", "85") }).default({ x, y });

export const chequeSetUp = storedSetting("chequeSetUp", {
  stock: field.oneOf(["top", "middle", "bottom", "three"]).default("top"),
  companyName: field.flag(),
  number: field.flag(),
  /** The words DATE, PAY and "To the order of", and the dollar sign, where the stock lacks them. */
  captions: field.flag(true),
  dateOrder: field.oneOf(["YYYYMMDD", "MMDDYYYY", "DDMMYYYY"]).default("YYYYMMDD"),
  dateIndicators: field.flag(true),
  language: field.oneOf(["employee", "en", "fr"]).default("employee"),
  creditToBank: field.flag(),
  sort: employeeOrder.default("number"),
  /** A shift of the whole page, for a printer that prints off centre. */
  shiftRight: field.decimal("-20", "20").default("0"),
  shiftDown: field.decimal("-20", "20").default("0"),
  positions: z
    .strictObject({
      company: position("15", "13"),
      number: position("185", "12"),
      date: position("164", "22"),
      words: position("22", "39"),
      /** Where the figures end. */
      figures: z
        .strictObject({ x: field.decimal("5", "215"), y: field.decimal("5", "85") })
        .default({ x: "204", y: "39" }),
      payee: position("30", "55"),
    })
    .prefault({}),
});
export type ChequeSetUp = z.output<typeof chequeSetUp.schema>;

export function saveChequeSetUp(context: Context, input: ChequeSetUp): ChequeSetUp {
  const { figures, words } = input.positions;
  const [left, top] = [Math.ceil(FIGURES_AREA.left + WIDEST_FIGURES), Math.ceil(FIGURES_AREA.top + TYPE_HEIGHT)];
  const outside = (value: string, least: number, most: number, at: string): Problem[] =>
    problemIf(
      Number(value) < least || Number(value) > most,
      at,
      t("Banks read the amount only in one area. Enter a number from {{least}} to {{most}}.", { least, most }),
    );
  refuseProblems([
    ...outside(figures.x, left, Math.floor(FIGURES_AREA.right), "positions.figures.x"),
    ...outside(figures.y, top, Math.floor(FIGURES_AREA.bottom - 1), "positions.figures.y"),
    ...problemIf(
      Number(words.x) > 40,
      "positions.words.x",
      t("The words need room to the left of the figures. Enter at most 40."),
    ),
    ...(Object.keys(DEPTHS) as (keyof typeof DEPTHS)[]).flatMap((key) => {
      const most = Math.floor(MAGNETIC_BAND - DEPTHS[key]);
      return problemIf(
        Number(input.positions[key].y) > most,
        `positions.${key}.y`,
        t("This would print on the bank's magnetic line. Enter at most {{most}}.", { most }),
      );
    }),
  ]);
  return chequeSetUp.save(context, input);
}
