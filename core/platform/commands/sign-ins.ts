import type { Store } from "../store/store.ts";
import type { Guard } from "./command.ts";

/** Who is signed in at one browser tab. */
export interface SignIn {
  id?: string;
  password?: string;
  activeAt: number;
}

/** The tab of a host that has only one, and of every script. */
export const NO_TAB = "";
const MOST_TABS = 200;

/** Keeps the sign-ins of the tabs that are not being served at this moment. */
export function tabSignIns(store: Store, guard: Guard, asksWho: boolean, now: () => number) {
  const waiting = new Map<string, SignIn & { hadPasswords: boolean }>();
  const hasPasswords = (): boolean => guard.presumedUser(store, false) === undefined;
  return {
    /** Sets one tab's sign-in aside, and gives the next tab's. */
    swap(from: string, signIn: SignIn, to: string): SignIn {
      const hadPasswords = hasPasswords();
      const next = waiting.get(to);
      waiting.delete(to);
      waiting.set(from, { ...signIn, hadPasswords });
      if (waiting.size > MOST_TABS) waiting.delete([...waiting.keys()].find((tab) => tab !== NO_TAB) ?? NO_TAB);
      // Turning passwords on signs out every other tab, since none of them gave one.
      if (next && (next.hadPasswords || !hadPasswords)) return next;
      return { id: guard.presumedUser(store, asksWho), activeAt: now() };
    },
  };
}
