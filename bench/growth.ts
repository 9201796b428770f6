import { join } from "node:path";
import { copyOf } from "./copy.ts";
import { timePayRun } from "./pay-run.ts";
import { lendRates, makeSample, payUntil, YEAR } from "./payrolls.ts";
import { medianOf } from "./timing.ts";

const ROUNDS = 9;

/** The two are timed by turns, so that a busy moment slows both. */
function costRatio(later: string, earlier: string, employees: number): Promise<number> {
  const costOf = async (path: string): Promise<number> => {
    const { calculate, post } = await timePayRun(path, employees);
    return calculate + post;
  };
  return medianOf(ROUNDS, async () => (await costOf(later)) / (await costOf(earlier)));
}

/** What calculating and posting cost as a file fills. */
export async function measureGrowth(folder: string, employees: number): Promise<{ run26: number; fifthYear: number }> {
  const first = await makeSample(join(folder, "run-1.payroll"), employees, 0);
  lendRates(first, 5);
  const last = await payUntil(copyOf(first, join(folder, "run-26.payroll")), `${YEAR}-26`);
  const fifth = await payUntil(copyOf(last, join(folder, "year-5.payroll")), `${YEAR + 4}-26`);
  return { run26: await costRatio(last, first, employees), fifthYear: await costRatio(fifth, last, employees) };
}
