import { closeSync, openSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import Database from "better-sqlite3";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { WAIT_FOR_LOCK_MS } from "./copies.ts";
import { onFile } from "./file-errors.ts";
import { MIGRATIONS } from "./migrations.ts";
import { APPLICATION_ID, isPayroll } from "./signature.ts";
import { takeFileSnapshot } from "./snapshots.ts";
import { type Store, storeOn } from "./store.ts";

function connect(path: string): Database.Database {
  const database = new Database(path, { fileMustExist: true, timeout: WAIT_FOR_LOCK_MS });
  try {
    database.pragma("foreign_keys = ON");
    database.pragma("synchronous = FULL");
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

const versionOf = (database: Database.Database): number => database.pragma("user_version", { simple: true }) as number;

function migrate(database: Database.Database, migrations: readonly string[]): void {
  for (const migration of migrations.slice(versionOf(database))) database.exec(migration);
  database.pragma(`user_version = ${migrations.length}`);
}

/**
 * Opens a payroll, and migrates it if it is older. `isCopy` is for a scratch copy, which needs no snapshot before it is
 * migrated.
 */
export function openPayroll(
  givenPath: string,
  migrations: readonly string[] = MIGRATIONS,
  { isCopy = false } = {},
): Store {
  const path = resolve(givenPath);
  return onFile(path, () => {
    if (!isPayroll(path))
      throw new Refusal("file", t("{{path}} is not a Tamarack payroll. Choose a .payroll file.", { path }), "path");
    const database = connect(path);
    try {
      const version = versionOf(database);
      if (version > migrations.length) {
        throw new Refusal(
          "file",
          t("{{path}} was saved by a newer version of Tamarack. Update Tamarack to open it.", { path }),
          "path",
        );
      }
      if (version < migrations.length) {
        if (!isCopy) takeFileSnapshot(path, "migrating");
        database.transaction(() => migrate(database, migrations)).immediate();
      }
      return storeOn(database);
    } catch (error) {
      database.close();
      throw error;
    }
  });
}

/** Makes a payroll in one transaction, never over an existing file. If `fill` fails, no file is left. */
export function createPayroll(givenPath: string, fill: (store: Store) => void): Store {
  const path = resolve(givenPath);
  return onFile(path, () => {
    closeSync(openSync(path, "wx"));
    let database: Database.Database | undefined;
    try {
      const connection = connect(path);
      database = connection;
      const store = storeOn(connection);
      store.write(() => {
        connection.pragma(`application_id = ${APPLICATION_ID}`);
        migrate(connection, MIGRATIONS);
        fill(store);
      });
      return store;
    } catch (error) {
      database?.close();
      rmSync(path, { force: true });
      throw error;
    }
  });
}

/** A second connection that cannot write, with temporary views and the functions that they call. */
export function openForReading(
  path: string,
  views: string,
  functions: Record<string, (value: unknown) => unknown>,
): Store {
  const database = new Database(path, { readonly: true, fileMustExist: true, timeout: WAIT_FOR_LOCK_MS });
  try {
    database.pragma("temp_store = MEMORY");
    for (const [name, work] of Object.entries(functions)) database.function(name, { deterministic: true }, work);
    database.exec(views);
    return storeOn(database);
  } catch (error) {
    database.close();
    throw error;
  }
}
