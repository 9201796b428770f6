import type { Store } from "../../platform/store/store.ts";
import { sumOf } from "../../values/money.ts";
import type { Time, TimeEntry } from "./entries.ts";

const kindOf = ({ date, through, code, rate, department, job }: Time): string =>
  JSON.stringify([date, through, code, rate, department, job]);

/** Time with its corrections worked in. A negative entry comes off the last time of its kind. */
export function netTime<Each extends Time>(entries: readonly Each[]): Each[] {
  const kept = entries.filter(({ ticks }) => ticks > 0).map((entry) => ({ ...entry }));
  for (const correction of entries.filter(({ ticks }) => ticks < 0)) {
    let left = -correction.ticks;
    for (const entry of kept.filter((each) => kindOf(each) === kindOf(correction)).reverse()) {
      const taken = Math.min(left, entry.ticks);
      entry.ticks -= taken;
      left -= taken;
    }
  }
  return kept.filter(({ ticks }) => ticks > 0);
}

/** What must be added to some time to make it the wanted time. */
function differences(had: readonly Time[], wanted: readonly Time[]): Time[] {
  if (had.length === 0) return wanted.filter(({ ticks }) => ticks > 0);
  const both = [...wanted, ...had.map((time) => ({ ...time, ticks: -time.ticks }))];
  return [...Map.groupBy(both, kindOf).values()]
    .map((same) => ({ ...(same[0] as Time), ticks: sumOf(same, ({ ticks }) => ticks) }))
    .filter(({ ticks }) => ticks !== 0);
}

export const isSameTime = (a: readonly Time[], b: readonly Time[]): boolean => differences(a, b).length === 0;

export interface DayChange {
  employeeId: number;
  /** The entries to replace, all of one day or one week's total. */
  had: readonly TimeEntry[];
  wanted: readonly Time[];
  isRecordOnly: boolean;
  /** The import that makes the change. What it replaces is kept, for undoing it. */
  importId?: number;
}

/** Replaces some time. What has been paid stays, and the difference waits for the next pay. */
export function changeDay(store: Store, { employeeId, had, wanted, isRecordOnly, importId }: DayChange): void {
  const unpaid = had.filter(({ state }) => state !== "posted");
  for (const { id } of unpaid) {
    if (importId === undefined) store.run("DELETE FROM timeEntries WHERE id = ?", id);
    else store.run("UPDATE timeEntries SET replacedBy = ? WHERE id = ?", importId, id);
  }
  // An edited day still belongs to its import, so that undoing the import takes it too.
  const origin = importId ?? unpaid.find(({ state }) => state !== "reversed")?.importId ?? null;
  const decided = had.find(({ callIn }) => callIn !== "")?.callIn ?? "";
  const paid = had.filter(({ state }) => state === "posted");
  for (const { date, through, code, ticks, rate, department, job, callIn } of differences(paid, wanted))
    store.insert("timeEntries", {
      ...{ employeeId, date, through, code, ticks, rate, department, job },
      callIn: callIn || decided,
      isRecordOnly: Number(isRecordOnly),
      importId: origin,
    });
}

/** Takes back an import's time, and brings back what it replaced. Gives the number of entries removed. */
export function removeImportedTime(store: Store, importId: number): number {
  // What this import replaced stays out of sight if a later import has replaced the same day again.
  store.run(
    `UPDATE timeEntries AS old SET replacedBy = (SELECT max(replacedBy) FROM timeEntries
      WHERE importId = old.replacedBy AND employeeId = old.employeeId AND date = old.date) WHERE replacedBy = ?`,
    importId,
  );
  return store.run("DELETE FROM timeEntries WHERE importId = ?", importId);
}
