import { setTimeout as delay } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { withoutLongNumbers } from "../core/values/identifiers.ts";
import { Refusal } from "../core/values/refusal.ts";
import { t } from "../core/values/translate.ts";
import type { FromWorker, Outcome, ProgressListener, Request, ToWorker } from "./protocol.ts";

/** The core, running in a worker thread so that its host never waits on it. */
export interface Core {
  call(request: Request, onProgress?: ProgressListener): Promise<Outcome>;
  cancel(id: string): void;
  /** Whether a command has been under way for longer than the window's ordinary questions take. */
  isWorking(): boolean;
  stop(): Promise<void>;
}

interface Pending {
  callerId: string;
  startedAt: number;
  cancelled: Int32Array;
  onProgress?: ProgressListener;
  /** The start of a long file, in base 64. */
  pieces: string[];
  settle(outcome: Outcome): void;
}

function withPieces(pieces: string[], outcome: Outcome): Outcome {
  if (pieces.length === 0 || "error" in outcome) return outcome;
  const rest = outcome.result as { base64: string };
  return { ...outcome, result: { ...rest, base64: [...pieces, rest.base64].join("") } };
}

const CLOSING_MS = 2000;
const LONG_WORK_MS = 500;
/**
 * The worker's memory for new objects. Left alone, V8 takes 128 MB or more on a large computer, and is no faster for
 * it.
 */
const YOUNG_HEAP_MB = 24;

/** The worker's bundle, which lies beside the hosts' own. */
const WORKER_FILE = "worker.js";

interface Options {
  workerFile?: URL;
  /** Hears that the worker has died, whether or not a command was under way. */
  onDeath?(message: string): void;
}

export function startCore({ workerFile = new URL(WORKER_FILE, import.meta.url), onDeath }: Options = {}): Core {
  const pending = new Map<string, Pending>();
  let sent = 0;
  let worker: Worker | undefined;
  let reopening: Promise<Outcome> | undefined;
  let stopping = false;
  /** The passphrase that last worked, for a new worker to open the payroll with. */
  let filePassphrase: string | undefined;

  function start(): Worker {
    let detail = "";
    return new Worker(workerFile, { resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB } })
      .on("message", ({ id, ...message }: FromWorker) => {
        const call = pending.get(id);
        if ("progress" in message) return call?.onProgress?.(...message.progress);
        if ("piece" in message) return call?.pieces.push(message.piece);
        call?.settle(withPieces(call.pieces, message));
        pending.delete(id);
      })
      .on("error", (error: Error) => {
        detail = withoutLongNumbers(error.message);
      })
      .on("exit", () => {
        worker = undefined;
        const message = t(
          "Tamarack's engine stopped. What was saved is safe. Check whether your last step was done, and then carry on. {{detail}}",
          { detail },
        ).trim();
        for (const { settle } of pending.values()) settle({ error: new Refusal("internal", message).toJSON() });
        pending.clear();
        if (!stopping) onDeath?.(message);
      });
  }

  const send: Core["call"] = (request, onProgress) =>
    new Promise((settle) => {
      sent += 1;
      const message: ToWorker = { ...request, id: String(sent), cancelled: new Int32Array(new SharedArrayBuffer(4)) };
      worker ??= start();
      worker.postMessage(message);
      pending.set(message.id, {
        callerId: request.id,
        startedAt: performance.now(),
        cancelled: message.cancelled,
        onProgress,
        pieces: [],
        settle,
      });
    });

  worker = start();
  return {
    async call(request, onProgress) {
      // A new worker opens the payroll that the window still shows, so that what is typed there can be saved.
      if (!worker && request.payroll !== undefined) {
        reopening = send({
          id: "reopen",
          name: "payroll.open",
          input: { path: request.payroll, filePassphrase },
        }).finally(() => {
          reopening = undefined;
        });
      }
      const reopened = reopening && (await reopening);
      if (reopened && "error" in reopened) return reopened;
      const outcome = await send(request, onProgress);
      if ("result" in outcome)
        filePassphrase =
          request.name === "payroll.close"
            ? undefined
            : (request.input as { filePassphrase?: string } | undefined)?.filePassphrase || filePassphrase;
      return outcome;
    },
    cancel(id) {
      for (const { callerId, cancelled } of pending.values()) if (callerId === id) Atomics.store(cancelled, 0, 1);
    },
    isWorking: () => [...pending.values()].some(({ startedAt }) => performance.now() - startedAt > LONG_WORK_MS),
    async stop() {
      stopping = true;
      // Closing tells the others that we have left. Work that is still under way is undone.
      for (const { cancelled } of pending.values()) Atomics.store(cancelled, 0, 1);
      if (worker)
        await Promise.race([
          send({ id: "stop", name: "payroll.close", input: {} }),
          delay(CLOSING_MS, undefined, { ref: false }),
        ]);
      await worker?.terminate();
    },
  };
}
