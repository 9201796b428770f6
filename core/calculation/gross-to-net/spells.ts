import type { CalendarDate } from "../../values/dates.ts";
import type { EmployeeTerms } from "./terms.ts";

export type EmploymentDates = Pick<EmployeeTerms, "startDate" | "terminationDate" | "rehireDate" | "pastSpells">;

/** An unbroken time in the job. `from` is null if the start date is not on file, and `to` until they leave. */
export interface Spell {
  from: CalendarDate | null;
  to: CalendarDate | null;
}

/** Every spell of employment, oldest first. */
export function spellsOf({ startDate, terminationDate, rehireDate, pastSpells }: EmploymentDates): Spell[] {
  const keptTo = pastSpells.at(-1)?.to;
  const [from] = keptTo ? [startDate, rehireDate].filter((date) => date !== null && date > keptTo).sort() : [startDate];
  if (from === undefined) return pastSpells;
  if (!terminationDate || terminationDate < (from ?? "")) return [...pastSpells, { from, to: null }];
  const back = rehireDate !== null && rehireDate > terminationDate ? [{ from: rehireDate, to: null }] : [];
  return [...pastSpells, { from, to: terminationDate }, ...back];
}

/** Whether a spell holds any day from `first` to `last`. */
export const overlaps = ({ from, to }: Spell, first: CalendarDate, last: CalendarDate): boolean =>
  (from === null || from <= last) && (to === null || to >= first);

/** The last day of someone who has left, or is leaving, and has not been rehired. */
export const lastDayOf = (employee: EmploymentDates): CalendarDate | null => spellsOf(employee).at(-1)?.to ?? null;
