import { GUARD } from "../core/administration/access/guard.ts";
import type { Session } from "../core/api.ts";
import type { ChunkWriter, Command, Progress } from "../core/platform/commands/command.ts";
import { createDispatcher } from "../core/platform/commands/dispatcher.ts";
import { t } from "../core/values/translate.ts";
import { settingsFile } from "../host/settings-file.ts";

type Table = Record<string, Command>;

/** Where the usual commands are, by the first word of their names. Any other comes from the whole table. */
const FEATURES = new Map<string, () => Promise<Table>>([
  ["access", async () => (await import("../core/administration/access/commands.ts")).accessCommands],
  ["bank", async () => (await import("../core/outputs/banking/commands.ts")).bankingCommands],
  ["employees", async () => (await import("../core/administration/set-up/employee-commands.ts")).employeeCommands],
  ["hours", async () => (await import("../core/processing/runs/hours-commands.ts")).hoursCommands],
  ["journal", async () => (await import("../core/outputs/journal/commands.ts")).journalCommands],
  ["payroll", async () => (await import("../core/app/payroll-files/commands.ts")).payrollCommands],
  ["runs", async () => (await import("../core/processing/runs/commands.ts")).runCommands],
  ["slips", async () => (await import("../core/outputs/year-end/commands.ts")).yearEndCommands],
]);

/** A session that loads a feature when it is first called. Await each call before making the next. */
export function createOnDemandSession(): Session {
  const table: Table = {};
  const dispatcher = createDispatcher(table, GUARD, {
    onWarning: ({ message }) => console.error(t("Warning: {{message}}", { message })),
    listFile: settingsFile(),
  });
  async function dispatch(
    name: string,
    input: unknown,
    progress?: Progress,
    writeChunk?: ChunkWriter,
  ): Promise<unknown> {
    Object.assign(table, await FEATURES.get(name.split(".")[0] ?? "")?.());
    if (!Object.hasOwn(table, name)) Object.assign(table, (await import("../core/api.ts")).COMMANDS);
    return dispatcher.dispatch(name, input, progress, writeChunk);
  }
  return { ...dispatcher, dispatch, call: dispatch as Session["call"] };
}
