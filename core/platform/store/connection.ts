import Database from "better-sqlite3";
import { cipherKeyOf, type PayrollFile } from "./keys.ts";

const WAIT_FOR_LOCK_MS = 15_000;

export function connect({ path, key }: PayrollFile, { readonly = false } = {}): Database.Database {
  const database = new Database(path, { readonly, fileMustExist: true, timeout: WAIT_FOR_LOCK_MS });
  try {
    if (key) {
      database.pragma("cipher = 'chacha20'");
      database.pragma(`key = '${cipherKeyOf(key)}'`);
    }
    // SQLite's own temporary files are never encrypted.
    if (key || readonly) database.pragma("temp_store = MEMORY");
    database.pragma("foreign_keys = ON");
    // EXTRA also flushes the folder once the journal is deleted. A Mac's drive is flushed only with `fullfsync`.
    database.pragma("synchronous = EXTRA");
    database.pragma("fullfsync = ON");
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

export function withDatabase<T>(file: PayrollFile, work: (database: Database.Database) => T): T {
  const database = connect(file);
  try {
    return work(database);
  } finally {
    database.close();
  }
}
