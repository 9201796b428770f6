import type { z } from "zod";
import type { Store } from "./store.ts";
import { readJson } from "./stored-json.ts";
import { checkVersion } from "./versions.ts";

/** Something that a payroll has only one of, such as the company. Undefined until it has been saved. */
export function readSetting<Schema extends z.ZodType<object>>(
  store: Store,
  name: string,
  schema: Schema,
): (z.output<Schema> & { version: number }) | undefined {
  const row = store.get<{ value: string; version: number }>("SELECT value, version FROM settings WHERE name = ?", name);
  return row && { ...readJson(schema, row.value), version: row.version };
}

/** How many times a setting has been saved. */
export const settingVersion = (store: Store, name: string): number =>
  store.value("SELECT coalesce(max(version), 0) FROM settings WHERE name = ?", name);

/** Saves a setting. `version` is the one that was read, or 0 for a setting that did not exist. */
export function writeSetting(store: Store, name: string, { version = 0, ...value }: { version?: number }): void {
  checkVersion(settingVersion(store, name), version);
  store.run("REPLACE INTO settings (name, value, version) VALUES (?, ?, ?)", name, JSON.stringify(value), version + 1);
}
