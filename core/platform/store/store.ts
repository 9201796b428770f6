import type Database from "better-sqlite3";
import { holdKey } from "./keyring.ts";
import type { FileKey, PayrollFile } from "./keys.ts";
import { type StatementTables, tablesOf } from "./statement-tables.ts";
import { currentWatcher, watchingOnlyReads } from "./watcher.ts";

type Parameter = string | number | null | Uint8Array;
export type Row = Record<string, Parameter>;

/** An open payroll file. Columns are named in camel case, so that rows need no renaming. */
export interface Store extends PayrollFile {
  /** A prepared statement, kept for the life of the connection. Ask for it in each command that runs it, so that its tables are noted. */
  statement(sql: string): Database.Statement;
  get<T>(sql: string, ...parameters: Parameter[]): T | undefined;
  all<T>(sql: string, ...parameters: Parameter[]): T[];
  /** The first column of the first row, for a query that always has one. */
  value<T>(sql: string, ...parameters: Parameter[]): T;
  /** The first column of every row. */
  column<T>(sql: string, ...parameters: Parameter[]): T[];
  /** Whether the query gives any row. */
  exists(sql: string, ...parameters: Parameter[]): boolean;
  /** Returns the number of rows changed. */
  run(sql: string, ...parameters: Parameter[]): number;
  /** Returns the new row's id. Table and column names come from the code, never from a user. */
  insert(table: string, row: Row): number;
  update(table: string, row: Row, where: Row): number;
  read<T>(work: () => T): T;
  write<T>(work: () => T): T;
  /** Does the work, then undoes it. */
  dryRun<T>(work: () => T): T;
  close(): void;
}

export function storeOn(database: Database.Database, key?: FileKey): Store {
  const releaseKey = holdKey({ path: database.name, key });
  const statements = new Map<string, Database.Statement>();
  const tables = new Map<string, StatementTables | undefined>();

  function prepared(sql: string): Database.Statement {
    const kept = statements.get(sql) ?? database.prepare(sql);
    statements.set(sql, kept);
    return kept;
  }

  function tellWatcher(sql: string, hasWritten: boolean): void {
    const watcher = currentWatcher();
    if (!watcher) return;
    if (!tables.has(sql)) tables.set(sql, tablesOf(database, sql));
    watcher.read(tables.get(sql)?.read);
    if (hasWritten) watcher.wrote(tables.get(sql)?.written);
  }

  function statement(sql: string): Database.Statement {
    const kept = prepared(sql);
    tellWatcher(sql, !kept.readonly);
    return kept;
  }

  function run(sql: string, ...parameters: Parameter[]): number {
    const { changes } = prepared(sql).run(...parameters);
    tellWatcher(sql, changes > 0);
    return changes;
  }

  const assignments = (row: Row, separator: string): string =>
    Object.keys(row)
      .map((column) => `${column} = ?`)
      .join(separator);
  const transaction = database.transaction((work: () => unknown) => work());
  return {
    // Whoever asks where the payroll is may go on to read the files beside it, which no table accounts for.
    get path() {
      currentWatcher()?.read(undefined);
      return database.name;
    },
    key,
    statement,
    get: <T>(sql: string, ...parameters: Parameter[]) => statement(sql).get(...parameters) as T | undefined,
    all: <T>(sql: string, ...parameters: Parameter[]) => statement(sql).all(...parameters) as T[],
    value: <T>(sql: string, ...parameters: Parameter[]) =>
      Object.values(statement(sql).get(...parameters) as object)[0] as T,
    column: <T>(sql: string, ...parameters: Parameter[]) =>
      statement(sql)
        .all(...parameters)
        .map((row) => Object.values(row as object)[0] as T),
    exists: (sql, ...parameters) => statement(sql).get(...parameters) !== undefined,
    run,
    insert(table, row) {
      const columns = Object.keys(row);
      const sql = `INSERT INTO ${table} (${columns.join(", ")}) VALUES (${columns.map(() => "?").join(", ")})`;
      return Number(statement(sql).run(...Object.values(row)).lastInsertRowid);
    },
    update(table, row, where) {
      const sql = `UPDATE ${table} SET ${assignments(row, ", ")} WHERE ${assignments(where, " AND ")}`;
      return run(sql, ...Object.values(row), ...Object.values(where));
    },
    read: <T>(work: () => T) => transaction.deferred(work) as T,
    // Takes the write lock first, so that what the work reads cannot change under it.
    write: <T>(work: () => T) => transaction.immediate(work) as T,
    dryRun(work) {
      database.exec("BEGIN IMMEDIATE");
      try {
        return watchingOnlyReads(work);
      } finally {
        if (database.inTransaction) database.exec("ROLLBACK");
      }
    },
    close() {
      releaseKey();
      database.close();
    },
  };
}

/** A condition that keeps the rows of some ids, or all rows if there is no list, and its one parameter. */
export const idFilter = (
  column: string,
  ids: readonly number[] | null,
): [condition: string, parameter: string | null] =>
  ids ? [`${column} IN (SELECT value FROM json_each(?))`, JSON.stringify(ids)] : ["? IS NULL", null];
