import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { expect, onTestFinished, test } from "vitest";
import { chequePayroll } from "../testing/cheques.ts";
import { mutations } from "../testing/fuzz/mutate.ts";
import { SAMPLES } from "../testing/fuzz/samples.ts";
import { TODAY } from "../testing/payroll.ts";
import { timePayroll } from "../testing/timesheets.ts";

const INPUTS = Number(process.env.TAMARACK_FUZZ ?? 150);
const SEED = Number(process.env.TAMARACK_SEED ?? 1);
/** Of the processor's time, so that a busy machine does not fail the test. An ordinary input takes a few thousandths. */
const MOST_SECONDS = 5;
const MOST_MEGABYTES = 256;
const NEVER_ENDS_MS = 100_000;
/** Words that show a message to have been made from something missing. */
const UNCLEAR = /undefined|NaN|Infinity|\[object|\{\{/;

async function startReader(path) {
  const worker = new Worker(new URL("../testing/fuzz/worker.ts", import.meta.url), {
    workerData: { path, today: TODAY },
    resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES, stackSizeMb: 4 },
  });
  onTestFinished(() => worker.terminate());
  await once(worker, "message");
  return async ({ reader, choices }, bytes) => {
    worker.postMessage({ reader, choices, bytes: new Uint8Array(bytes) });
    try {
      return (await once(worker, "message", { signal: AbortSignal.timeout(NEVER_ENDS_MS) }))[0];
    } catch (cause) {
      throw new Error(`This input used up the time or the memory: ${bytes.toString("base64")}`, { cause });
    }
  };
}

function troubleWith({ fault, refusal = "", seconds, bufferBytes }, bytes) {
  if (fault) return fault;
  if (seconds > MOST_SECONDS) return `Took ${seconds} s`;
  if (bufferBytes > MOST_MEGABYTES * 2 ** 20) return `Held ${bufferBytes} bytes`;
  const word = UNCLEAR.exec(refusal)?.[0];
  return word && !bytes.includes(word) ? `Unclear: ${refusal.slice(0, 200)}` : undefined;
}

test.each(Object.keys(SAMPLES))(
  "%s: each changed sample gives a result or a clear refusal",
  async (name) => {
    const payroll = await (name === "statements" ? chequePayroll() : timePayroll());
    if (name === "INI")
      await payroll.call("imports.saveCodeNumbers", { numbers: [{ kind: "earning", number: 1, code: "REG" }] });
    const read = await startReader(payroll.path);
    for (const sample of SAMPLES[name]) {
      const { fault, refusal } = await read(sample, Buffer.from(sample.content));
      expect(fault ?? refusal).toBeUndefined();
    }

    // One input for each kind of trouble.
    const troubles = new Map();
    let refused = 0;
    for (const { sample, bytes } of mutations(SAMPLES[name], INPUTS, SEED)) {
      const outcome = await read(sample, bytes);
      if (outcome.refusal) refused += 1;
      const trouble = troubleWith(outcome, bytes);
      if (trouble) troubles.set(trouble, JSON.stringify(bytes.toString("latin1").replace(/(.{1,5}?)\1{15,}/gs, "$1…")));
    }
    expect([...troubles].flat().join("\n")).toBe("");
    expect(refused > 0 && refused < INPUTS).toBe(true);
  },
  120_000 + INPUTS * 1000,
);
