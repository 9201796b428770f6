import fc from "fast-check";
import { onTestFinished } from "vitest";
import { startApp } from "./tamarack.ts";

/** The app in a process of its own, with a way to give it commands. */
export async function served(folder, ...paths) {
  const app = await startApp(folder, "serve", ...paths);
  onTestFinished(app.stop);
  const call = async (name, input = {}) =>
    (await fetch(`${app.address}api/${name}`, { method: "POST", body: JSON.stringify(input) })).json();
  return { ...app, call };
}

/** When each kill comes, in thousandths of the work. `TAMARACK_KILLS` gives each test that many. */
export const killMoments = (seed, usual) =>
  fc.sample(fc.noBias(fc.nat(1000)), { seed, numRuns: Number(process.env.TAMARACK_KILLS ?? usual) });

/** A test's time limit, which allows for a slow machine and a long run. */
export const KILLS_TIMEOUT = 20_000 * Math.max(50, Number(process.env.TAMARACK_KILLS ?? 0));
