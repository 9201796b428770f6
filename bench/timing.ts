export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

export async function medianOf(rounds: number, measure: (round: number) => Promise<number>): Promise<number> {
  const values: number[] = [];
  while (values.length < rounds) values.push(await measure(values.length));
  return median(values);
}

export const shownTime = (ms: number): string =>
  ms < 1000 ? `${ms.toFixed(ms < 10 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(2)} s`;

/** The two are timed by turns, so that a busy moment slows both. */
export const medianRatio = (
  rounds: number,
  measure: () => Promise<number>,
  base: () => Promise<number>,
): Promise<number> => medianOf(rounds, async () => (await measure()) / (await base()));
