import { createHash } from "node:crypto";
import type { Store } from "../store/store.ts";
import type { Change } from "./command.ts";

const PREFIX = "seal ";

// These lists are part of the file format: a change to one would break every digest that has been recorded.
const DIGEST_QUERIES = [
  "SELECT json_array(name, type, periodStart, periodEnd, payDate, options, snapshot) FROM runs WHERE id = ?",
  `SELECT json_array(id, employeeId, number, surname, givenName, address, province, department, payrollAccount, gross, net, cheque, reversalOf,
      (SELECT group_concat(concat_ws('|', role, code, amount, ticks, rate, department, job, workedOn, debit, credit), ';') FROM lines WHERE paymentId = id),
      (SELECT group_concat(concat_ws('|', institution, transit, account, amount), ';') FROM deposits WHERE paymentId = id))
    FROM payments WHERE runId = ? ORDER BY id`,
];

function digestOf(store: Store, runId: number): string {
  const hash = createHash("sha256");
  for (const sql of DIGEST_QUERIES)
    for (const text of store.statement(sql).pluck().iterate(runId)) hash.update(text as string);
  return hash.digest("hex");
}

const postedAfter = (store: Store, order: number): { id: number; name: string }[] =>
  store.all("SELECT id, name FROM runs WHERE postedOrder > ? ORDER BY postedOrder", order);

export const lastPostedOrder = (store: Store): number => store.value("SELECT coalesce(max(postedOrder), 0) FROM runs");

/** A digest of each run posted since, for the audit trail, whose chain then vouches for every line of it. */
export const runDigestsSince = (store: Store, order: number): Change[] =>
  postedAfter(store, order).map(({ id, name }) => ({ subject: PREFIX + name, after: { digest: digestOf(store, id) } }));

export const isRunDigest = ({ subject }: Change): boolean => subject.startsWith(PREFIX);

/** The entries in which runs were posted, oldest first. */
export const readRunDigests = (store: Store): { id: number; run: string; digest: string }[] =>
  store.all(`SELECT audit.id, substr(value ->> 'subject', length('${PREFIX}') + 1) AS run, value ->> '$.after.digest' AS digest
    FROM audit INDEXED BY sealingEntries, json_each(changes) WHERE seals AND value ->> 'subject' GLOB '${PREFIX}*' ORDER BY audit.id, key`);

/** The runs that are not as they were posted: changed, removed, or added behind the product's back. */
export function alteredRuns(store: Store): string[] {
  const recorded = new Map(readRunDigests(store).map(({ run, digest }) => [run, digest]));
  const posted = new Map(postedAfter(store, 0).map(({ id, name }) => [name, digestOf(store, id)]));
  return [...new Set([...posted.keys(), ...recorded.keys()])].filter((name) => recorded.get(name) !== posted.get(name));
}
