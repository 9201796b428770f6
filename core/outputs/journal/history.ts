import { paidBefore } from "../../administration/backups/sent.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Run } from "../../processing/payments/run.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { formatDate } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { t } from "../../values/translate.ts";

export interface JournalExportRecord {
  id: number;
  exportedOn: CalendarDate;
  /** The format's name, as `journal.export` takes it. */
  format: string;
  fileName: string;
  lines: number;
  debits: Cents;
  runs: string[];
}

export const listJournalExports = (store: Store): JournalExportRecord[] =>
  store
    .all<Omit<JournalExportRecord, "runs"> & { runs: string }>(
      `SELECT journalExports.*, json_group_array(name ORDER BY postedOrder) AS runs
       FROM journalExports JOIN journalExportRuns ON exportId = journalExports.id JOIN runs ON runs.id = runId GROUP BY exportId ORDER BY exportId DESC`,
    )
    .map((row) => ({ ...row, runs: JSON.parse(row.runs) }));

export function recordJournalExport(
  store: Store,
  record: Omit<JournalExportRecord, "id" | "runs">,
  runs: readonly Run[],
): void {
  const exportId = store.insert("journalExports", record);
  for (const { id } of runs) store.insert("journalExportRuns", { runId: id, exportId });
}

/** Warns of runs that were exported before in any format, since two formats may feed one ledger. */
export function exportedBeforeWarning(store: Store, runs: readonly Run[]): string | null {
  const history = listJournalExports(store);
  const names = runs.map(({ name }) => name).filter((name) => history.some((each) => each.runs.includes(name)));
  const latest = history.find((each) => each.runs.some((name) => names.includes(name)));
  if (!latest) return runs.flatMap(({ id }) => paidBefore(store, ["journal"], id))[0] ?? null;
  const values = { names: names.join(", "), date: formatDate(latest.exportedOn), fileName: latest.fileName };
  return names.length === 1
    ? t(
        "Run {{names}} was already exported on {{date}}, as {{fileName}}. Importing it again would post it twice.",
        values,
      )
    : t("Runs {{names}} were already exported, last on {{date}}. Importing them again would post them twice.", values);
}
