import { setTimeout as delay } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { Refusal } from "../core/values/refusal.ts";
import { t } from "../core/values/translate.ts";
import type { FromWorker, Outcome, ProgressListener, Request, ToWorker } from "./protocol.ts";

/** The core, running in a worker thread so that its host never waits on it. */
export interface Core {
  call(request: Request, onProgress?: ProgressListener): Promise<Outcome>;
  cancel(id: string): void;
  stop(): Promise<void>;
}

interface Pending {
  callerId: string;
  cancelled: Int32Array;
  onProgress?: ProgressListener;
  settle(outcome: Outcome): void;
}

const CLOSING_MS = 2000;

/** The worker's bundle lies beside the hosts' own. */
const WORKER_FILE = "worker.js";

export function startCore(workerFile: URL = new URL(WORKER_FILE, import.meta.url)): Core {
  const pending = new Map<string, Pending>();
  let sent = 0;
  let worker: Worker | undefined;

  function start(): Worker {
    let detail = "";
    return new Worker(workerFile)
      .on("message", ({ id, ...message }: FromWorker) => {
        if ("progress" in message) return pending.get(id)?.onProgress?.(...message.progress);
        pending.get(id)?.settle(message);
        pending.delete(id);
      })
      .on("error", (error: Error) => {
        detail = error.message;
      })
      .on("exit", () => {
        worker = undefined;
        const message = t("Tamarack's engine stopped. What was saved is safe; open the payroll again. {{detail}}", {
          detail,
        });
        for (const { settle } of pending.values()) settle({ error: new Refusal("internal", message.trim()).toJSON() });
        pending.clear();
      });
  }

  worker = start();
  const core: Core = {
    call: (request, onProgress) =>
      new Promise((settle) => {
        sent += 1;
        const message: ToWorker = { ...request, id: String(sent), cancelled: new Int32Array(new SharedArrayBuffer(4)) };
        worker ??= start();
        worker.postMessage(message);
        pending.set(message.id, { callerId: request.id, cancelled: message.cancelled, onProgress, settle });
      }),
    cancel(id) {
      for (const { callerId, cancelled } of pending.values()) if (callerId === id) Atomics.store(cancelled, 0, 1);
    },
    async stop() {
      // Closing tells the others that we have left. Work that is still under way is undone.
      for (const { cancelled } of pending.values()) Atomics.store(cancelled, 0, 1);
      if (worker)
        await Promise.race([
          core.call({ id: "stop", name: "payroll.close", input: {} }),
          delay(CLOSING_MS, undefined, { ref: false }),
        ]);
      await worker?.terminate();
    },
  };
  return core;
}
