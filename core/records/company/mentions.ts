import type { Store } from "../../platform/store/store.ts";

/** Where the set-up is held as JSON. Quotes in users' text are escaped there, so a key and its value match only themselves. */
const SET_UP_JSON_COLUMNS = [
  ["employees", "details"],
  ["settings", "value"],
  ["records", "value"],
  ["overrides", "value"],
] as const;

const pair = (key: string, value: string): string => `"${key}":${JSON.stringify(value)}`;

export const isMentioned = (store: Store, key: string, value: string): boolean =>
  SET_UP_JSON_COLUMNS.some(
    ([table, column]) => store.get(`SELECT 1 FROM ${table} WHERE instr(${column}, ?)`, pair(key, value)) !== undefined,
  );

export function replaceMentions(store: Store, key: string, was: string, now: string): void {
  for (const [table, column] of SET_UP_JSON_COLUMNS) {
    const version = table === "overrides" ? "" : ", version = version + 1";
    store.run(
      `UPDATE ${table} SET ${column} = replace(${column}, ?, ?)${version} WHERE instr(${column}, ?)`,
      pair(key, was),
      pair(key, now),
      pair(key, was),
    );
  }
}

/** The number of some employee whose record has this value. */
export const employeeWith = (store: Store, key: string, value: string): string | undefined =>
  store.get<{ number: string }>("SELECT number FROM employees WHERE instr(details, ?)", pair(key, value))?.number;
