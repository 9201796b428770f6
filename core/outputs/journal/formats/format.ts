import type { Store } from "../../../platform/store/store.ts";
import type { JournalEntry, JournalLine } from "../journal.ts";
import type { Target } from "../targets.ts";

/** A journal line in the ledger's own terms. */
export interface LedgerLine extends JournalLine {
  ledgerAccount: string;
  ledgerDepartment: string;
  ledgerJob: string;
  /** The vendor or customer. */
  party: string;
}

export interface LedgerEntry extends JournalEntry {
  lines: LedgerLine[];
}

export interface JournalExport {
  store: Store;
  entries: LedgerEntry[];
  target: Target;
  transactionCode: string;
  fiscalPeriod: string;
}

export interface JournalFormat {
  /** What `--format` takes. */
  name: string;
  title: string;
  /** The key of its settings, which stays the same when a layout is renamed. */
  key: string;
  extension: string;
  fileName?: string;
  encoding: NonNullable<Target["encoding"]>;
  /** The settings that it reads, besides the translation tables. */
  settings: (keyof Target | "transactionCode" | "fiscalPeriod")[];
  /** An account that is not translated goes by its name, not its number. */
  byName?: boolean;
  /** Whether lines are kept apart by job: always, when there is a job table, or never. */
  jobs: "always" | "translated" | "never";
  byEmployee?: boolean;
  /** Job costing: what is owed is left out, so it does not balance. */
  costsOnly?: boolean;
  /** What to know before importing it. */
  advice?: string;
  write(journal: JournalExport): string;
}
