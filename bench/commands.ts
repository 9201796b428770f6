import { execFileSync } from "node:child_process";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import type { Measured, Task } from "./in-worker.ts";
import { medianOf, timed } from "./timing.ts";

export const LAUNCHER = fileURLToPath(new URL("../cli/tamarack.js", import.meta.url));
const IN_WORKER = fileURLToPath(new URL("in-worker.ts", import.meta.url));

/** Keeps the benchmark's payrolls out of the user's own list. */
export const homeBeside = (path: string): NodeJS.ProcessEnv => ({
  ...process.env,
  HOME: dirname(path),
  USERPROFILE: dirname(path),
  XDG_CONFIG_HOME: "",
});

/** One command in the built worker, as the window would send it. */
export const inWorker = (task: Task): Measured =>
  JSON.parse(
    execFileSync(process.execPath, [IN_WORKER], {
      input: JSON.stringify(task),
      env: homeBeside(task.path),
      encoding: "utf8",
    }),
  );

export const timeCommandLine = (...args: string[]): Promise<number> =>
  medianOf(7, () => timed(() => execFileSync(process.execPath, [LAUNCHER, ...args])));
