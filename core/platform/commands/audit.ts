import { createHash } from "node:crypto";
import { ifWritable } from "../store/file-errors.ts";
import type { Store } from "../store/store.ts";
import type { Change, Context } from "./command.ts";
import { isRunDigest, lastPostedOrder, runDigestsSince } from "./run-digests.ts";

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
  store.insert("audit", {
    ...entry,
    seals: Number(changes.some(isRunDigest)),
    hash: hashOf(previous?.hash ?? "", entry),
  });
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

const REPEAT_WITHIN_MS = 600_000;

/**
 * Writes an audit entry for an output or a refusal. A window can repeat these many times a minute, so a quick repeat is
 * left out.
 */
export function writeAuditNote(store: Store, user: string, command: string, changes: Change[]): void {
  const last = store.get<Entry>("SELECT at, user, command, changes FROM audit ORDER BY id DESC LIMIT 1");
  const isRepeat =
    last?.user === user &&
    last.command === command &&
    last.changes === JSON.stringify(changes) &&
    Date.now() - Date.parse(last.at) < REPEAT_WITHIN_MS;
  if (!isRepeat) ifWritable(store, () => writeAuditEntry(store, user, command, changes));
}

/**
 * Makes a change and writes its audit entry, with the digest of any run that it posts. Call it inside a transaction.
 */
export function audited<T>(name: string, context: Omit<Context, "record">, work: (context: Context) => T): T {
  const { store, user } = context;
  const changes: Change[] = [];
  const postedBefore = lastPostedOrder(store);
  const result = work({ ...context, record: (change) => changes.push(change) });
  writeAuditEntry(store, user.id, name, [...changes, ...runDigestsSince(store, postedBefore)]);
  return result;
}
