import type { Presence } from "../store/presence.ts";
import { presenceAt } from "../store/presence.ts";
import { discardEarlyCopy } from "../store/quick-snapshots.ts";
import type { Store } from "../store/store.ts";
import type { Guard, User } from "./command.ts";
import { type SignIn, tabSignIns } from "./sign-ins.ts";

/** An open payroll, and who is signed in to it. */
export interface PayrollSession {
  store: Store;
  presence: Presence;
  /**
   * The signed-in user, read afresh so that a change of privileges holds at once. Undefined if there is none, or they
   * were idle too long.
   */
  user(): User | undefined;
  setUser(id: string | undefined, password?: string): void;
  password(): string | undefined;
  /** Goes from serving one browser tab to another, each with its own sign-in. */
  changeTab(from: string, to: string): void;
  end(): void;
}

export function openSession(
  store: Store,
  guard: Guard,
  now: () => number,
  userId: string | undefined,
  asksWho: boolean,
): PayrollSession {
  const presence = presenceAt(store.path);
  const otherTabs = tabSignIns(store, guard, asksWho, now);
  let signedIn: SignIn = { id: userId, activeAt: now() };
  return {
    store,
    presence,
    user() {
      if (signedIn.id !== undefined && now() - signedIn.activeAt > guard.idleLimitMs(store))
        signedIn = { activeAt: now() };
      return signedIn.id === undefined ? undefined : guard.userOf(store, signedIn.id);
    },
    setUser(id, password = id === signedIn.id ? signedIn.password : undefined) {
      signedIn = { id, password, activeAt: now() };
    },
    password: () => signedIn.password,
    changeTab(from, to) {
      signedIn = otherTabs.swap(from, signedIn, to);
    },
    end() {
      discardEarlyCopy(store);
      presence.leave();
      store.close();
    },
  };
}
