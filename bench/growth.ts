import { join } from "node:path";
import { copyOf } from "./copy.ts";
import type { Figure } from "./figure.ts";
import { counted, ratioFigure } from "./figure.ts";
import { timeAsClerk, timePayRun } from "./pay-run.ts";
import { lendRates, makeSample, payUntil, YEAR } from "./payrolls.ts";
import { medianRatio } from "./timing.ts";

const ROUNDS = 7;

/** What calculating and posting cost as a file fills. */
export async function growthFigures(folder: string, employees: number): Promise<Figure[]> {
  const first = await makeSample(join(folder, "run-1.payroll"), employees, 0);
  lendRates(first, 5);
  const last = await payUntil(copyOf(first, join(folder, "run-26.payroll")), `${YEAR}-26`);
  const fifth = await payUntil(copyOf(last, join(folder, "year-5.payroll")), `${YEAR + 4}-26`);
  const costOf = (path: string) => async (): Promise<number> => {
    const { calculate, post } = await timePayRun(path, employees);
    return calculate + post;
  };
  const waitOf = (path: string, atOnce: boolean) => async (): Promise<number> =>
    (await timeAsClerk(path, { atOnce })).post;
  return [
    ratioFigure(
      `Run 26 against run 1, ${counted(employees)}`,
      "1.2",
      await medianRatio(ROUNDS, costOf(last), costOf(first)),
    ),
    ratioFigure(
      "Run 26 of the fifth year against that of the first",
      "1",
      await medianRatio(ROUNDS, costOf(fifth), costOf(last)),
    ),
    ratioFigure(
      "The wait after Post, in the fifth year against the first pay",
      "1.2",
      await medianRatio(ROUNDS, waitOf(fifth, false), waitOf(first, false)),
    ),
    ratioFigure(
      "The same with no review, as from the command line",
      "",
      await medianRatio(3, waitOf(fifth, true), waitOf(first, true)),
    ),
  ];
}
