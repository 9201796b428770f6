import { parseNumber } from "../../../values/numbers.ts";
import { fromMillimetres, PAPER_SIZES, POINTS_AN_INCH } from "../../../values/paper.ts";
import { Refusal } from "../../../values/refusal.ts";
import { t } from "../../../values/translate.ts";
import type { Choices, ReportOption } from "../definition.ts";
import { choiceOption } from "../definition.ts";

/** Lengths are in points. `step` is from one label's edge to the same edge of the next. */
export interface LabelSheet {
  across: number;
  down: number;
  width: number;
  height: number;
  left: number;
  top: number;
  stepAcross: number;
  stepDown: number;
}

/** Labels that touch above and below, centred on a Letter page. Lengths are in inches. */
function centred(across: number, down: number, width: number, height: number, gap: number): LabelSheet {
  const [left, top] = [(8.5 - across * width - (across - 1) * gap) / 2, (11 - down * height) / 2];
  const points = (inches: number): number => inches * POINTS_AN_INCH;
  return {
    across,
    down,
    width: points(width),
    height: points(height),
    left: points(left),
    top: points(top),
    stepAcross: points(width + gap),
    stepDown: points(height),
  };
}

const AVERY: Record<string, LabelSheet> = {
  "avery-5160": centred(3, 10, 2.625, 1, 0.125),
  "avery-5161": centred(2, 10, 4, 1, 0.1875),
  "avery-5162": centred(2, 7, 4, 4 / 3, 0.1875),
  "avery-5163": centred(2, 5, 4, 2, 0.1875),
};

const customLabels = () => ({
  across: t("Labels across"),
  down: t("Labels down"),
  width: t("Label width (mm)"),
  height: t("Label height (mm)"),
  left: t("Left margin (mm)"),
  top: t("Top margin (mm)"),
  gapAcross: t("Gap across (mm)"),
  gapDown: t("Gap down (mm)"),
});

export const sheetOptions = (): ReportOption[] => [
  choiceOption("sheet", t("Sheet"), {
    ...Object.fromEntries(
      Object.entries(AVERY).map(([key, { across, down }]) => [
        key,
        t("Avery {{number}}, {{count}} a sheet", { number: key.slice(-4), count: across * down }),
      ]),
    ),
    custom: t("Another size"),
  }),
  ...Object.entries(customLabels()).map(
    ([key, label]): ReportOption => ({ key, label, kind: "text", when: ["sheet", "custom"] }),
  ),
];

export function labelSheetOf({ options }: Choices): LabelSheet {
  const known = AVERY[String(options.sheet)];
  if (known) return known;
  const measure = (key: keyof ReturnType<typeof customLabels>, least: number): number => {
    const value = Number(parseNumber(String(options[key]).trim() || "0"));
    if (value >= least && value < 300) return value;
    throw new Refusal(
      "invalid",
      t("{{label}}: enter a number from {{least}} to 299.", { label: customLabels()[key], least }),
      `options.${key}`,
    );
  };
  const [across, down] = [Math.floor(measure("across", 1)), Math.floor(measure("down", 1))];
  const [width, height, left, top] = [
    measure("width", 20),
    measure("height", 10),
    measure("left", 0),
    measure("top", 0),
  ].map(fromMillimetres) as [number, number, number, number];
  const [stepAcross, stepDown] = [
    width + fromMillimetres(measure("gapAcross", 0)),
    height + fromMillimetres(measure("gapDown", 0)),
  ];
  const { short, long } = PAPER_SIZES.letter;
  if (left + stepAcross * (across - 1) + width > short + 1 || top + stepDown * (down - 1) + height > long + 1)
    throw new Refusal(
      "invalid",
      t("These labels run off a Letter page, which is 216 by 279 mm. Check the sizes."),
      "options.sheet",
    );
  return { across, down, width, height, left, top, stepAcross, stepDown };
}
