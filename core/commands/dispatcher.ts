import { explainFileError } from "../store/file-errors.ts";
import { createPayroll, openPayroll } from "../store/payroll-file.ts";
import type { Store } from "../store/store.ts";
import { type CalendarDate, today } from "../values/dates.ts";
import { validated } from "../values/fields.ts";
import { Refusal } from "../values/refusal.ts";
import { t } from "../values/translate.ts";
import { writeAuditEntry } from "./audit.ts";
import {
  type Change,
  type Command,
  type Context,
  PRIVILEGES,
  type Progress,
  type SessionContext,
  type User,
} from "./command.ts";

export interface SessionOptions {
  user?: User;
  today?: () => CalendarDate;
}

export interface Dispatcher {
  dispatch(name: string, input: unknown, progress?: Progress): Promise<unknown>;
  /** The open payroll's path. */
  path(): string | undefined;
  close(): void;
}

const SUPERVISOR: User = { id: "supervisor", privileges: new Set(PRIVILEGES) };

/** The one way into the core: it validates, checks the privilege, opens the transaction and writes the audit entry. */
export function createDispatcher(table: Record<string, Command>, options: SessionOptions = {}): Dispatcher {
  const user = options.user ?? SUPERVISOR;
  let current: Store | undefined;

  function use<Next extends Store | undefined>(next: Next): Next {
    current?.close();
    current = next;
    return next;
  }

  function audited<T>(name: string, context: Omit<Context, "record">, work: (context: Context) => T): T {
    const changes: Change[] = [];
    const result = work({ ...context, record: (change) => changes.push(change) });
    writeAuditEntry(context.store, user.id, name, changes);
    return result;
  }

  async function dispatch(name: string, input: unknown, progress: Progress = () => {}): Promise<unknown> {
    const command = Object.hasOwn(table, name) ? table[name] : undefined;
    if (!command) throw new Refusal("not-found", t("There is no command {{name}}.", { name }));
    const shared = { today: (options.today ?? today)(), progress };

    if (command.scope === "session") {
      const context: SessionContext = {
        ...shared,
        store: current,
        create: (path, fill) => use(createPayroll(path, (store) => audited(name, { ...shared, store }, fill))),
        open: (path) => use(openPayroll(path)),
        close: () => use(undefined),
      };
      return command.handle(context, validated(command.input, input ?? {}));
    }

    const store = current;
    if (!store) throw new Refusal("wrong-state", t("No payroll is open. Open one first."));
    if (!user.privileges.has(command.privilege)) {
      throw new Refusal(
        "forbidden",
        t("You do not have the privilege {{privilege}}. Ask your supervisor.", { privilege: command.privilege }),
      );
    }
    const parsed = validated(command.input, input ?? {});
    const change = (context: Context): unknown => {
      if (command.effect === "edit") store.run("UPDATE runs SET status = 'stale' WHERE status = 'calculated'");
      return command.handle(context, parsed);
    };
    try {
      const result =
        command.effect === "read" || command.effect === "rehearse"
          ? store[command.effect](() => command.handle({ ...shared, store, record: () => {} }, parsed))
          : store.write(() => audited(name, { ...shared, store }, change));
      return command.finish ? await command.finish(result, progress) : result;
    } catch (error) {
      throw explainFileError(error, store.path);
    }
  }

  return { dispatch, path: () => current?.path, close: () => void use(undefined) };
}
