import type { Store } from "../../platform/store/store.ts";
import { nextPostedOrder } from "../../processing/payments/run.ts";
import type { Kind } from "./layout.ts";

export interface PastImport {
  id: number;
  at: string;
  user: string;
  kind: Kind | "timesheet";
  profile: string;
  fileName: string;
  rows: number;
  added: number;
  changed: number;
  unchanged: number;
  rejected: number;
  run: string | null;
  undoneBy: string | null;
  /** What has become of the import. Only one that is waiting can be undone. */
  status: "waiting" | "posted" | "undone";
}

/** The id of the audit entry that the dispatcher will write, with the user and the time, when this command ends. */
export const nextAuditId = (store: Store): number => store.value("SELECT coalesce(max(id), 0) + 1 FROM audit");

export const beginImport = (store: Store, what: Pick<PastImport, "kind" | "profile" | "fileName">): number =>
  store.insert("imports", { ...what, afterPosted: nextPostedOrder(store) - 1, auditId: nextAuditId(store) });

const IS_POSTED = `EXISTS (SELECT 1 FROM keyedLines WHERE importId = imports.id AND keyedLines.runId IS NOT NULL)
  OR EXISTS (SELECT 1 FROM timeEntries WHERE importId = imports.id AND timeEntries.runId IS NOT NULL)
  OR EXISTS (SELECT 1 FROM importChanges CROSS JOIN payments USING (employeeId) CROSS JOIN runs ON runs.id = payments.runId
    WHERE importId = imports.id AND series = '' AND postedOrder > afterPosted)`;

/** The imports that have been made, newest first. */
export const listImports = (store: Store, id: number | null = null): PastImport[] =>
  store.all<PastImport>(
    `SELECT imports.id, at, user, kind, profile, fileName, rows, added, changed, unchanged, rejected,
       (SELECT name FROM runs WHERE runs.id = imports.runId) AS run,
       (SELECT user FROM audit AS undoing WHERE undoing.id = undoAuditId) AS undoneBy,
       CASE WHEN undoAuditId IS NOT NULL THEN 'undone' WHEN ${IS_POSTED} THEN 'posted' ELSE 'waiting' END AS status
     FROM imports JOIN audit ON audit.id = auditId WHERE imports.id = coalesce(?, imports.id) ORDER BY imports.id DESC`,
    id,
  );

export const lastLoadOf = (store: Store, digest: string): Pick<PastImport, "at" | "user" | "fileName"> | undefined =>
  store.get(
    "SELECT at, user, fileName FROM imports JOIN audit ON audit.id = auditId WHERE digest = ? AND undoAuditId IS NULL ORDER BY imports.id DESC",
    digest,
  );
