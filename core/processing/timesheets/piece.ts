import type { RatedShift } from "../../calculation/standards/overtime-pay.ts";
import type { Time } from "../../records/timesheets/entries.ts";
import type { Part } from "../../records/timesheets/settings.ts";
import type { Cents } from "../../values/money.ts";

/** Time worked, with its rate. */
export interface Work extends RatedShift {
  time: Time;
  /** A salary already pays for it, unless it is overtime or on a holiday. */
  isInSalary: boolean;
}

/** Some of an entry's time, by how it is paid. */
export interface Piece {
  time: Time;
  /** `salary` is straight time that a salary pays for. `other` is not time worked, and is paid as it was given. */
  kind: Exclude<Part, "banked"> | "straight" | "salary" | "other";
  ticks: number;
  /** What each of its hours is paid, in all. Null is the rate of its earning. */
  rate: string | null;
  /** Its pay, if that is not its hours at a rate. */
  amount?: Cents;
  /** For overtime that is banked, the time off that it earns. */
  banked?: number;
}

export const pieceOf = (work: Work, kind: Piece["kind"], ticks: number, rate = work.rate): Piece => ({
  time: work.time,
  ...{ kind, ticks, rate },
});
