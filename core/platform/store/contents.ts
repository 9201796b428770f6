import type Database from "better-sqlite3";
import { cipherKeyOf, type PayrollFile } from "./keys.ts";

/** The connection's own file, or the one that is attached to it. */
type Side = "main" | "other";

interface Part {
  type: string;
  name: string;
  sql: string;
}

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

const partsOf = (database: Database.Database, side: Side): Part[] =>
  database
    .prepare(`SELECT type, name, sql FROM ${side}.sqlite_schema WHERE name NOT GLOB 'sqlite_*' ORDER BY rowid`)
    .all() as Part[];

const isTable = ({ type }: Part): boolean => type === "table";

/** Readies a connection for `replaceContents`, with a second file as `other`. */
export function attachOther(database: Database.Database, { path, key }: PayrollFile): void {
  database.pragma("temp_store = MEMORY");
  database.pragma("foreign_keys = OFF");
  // Without this, what is replaced would stay readable in the file's free pages.
  database.pragma("secure_delete = ON");
  database.prepare("ATTACH ? AS other KEY ?").run(path, cipherKeyOf(key));
}

/**
 * Makes one side hold exactly what the other does, whatever their formats and keys. Call it inside a transaction.
 * SQLite's own backup cannot do this between keys, and gives up in silence when the file is busy.
 */
export function replaceContents(database: Database.Database, from: Side, to: Side): void {
  const run = (sql: string): void => void database.prepare(sql).run();
  const create = ({ sql }: Part): void => run(sql.replace(/^CREATE (UNIQUE )?\w+ /, `$&${to}.`));
  for (const { type, name } of partsOf(database, to))
    if (type === "table" || type === "view") run(`DROP ${type} ${to}.${quoted(name)}`);
  const parts = partsOf(database, from);
  for (const table of parts.filter(isTable)) {
    create(table);
    // This list leaves out generated columns.
    const names = database.prepare("SELECT name FROM pragma_table_info(?, ?)").pluck().all(table.name, from);
    const [columns, name] = [(names as string[]).map(quoted).join(), quoted(table.name)];
    run(`INSERT INTO ${to}.${name} (${columns}) SELECT ${columns} FROM ${from}.${name} NOT INDEXED`);
  }
  for (const part of parts) if (!isTable(part)) create(part);
  run(`DELETE FROM ${to}.sqlite_sequence`);
  run(`INSERT INTO ${to}.sqlite_sequence SELECT * FROM ${from}.sqlite_sequence`);
  for (const setting of ["application_id", "user_version"])
    database.pragma(`${to}.${setting} = ${database.pragma(`${from}.${setting}`, { simple: true })}`);
}

/** The hash of the last audit entry, which every change moves. */
export const lastChangeIn = (database: Database.Database, side: Side = "main"): string | undefined =>
  database.prepare(`SELECT hash FROM ${side}.audit ORDER BY id DESC LIMIT 1`).pluck().get() as string | undefined;

/** The last change and the rows in each table: enough to tell that a copy arrived. */
export const summaryOf = (database: Database.Database, side: Side = "main"): string =>
  JSON.stringify([
    lastChangeIn(database, side),
    partsOf(database, side)
      .filter(isTable)
      .map(({ name }) => [
        name,
        database
          .prepare(`SELECT count(*) FROM ${side}.${quoted(name)}`)
          .pluck()
          .get(),
      ]),
  ]);
