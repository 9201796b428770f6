import { parentPort, workerData } from "node:worker_threads";
import { createSession } from "../../api.ts";
import { readingFormula, termOf } from "../../platform/formulas/compile.ts";
import { valueAsText } from "../../platform/formulas/values.ts";
import { Decimal } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";

// Reads each input that it is sent, in a thread that can be limited and stopped, and says how that ended.
const { call } = createSession({ today: () => workerData.today });
await call("payroll.open", { path: workerData.path });

const FIELDS = new Map([
  ["GROSS", { type: "number", of: () => new Decimal("1234.5") }],
  ["NAME", { type: "text", of: () => "Côté, Zoé" }],
  ["START", { type: "date", of: () => "2020-02-29" }],
  ["END", { type: "date", of: () => null }],
]);
const scope = { names: ["Gross"], call: () => undefined, field: (name) => FIELDS.get(name) };

const READERS = {
  formula: (bytes) => valueAsText(readingFormula(bytes.toString(), "formula", (node) => termOf(node, scope)).of()),
  async import(bytes, choices) {
    const request = { ...choices, base64: bytes.toString("base64") };
    await call("imports.inspect", request);
    await call("imports.preview", request);
  },
  async timesheet(bytes) {
    for (const name of ["inspectTimesheet", "previewTimesheet"])
      await call(`imports.${name}`, { base64: bytes.toString("base64") });
  },
  statement: (bytes, choices) =>
    call("reconciliation.previewStatement", { ...choices, base64: bytes.toString("base64") }),
  /** Loads a form, and reads a file by it. */
  async form(bytes, { data }) {
    await call("imports.loadForms", { base64: bytes.toString("base64"), replace: true });
    for (const { id, name } of await call("imports.profiles", {})) {
      try {
        await call("imports.preview", { profile: name, base64: btoa(data) });
      } finally {
        await call("imports.deleteProfile", { id });
      }
    }
  },
};

parentPort.on("message", async ({ reader, bytes, choices }) => {
  const start = process.threadCpuUsage();
  const outcome = {};
  try {
    await READERS[reader](Buffer.from(bytes), choices);
  } catch (error) {
    if (error instanceof Refusal && error.code !== "internal") outcome.refusal = error.message;
    else outcome.fault = String(error?.stack).slice(0, 600);
  }
  const { user, system } = process.threadCpuUsage(start);
  parentPort.postMessage({
    ...outcome,
    seconds: (user + system) / 1e6,
    bufferBytes: process.memoryUsage().arrayBuffers,
  });
});
parentPort.postMessage("ready");
