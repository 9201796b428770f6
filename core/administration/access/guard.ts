import type { Guard } from "../../platform/commands/command.ts";
import { findUser, isSupervisor, listUsers, passwordPolicy } from "./users.ts";
import { reachOf, seesEverything, veiledStore } from "./veil.ts";

/** How the dispatcher learns who someone is and what they may see. */
export const GUARD: Guard = {
  userOf(store, id) {
    const user = findUser(store, id);
    return user && { id: user.id, groupId: user.groupId, privileges: new Set(user.privileges) };
  },

  presumedUser(store, asksWho) {
    const users = listUsers(store);
    return passwordPolicy(store) || (asksWho && users.length > 1) ? undefined : users.find(isSupervisor)?.id;
  },

  idleLimitMs: (store) => (passwordPolicy(store)?.idleMinutes || Infinity) * 60_000,
  reachOf,
  viewOf: (store, user) => (seesEverything(user) ? undefined : veiledStore(store, user)),
};
