import { createHash } from "node:crypto";
import type { Store } from "../store/store.ts";
import type { Change } from "./command.ts";

interface Entry {
  at: string;
  user: string;
  command: string;
  changes: string;
}

const hashOf = (previousHash: string, { at, user, command, changes }: Entry): string =>
  createHash("sha256")
    .update(JSON.stringify([previousHash, at, user, command, changes]))
    .digest("hex");

/** Keeps only the fields that differ. */
function narrowed(change: Change): Change {
  if (!change.before || !change.after) return change;
  const before: Record<string, unknown> = { ...change.before };
  const after: Record<string, unknown> = { ...change.after };
  for (const key of Object.keys(before)) {
    if (key !== "version" && JSON.stringify(before[key]) !== JSON.stringify(after[key])) continue;
    delete before[key];
    delete after[key];
  }
  return { subject: change.subject, before, after };
}

export function writeAuditEntry(store: Store, user: string, command: string, changes: Change[]): void {
  const entry = { at: new Date().toISOString(), user, command, changes: JSON.stringify(changes.map(narrowed)) };
  const previous = store.get<{ hash: string }>("SELECT hash FROM audit ORDER BY id DESC LIMIT 1");
  store.insert("audit", { ...entry, hash: hashOf(previous?.hash ?? "", entry) });
}

/** The number of the first entry that does not follow from the one before it. */
export function firstBrokenAuditEntry(store: Store): number | undefined {
  let previousHash = "";
  for (const row of store.statement("SELECT * FROM audit ORDER BY id").iterate()) {
    const entry = row as Entry & { id: number; hash: string };
    if (entry.hash !== hashOf(previousHash, entry)) return entry.id;
    previousHash = entry.hash;
  }
  // Every payroll has at least the entry of its making.
  return previousHash === "" ? 1 : undefined;
}
