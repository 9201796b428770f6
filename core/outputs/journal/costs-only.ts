import type { Store } from "../../platform/store/store.ts";
import { glLayout } from "../../records/company/gl-layout.ts";
import { partsOf, writtenCode } from "../../values/gl-code.ts";
import type { JournalEntry } from "./journal.ts";

/** The lines that are costs. A pay-out of held pay debits a liability, so job costing leaves it out too. */
export function costsOnly(store: Store, entries: JournalEntry[]): JournalEntry[] {
  const layout = glLayout.read(store);
  const owed = new Set([
    ...store
      .all<{ account: string }>("SELECT DISTINCT liabilityAccount AS account FROM codes WHERE account IS NOT NULL")
      .map(({ account }) => writtenCode(layout, partsOf(layout, account))),
    ...entries.flatMap(({ lines }) => lines.flatMap(({ side, account }) => (side === "owed" ? account : []))),
  ]);
  return entries.map((entry) => ({ ...entry, lines: entry.lines.filter(({ account }) => !owed.has(account)) }));
}
