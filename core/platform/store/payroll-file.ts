import { closeSync, openSync } from "node:fs";
import { resolve } from "node:path";
import type Database from "better-sqlite3";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { connect } from "./connection.ts";
import { checkFileName, onFile } from "./file-errors.ts";
import { holdingKey, withHeldKey } from "./keyring.ts";
import type { PayrollFile } from "./keys.ts";
import { MIGRATIONS } from "./migrations.ts";
import { removeFile } from "./retry.ts";
import { APPLICATION_ID, isPayroll } from "./signature.ts";
import { takeFileSnapshot } from "./snapshots.ts";
import { type Store, storeOn } from "./store.ts";

const versionOf = (database: Database.Database): number => database.pragma("user_version", { simple: true }) as number;

function migrate(database: Database.Database, migrations: readonly string[]): void {
  for (const migration of migrations.slice(versionOf(database))) database.exec(migration);
  database.pragma(`user_version = ${migrations.length}`);
}

function openMigrated(file: PayrollFile, migrations: readonly string[], beforeMigrating: () => void): Store {
  const database = connect(file);
  try {
    const version = versionOf(database);
    if (version > migrations.length) {
      throw new Refusal(
        "file",
        t("{{path}} was saved by a newer version of Tamarack. Update Tamarack to open it.", { path: file.path }),
        "path",
      );
    }
    if (version < migrations.length) {
      beforeMigrating();
      database.transaction(() => migrate(database, migrations)).immediate();
    }
    return storeOn(database, file.key);
  } catch (error) {
    database.close();
    throw error;
  }
}

/** Opens a payroll, and migrates it after a snapshot if it is older. The key of an encrypted one must be held. */
export function openPayroll(givenPath: string, migrations: readonly string[] = MIGRATIONS): Store {
  const path = resolve(givenPath);
  return onFile(path, () => {
    if (!isPayroll(path))
      throw new Refusal("file", t("{{path}} is not a Tamarack payroll. Choose a .payroll file.", { path }), "path");
    return openMigrated(withHeldKey(path), migrations, () => takeFileSnapshot(path, "migrating"));
  });
}

/** Changes a copy that we are making. It is migrated with no snapshot. */
export function amendCopy<T>(copy: PayrollFile, work: (store: Store) => T): T {
  const store = onFile(copy.path, () => openMigrated(copy, MIGRATIONS, () => {}));
  try {
    return store.write(() => work(store));
  } finally {
    store.close();
  }
}

/** Reads a payroll as it is, in whichever format, changing nothing. */
export function readPayroll<T>(file: PayrollFile, work: (store: Store) => T): T {
  const store = holdingKey(file, (path) => openForReading(path, "", {}));
  try {
    return work(store);
  } finally {
    store.close();
  }
}

/** Makes a payroll in one transaction, never over an existing file. If `fill` fails, no file is left. */
export function createPayroll(givenPath: string, fill: (store: Store) => void): Store {
  const path = resolve(givenPath);
  return onFile(path, () => {
    checkFileName(path);
    closeSync(openSync(path, "wx"));
    const file = withHeldKey(path);
    let opened: Store | undefined;
    try {
      const connection = connect(file);
      const store = storeOn(connection, file.key);
      opened = store;
      store.write(() => {
        connection.pragma(`application_id = ${APPLICATION_ID}`);
        migrate(connection, MIGRATIONS);
        fill(store);
      });
      return store;
    } catch (error) {
      opened?.close();
      removeFile(path);
      throw error;
    }
  });
}

/** A second connection that cannot write, with temporary views and the functions that they call. */
export function openForReading(
  path: string,
  views: string,
  functions: Record<string, (...values: unknown[]) => unknown>,
): Store {
  const file = withHeldKey(path);
  const database = connect(file, { readonly: true });
  try {
    for (const [name, work] of Object.entries(functions)) database.function(name, { deterministic: true }, work);
    database.exec(views);
    return storeOn(database, file.key);
  } catch (error) {
    database.close();
    throw error;
  }
}
