import type { Guard } from "../../platform/commands/command.ts";
import { allowedEmployees, restrictedStore, seesEverything } from "./restricted-store.ts";
import { findUser, isSupervisor, listUsers, passwordPolicy } from "./users.ts";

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
  allowedEmployees,
  restrictedStoreFor: (store, user) => (seesEverything(user) ? undefined : restrictedStore(store, user)),
};
