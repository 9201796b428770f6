import { isDeepStrictEqual } from "node:util";
import { othersChanges } from "./change-watch.ts";
import type { Store } from "./store.ts";
import { currentWatcher } from "./watcher.ts";

/** Where a payroll stands, as one connection sees it. If none of these has moved, nor has the file. */
export interface Standing {
  othersChanges: number;
  /** Rows that this connection has changed, even if that was undone. */
  ownChanges: number;
  lastAuditId: number;
}

export const standingOf = (store: Store): Standing =>
  store.read(() => ({
    lastAuditId: store.value("SELECT coalesce(max(id), 0) FROM audit"),
    othersChanges: othersChanges(store),
    ownChanges: store.value("SELECT total_changes()"),
  }));

/** Whether nothing has changed, or only entries have been added to the audit trail, as printing a report does. */
export function isOnlyAuditedSince(store: Store, before: Standing): boolean {
  const now = standingOf(store);
  return (
    now.othersChanges === before.othersChanges &&
    now.ownChanges - before.ownChanges === now.lastAuditId - before.lastAuditId
  );
}

/**
 * Keeps the last answer to a costly question for each connection, until the payroll changes. `question` must hold all
 * else that the answer depends on.
 */
export function keptUntilChanged<Answer>(): (store: Store, question: unknown, work: () => Answer) => Answer {
  const kept = new WeakMap<Store, { standing: Standing; question: unknown; answer: Answer }>();
  return (store, question, work) => {
    // A kept answer reads no table, so the window must ask again after any change.
    currentWatcher()?.read(undefined);
    const last = kept.get(store);
    if (last && isDeepStrictEqual(last.question, question) && isOnlyAuditedSince(store, last.standing))
      return last.answer;
    const fresh = { standing: standingOf(store), question, answer: work() };
    kept.set(store, fresh);
    return fresh.answer;
  };
}
