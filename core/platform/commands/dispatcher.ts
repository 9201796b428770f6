import type { CalendarDate } from "../../values/dates.ts";
import { today } from "../../values/dates.ts";
import { validated } from "../../values/fields.ts";
import { PRIVILEGES } from "../../values/privileges.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import { explainFileError, onFile } from "../store/file-errors.ts";
import { createPayroll, openPayroll } from "../store/payroll-file.ts";
import type { Store } from "../store/store.ts";
import { audited, writeAuditNote } from "./audit.ts";
import { createChangeLog, type Watched } from "./change-log.ts";
import type { ChunkWriter, Command, Context, Guard, Progress, SessionContext, User } from "./command.ts";
import { perform, requirePrivilege } from "./perform.ts";
import type { PayrollSession } from "./session.ts";
import { openSession } from "./session.ts";
import { NO_TAB } from "./sign-ins.ts";

export interface SessionOptions {
  /** With several users and no passwords, nobody is signed in until they say who they are. */
  asksWho?: boolean;
  settingsFile?: string;
  /** Hears the warnings of each command that succeeds. */
  onWarning?(warning: Warning): void;
  /** The settings of a host that reads the list of payrolls and never adds to it. */
  listFile?: string;
  today?: () => CalendarDate;
  now?: () => number;
}

export interface Dispatcher {
  dispatch(name: string, input: unknown, progress?: Progress, writeChunk?: ChunkWriter): Promise<unknown>;
  /** The same, with what the command read and what has changed so far. Only commands sent this way are in that record. */
  dispatchWatched(...command: Parameters<Dispatcher["dispatch"]>): Promise<Watched>;
  /** Says which browser tab the commands that follow come from. */
  serveTab(tab?: string): void;
  /** The open payroll's path. */
  path(): string | undefined;
  close(): void;
}

const FIRST_SUPERVISOR: User = { id: "supervisor", privileges: new Set(PRIVILEGES), groupId: null };

/** The one way into the core: it validates, checks the privilege, opens the transaction and writes the audit entry. */
export function createDispatcher(
  table: Record<string, Command>,
  guard: Guard,
  options: SessionOptions = {},
): Dispatcher {
  const now = options.now ?? Date.now;
  let session: PayrollSession | undefined;

  let tab = NO_TAB;

  function serveTab(next: string = NO_TAB): void {
    if (session && next !== tab) {
      try {
        session.changeTab(tab, next);
      } catch {
        // The file cannot be read just now. The tab must not inherit a sign-in, and must still be able to close it.
        session.setUser(undefined);
      }
    }
    tab = next;
  }

  function close(): void {
    session?.end();
    session = undefined;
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
    session = openSession(store, guard, now, userId, options.asksWho ?? false);
    return store;
  }

  function currentSession(): PayrollSession {
    if (!session) throw new Refusal("wrong-state", t("No payroll is open. Open one first."));
    return session;
  }

  function commandNamed(name: string): Command {
    const command = Object.hasOwn(table, name) ? table[name] : undefined;
    if (!command) throw new Refusal("not-found", t("There is no command {{name}}.", { name }));
    return command;
  }

  function signedIn(): User {
    const user = currentSession().user();
    if (!user) throw new Refusal("signed-out", t("Sign in to this payroll first."));
    return user;
  }

  async function warningsOf(name: string, input: unknown): Promise<Warning[]> {
    const command = commandNamed(name);
    if (command.scope !== "payroll" || !command.warns)
      throw new Refusal("invalid", t("The command {{name}} has no warnings to preview.", { name }), "name");
    const warnings: Warning[] = [];
    await dispatchNow(name, { ...command, effect: "dry-run" }, input, {
      progress: () => {},
      warn: (each) => warnings.push(each),
    });
    return warnings;
  }

  function dispatchNow(
    name: string,
    command: Command,
    input: unknown,
    listeners: Pick<Context, "progress" | "warn">,
    writeChunk?: ChunkWriter,
  ): unknown {
    const shared = { today: (options.today ?? today)(), ...listeners };
    const contextOf = (store: Store, user: User): Omit<Context, "record"> => ({
      ...shared,
      store,
      user,
      password: session?.password(),
      listFile: options.listFile ?? options.settingsFile,
      require: (privilege) => requirePrivilege(user, privilege),
    });
    if (command.scope === "payroll") {
      const [{ store, setUser }, user] = [currentSession(), signedIn()];
      requirePrivilege(user, command.privilege);
      setUser(user.id);
      return perform(guard, name, command, contextOf(store, user), validated(command.input, input), writeChunk);
    }

    let view: Store | undefined;
    const context: SessionContext = {
      ...shared,
      now: now(),
      settingsFile: options.settingsFile,
      get store() {
        const user = session?.user();
        if (!session || !user) return undefined;
        view ??= guard.restrictedStoreFor(session.store, user);
        return view ?? session.store;
      },
      path: () => session?.store.path,
      openStore: () => currentSession().store,
      user: () => session?.user(),
      setUser: (id, password) => currentSession().setUser(id, password),
      require(privilege) {
        const user = signedIn();
        requirePrivilege(user, privilege);
        return user;
      },
      write(work) {
        const { store } = currentSession();
        return store.write(() => audited(name, contextOf(store, signedIn()), work));
      },
      warningsOf,
      presence: () => session?.presence,
      create: (path, fill) =>
        enter(createPayroll(path, (store) => audited(name, contextOf(store, FIRST_SUPERVISOR), fill))),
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
    writeChunk?: ChunkWriter,
  ): Promise<unknown> {
    const command = commandNamed(name);
    try {
      const warnings: Warning[] = [];
      const warn = (warning: Warning): void => void warnings.push(warning);
      const result = await dispatchNow(name, command, input ?? {}, { progress, warn }, writeChunk);
      if (command.scope === "session" || command.effect !== "dry-run")
        for (const each of warnings) options.onWarning?.(each);
      return result;
    } catch (error) {
      // A wrong password has a field, and has been noted already.
      const user = error instanceof Refusal && error.code === "forbidden" && !error.field ? session?.user() : undefined;
      if (session && user) writeAuditNote(session.store, user.id, "access.refused", [{ subject: name }]);
      throw session ? explainFileError(error, session.store.path) : error;
    }
  }

  // SQLite's data version changes when another connection writes to the file.
  const watch = createChangeLog(() => `${(options.today ?? today)()} ${session?.store.value("PRAGMA data_version")}`);
  const dispatchWatched: Dispatcher["dispatchWatched"] = async (name, ...rest) =>
    watch(commandNamed(name), () => dispatch(name, ...rest));

  return { dispatch, dispatchWatched, serveTab, path: () => session?.store.path, close };
}
