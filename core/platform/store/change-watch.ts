// Notes whose rows a connection changes, with temporary triggers. They are no part of the file, and what they note is
// undone with a transaction that fails.
import type { Store } from "./store.ts";

/** Stands for a change that is not one employee's alone. */
const EVERYONE = 0;
const ROWS = { INSERT: ["new"], UPDATE: ["old", "new"], DELETE: ["old"] } as const;
type Event = keyof typeof ROWS;

/**
 * For each table and kind of change, the column that names the one employee whom it touches, or null to overlook it.
 * Any change that is not listed touches everyone.
 */
export type Reach = Record<string, Partial<Record<Event, string | null>>>;

/** A number that moves whenever another connection, in this process or any other, changes the file. */
export const othersChanges = (store: Store): number => store.value("PRAGMA data_version");

const execute = (store: Store, statements: readonly string[]): void =>
  void store.statement("SELECT 1").database.exec(statements.join(";"));

const watchers = (store: Store): string[] =>
  store.column("SELECT name FROM sqlite_temp_schema WHERE type = 'trigger' AND name GLOB 'changeWatch *'");

function watcherOf(table: string, event: Event, column: string | undefined): string {
  const ids = column ? ROWS[event].map((row) => `coalesce(${row}.${column}, ${EVERYONE})`) : [EVERYONE];
  const notes = ids.map((id) => `INSERT INTO changedEmployees SELECT ${id} WHERE ${id} NOT IN changedEmployees;`);
  return `CREATE TEMP TRIGGER "changeWatch ${event} ${table}" AFTER ${event} ON main."${table}" BEGIN ${notes.join("")} END`;
}

/** Starts to watch every table, or starts afresh. */
export function watchChanges(store: Store, reach: Reach): void {
  store.run("CREATE TEMP TABLE IF NOT EXISTS changedEmployees (id INTEGER PRIMARY KEY)");
  store.run("DELETE FROM changedEmployees");
  if (watchers(store).length > 0) return;
  const tables = store.column<string>(
    "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'",
  );
  execute(
    store,
    tables.flatMap((table) =>
      (Object.keys(ROWS) as Event[]).flatMap((event) => {
        const column = reach[table]?.[event];
        return column === null ? [] : watcherOf(table, event, column);
      }),
    ),
  );
}

/** Call it before writing many rows, which watching slows. */
export const stopWatching = (store: Store): void =>
  execute(
    store,
    watchers(store).map((name) => `DROP TRIGGER temp."${name}"`),
  );

/** The employees whom this connection's changes have touched. Undefined if it may be anyone, or nobody was watching. */
export function changedEmployees(store: Store): number[] | undefined {
  if (watchers(store).length === 0) return undefined;
  const ids = store.column<number>("SELECT id FROM changedEmployees");
  return ids.includes(EVERYONE) ? undefined : ids;
}
