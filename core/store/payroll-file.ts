import { closeSync, existsSync, openSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import Database from "better-sqlite3";
import { Refusal } from "../values/refusal.ts";
import { t } from "../values/translate.ts";
import { onFile } from "./file-errors.ts";
import { MIGRATIONS } from "./migrations.ts";
import { APPLICATION_ID, isPayroll } from "./signature.ts";
import { type Store, storeOn } from "./store.ts";

const WAIT_FOR_LOCK_MS = 15_000;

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

function backUpBeforeMigrating(database: Database.Database): void {
  const stem = `${database.name}.format-${versionOf(database)}`;
  let copy = `${stem}.backup`;
  for (let attempt = 2; existsSync(copy); attempt += 1) copy = `${stem}-${attempt}.backup`;
  closeSync(openSync(copy, "wx"));
  database.prepare("VACUUM INTO ?").run(copy);
}

export function openPayroll(givenPath: string, migrations: readonly string[] = MIGRATIONS): Store {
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
        backUpBeforeMigrating(database);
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
