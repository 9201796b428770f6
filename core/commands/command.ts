import { z } from "zod";
import type { Store } from "../store/store.ts";
import type { CalendarDate } from "../values/dates.ts";

export const PRIVILEGES = [
  "company.view",
  "company.change",
  "employees.view",
  "employees.change",
  "employees.delete",
  "hours.key",
  "pay.view",
  "runs.calculate",
  "runs.post",
  "totals.adjust",
  "remittances.record",
  "rates.change",
  "reports.run",
  "reports.define",
  "import",
  "export",
  "banking",
  "yearEnd",
  "verify",
] as const;
export type Privilege = (typeof PRIVILEGES)[number];

export interface User {
  id: string;
  privileges: ReadonlySet<Privilege>;
}

/** Tells how far long work has come, and throws if the user has cancelled it. */
export type Progress = (done: number, total: number) => void;

export interface Change {
  /** What changed, such as `employee 007`. */
  subject: string;
  before?: object;
  after?: object;
}

/** What a command on an open payroll works with. */
export interface Context {
  store: Store;
  today: CalendarDate;
  progress: Progress;
  /** Adds old and new values to this command's audit entry. */
  record(change: Change): void;
}

/** What a command that needs no payroll, or opens one, works with. */
export interface SessionContext {
  store: Store | undefined;
  today: CalendarDate;
  progress: Progress;
  /** Makes a payroll, audits its making, and opens it. */
  create(path: string, fill: (context: Context) => void): Store;
  open(path: string): Store;
  close(): void;
}

export interface PayrollCommand<Schema extends z.ZodType, Result, Output> {
  scope: "payroll";
  input: Schema;
  privilege: Privilege;
  /**
   * An `edit` makes a calculated run stale. A `write` is for changes that cannot alter anyone's pay. What a `rehearse`
   * changes is undone.
   */
  effect: "read" | "rehearse" | "write" | "edit";
  /** Runs inside the transaction. */
  handle(context: Context, input: z.output<Schema>): Result;
  /** Runs after it, so that slow work such as drawing a PDF holds no lock. */
  finish?(result: Result, progress: Progress): Promise<Output>;
}

export interface SessionCommand<Schema extends z.ZodType, Output> {
  scope: "session";
  input: Schema;
  handle(context: SessionContext, input: z.output<Schema>): Output;
}

export type Command = PayrollCommand<z.ZodType, unknown, unknown> | SessionCommand<z.ZodType, unknown>;

export const command = <Schema extends z.ZodType, Result, Output = Result>(
  definition: Omit<PayrollCommand<Schema, Result, Output>, "scope">,
): PayrollCommand<Schema, Result, Output> => ({ scope: "payroll", ...definition });

/** A command that takes nothing and reads one thing. */
export const reading = <Result>(privilege: Privilege, read: (store: Store) => Result) =>
  command({ input: z.strictObject({}), privilege, effect: "read", handle: ({ store }) => read(store) });

export const sessionCommand = <Schema extends z.ZodType, Output>(
  definition: Omit<SessionCommand<Schema, Output>, "scope">,
): SessionCommand<Schema, Output> => ({ scope: "session", ...definition });

/** A file for the host to save or show. */
export interface OutputFile {
  fileName: string;
  mediaType: string;
  base64: string;
}

export const outputFile = (fileName: string, mediaType: string, content: Buffer): OutputFile => ({
  fileName,
  mediaType,
  base64: content.toString("base64"),
});
