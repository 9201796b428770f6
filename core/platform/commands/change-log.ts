import type { Changes } from "../../values/changes.ts";
import { type Watcher, watching } from "../store/watcher.ts";
import type { Command } from "./command.ts";

export interface Watched {
  result: unknown;
  changes: Changes;
}

/**
 * Keeps the time at which each table was last written, by any window of this session. `surroundings` describes what
 * can change every answer without a command: when it differs, everything has changed.
 */
export function createChangeLog(surroundings: () => string) {
  // It starts from the clock, so that a worker that replaces one that died goes on from a later count.
  let now = Date.now() * 1000;
  let everythingAt = now;
  let lastSurroundings: string | undefined;
  const writtenAt: Record<string, number> = {};

  function wrote(tables: readonly string[] | undefined): void {
    now += 1;
    if (tables) for (const table of tables) writtenAt[table] = now;
    else everythingAt = now;
  }

  function checkSurroundings(): void {
    const before = lastSurroundings;
    try {
      lastSurroundings = surroundings();
    } catch {
      // The file cannot be read just now. The command will say so, if it needs the file.
      lastSurroundings = undefined;
    }
    if (lastSurroundings === undefined || lastSurroundings !== before) wrote(undefined);
  }

  return async function watch(command: Command, dispatch: () => Promise<unknown>): Promise<Watched> {
    checkSurroundings();
    const at = now;
    let read = command.scope === "payroll" ? new Set<string>() : undefined;
    const watcher: Watcher = {
      wrote,
      read(tables) {
        if (tables) for (const table of tables) read?.add(table);
        else read = undefined;
      },
    };
    const result = await watching(watcher, dispatch).finally(() => {
      if (command.scope === "session" && !command.onlyReads) wrote(undefined);
    });
    return { result, changes: { at, read: read ? [...read] : null, writtenAt: { ...writtenAt }, everythingAt } };
  };
}
