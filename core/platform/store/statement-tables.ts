import type Database from "better-sqlite3";

export interface StatementTables {
  /** Every table that it opens, those that it writes included. */
  read: string[];
  written: string[];
}

interface Step {
  opcode: string;
  p1: number;
  p2: number;
  p3: number;
}

const ON_ROWS = /^\s*(SELECT|WITH|INSERT|REPLACE|UPDATE|DELETE)\b/i;
const NOT_SQL = /'[^']*'|"[^"]*"|--.*/g;
const MAIN_FILE = 0;

/** The page at which the table or index that a step uses begins. */
function pageOf({ opcode, p1, p2, p3 }: Step): number | undefined {
  if (["OpenRead", "ReopenIdx", "OpenWrite"].includes(opcode) && p3 === MAIN_FILE) return p2;
  return opcode === "Clear" && p2 === MAIN_FILE ? p1 : undefined;
}

/**
 * The tables that a statement uses, from the program that SQLite compiles it to. So those behind a view, a trigger or a
 * foreign key are among them. Undefined if it cannot be told.
 */
export function tablesOf(database: Database.Database, sql: string): StatementTables | undefined {
  if (!ON_ROWS.test(sql)) return undefined;
  try {
    // Read each time, since restoring a backup moves the tables.
    const pages = database.prepare("SELECT rootpage, tbl_name FROM main.sqlite_schema").raw().all();
    const tableAt = new Map(pages as [number | undefined, string][]);
    const blanks = sql.replace(NOT_SQL, "").match(/\?/g) ?? [];
    const steps = database.prepare(`EXPLAIN ${sql}`).all(blanks.map(() => null)) as Step[];
    const usedBy = (some: Step[]): string[] => [...new Set(some.flatMap((step) => tableAt.get(pageOf(step)) ?? []))];
    return {
      read: usedBy(steps),
      written: usedBy(steps.filter(({ opcode }) => opcode === "OpenWrite" || opcode === "Clear")),
    };
  } catch {
    return undefined;
  }
}
