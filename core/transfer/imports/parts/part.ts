import { createHash } from "node:crypto";
import type { Context } from "../../../platform/commands/command.ts";
import type { Run } from "../../../processing/payments/run.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import type { Problem } from "../../../values/refusal.ts";
import { t } from "../../../values/translate.ts";
import type { Catalogue } from "../fields/catalogue.ts";
import type { Fields } from "../fields/field.ts";
import type { Layout } from "../layout.ts";
import type { Row } from "../rows.ts";
import { refuseCell } from "../rows.ts";
import type { Source } from "../source.ts";

/** One line of the preview. */
export interface ShownChange {
  line: number;
  employee: string;
  name: string;
  what: string;
  before: string;
  after: string;
}

export interface Counts {
  added: number;
  changed: number;
  /** Lines for which the employee already had others of the same earning. */
  overlapping: number;
}

/** One try at loading a file's rows. */
export interface Pass {
  context: Context;
  layout: Layout;
  catalogue: Catalogue;
  sources: readonly Source[];
  importId: number;
  fileName: string;
  /** The date of opening balances, if the user gave one. */
  date: CalendarDate | undefined;
  /** The user means a file that was loaded before to count again. */
  again: boolean;
  rowCount: number;
  counts: Counts;
  /** Counts a row, once however many things it changes. */
  count(line: number, as?: "added" | "changed"): void;
  warn(message: string): void;
  /** Leaves out the usual warning for a file that was loaded before. */
  repeatIsExplained(): void;
  show(line: number, employee: Employee, changes: () => [what: string, before: string, after: string][]): void;
  reject(line: number, problem: Problem): void;
}

/** What a part has left behind for the history. */
export interface Saved {
  digest?: string;
  run?: Run;
}

/** Loads the fields of one sort, such as hours or totals. */
export interface Part {
  take(row: Row, employee: Employee): void;
  /** Rejects what only all of an employee's rows together can show to be wrong. */
  check?(): void;
  save(): Saved;
}

export const usesAny = ({ sources }: Pick<Pass, "sources">, ...groups: Fields[]): boolean =>
  sources.some(({ key }) => groups.some((fields) => Object.hasOwn(fields, key)));

/** The reason of the run that an import posts. */
export const importReason = ({ fileName }: Pass): string =>
  fileName ? t("Imported from {{file}}", { file: fileName }).slice(0, 200) : t("Imported from a file");

export const given = <T extends object>(values: T): Partial<T> =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;

export const digestOf = (items: readonly unknown[]): string =>
  createHash("sha256")
    .update(
      items
        .map((item) => JSON.stringify(item))
        .sort()
        .join(),
    )
    .digest("hex");

export type ChangedPart = "details" | "lines" | "overrides" | "totals";

/** Records what the import first found for an employee, and what it last made of it. */
export function recordForUndo(
  { context, importId }: Pass,
  employeeId: number,
  part: ChangedPart,
  found: unknown = null,
  made: unknown = null,
): void {
  const sql = "INSERT INTO importChanges VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET made = excluded.made";
  context.store.run(sql, importId, employeeId, part, JSON.stringify(found), JSON.stringify(made));
}

/** Refuses a row that says again what an earlier one did. */
export function repeatGuard(): (row: Row, key: string, at: string) => void {
  const lines = new Map<string, number>();
  return (row, key, at) => {
    const line = lines.get(key);
    if (line !== undefined)
      refuseCell(row, at, t("Line {{line}} has the same for this employee. Keep one of the two.", { line }));
    lines.set(key, row.line);
  };
}
