import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { homeBeside, LAUNCHER } from "./commands.ts";
import { copyOf, removePayroll } from "./copy.ts";
import type { Figure } from "./figure.ts";
import { counted, ratioFigure } from "./figure.ts";
import { YEAR } from "./payrolls.ts";
import type { Size } from "./size.ts";
import { medianRatio, timed } from "./timing.ts";

const ROUNDS = 3;

export const launcherIn = (checkout: string): string => join(checkout, "cli", "tamarack.js");

function tamarack(launcher: string, command: string, path: string, ...options: string[]): void {
  execFileSync(process.execPath, [launcher, command, path, ...options], {
    env: homeBeside(path),
    stdio: "pipe",
    maxBuffer: 2 ** 28,
  });
}

async function timeCycle(launcher: string, sample: string): Promise<number> {
  const path = copyOf(sample, `${sample}.cycle`);
  const ms = await timed(() => {
    for (const command of ["calculate", "post"]) tamarack(launcher, command, path);
  });
  removePayroll(path);
  return ms;
}

/** Whole processes, against those of another version that is built in `checkout`. Each works on its own sample. */
export async function againstFigure(checkout: string, sample: string, { employees, runs }: Size): Promise<Figure> {
  const [launcher, theirs] = [launcherIn(checkout), `${sample}.other.payroll`];
  tamarack(launcher, "sample", theirs, ...["--employees", employees, "--runs", runs, "--year", YEAR].map(String));
  const ratio = await medianRatio(
    ROUNDS,
    () => timeCycle(LAUNCHER, sample),
    () => timeCycle(launcher, theirs),
  );
  return ratioFigure(
    `\`tamarack calculate\` and \`post\` against the other version, ${counted(employees)}`,
    "0.75",
    ratio,
  );
}
