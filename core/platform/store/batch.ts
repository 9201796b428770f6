import type { Row, Store } from "./store.ts";

/** How many rows one statement inserts. A longer statement is no faster. */
const ROWS_AT_A_TIME = 40;

/** Rows on their way into a table. The last few are not there until `flush`. */
export interface Batch {
  add(...values: Row[string][]): void;
  flush(): void;
}

/** Inserts many rows to a statement, since a call into SQLite costs about as much as a row does. */
export function batchInto(store: Store, table: string, columns: string): Batch {
  const row = `(${columns.replace(/\w+/g, "?")})`;
  const insertOf = (rows: number) =>
    store.statement(`INSERT INTO ${table} (${columns}) VALUES ${Array(rows).fill(row).join()}`);
  const [one, many] = [insertOf(1), insertOf(ROWS_AT_A_TIME)];
  const width = columns.split(",").length;
  const waiting: Row[string][] = Array(width * ROWS_AT_A_TIME).fill(null);
  let filled = 0;
  return {
    add(...values) {
      for (const value of values) waiting[filled++] = value;
      if (filled < waiting.length) return;
      many.run(...waiting);
      filled = 0;
    },
    flush() {
      for (let at = 0; at < filled; at += width) one.run(...waiting.slice(at, at + width));
      filled = 0;
    },
  };
}
