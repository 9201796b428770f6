// Run as a process of its own, so that its peak memory is that of one piece of work.
import { text } from "node:stream/consumers";
import { startCore } from "../host/client.ts";
import { medianOf, timed } from "./timing.ts";

export interface Task {
  path: string;
  name: string;
  input: object;
  /** So many more are timed after the first. */
  repeats?: number;
}

export interface Measured {
  opening: number;
  first: number;
  again: number;
  megabytes: number;
}

const { path, name, input, repeats = 0 } = JSON.parse(await text(process.stdin)) as Task;
const core = startCore({ workerFile: new URL("../dist/node/worker.js", import.meta.url) });

async function call(name: string, input: object): Promise<void> {
  const outcome = await core.call({ id: name, name, input });
  if ("error" in outcome) throw new Error(`${name}: ${outcome.error.message}`);
}

// The worker has started by the time anyone can choose a file.
await call("payroll.current", {});
const opening = await timed(() => call("payroll.open", { path }));
const first = await timed(() => call(name, input));
const megabytes = process.resourceUsage().maxRSS / 1024;
const again = await medianOf(repeats, () => timed(() => call(name, input)));
await core.stop();
console.log(JSON.stringify({ opening, first, again, megabytes } satisfies Measured));
