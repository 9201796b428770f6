import type { Presence } from "../store/presence.ts";
import { presenceAt } from "../store/presence.ts";
import type { Store } from "../store/store.ts";
import type { Guard, User } from "./command.ts";

/** An open payroll, and who is at it. */
export interface Sitting {
  store: Store;
  presence: Presence;
  /** Read afresh, so that a change of privileges holds at once. Undefined if nobody is signed in, or they were idle too long. */
  user(): User | undefined;
  admit(id: string | undefined): void;
  end(): void;
}

export function sitAt(store: Store, guard: Guard, now: () => number, userId: string | undefined): Sitting {
  const presence = presenceAt(store.path);
  let signedIn = { id: userId, activeAt: now() };
  return {
    store,
    presence,
    user() {
      if (signedIn.id !== undefined && now() - signedIn.activeAt > guard.idleLimitMs(store)) signedIn.id = undefined;
      return signedIn.id === undefined ? undefined : guard.userOf(store, signedIn.id);
    },
    admit(id) {
      signedIn = { id, activeAt: now() };
    },
    end() {
      presence.leave();
      store.close();
    },
  };
}
