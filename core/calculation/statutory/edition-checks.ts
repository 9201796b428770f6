import type { Cents } from "../../values/money.ts";
import { cents, formatAmount, type Ratio, sumOfProducts, times } from "../../values/money.ts";
import { type Problem, problemIf } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Bracket, Edition } from "./edition.ts";

/**
 * How far a bracket's constant may be from the exact figure. Guides print whole dollars, and some drop the cents rather
 * than round.
 */
const CONSTANT_LEEWAY = 100;
const USUAL_CHANGE_PERCENT = 25;

const isBelow = (a: Ratio, b: Ratio): boolean => a.numerator * b.denominator < b.numerator * a.denominator;

function bracketProblems(brackets: readonly Bracket[], at: string): Problem[] {
  const steps: [number, Ratio][] = [];
  return brackets.flatMap(({ from, rate, k }, index): Problem[] => {
    const below = brackets[index - 1];
    if (!below)
      return problemIf(
        from !== 0 || k !== 0,
        `${at}.0.from`,
        t("The first bracket starts at 0, with a constant of 0."),
      );
    if (from <= below.from)
      return [{ field: `${at}.${index}.from`, message: t("Each bracket starts above the one before.") }];
    if (isBelow(rate, below.rate))
      return [{ field: `${at}.${index}.rate`, message: t("No rate is lower than the one before.") }];
    steps.push([from, rate], [-from, below.rate]);
    const expected = sumOfProducts(...steps);
    const message = t("The brackets and rates give a constant of {{expected}}. Check this row.", {
      expected: formatAmount(expected),
    });
    return problemIf(Math.abs(k - expected) > CONSTANT_LEEWAY, `${at}.${index}.k`, message);
  });
}

const maximumProblems = (field: string, stated: Cents, earnings: Cents, rate: Ratio): Problem[] =>
  problemIf(
    stated !== times(earnings, rate),
    field,
    t("The rate and the ceiling give {{expected}}. Check all three.", {
      expected: formatAmount(times(earnings, rate)),
    }),
  );

/** Figures of one edition that cannot all be right. */
export function editionProblems(edition: Edition): Problem[] {
  const { firstDay, lastDay, federal, provinces, quebecTax } = edition;
  return [
    ...problemIf(
      lastDay < firstDay || lastDay.slice(0, 4) !== firstDay.slice(0, 4),
      "lastDay",
      t("An edition ends after it starts, and in the same year."),
    ),
    ...bracketProblems(federal.brackets, "federal.brackets"),
    ...Object.entries(provinces).flatMap(([province, { brackets }]) =>
      bracketProblems(brackets, `provinces.${province}.brackets`),
    ),
    ...bracketProblems(quebecTax?.brackets ?? [], "quebecTax.brackets"),
    ...(["cpp", "qpp"] as const).flatMap((key) => {
      const { ympe, yampe, basicExemption, rate, baseRate, firstAdditionalRate, secondRate, max, maxBase, maxSecond } =
        edition[key];
      return [
        ...maximumProblems(`${key}.max`, max, cents(ympe - basicExemption), rate),
        ...maximumProblems(`${key}.maxBase`, maxBase, cents(ympe - basicExemption), baseRate),
        ...maximumProblems(
          `${key}.firstAdditionalRate`,
          cents(max - maxBase),
          cents(ympe - basicExemption),
          firstAdditionalRate,
        ),
        ...maximumProblems(`${key}.maxSecond`, maxSecond, cents(yampe - ympe), secondRate),
      ];
    }),
    ...(["ei", "eiQuebec", "qpip"] as const).flatMap((key) => {
      const { maxInsurable, rate, employerRate, max, maxEmployer } = edition[key];
      return [
        ...maximumProblems(`${key}.max`, max, maxInsurable, rate),
        ...maximumProblems(`${key}.maxEmployer`, maxEmployer, maxInsurable, employerRate),
      ];
    }),
  ];
}

/** The figures that move little from one edition to the next, by their place in the file. */
function headlineFigures({
  federal,
  provinces,
  quebecTax,
  cpp,
  qpp,
  ei,
  eiQuebec,
  qpip,
  levies,
}: Edition): Map<string, number> {
  const MILLION = 1_000_000;
  const SAMPLE_INCOME = 10_000_000;
  const figures = new Map<string, number>();
  const addSchedule = (at: string, brackets: readonly Bracket[], creditRate: Ratio, basic: Cents): void => {
    const { rate, k } = brackets.findLast(({ from }) => from < SAMPLE_INCOME) as Bracket;
    figures
      .set(`${at}.brackets`, times(SAMPLE_INCOME, rate) - k)
      .set(`${at}.creditRate`, times(MILLION, creditRate))
      .set(`${at}.basic`, basic);
  };
  for (const [at, schedule] of Object.entries({ federal, ...provinces }))
    addSchedule(at, schedule.brackets, schedule.creditRate, schedule.basic.amount);
  if (quebecTax) {
    addSchedule("quebecTax", quebecTax.brackets, quebecTax.creditRate, quebecTax.basicAmount);
    const { workersDeduction, bonusFlat, lumpSums, labourFundCreditRate } = quebecTax;
    figures
      .set("quebecTax.workersDeduction.max", workersDeduction.max)
      .set("quebecTax.bonusFlat.threshold", bonusFlat.threshold);
    const rates = {
      "workersDeduction.rate": workersDeduction.rate,
      "bonusFlat.rate": bonusFlat.rate,
      "lumpSums.rate": lumpSums.rate,
      "lumpSums.rateAbove": lumpSums.rateAbove,
      labourFundCreditRate,
    };
    for (const [at, rate] of Object.entries(rates)) figures.set(`quebecTax.${at}`, times(MILLION, rate));
  }
  for (const [at, { max }] of Object.entries({ cpp, qpp, ei, eiQuebec, qpip })) figures.set(`${at}.max`, max);
  for (const [province, maximum] of Object.entries(levies.assessableMaximum))
    if (maximum !== null) figures.set(`assessableMaximum.${province}`, maximum);
  return figures;
}

/** What may be right, but is more often a slip: a big jump, or last year's figures typed again. */
export function editionSurprises(edition: Edition, before: Edition): string[] {
  const [now, then] = [headlineFigures(edition), headlineFigures(before)];
  const jumps = [...now].filter(
    ([at, figure]) => Math.abs(figure - (then.get(at) ?? figure)) * 100 > (then.get(at) ?? 0) * USUAL_CHANGE_PERCENT,
  );
  const isNewYear = edition.firstDay.slice(0, 4) !== before.firstDay.slice(0, 4);
  const unindexed = ["federal.basic", "quebecTax.basic"].filter(
    (at) => isNewYear && now.has(at) && now.get(at) === then.get(at),
  );
  return [
    ...jumps.map(([at]) =>
      t("{{figure}} differs from the edition before by more than {{percent}}%.", {
        figure: at,
        percent: USUAL_CHANGE_PERCENT,
      }),
    ),
    ...unindexed.map((at) =>
      t("{{figure}} is the same as last year's, although it is indexed every year.", { figure: at }),
    ),
  ];
}
