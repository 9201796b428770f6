import type { Store } from "../store/store.ts";
import { lastPostedOrder } from "./run-digests.ts";

// Set-up that posted pay depends on is copied just before it changes, so that the past is never worked from today's.
// A moment in the past is a run's `postedOrder`. Where there is no copy, nothing has changed since.

export type PastSubject = "codes" | "earningsTable" | "groups" | "employee";

export interface PastCopy {
  /** It held for the runs posted up to this one. */
  throughOrder: number;
  json: string;
}

/** Keeps something that is about to change. Of several changes between two runs, only the first makes a copy. */
export function keepPastCopy(store: Store, subject: PastSubject, value: unknown, employeeId = 0): void {
  const order = lastPostedOrder(store);
  if (order > 0)
    store.run("INSERT OR IGNORE INTO pastSetUp VALUES (?, ?, ?, ?)", subject, employeeId, order, JSON.stringify(value));
}

/** The copies of something, oldest first. */
export const pastCopies = (store: Store, subject: PastSubject, employeeId = 0): PastCopy[] =>
  store.all(
    "SELECT throughOrder, value AS json FROM pastSetUp WHERE subject = ? AND employeeId = ? ORDER BY throughOrder",
    subject,
    employeeId,
  );

/** Gives something as it stood for a posted run. Runs between the same two changes get the very same object. */
export function pastReader<Value>(
  copies: readonly PastCopy[],
  parse: (json: string) => Value,
  today: Value,
): (order: number) => Value {
  const parsed = new Map<PastCopy, Value>();
  return (order) => {
    const copy = copies.find(({ throughOrder }) => throughOrder >= order);
    if (!copy) return today;
    if (!parsed.has(copy)) parsed.set(copy, parse(copy.json));
    return parsed.get(copy) as Value;
  };
}
