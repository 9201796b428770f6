import { type MessagePort, parentPort } from "node:worker_threads";
import { createSession } from "../core/api.ts";
import { switchLanguage } from "../core/platform/store/language.ts";
import { Refusal } from "../core/values/refusal.ts";
import { t } from "../core/values/translate.ts";
import { refusalOf } from "./faults.ts";
import type { FromWorker, Outcome, ToWorker } from "./protocol.ts";
import { settingsFile } from "./settings-file.ts";

const REPORT_EVERY_MS = 100;
const port = parentPort as MessagePort;
const session = createSession({ asksWho: true, settingsFile: settingsFile() });
const language = await session.call("language.get", {});
if (language) switchLanguage(language);
const send = (message: FromWorker): void => port.postMessage(message);

async function run({ id, name, input, payroll, tab, wantsChanges, cancelled }: ToWorker): Promise<Outcome> {
  if (payroll !== undefined && payroll !== session.path()) {
    throw new Refusal(
      "conflict",
      t("Another tab has closed this payroll or opened a different one. Reload this page."),
    );
  }
  let reportedAt = performance.now();
  const progress = (done: number, total: number): void => {
    // Shared memory, because a busy worker reads no messages.
    if (Atomics.load(cancelled, 0) !== 0) throw new Refusal("cancelled", t("Cancelled. Nothing was changed."));
    if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    send({ id, progress: [done, total] });
  };
  session.serveTab(tab);
  const sendPiece = (piece: Buffer): void => send({ id, piece: piece.toString("base64") });
  // A script's commands are watched too, since a window may show what they change.
  const { result, changes } = await session.dispatchWatched(name, input, progress, sendPiece);
  return wantsChanges ? { result, changes } : { result };
}

port.on("message", (request: ToWorker) => {
  run(request).then(
    (outcome) => send({ id: request.id, ...outcome }),
    (error: unknown) => send({ id: request.id, error: refusalOf(error) }),
  );
});
