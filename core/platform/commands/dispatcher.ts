import type { CalendarDate } from "../../values/dates.ts";
import { today } from "../../values/dates.ts";
import { validated } from "../../values/fields.ts";
import { PRIVILEGES } from "../../values/privileges.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { explainFileError, onFile } from "../store/file-errors.ts";
import { createPayroll, openPayroll } from "../store/payroll-file.ts";
import type { Store } from "../store/store.ts";
import { audited, writeAuditNote } from "./audit.ts";
import type { Command, Context, Guard, Outlet, Progress, SessionContext, User } from "./command.ts";
import { demand, perform } from "./perform.ts";
import type { Sitting } from "./sitting.ts";
import { sitAt } from "./sitting.ts";

export interface SessionOptions {
  /** With several users and no passwords, nobody is signed in until they say who they are. */
  asksWho?: boolean;
  settingsFile?: string;
  today?: () => CalendarDate;
  now?: () => number;
}

export interface Dispatcher {
  dispatch(name: string, input: unknown, progress?: Progress, outlet?: Outlet): Promise<unknown>;
  /** The open payroll's path. */
  path(): string | undefined;
  close(): void;
}

const FOUNDER: User = { id: "supervisor", privileges: new Set(PRIVILEGES), groupId: null };

/** The one way into the core: it validates, checks the privilege, opens the transaction and writes the audit entry. */
export function createDispatcher(
  table: Record<string, Command>,
  guard: Guard,
  options: SessionOptions = {},
): Dispatcher {
  const now = options.now ?? Date.now;
  let sitting: Sitting | undefined;

  function close(): void {
    sitting?.end();
    sitting = undefined;
  }

  function enter(store: Store): Store {
    let userId: string | undefined;
    try {
      userId = onFile(store.path, () => guard.presumedUser(store, options.asksWho ?? false));
    } catch (error) {
      store.close();
      throw error;
    }
    close();
    sitting = sitAt(store, guard, now, userId);
    return store;
  }

  function openSitting(): Sitting {
    if (!sitting) throw new Refusal("wrong-state", t("No payroll is open. Open one first."));
    return sitting;
  }

  function signedIn(): User {
    const user = openSitting().user();
    if (!user) throw new Refusal("signed-out", t("Sign in to this payroll first."));
    return user;
  }

  function dispatchNow(name: string, command: Command, input: unknown, progress: Progress, outlet?: Outlet): unknown {
    const shared = { today: (options.today ?? today)(), progress };
    const contextOf = (store: Store, user: User): Omit<Context, "record"> => ({
      ...shared,
      store,
      user,
      password: sitting?.password(),
      require: (privilege) => demand(user, privilege),
    });
    if (command.scope === "payroll") {
      const [{ store, admit }, user] = [openSitting(), signedIn()];
      demand(user, command.privilege);
      admit(user.id);
      return perform(guard, name, command, contextOf(store, user), validated(command.input, input), outlet);
    }

    let view: Store | undefined;
    const context: SessionContext = {
      ...shared,
      now: now(),
      settingsFile: options.settingsFile,
      get store() {
        const user = sitting?.user();
        if (!sitting || !user) return undefined;
        view ??= guard.viewOf(sitting.store, user);
        return view ?? sitting.store;
      },
      path: () => sitting?.store.path,
      openStore: () => openSitting().store,
      user: () => sitting?.user(),
      admit: (id, password) => openSitting().admit(id, password),
      require(privilege) {
        const user = signedIn();
        demand(user, privilege);
        return user;
      },
      write(work) {
        const { store } = openSitting();
        return store.write(() => audited(name, contextOf(store, signedIn()), work));
      },
      presence: () => sitting?.presence,
      create: (path, fill) => enter(createPayroll(path, (store) => audited(name, contextOf(store, FOUNDER), fill))),
      open: (path) => enter(openPayroll(path)),
      close,
    };
    try {
      return command.handle(context, validated(command.input, input));
    } finally {
      view?.close();
    }
  }

  async function dispatch(
    name: string,
    input: unknown,
    progress: Progress = () => {},
    outlet?: Outlet,
  ): Promise<unknown> {
    const command = Object.hasOwn(table, name) ? table[name] : undefined;
    if (!command) throw new Refusal("not-found", t("There is no command {{name}}.", { name }));
    try {
      return await dispatchNow(name, command, input ?? {}, progress, outlet);
    } catch (error) {
      // A wrong password has a field, and has been noted already.
      const user = error instanceof Refusal && error.code === "forbidden" && !error.field ? sitting?.user() : undefined;
      if (sitting && user) writeAuditNote(sitting.store, user.id, "access.refused", [{ subject: name }]);
      throw sitting ? explainFileError(error, sitting.store.path) : error;
    }
  }

  return { dispatch, path: () => sitting?.store.path, close };
}
