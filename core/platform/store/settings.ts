import type { Store } from "./store.ts";
import { checkVersion } from "./versions.ts";

/** A record of which a payroll has only one, such as the company or the bank profile. */
export function readSetting<T>(store: Store, name: string): (T & { version: number }) | undefined {
  const row = store.get<{ value: string; version: number }>("SELECT value, version FROM settings WHERE name = ?", name);
  return row && { ...(JSON.parse(row.value) as T), version: row.version };
}

/** `version` is the one that was read, or 0 for a setting that did not exist. */
export function writeSetting(store: Store, name: string, { version = 0, ...value }: { version?: number }): void {
  checkVersion(readSetting(store, name)?.version ?? 0, version);
  store.run("REPLACE INTO settings (name, value, version) VALUES (?, ?, ?)", name, JSON.stringify(value), version + 1);
}
