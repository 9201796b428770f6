// Runs as a thread of its own, so that reading every page of a copy holds nothing else up.
import { parentPort, workerData } from "node:worker_threads";
import { isUndamaged } from "./copies.ts";
import type { PayrollFile } from "./keys.ts";
import { flush } from "./partial-files.ts";

if (workerData) {
  const { path, key } = workerData as PayrollFile;
  flush(path, "r+");
  // Buffers arrive in a thread as plain arrays of bytes.
  const ownKey = key && { ...key, header: Buffer.from(key.header), secret: Buffer.from(key.secret) };
  parentPort?.postMessage(isUndamaged({ path, key: ownKey }));
}
