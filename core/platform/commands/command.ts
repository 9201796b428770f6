import { z } from "zod";
import type { CalendarDate } from "../../values/dates.ts";
import type { Privilege } from "../../values/privileges.ts";
import type { Warning } from "../../values/warnings.ts";
import type { Presence } from "../store/presence.ts";
import type { SnapshotReason } from "../store/snapshots.ts";
import type { Store } from "../store/store.ts";

export interface User {
  id: string;
  privileges: ReadonlySet<Privilege>;
  /** The group of employees to which they are confined. */
  groupId: number | null;
}

/** What the dispatcher asks about users, which are a feature like any other. */
export interface Guard {
  userOf(store: Store, id: string): User | undefined;
  /** Who is signed in on opening, if nobody need be asked. */
  presumedUser(store: Store, asksWho: boolean): string | undefined;
  idleLimitMs(store: Store): number;
  /** The employees whom the user may see and change. Undefined is everyone. */
  allowedEmployees(store: Store, user: User): Set<number> | undefined;
  /** A connection that shows only what the user may see, to be closed after use. Undefined if they may see all. */
  restrictedStoreFor(store: Store, user: User): Store | undefined;
}

/** Tells how far long work has come, and throws if the user has cancelled it. */
export type Progress = (done: number, total: number) => void;

/**
 * Takes the start of a long file piece by piece, as it is made; the command's result then holds only the rest.
 * A piece is a multiple of three bytes, so that pieces in base 64 can be joined as they are.
 */
export type ChunkWriter = (piece: Buffer) => void;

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
  user: User;
  /** What they signed in with, for a command that must open another payroll as them. */
  password: string | undefined;
  /** The file that holds this person's list of payrolls, where the host knows of one. */
  listFile?: string;
  /** Refuses unless the user has this privilege too. */
  require(privilege: Privilege): void;
  /** Adds old and new values to this command's audit entry. */
  record(change: Change): void;
  /** Says that something is accepted but unlikely. The user hears of it only if the command succeeds. */
  warn(warning: Warning): void;
}

/** What a command that needs no payroll, or opens one, works with. */
export interface SessionContext {
  /** The open payroll as the signed-in user may see it. Undefined if nobody is signed in. */
  store: Store | undefined;
  today: CalendarDate;
  now: number;
  progress: Progress;
  /** The file of this person's own settings, where the host keeps one. */
  settingsFile: string | undefined;
  path(): string | undefined;
  /** The open payroll, whoever is or is not signed in. */
  openStore(): Store;
  user(): User | undefined;
  /** Signs someone in, or out. */
  setUser(id: string | undefined, password?: string): void;
  require(privilege: Privilege): User;
  /** An audited transaction of the user who is signed in. */
  write<T>(work: (context: Context) => T): T;
  /** Tries a command that can warn, undoes it, and gives its warnings. */
  warningsOf(name: string, input: unknown): Promise<Warning[]>;
  presence(): Presence | undefined;
  /** Makes a payroll, audits its making, and opens it. */
  create(path: string, fill: (context: Context) => void): Store;
  open(path: string): Store;
  close(): void;
}

export interface PayrollCommand<Schema extends z.ZodType, Result, Output> {
  scope: "payroll";
  input: Schema;
  /** The privilege that it needs. Of a list, any one will do. */
  privilege: Privilege | readonly Privilege[];
  /**
   * What the command does to the payroll. `read` sees only what the user may; `output` is a read that is audited.
   * `change-pay` makes a calculated run stale; `change-other` is for changes that cannot alter anyone's pay. What a
   * `dry-run` changes is undone.
   */
  effect: "read" | "output" | "dry-run" | "change-pay" | "change-other";
  /** Takes a copy of the payroll just before, for this reason. */
  snapshot?: SnapshotReason;
  /** It can warn, and changes nothing outside the payroll, so that it can be tried first to see its warnings. */
  warns?: true;
  /** The employees whom a change is about. Without this, someone who is confined to a group cannot make it. */
  affectedEmployees?(input: z.output<Schema>, store: Store): number[];
  /** Does the work, inside the transaction. */
  handle(context: Context, input: z.output<Schema>): Result;
  /** Finishes the result after the transaction, so that slow work such as drawing a PDF holds no lock. */
  finish?(result: Result, progress: Progress, writeChunk?: ChunkWriter): Promise<Output>;
}

export interface SessionCommand<Schema extends z.ZodType, Output> {
  scope: "session";
  input: Schema;
  /** It changes nothing that another command gives. Without this, a window reads everything again after it. */
  onlyReads?: true;
  handle(context: SessionContext, input: z.output<Schema>): Output;
}

export type Command = PayrollCommand<z.ZodType, unknown, unknown> | SessionCommand<z.ZodType, unknown>;

export const command = <Schema extends z.ZodType, Result, Output = Result>(
  definition: Omit<PayrollCommand<Schema, Result, Output>, "scope">,
): PayrollCommand<Schema, Result, Output> => ({ scope: "payroll", ...definition });

/** A command that takes nothing and reads one thing. */
export const reading = <Result>(privilege: Privilege | readonly Privilege[], read: (store: Store) => Result) =>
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
